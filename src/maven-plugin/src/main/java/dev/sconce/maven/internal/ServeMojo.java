package dev.sconce.maven.internal;

import dev.sconce.server.SiteServer;
import dev.sconce.tooling.internal.SiteProject;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Compiles the project, builds its site if needed, and serves that with its apps until Ctrl+C. */
@Mojo(
    name = "serve",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class ServeMojo extends SiteMojo {
  /** The port to listen on, or 0 for any free one. */
  @Parameter(property = "sconce.port", defaultValue = "8080")
  private int port;

  /** The address to listen on. */
  @Parameter(property = "sconce.host", defaultValue = "127.0.0.1")
  private String host;

  /** A certificate chain in PEM, for HTTPS. */
  @Parameter(property = "sconce.tlsCert")
  private @Nullable File tlsCert;

  /** The certificate's private key in PEM. */
  @Parameter(property = "sconce.tlsKey")
  private @Nullable File tlsKey;

  /** Earlier built sites or jars, whose assets open pages may still need. */
  @Parameter(property = "sconce.previous")
  private List<File> previous = List.of();

  /** The origins whose pages may call the API. */
  @Parameter(property = "sconce.allowOrigins")
  private List<String> allowOrigins = List.of();

  /** Content-Security-Policy directives that replace those of their names. */
  @Parameter(property = "sconce.csp")
  private @Nullable String csp;

  /** The file in which to log each request. */
  @Parameter(property = "sconce.accessLog")
  private @Nullable File accessLog;

  /** The most bytes in a request's body. */
  @Parameter(property = "sconce.maxBody")
  private @Nullable Integer maxBody;

  /** The most events in a request. */
  @Parameter(property = "sconce.maxEvents")
  private @Nullable Integer maxEvents;

  /** An app's processor time for a request, in milliseconds. */
  @Parameter(property = "sconce.maxCompute")
  private @Nullable Integer maxCompute;

  /** How long a connection may be silent, in milliseconds. */
  @Parameter(property = "sconce.maxIdle")
  private @Nullable Integer maxIdle;

  @Override
  SiteProject.Outcome build(SiteProject site, Path out) {
    return site.buildIfNeeded(out);
  }

  @Override
  void run(Pom pom, SiteProject site) throws InterruptedException, MojoFailureException {
    SiteServer.Builder server = valid(pom, () -> server(out(pom)));
    super.run(pom, site);
    site.serve(server, this::announce);
  }

  private SiteServer.Builder server(Path out) {
    SiteServer.Builder server = SiteServer.builder(out).host(host);
    if (tlsCert != null && tlsKey != null) {
      server.tls(tlsCert.toPath(), tlsKey.toPath());
    } else if (tlsCert != null || tlsKey != null) {
      throw new IllegalArgumentException("Give both tlsCert and tlsKey.");
    }
    previous.stream().map(File::toPath).forEach(server::previous);
    allowOrigins.forEach(server::allowOrigin);
    Optional.ofNullable(csp).ifPresent(server::csp);
    Optional.ofNullable(accessLog).map(File::toPath).ifPresent(server::accessLog);
    Optional.ofNullable(maxBody).ifPresent(server::maxBody);
    Optional.ofNullable(maxEvents).ifPresent(server::maxEvents);
    Optional.ofNullable(maxCompute).map(Duration::ofMillis).ifPresent(server::maxCompute);
    Optional.ofNullable(maxIdle).map(Duration::ofMillis).ifPresent(server::maxIdle);
    return server.port(port);
  }
}
