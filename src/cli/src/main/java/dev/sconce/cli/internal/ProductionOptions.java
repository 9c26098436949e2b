package dev.sconce.cli.internal;

import dev.sconce.server.SiteServer;
import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The settings that {@code serve} has and {@code dev} has not. */
final class ProductionOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address to listen on. Default: 127.0.0.1.")
  private @Nullable String host;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "A certificate chain in PEM, for HTTPS.")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key in PEM.")
  private @Nullable Path key;

  @Option(
      names = "--previous",
      paramLabel = "PATH",
      description =
          "An earlier built site or jar, whose assets open pages may still need. Repeatable.")
  private List<Path> previous = new ArrayList<>();

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description = "An origin whose pages may call the API. Repeatable.")
  private List<String> origins = new ArrayList<>();

  @Option(
      names = "--csp",
      paramLabel = "DIRECTIVES",
      description = "Content-Security-Policy directives that replace those of their names.")
  private String directives = "";

  @Option(
      names = "--access-log",
      paramLabel = "FILE",
      description = "Where to log each request; - is standard output.")
  private @Nullable String log;

  @Option(
      names = "--max-body",
      paramLabel = "BYTES",
      description = "The most in a request's body. Default: 262144.")
  private @Nullable Integer body;

  @Option(
      names = "--max-events",
      paramLabel = "N",
      description = "The most in a request. Default: 256.")
  private @Nullable Integer events;

  @Option(
      names = "--max-compute",
      paramLabel = "MS",
      description = "An app's processor time for a request. Default: 1000.")
  private @Nullable Integer compute;

  @Option(
      names = "--max-idle",
      paramLabel = "MS",
      description = "How long a connection may be silent. Default: 60000.")
  private @Nullable Integer idle;

  /** The settings for the site in {@code folder}, which need not be built yet. */
  SiteServer.Builder settings(Path folder) {
    SiteServer.Builder server = SiteServer.builder(folder);
    if (certificate != null && key != null) {
      server.tls(certificate, key);
    } else if (certificate != null || key != null) {
      throw new ParameterException(command.commandLine(), "Give both --tls-cert and --tls-key.");
    }
    if ("-".equals(log)) {
      server.accessLog(System.out);
    } else if (log != null) {
      server.accessLog(FileNames.of(log));
    }
    try {
      previous.forEach(server::previous);
      origins.forEach(server::allowOrigin);
      Optional.ofNullable(host).ifPresent(server::host);
      Optional.ofNullable(body).ifPresent(server::maxBody);
      Optional.ofNullable(events).ifPresent(server::maxEvents);
      Optional.ofNullable(compute).map(Duration::ofMillis).ifPresent(server::maxCompute);
      Optional.ofNullable(idle).map(Duration::ofMillis).ifPresent(server::maxIdle);
      return server.csp(directives);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
