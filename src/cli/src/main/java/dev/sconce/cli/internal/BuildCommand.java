package dev.sconce.cli.internal;

import dev.sconce.support.Place;
import dev.sconce.tooling.internal.SiteProject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** {@code sconce build}. */
final class BuildCommand implements Callable<Integer> {
  final CommandSpec command = CommandSpec.wrapWithoutInspection(this);

  private final PositionalParamSpec folder =
      PositionalParamSpec.builder()
          .type(Path.class)
          .paramLabel("DIR")
          .index("0")
          .arity("0..1")
          .defaultValue(".")
          .description("The site's folder. Default: the current one.")
          .build();

  private final OptionSpec out =
      OptionSpec.builder("--out")
          .type(Path.class)
          .paramLabel("OUT")
          .description("The folder to write to. Default: DIR/" + Place.DEFAULT_SITE_OUTPUT + ".")
          .build();

  private final OptionSpec base =
      OptionSpec.builder("--base")
          .type(String.class)
          .paramLabel("/path/")
          .defaultValue("/")
          .description("The path under which the site will be served. Default: /.")
          .build();

  private final OptionSpec plain =
      OptionSpec.builder("--no-precompress")
          .type(boolean.class)
          .initialValue(false)
          .description("Writes no .gz and .br files.")
          .build();

  BuildCommand() {
    command.usageMessage().description("Checks a site and renders it to static files.");
    ClassPathOption.addTo(command).add(folder).add(out).add(base).add(plain);
  }

  @Override
  public Integer call() {
    Path site = folder.getValue();
    Path target = Objects.requireNonNullElse(out.getValue(), Place.SITE_OUTPUT.inSite(site));
    Boolean precompress = plain.<Boolean>getValue() ? Boolean.FALSE : null;
    SiteProject project = underBase(SiteProject.of(site, ClassPathOption.entries(command)));
    return build(() -> project.build(target, precompress), command);
  }

  private SiteProject underBase(SiteProject project) {
    try {
      return project.base(base.getValue());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /**
   * Runs a build, which may be skipped as up to date, prints its result and returns the exit code.
   */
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
