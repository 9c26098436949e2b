package dev.sconce.tooling.internal;

import dev.sconce.formats.library.Library;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.FaultReport;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks a project's templates again from inside its running application. The Spring Boot starter
 * loads it as it does {@link Rebuild}, so the application never depends on the check.
 */
public final class Recheck implements Callable<String> {
  private final ProjectCheck check;
  private final Consumer<List<String>> warnings;
  private final List<Path> watched;

  private String fingerprint = "";
  private String errors = "";

  /**
   * The check that {@link ProjectCheck#describe} wrote as {@code json}.
   *
   * @param warnings is given all the warnings each time that the check runs
   */
  public Recheck(byte[] json, Consumer<List<String>> warnings) throws IOException {
    check = ProjectCheck.fromJson(Json.object(Json.read(json), Library.RECHECK));
    this.warnings = warnings;
    watched =
        Stream.of(
                check.classes(),
                check.sources(),
                check.templates(),
                check.dependencies(),
                List.of(check.components()))
            .flatMap(List::stream)
            .toList();
  }

  /** Checks again if a file has changed. It returns the errors as text, or else nothing. */
  @Override
  public synchronized String call() {
    String now = Fingerprint.ofSettledTimes(watched);
    if (!now.equals(fingerprint)) {
      errors = run();
      fingerprint = now;
    }
    return errors;
  }

  private String run() {
    // Thymeleaf and Spring look classes up in this loader, where they would find the application's.
    Thread thread = Thread.currentThread();
    ClassLoader application = thread.getContextClassLoader();
    thread.setContextClassLoader(Recheck.class.getClassLoader());
    List<Fault> faults;
    try {
      faults = check.run("Compile the project, and reload.").faults();
    } catch (FaultException e) {
      return String.valueOf(e.getMessage());
    } catch (RuntimeException | AssertionError e) {
      return FaultReport.of(e, "a check under DevTools");
    } finally {
      thread.setContextClassLoader(application);
    }
    warnings.accept(
        faults.stream().filter(fault -> !fault.isError()).map(Fault::toString).toList());
    return faults.stream()
        .filter(Fault::isError)
        .map(Fault::toString)
        .collect(Collectors.joining("\n\n"));
  }
}
