package dev.sconce.cli.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Level;
import dev.sconce.support.Place;
import dev.sconce.support.Spelling;
import dev.sconce.tooling.internal.Project;
import dev.sconce.tooling.internal.ProjectBuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "project",
    description = {
      "Does for a project's folder what Maven's styles goal does, for Gradle or any other build tool.",
      "It compiles the modules, checks the templates, and writes the constants and the files for the class path."
    },
    abbreviateSynopsis = true,
    sortOptions = false)
final class ProjectCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      defaultValue = ".",
      description =
          "The project's folder, from which the paths of settings start. Default: the current one.")
  private Path folder;

  @Option(
      names = "--name",
      paramLabel = "GROUP:ARTIFACT",
      required = true,
      description =
          "The project's name, which gives its salt, its package and its folder on the class path.")
  private String name;

  @Option(
      names = "--styles",
      paramLabel = "DIR",
      description = "The modules. Default: src/main/styles.")
  private @Nullable Path styles;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "The templates to check. Default: src/main/resources/templates.")
  private @Nullable Path templates;

  @Option(
      names = "--components",
      paramLabel = "DIR",
      description = "The components. Default: src/main/components.")
  private @Nullable Path components;

  @Option(
      names = "--generated",
      paramLabel = "DIR",
      description =
          "Where the CSS and, under java/, the constants go. Default: build/sconce/generated.")
  private @Nullable Path generated;

  @Option(
      names = "--resources",
      paramLabel = "DIR",
      description = "Where the files for the class path go. Default: build/sconce/resources.")
  private @Nullable Path resources;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description =
          "A TOML file of settings, which flags override. Default: styles.toml among the modules.")
  private @Nullable Path settingsFile;

  @Option(
      names = "--dependencies",
      paramLabel = "PATH",
      description = "The jars and class folders that the project depends on, listed as for java.")
  private List<String> dependencies = new ArrayList<>();

  @Option(names = "--no-publish", description = "Writes no files for the class path.")
  private boolean unpublished;

  @Option(
      names = "--unused",
      paramLabel = "LEVEL",
      defaultValue = "ignore",
      description = "What a class that nothing uses is: ignore, warning or error. Default: ignore.")
  private String unused;

  @Option(
      names = "--keep",
      paramLabel = "MODULE.CLASS",
      description = "A class that counts as used, where * stands for any text. Repeatable.")
  private List<String> keep = new ArrayList<>();

  private ProjectCommand() {}

  static CommandSpec create() {
    CommandSpec command = CommandSpec.forAnnotatedObject(new ProjectCommand());
    SettingOptions.addTo(command);
    return command;
  }

  @Override
  public Integer call() {
    ProjectBuild.Options options =
        new ProjectBuild.Options(!unpublished, unusedLevel(), keep, ClassPathOption.ofSconce());
    ProjectBuild build = ProjectBuild.run(project(), options);
    int exitCode = Reporter.report(command, build.faults());
    if (exitCode == Main.OK && build.changed()) {
      command.commandLine().getErr().println(build.summary());
    }
    return exitCode;
  }

  private Project project() {
    if (!name.matches("\\w[\\w.-]*:\\w[\\w.-]*")) {
      throw new ParameterException(
          command.commandLine(),
          "--name \"%s\" is not valid. Give a group and an artifact, such as com.example:shop."
              .formatted(name));
    } else if (!Files.isDirectory(folder)) {
      throw new FaultException(
          Fault.error(
              FaultCode.MISSING_FOLDER,
              folder,
              "There is no such folder.",
              "Give the folder of a project."));
    }
    Map<Place, @Nullable Path> flags = new EnumMap<>(Place.class);
    flags.put(Place.STYLES, styles);
    flags.put(Place.TEMPLATES, templates);
    flags.put(Place.COMPONENTS, components);
    flags.put(Place.GENERATED, generated);
    flags.put(Place.CLASSES, resources);
    Map<Place, Path> moved = new EnumMap<>(Place.class);
    flags.forEach(
        (place, path) -> Optional.ofNullable(path).ifPresent(given -> moved.put(place, given)));
    return Project.of(
        name,
        Place.Layout.GRADLE,
        folder,
        moved,
        settingsFile,
        ClassPathOption.existing(dependencies),
        SettingOptions.texts(command));
  }

  private Level unusedLevel() {
    try {
      return Spelling.choice(unused, Level.class);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          command.commandLine(),
          "--unused \"%s\" is not valid. %s".formatted(unused, e.getMessage()),
          e);
    }
  }
}
