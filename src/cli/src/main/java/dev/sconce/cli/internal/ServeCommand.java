package dev.sconce.cli.internal;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.server.SiteServer;
import dev.sconce.support.Place;
import dev.sconce.tooling.internal.SiteProject;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Serves a site and its apps, and builds it first if needed.")
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private ServerOptions server;
  @Mixin private ProductionOptions production;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      defaultValue = ".",
      description = "A site's folder, or a built site. Default: the current folder.")
  private Path folder;

  @Override
  public Integer call() {
    SiteProject project = SiteProject.of(folder, ClassPathOption.entries(command));
    boolean built = SiteGenerator.isBuilt(folder);
    Path out = built ? folder : Place.SITE_OUTPUT.inSite(folder);
    SiteServer.Builder settings = production.settings(out);
    if (!built && BuildCommand.build(() -> project.buildIfNeeded(out), command) != Main.OK) {
      return Main.FAULTY_INPUT;
    }
    return server.run((port, started) -> project.serve(settings.port(port), started));
  }
}
