package dev.sconce.server;

import dev.sconce.formats.site.ContentPolicy;
import dev.sconce.runtime.app.App;
import dev.sconce.server.internal.AccessLog;
import dev.sconce.server.internal.AllowedOrigins;
import dev.sconce.server.internal.Listener;
import dev.sconce.server.internal.LoadedSite;
import dev.sconce.server.internal.Pem;
import dev.sconce.server.internal.RequestLimits;
import dev.sconce.server.internal.Router;
import dev.sconce.server.internal.SafetyHeaders;
import dev.sconce.server.internal.Service;
import dev.sconce.server.internal.SiteSource;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A running server for one built site. It keeps no state between requests. It runs until it is
 * closed or the JVM is told to end, and either way first finishes the requests that it has begun.
 *
 * <pre>{@code
 * try (SiteServer server = SiteServer.builder(out).port(0).start()) {
 *   URI home = server.uri();
 * }
 * }</pre>
 */
public final class SiteServer implements AutoCloseable {
  private final Service service;
  private final URI uri;

  private SiteServer(Service service, URI uri) {
    this.service = service;
    this.uri = uri;
  }

  /** A builder for a server of the site that was built into {@code folder}. */
  public static Builder builder(Path folder) {
    return new Builder(new SiteSource.Folder(folder));
  }

  /** A builder for a server of the site in the class path's folder {@code sconce-site/}. */
  public static Builder fromClassPath() {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), SiteServer.class.getClassLoader());
    return new Builder(new SiteSource.Resources(loader, "The class path"));
  }

  /** The address of the site's home page, which ends with the site's base. */
  public URI uri() {
    return uri;
  }

  /** Waits up to 10 seconds for the requests under way, then stops and frees the port. */
  @Override
  public void close() {
    service.close();
  }

  /**
   * The settings of a server. A method that is given a value out of range throws an {@link
   * IllegalArgumentException}, with a message for the user. Not thread-safe.
   */
  public static final class Builder {
    private final SiteSource source;
    private final List<Path> previous = new ArrayList<>();
    private final Set<String> origins = new HashSet<>();
    private String host = "127.0.0.1";
    private int port = 8080;
    private String directives = "";
    private RequestLimits limits = RequestLimits.DEFAULT;
    private @Nullable List<App<?>> apps;
    private @Nullable Pem tls;
    private AccessLog.@Nullable Sink log;

    private Builder(SiteSource source) {
      this.source = source;
    }

    /** The name or address to listen on. The default is {@code 127.0.0.1}. */
    public Builder host(String host) {
      this.host = host;
      return this;
    }

    /** The port to listen on, or 0 for any free one. The default is 8080. */
    public Builder port(int port) {
      this.port = Listener.requirePort(port);
      return this;
    }

    /** The apps to run, in place of those on the class path. */
    public Builder apps(List<? extends App<?>> apps) {
      this.apps = List.copyOf(apps);
      return this;
    }

    /** Speaks HTTPS in place of HTTP, with a certificate chain and its PKCS #8 key, both in PEM. */
    public Builder tls(Path certificate, Path key) {
      tls = new Pem(certificate, key);
      return this;
    }

    /**
     * Adds an earlier release, as a built site or an application's jar. Its fingerprinted files are
     * served too, for the pages that were opened before this one.
     */
    public Builder previous(Path release) {
      previous.add(release);
      return this;
    }

    /** Adds an origin, such as {@code https://example.org}, whose pages may call the API. */
    public Builder allowOrigin(String origin) {
      origins.add(AllowedOrigins.normal(origin));
      return this;
    }

    /** Content-Security-Policy directives, each of which replaces the default of its name. */
    public Builder csp(String directives) {
      this.directives = ContentPolicy.require(directives);
      return this;
    }

    /** Appends a line of JSON to a file for each request. */
    public Builder accessLog(Path file) {
      log = AccessLog.Sink.appendingTo(file);
      return this;
    }

    /** Writes a line of JSON for each request to a stream, which the server never closes. */
    public Builder accessLog(OutputStream out) {
      log =
          lines -> {
            out.write(lines);
            out.flush();
          };
      return this;
    }

    /** The most bytes in a request's body. The default is 256 KiB. */
    public Builder maxBody(int bytes) {
      limits = new RequestLimits(bytes, limits.events(), limits.computeTime(), limits.idleTime());
      return this;
    }

    /** The most events in a request. The default is 256. */
    public Builder maxEvents(int events) {
      limits =
          new RequestLimits(limits.bodyBytes(), events, limits.computeTime(), limits.idleTime());
      return this;
    }

    /** The most processor time that an app may take for a request. The default is a second. */
    public Builder maxCompute(Duration time) {
      limits = new RequestLimits(limits.bodyBytes(), limits.events(), time, limits.idleTime());
      return this;
    }

    /** How long a connection may be idle before it is closed. The default is a minute. */
    public Builder maxIdle(Duration time) {
      limits = new RequestLimits(limits.bodyBytes(), limits.events(), limits.computeTime(), time);
      return this;
    }

    /**
     * Reads the site and starts to listen.
     *
     * @throws IOException with a message for the user, if the site or another file cannot be used,
     *     one of its apps is missing, or the address cannot be used
     */
    public SiteServer start() throws IOException {
      try {
        return listen();
      } catch (FaultException e) {
        Fault fault = e.faults().get(0);
        throw new IOException(fault.message() + " " + fault.hint(), e);
      }
    }

    private SiteServer listen() throws IOException {
      LoadedSite site = LoadedSite.read(source, previous, apps);
      SafetyHeaders headers = new SafetyHeaders(site.apiUrl(), site.csp(), directives);
      Router routes =
          new Router(site, () -> headers, new AllowedOrigins(Set.copyOf(origins)), limits);
      Listener.Options options =
          new Listener.Options(host, port, tls == null ? null : tls.context(), limits);
      Service service = Service.start(options, routes, log);
      return new SiteServer(service, service.uri().resolve(site.base()));
    }
  }
}
