package dev.sconce.cli.internal;

import dev.sconce.support.Fault;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The one place where a command's diagnostics are printed: as text, or as JSON for an editor. */
final class Reporter {
  private static final String JSON = "--json";

  private Reporter() {}

  static void addOptionTo(CommandSpec command) {
    command.addOption(
        OptionSpec.builder(JSON)
            .type(boolean.class)
            .description("Print each build's diagnostics as a line of JSON on standard output.")
            .build());
  }

  /**
   * Prints all the diagnostics of one build, and returns the exit code that they call for. Call it
   * even with none, so that an editor can clear those of the build before.
   */
  static int report(CommandSpec command, List<Fault> diagnostics) {
    CommandLine line = command.commandLine();
    boolean succeeded = diagnostics.stream().noneMatch(Fault::isError);
    OptionSpec json = command.findOption(JSON);
    if (json != null && Boolean.TRUE.equals(json.getValue())) {
      line.getOut().println(DiagnosticJson.line(succeeded, diagnostics));
    } else {
      PrintWriter err = line.getErr();
      for (Fault diagnostic : diagnostics) {
        err.println(Terminal.showsColour(err) ? Colours.paint(diagnostic) : diagnostic.toString());
      }
    }
    return succeeded ? Main.OK : Main.FAULTY_INPUT;
  }
}
