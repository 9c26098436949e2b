package dev.sconce.compiler.internal.engine;

import dev.sconce.compiler.internal.engine.EngineException.Reason;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.support.FileNames;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Engine processes, started when needed and kept for the next compilation. Thread-safe. */
public final class SassPool implements AutoCloseable {
  /** The environment variable in which Sass takes more load paths. */
  public static final String PATH_VARIABLE = "SASS_PATH";

  private final SassEngine engine;
  private final Deque<SassProcess> idle = new ConcurrentLinkedDeque<>();
  private final Set<SassProcess> running = ConcurrentHashMap.newKeySet();
  private final ScheduledThreadPoolExecutor watchdog =
      new ScheduledThreadPoolExecutor(1, SassPool::daemon);

  public SassPool(SassEngine engine) {
    this.engine = engine;
    watchdog.setRemoveOnCancelPolicy(true);
  }

  /** A pool of the engine that the settings choose. */
  public static SassPool of(Settings settings) {
    return new SassPool(
        settings.get(Setting.ENGINE) == Setting.Engine.DART
            ? new DartSass(settings.get(Setting.SASS_FOLDER).orElse(null))
            : new LibSass());
  }

  /** A daemon thread, which does not keep the JVM alive. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "sconce-compiler");
    thread.setDaemon(true);
    return thread;
  }

  public SassEngine engine() {
    return engine;
  }

  /** Compiles {@code entry}, and kills the process if that takes longer than {@code limit}. */
  public SassResponse compile(Stylesheet entry, Importer importer, Duration limit)
      throws EngineException {
    SassProcess process = take();
    AtomicBoolean settled = new AtomicBoolean();
    Runnable timeOut =
        () -> {
          if (settled.compareAndSet(false, true)) {
            process.kill();
          }
        };
    Future<?> alarm = watchdog.schedule(timeOut, limit.toMillis(), TimeUnit.MILLISECONDS);
    try {
      SassResponse response = process.compile(entry, importer);
      if (settled.compareAndSet(false, true)) {
        idle.push(process);
      }
      return response;
    } catch (IOException e) {
      boolean timedOut = settled.getAndSet(true);
      process.stop();
      running.remove(process);
      throw new EngineException(
          timedOut ? Reason.TIMED_OUT : Reason.DIED,
          e instanceof ProtocolException ? FileNames.cause(e) : process.describeExit());
    } finally {
      alarm.cancel(false);
    }
  }

  private SassProcess take() throws EngineException {
    for (SassProcess process = idle.poll(); process != null; process = idle.poll()) {
      if (process.isAlive()) {
        return process;
      }
      running.remove(process);
    }
    try {
      SassProcess process = new SassProcess(engine.command());
      running.add(process);
      return process;
    } catch (FileNotFoundException e) {
      throw new EngineException(Reason.UNAVAILABLE, FileNames.cause(e));
    } catch (IOException e) {
      throw new EngineException(Reason.CANNOT_START, FileNames.cause(e));
    }
  }

  @Override
  public void close() {
    watchdog.shutdownNow();
    running.forEach(SassProcess::stop);
    running.clear();
    idle.clear();
  }
}
