package dev.sconce.server.internal;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The threads that run apps, and the room for requests that wait for one. Idle threads end. */
final class Workers {
  /** More than the processors, so that a few long calculations do not hold up the short ones. */
  private static final int THREADS = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());

  private final AtomicInteger heldBytes = new AtomicInteger();
  private final AtomicInteger overrunning = new AtomicInteger();
  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(
          THREADS, THREADS, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Workers::thread);

  Workers() {
    pool.allowCoreThreadTimeOut(true);
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "sconce-app");
    thread.setDaemon(true);
    return thread;
  }

  void start(Runnable job) {
    pool.execute(job);
  }

  /** Takes back a job, unless it has begun. */
  boolean withdraw(Runnable job) {
    return pool.remove(job);
  }

  /** Counts bytes as held until they are released, and says whether there is room for them. */
  boolean hold(int bytes) {
    return heldBytes.addAndGet(bytes) <= RequestLimits.HELD_BYTES;
  }

  void release(int bytes) {
    heldBytes.addAndGet(-bytes);
  }

  void overrunBegan() {
    overrunning.incrementAndGet();
  }

  void overrunEnded() {
    overrunning.decrementAndGet();
  }

  /** Whether every thread is in an app that was told to stop and has not. */
  boolean areStuck() {
    return overrunning.get() >= THREADS;
  }
}
