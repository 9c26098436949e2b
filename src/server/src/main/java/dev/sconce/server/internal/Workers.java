package dev.sconce.server.internal;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The thread pool that runs apps, and the queue of waiting requests. Idle threads end. */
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

  /** Removes a job from the queue; false if it has already started. */
  boolean withdraw(Runnable job) {
    return pool.remove(job);
  }

  /** Reserves bytes of the memory budget until they are released, and returns whether they fit. */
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

  /** Whether every thread is running an app that timed out and has not returned. */
  boolean areStuck() {
    return overrunning.get() >= THREADS;
  }
}
