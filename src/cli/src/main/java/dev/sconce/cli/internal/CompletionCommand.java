package dev.sconce.cli.internal;

import dev.sconce.compiler.settings.Setting;
import java.io.PrintWriter;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = {
      "Prints a script that completes commands and flags in Bash and Zsh.",
      "Load it with: source <(sconce completion)"
    })
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    String script = AutoComplete.bash("sconce", Main.withCommands(Main.COMMANDS));
    // picocli's completion script leaves out the negated form of a boolean flag.
    for (Setting<?> setting : Setting.all()) {
      if (setting.type() == Setting.Type.SWITCH) {
        String flag = "'" + setting.flag() + "'";
        script = script.replace(flag, flag + " '--no-" + setting.key() + "'");
      }
    }
    out.print(script);
    out.flush();
  }
}
