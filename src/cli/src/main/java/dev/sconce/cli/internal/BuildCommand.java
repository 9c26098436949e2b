package dev.sconce.cli.internal;

import dev.sconce.support.Place;
import dev.sconce.tooling.internal.SiteProject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "build", description = "Checks a site and renders it to static files.")
final class BuildCommand implements Callable<Integer> {

  @Spec private CommandSpec command;
  @Mixin private ClassPathOption classPath;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      defaultValue = ".",
      description = "The site's folder. Default: the current one.")
  private Path folder;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      description = "The folder to write to. Default: DIR/" + Place.DEFAULT_SITE_OUTPUT + ".")
  private @Nullable Path out;

  @Option(
      names = "--base",
      paramLabel = "/path/",
      defaultValue = "/",
      description = "The path under which the site will be served. Default: /.")
  private String base;

  @Option(names = "--no-precompress", description = "Writes no .gz and .br files.")
  private boolean plain;

  @Override
  public Integer call() {
    Path target = out == null ? Place.SITE_OUTPUT.inSite(folder) : out;
    SiteProject project = underBase(SiteProject.of(folder, classPath.entries()));
    return build(() -> project.build(target, plain ? Boolean.FALSE : null), command);
  }

  private SiteProject underBase(SiteProject project) {
    try {
      return project.base(base);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** Runs a build that may prove needless, says how that went, and returns the exit code. */
  static int build(Supplier<SiteProject.Outcome> build, CommandSpec command) {
    PrintWriter err = command.commandLine().getErr();
    ProgressLine progress = ProgressLine.start(err, "Building");
    SiteProject.Outcome result;
    try (progress) {
      result = build.get();
    }
    int exitCode = Reporter.report(command, result.faults());
    if (!result.summary().isEmpty()) {
      err.println(result.summary());
    }
    return exitCode;
  }
}
