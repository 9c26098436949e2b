package dev.sconce.cli.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code --class-path} of the commands that work on a project. */
final class ClassPathOption {
  private static final String NAME = "--class-path";

  private ClassPathOption() {}

  static CommandSpec addTo(CommandSpec command) {
    return command.addOption(
        OptionSpec.builder(NAME)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel("PATH")
            .description(
                "Jars and class folders that hold your apps and libraries, listed as for java.")
            .build());
  }

  /** The jars and folders that were given. */
  static List<Path> entries(CommandSpec command) {
    List<String> lists = command.commandLine().getParseResult().matchedOptionValue(NAME, List.of());
    return split(lists).flatMap(entry -> expand(entry).stream()).toList();
  }

  /**
   * The existing jars and folders in the class paths. A build tool also lists folders that it never
   * created, and files that hold no classes.
   */
  static List<Path> existing(List<String> lists) {
    return split(lists)
        .flatMap(
            entry -> entry.endsWith("*") ? expand(entry).stream() : Stream.of(FileNames.of(entry)))
        .filter(
            path ->
                Files.isDirectory(path)
                    || (FileNames.name(path).endsWith(".jar") && Files.exists(path)))
        .toList();
  }

  /** The command's own jars. */
  static List<Path> ofSconce() {
    return existing(List.of(System.getProperty("java.class.path")));
  }

  /** The entries of lists that are written as for java. */
  static Stream<String> split(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Stream.of(list.split(File.pathSeparator)))
        .filter(entry -> !entry.isEmpty());
  }

  /** As for java, {@code lib/*} stands for the jars in {@code lib}. */
  private static List<Path> expand(String entry) {
    boolean jars =
        entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
    Path path = FileNames.of(jars ? entry.substring(0, entry.length() - 1) : entry);
    if (!Files.exists(path)) {
      throw fault(path, "The class path names this, which does not exist.");
    } else if (!jars) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> FileNames.name(file).endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw fault(path, "This folder cannot be read: " + FileNames.cause(e) + ".");
    }
  }

  private static FaultException fault(Path path, String message) {
    return new FaultException(
        Fault.error(
            FaultCode.CLASS_PATH, path, message, "Compile your classes, or correct --class-path."));
  }
}
