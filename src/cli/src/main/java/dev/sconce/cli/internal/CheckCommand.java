package dev.sconce.cli.internal;

import dev.sconce.check.CheckReport;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.tooling.internal.ProjectBuild;
import dev.sconce.tooling.internal.ProjectCheck;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = {
      "Checks an application's Thymeleaf templates against its compiled classes.",
      "It does what Maven's check goal does, for Gradle or any other build tool."
    },
    abbreviateSynopsis = true,
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      defaultValue = ".",
      description = "The project's folder, in which the defaults lie. Default: the current one.")
  private Path folder;

  @Option(
      names = "--dependencies",
      paramLabel = "PATH",
      description =
          "The jars and class folders that the project depends on, listed as for java. Required.")
  private List<String> dependencies = new ArrayList<>();

  @Option(
      names = "--classes",
      paramLabel = "PATH",
      description =
          "The folders of its compiled classes and resources. Default: Gradle's, in build.")
  private List<String> classes = new ArrayList<>();

  @Option(
      names = "--sources",
      paramLabel = "PATH",
      description = "The folders of its code and resources. Default: those in src/main.")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description =
          "The templates. Default: where spring.thymeleaf.prefix says, or else templates, among the resources.")
  private @Nullable Path templates;

  @Option(
      names = "--components",
      paramLabel = "DIR",
      description = "The components. Default: src/main/components.")
  private @Nullable Path components;

  @Option(
      names = "--ignore",
      paramLabel = "RULE",
      split = ",",
      description = "Reports to leave out: a code, a path with stars, or code:path. Repeatable.")
  private List<String> ignore = new ArrayList<>();

  @Option(
      names = "--list-unchecked",
      description = "Lists each expression that could not be checked, with the reason.")
  private boolean listUnchecked;

  @Override
  public Integer call() {
    ProjectCheck check = check();
    CheckReport found =
        check.run("Compile the project first, or name its folders of classes with --classes.");
    // Only the starter reads the description, so no other project gets the file.
    if (check.dependencies().stream()
        .anyMatch(jar -> FileNames.name(jar).startsWith("sconce-spring-boot-starter"))) {
      check.describe(ClassPathOption.ofSconce());
    }
    int exitCode = Reporter.report(command, found.faults());
    PrintWriter err = command.commandLine().getErr();
    if (listUnchecked) {
      found.unchecked().forEach(err::println);
    }
    err.println(found.summary());
    return exitCode;
  }

  private ProjectCheck check() {
    List<Path> libraries = ClassPathOption.existing(dependencies);
    if (libraries.isEmpty()) {
      throw new ParameterException(
          command.commandLine(),
          (dependencies.isEmpty()
                  ? "--dependencies is missing."
                  : "--dependencies names no jar or folder that exists.")
              + " The check reads the project's libraries, such as Spring and Thymeleaf. List them as for java, as in --dependencies 'lib/*'.");
    } else if (!Files.isDirectory(folder)) {
      throw new FaultException(
          Fault.error(
              FaultCode.MISSING_FOLDER,
              folder,
              "There is no such folder.",
              "Give the folder of a project."));
    }
    Stream<Path> compiled =
        Stream.concat(
            ProjectBuild.languageFolders(folder.resolve("build/classes/java"))
                .map(language -> language.resolve("main")),
            Stream.of(folder.resolve("build/resources/main")));
    Path java = Place.JAVA.in(Place.Layout.GRADLE, folder);
    Stream<Path> written =
        Stream.concat(
            ProjectBuild.languageFolders(java), Stream.of(java.resolveSibling("resources")));
    return new ProjectCheck(
        folders(classes, compiled),
        folders(sources, written),
        Stream.ofNullable(templates).map(FileNames::normal).toList(),
        FileNames.normal(
            components != null ? components : Place.COMPONENTS.in(Place.Layout.GRADLE, folder)),
        libraries,
        ignore);
  }

  /** The folders that a flag lists, or else the defaults. They need not exist. */
  private static List<Path> folders(List<String> lists, Stream<Path> defaults) {
    List<Path> given = ClassPathOption.split(lists).map(FileNames::of).toList();
    return (given.isEmpty() ? defaults : given.stream()).map(FileNames::normal).toList();
  }
}
