package dev.sconce.cli.internal;

import dev.sconce.tooling.internal.SiteProject;
import java.io.PrintWriter;
import java.net.URI;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What {@code serve} and {@code dev} have in common. */
final class ServerOptions {
  /** Runs a server on a port, and calls {@code started} with its address. */
  interface Server {
    void run(int port, Consumer<URI> started) throws InterruptedException;
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private int port;

  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "8080",
      description = "The port to listen on, or 0 for any free one. Default: 8080.")
  void port(int number) {
    try {
      port = SiteProject.requirePort(number);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** Runs the server until the process ends, and returns the exit code. */
  int run(Server server) {
    PrintWriter err = command.commandLine().getErr();
    // Sends Undertow's start-up banners to SLF4J, which is silent here. An app's faults still show.
    System.getProperties().putIfAbsent("org.jboss.logging.provider", "slf4j");
    try {
      server.run(port, uri -> err.println("Serving " + uri + " until Ctrl+C."));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Main.OK;
  }
}
