package dev.sconce.cli.internal;

import dev.sconce.support.FaultException;
import dev.sconce.support.FaultReport;
import dev.sconce.support.FileNames;
import dev.sconce.support.Release;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code sconce} command. It exits with 0, 1 for a fault in the input, 2 for a wrong call. */
public final class Main {
  static final int OK = 0;
  static final int FAULTY_INPUT = 1;

  /** {@code EX_SOFTWARE} in sysexits.h. */
  static final int INTERNAL_FAULT = 70;

  static final List<String> COMMANDS =
      List.of("styles", "project", "check", "new", "build", "serve", "dev", "calc", "completion");
  private static final List<String> WITHOUT_DIAGNOSTICS = List.of("calc", "completion");

  private Main() {}

  public static void main(String[] args) {
    int exitCode = run(Terminal.OUT, Terminal.ERR, Terminal.arguments(args));
    if (exitCode == OK) {
      ClassArchive.noteSuccess();
    }
    System.exit(exitCode);
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    if (args.length == 1 && args[0].equals("--version")) {
      // Starting picocli would take several times as long as printing the version.
      out.println(version());
      return OK;
    }
    // Reading a command's annotations takes a while, so only the one that is called is read.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    try {
      return withCommands(named ? List.of(args[0]) : COMMANDS)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .registerConverter(Path.class, FileNames::of)
          .setParameterExceptionHandler(Main::wrongCall)
          .setExecutionExceptionHandler(Main::failed)
          .execute(args);
    } catch (RuntimeException | Error e) {
      return internalFault(err, e, named ? "sconce " + args[0] : "sconce");
    }
  }

  static CommandLine withCommands(List<String> names) {
    CommandSpec root = CommandSpec.create().name("sconce");
    root.usageMessage().description("Scoped SCSS, checked templates and static pages for Java.");
    CommandLine sconce = new CommandLine(withHelp(root));
    for (String name : names) {
      CommandSpec command = command(name);
      if (!WITHOUT_DIAGNOSTICS.contains(name)) {
        Reporter.addOptionTo(command);
      }
      sconce.addSubcommand(name, withHelp(command));
    }
    return sconce;
  }

  /** Adds --help and --version, as picocli's standard mixin does, but without annotations. */
  private static CommandSpec withHelp(CommandSpec command) {
    return command
        .versionProvider(() -> new String[] {version()})
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help message and exit.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print version information and exit.")
                .build());
  }

  /**
   * The first annotation that a JVM reads costs about a tenth of a small build, so {@code styles}
   * and {@code build} are declared without any.
   */
  private static CommandSpec command(String name) {
    return switch (name) {
      case "styles" -> new StylesCommand().command;
      case "project" -> ProjectCommand.create();
      case "check" -> CommandSpec.forAnnotatedObject(new CheckCommand());
      case "new" -> CommandSpec.forAnnotatedObject(new NewCommand());
      case "dev" -> ClassPathOption.addTo(CommandSpec.forAnnotatedObject(new DevCommand()));
      case "build" -> new BuildCommand().command;
      case "serve" -> ClassPathOption.addTo(CommandSpec.forAnnotatedObject(new ServeCommand()));
      case "calc" -> CalcCommand.create();
      case "completion" -> CommandSpec.forAnnotatedObject(new CompletionCommand());
      default -> throw new AssertionError("every command has a case: " + name);
    };
  }

  private static int wrongCall(ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("error: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return CommandLine.ExitCode.USAGE;
  }

  private static int failed(Exception e, CommandLine command, ParseResult parsed) {
    return e instanceof FaultException fault
        ? Reporter.report(command.getCommandSpec(), fault.faults())
        : internalFault(command.getErr(), e, command.getCommandSpec().qualifiedName());
  }

  private static int internalFault(PrintWriter err, Throwable fault, String task) {
    err.println("error: " + FaultReport.of(fault, task));
    return INTERNAL_FAULT;
  }

  /** From the jar's manifest if there is one, since the JVM has read that already. */
  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "Sconce " + (version != null ? version : Release.current().version());
  }
}
