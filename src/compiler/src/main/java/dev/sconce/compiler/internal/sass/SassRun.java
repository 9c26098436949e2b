package dev.sconce.compiler.internal.sass;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.sconce.compiler.internal.engine.EngineException;
import dev.sconce.compiler.internal.engine.EngineException.Reason;
import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.engine.SassResponse;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The Sass work of one build. It goes on in the background while finished files are scoped. */
public final class SassRun implements AutoCloseable {
  private static final int WORKERS = Math.min(8, Runtime.getRuntime().availableProcessors());
  private static final int MAX_BATCH = 50;

  /**
   * One core is reserved for scoping the results. Once scoping has waited this long for Sass in
   * total, Sass is the bottleneck and gets every core.
   */
  private static final Duration PATIENCE = Duration.ofMillis(400);

  /**
   * A batch gets only a part of the time limit. If it runs out, each file is compiled alone with
   * the full limit.
   */
  private static final int BATCH_TIME_DIVISOR = 5;

  private final SassPool pool;
  private final SearchPath searchPath;
  private final SourceSnapshot snapshot;
  private final Duration limit;
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          Math.max(1, WORKERS - 1),
          WORKERS,
          0,
          SECONDS,
          new LinkedBlockingQueue<>(),
          SassPool::daemon);
  private final Map<Path, Future<Map<Path, SassResult>>> started = new HashMap<>();

  /** Set once the engine has hung or failed to start, since it would do so for the rest too. */
  private final AtomicReference<@Nullable Fault> fatal = new AtomicReference<>();

  private long patienceNanos = PATIENCE.toNanos();

  public SassRun(SassPool pool, SearchPath searchPath, SourceSnapshot snapshot, Duration limit) {
    this.pool = pool;
    this.searchPath = searchPath;
    this.snapshot = snapshot;
    this.limit = limit;
  }

  /** Starts on the jobs, in their order. */
  public void start(List<SassJob> jobs) {
    int size = Math.max(1, Math.min(MAX_BATCH, jobs.size() / (2 * workers.getCorePoolSize())));
    for (int from = 0; from < jobs.size(); from += size) {
      List<SassJob> share = jobs.subList(from, Math.min(jobs.size(), from + size));
      Future<Map<Path, SassResult>> results = workers.submit(() -> compile(share));
      share.forEach(job -> started.put(job.path(), results));
    }
  }

  /** Waits for a job's result, starting the job if need be. */
  public SassResult result(SassJob job) {
    Future<Map<Path, SassResult>> results = started.remove(job.path());
    try {
      return results == null ? compileAlone(job) : requireNonNull(await(results).get(job.path()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The build was interrupted.");
    } catch (ExecutionException e) {
      throw new AssertionError("compiling Sass gives a result or a diagnostic", e.getCause());
    }
  }

  private <T> T await(Future<T> results) throws InterruptedException, ExecutionException {
    long start = System.nanoTime();
    try {
      return results.get(patienceNanos, NANOSECONDS);
    } catch (TimeoutException e) {
      workers.setCorePoolSize(WORKERS);
      return results.get();
    } finally {
      patienceNanos -= System.nanoTime() - start;
    }
  }

  private Map<Path, SassResult> compile(List<SassJob> jobs) {
    Map<Path, SassResult> batched = compileTogether(jobs);
    Map<Path, SassResult> results = new HashMap<>();
    for (SassJob job : jobs) {
      SassResult result = batched.get(job.path());
      results.put(job.path(), result != null ? result : compileAlone(job));
    }
    return results;
  }

  private Map<Path, SassResult> compileTogether(List<SassJob> jobs) {
    if (jobs.size() < 2 || !pool.engine().hasModuleSystem() || fatal.get() != null) {
      return Map.of();
    }
    Batch batch = new Batch(searchPath, snapshot);
    jobs.forEach(batch::offer);
    try {
      return batch.compile(pool, limit.dividedBy(BATCH_TIME_DIVISOR));
    } catch (EngineException reportedWhenCompiledAlone) {
      return Map.of();
    }
  }

  private SassResult compileAlone(SassJob job) {
    Inputs inputs = new Inputs(snapshot);
    Fault earlier = fatal.get();
    if (earlier != null) {
      return SassResult.failure(List.of(earlier), inputs);
    }
    try {
      SassFiles files = new SassFiles(searchPath, inputs);
      SassResponse response = pool.compile(files.entry(job), files, limit);
      List<SourceFile> loaded = files.loaded();
      SassMessages messages = new SassMessages(files, loaded.get(0));
      FaultException fault = files.fault();
      if (fault != null) {
        return SassResult.failure(
            fault.faults().stream().map(each -> messages.placed(each, response)).toList(), inputs);
      }
      if (!pool.engine().hasModuleSystem()) {
        refuseModuleRules(job, loaded);
      }
      List<Fault> diagnostics =
          response.log().stream().map(messages::diagnostic).distinct().toList();
      return response.failed()
          ? SassResult.failure(diagnostics, inputs)
          : new SassOutput(response, files)
              .slice(0, response.css().length(), loaded, diagnostics, inputs);
    } catch (FaultException e) {
      return SassResult.failure(e.faults(), inputs);
    } catch (EngineException e) {
      Fault diagnostic = explain(job.path(), e);
      if (e.reason() != Reason.DIED && !fatal.compareAndSet(null, diagnostic)) {
        diagnostic = e.reason() == Reason.TIMED_OUT ? diagnostic : requireNonNull(fatal.get());
      }
      return SassResult.failure(List.of(diagnostic), inputs);
    }
  }

  /** LibSass would silently copy these rules to its output. */
  private static void refuseModuleRules(SassJob job, List<SourceFile> loaded) {
    List<SourceFile> files = new ArrayList<>(loaded);
    files.add(SourceFile.of(job.path(), job.prelude()));
    for (SourceFile file : files) {
      Span rule = new SassOutline(file).firstModuleRule().orElse(null);
      if (rule != null) {
        throw new FaultException(
            rule.error(
                FaultCode.SASS_ENGINE,
                "The libsass engine has no @use or @forward.",
                "Use the default engine, dart, or load the file with @import."));
      }
    }
  }

  private Fault explain(Path file, EngineException e) {
    return switch (e.reason()) {
      case TIMED_OUT ->
          Fault.error(
              FaultCode.SASS_TIMEOUT,
              file,
              "Sass did not finish within the time limit of %s s, so the build was stopped."
                  .formatted(limit.toSeconds()),
              "Look for a loop that never ends, here or in what this loads, or raise sass-timeout.");
      case UNAVAILABLE ->
          Fault.error(
              FaultCode.SASS_ENGINE,
              file,
              String.valueOf(e.getMessage()),
              "Sconce brings it for Linux, macOS and Windows on x64 and Arm. Build on one of those, or use only .css files, which need no Sass.");
      case CANNOT_START ->
          Fault.error(
              FaultCode.SASS_ENGINE,
              file,
              "Sass cannot start: " + e.getMessage() + ".",
              pool.engine().remedy());
      case DIED ->
          Fault.error(
              FaultCode.SASS_ENGINE,
              file,
              "The Sass process died on this file: " + e.getMessage(),
              "Look for a mixin or loop that never ends. If there is none: "
                  + pool.engine().remedy());
    };
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
