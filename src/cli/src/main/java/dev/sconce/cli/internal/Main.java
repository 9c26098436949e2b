package dev.sconce.cli.internal;

import dev.sconce.support.FaultException;
import dev.sconce.support.FaultReport;
import dev.sconce.support.FileNames;
import dev.sconce.support.Release;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code sconce} command. It exits with 0, 1 for a fault in the input, 2 for a wrong call. */
@Command(
    name = "sconce",
    description = "Scoped SCSS, checked templates and static pages for Java.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int OK = 0;
  static final int FAULTY_INPUT = 1;

  /** {@code EX_SOFTWARE} in sysexits.h. */
  static final int INTERNAL_FAULT = 70;

  static final List<String> COMMANDS =
      List.of("styles", "project", "new", "build", "serve", "dev", "calc", "completion");
  private static final List<String> WITHOUT_DIAGNOSTICS = List.of("calc", "completion");

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Terminal.OUT, Terminal.ERR, Terminal.arguments(args)));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    if (args.length == 1 && args[0].equals("--version")) {
      // Starting picocli would take several times as long as the answer.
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
    CommandLine sconce = new CommandLine(new Main());
    for (String name : names) {
      CommandLine command = new CommandLine(command(name));
      if (!WITHOUT_DIAGNOSTICS.contains(name)) {
        Reporter.addOptionTo(command.getCommandSpec());
      }
      sconce.addSubcommand(name, command);
    }
    return sconce;
  }

  private static Object command(String name) {
    return switch (name) {
      case "styles" -> StylesCommand.create();
      case "project" -> ProjectCommand.create();
      case "new" -> new NewCommand();
      case "dev" -> new DevCommand();
      case "build" -> new BuildCommand();
      case "serve" -> new ServeCommand();
      case "calc" -> CalcCommand.create();
      case "completion" -> new CompletionCommand();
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

  /** picocli asks on every start, and the jar's manifest has been read by then. */
  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "Sconce " + (version != null ? version : Release.current().version());
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {version()};
    }
  }
}
