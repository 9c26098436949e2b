package dev.sconce.cli.internal;

import dev.sconce.support.Fault;
import dev.sconce.tooling.internal.DevServer;
import dev.sconce.tooling.internal.SiteProject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "dev", description = "Serves a site from its sources, and shows each edit at once.")
final class DevCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private ServerOptions server;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      defaultValue = ".",
      description = "The site's folder. Default: the current one.")
  private Path folder;

  @Override
  public Integer call() {
    SiteProject project = SiteProject.of(folder, ClassPathOption.entries(command));
    return server.run((port, started) -> DevServer.run(project, port, started, this::report));
  }

  private void report(List<Fault> diagnostics) {
    if (Reporter.report(command, diagnostics) == Main.OK) {
      command.commandLine().getErr().println(DevServer.SOUND);
    }
  }
}
