package dev.sconce.tooling.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FaultReport;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends a change to the open tabs in two steps. They are notified at once, with the faults found
 * without rendering, and fetch their own pages. All the other pages are checked afterwards.
 */
final class Rebuilder implements AutoCloseable {
  /** The full check is delayed, so that the tabs' requests get the CPU first. */
  private static final long CHECK_DELAY_MILLIS = 200;

  private final SiteProject project;
  private final Preview preview;
  private final Tabs tabs;
  private final Consumer<List<Fault>> report;
  private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor();
  private @Nullable Future<?> check;
  private int latest;

  /**
   * The faults that only the last full check found. They stay displayed until the next full check.
   */
  private List<Fault> late = List.of();

  Rebuilder(SiteProject project, Preview preview, Tabs tabs, Consumer<List<Fault>> report) {
    this.project = project;
    this.preview = preview;
    this.tabs = tabs;
    this.report = report;
  }

  synchronized void rebuild(Set<Path> changes) {
    int build = ++latest;
    if (check != null) {
      check.cancel(false);
    }
    List<Fault> early = guarded(() -> preview.refresh(changes));
    boolean failed = hasErrors(early);
    if (failed) {
      late = List.of();
    }
    tabs.built(failed ? early : late);

    check =
        checker.schedule(
            () -> checked(build, early, guarded(preview::check)),
            hasErrors(late) ? 0 : CHECK_DELAY_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  private synchronized void checked(int build, List<Fault> early, List<Fault> found) {
    if (build == latest) {
      List<Fault> all = hasErrors(early) && !hasErrors(found) ? early : found;
      late = hasErrors(early) ? List.of() : all;
      tabs.show(all);
      report.accept(all);
    }
  }

  /** A failed build never stops the server, since the next edit may fix it. */
  private List<Fault> guarded(Supplier<List<Fault>> step) {
    try {
      return step.get();
    } catch (FaultException e) {
      return e.faults();
    } catch (RuntimeException | AssertionError | LinkageError e) {
      return List.of(
          Fault.error(FaultCode.INTERNAL, project.folder(), FaultReport.of(e, "sconce dev"), ""));
    }
  }

  private static boolean hasErrors(List<Fault> diagnostics) {
    return diagnostics.stream().anyMatch(Fault::isError);
  }

  @Override
  public void close() {
    checker.shutdownNow();
  }
}
