package dev.sconce.server.internal;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import io.undertow.Handlers;
import io.undertow.Undertow;
import io.undertow.UndertowOptions;
import io.undertow.server.HttpHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** An open port. */
public final class Listener implements AutoCloseable {
  /** Where and how to listen. Without {@code tls} it is plain HTTP. */
  public record Options(String host, int port, @Nullable SSLContext tls, RequestLimits limits) {}

  /** Further connections wait in the operating system's backlog. */
  private static final int MOST_CONNECTIONS = 10_000;

  private static final int MOST_STREAMS = 100;

  private final Undertow undertow;
  private final URI uri;

  private Listener(Undertow undertow, URI uri) {
    this.undertow = undertow;
    this.uri = uri;
  }

  /** Returns {@code port}, or throws an {@link IllegalArgumentException} if it is out of range. */
  public static int requirePort(int port) {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException("A port is from 0 to 65535, not " + port + ".");
    }
    return port;
  }

  /** The address of the root path. */
  public URI uri() {
    return uri;
  }

  @Override
  public void close() {
    undertow.stop();
  }

  /** Starts to listen, or throws a {@link FaultException}. */
  public static Listener start(String host, int port, HttpHandler handler) {
    return start(new Options(host, port, null, RequestLimits.DEFAULT), handler);
  }

  static Listener start(Options options, HttpHandler handler) {
    InetAddress address = resolve(options.host());
    // A client that sends "Expect: 100-continue" gets its answer when a handler starts to read the
    // body.
    Undertow.Builder builder =
        within(options.limits()).setHandler(Handlers.httpContinueRead(handler));
    SSLContext tls = options.tls();
    if (tls == null) {
      builder.addHttpListener(options.port(), address.getHostAddress());
    } else {
      builder.addHttpsListener(options.port(), address.getHostAddress(), tls);
    }
    Undertow undertow = builder.build();
    try {
      undertow.start();
    } catch (RuntimeException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cannotListen(options.host(), options.port(), cause);
      }
      throw e;
    }
    InetSocketAddress bound = (InetSocketAddress) undertow.getListenerInfo().get(0).getAddress();
    String scheme = tls == null ? "http://" : "https://";
    return new Listener(
        undertow, URI.create(scheme + urlHost(address) + ":" + bound.getPort() + "/"));
  }

  /**
   * Undertow's parser rejects a request without a reason, so its limits are higher than those that
   * the routes enforce.
   */
  private static Undertow.Builder within(RequestLimits limits) {
    int idleMillis = (int) limits.idleTime().toMillis();
    return Undertow.builder()
        .setServerOption(UndertowOptions.ENABLE_HTTP2, true)
        .setServerOption(UndertowOptions.HTTP2_SETTINGS_ENABLE_PUSH, false)
        .setServerOption(UndertowOptions.HTTP2_SETTINGS_MAX_CONCURRENT_STREAMS, MOST_STREAMS)
        .setServerOption(UndertowOptions.MAX_HEADER_SIZE, 2 * RequestLimits.HEADER_BYTES)
        .setServerOption(UndertowOptions.MAX_ENTITY_SIZE, (long) RequestLimits.HELD_BYTES)
        .setServerOption(UndertowOptions.IDLE_TIMEOUT, idleMillis)
        .setServerOption(UndertowOptions.NO_REQUEST_TIMEOUT, idleMillis)
        .setServerOption(UndertowOptions.REQUEST_PARSE_TIMEOUT, limits.arrivalMillis())
        .setServerOption(UndertowOptions.ALWAYS_SET_KEEP_ALIVE, false)
        .setSocketOption(org.xnio.Options.CONNECTION_HIGH_WATER, MOST_CONNECTIONS)
        .setSocketOption(org.xnio.Options.CONNECTION_LOW_WATER, MOST_CONNECTIONS)
        // Undertow would choose small buffers in a small heap, and read a request in many pieces.
        .setBufferSize(16 * 1024)
        .setDirectBuffers(true);
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new FaultException(
          FaultCode.LISTEN,
          "The host \"%s\" is unknown.".formatted(host),
          "Give a name or address of this machine.");
    }
  }

  private static FaultException cannotListen(String host, int port, IOException cause) {
    String reason = Objects.requireNonNullElse(cause.getMessage(), "refused");
    return reason.contains("in use")
        ? new FaultException(
            FaultCode.LISTEN,
            "Port %s on %s is in use.".formatted(port, host),
            "Stop what uses it, or choose another port.")
        : new FaultException(
            FaultCode.LISTEN,
            "Cannot listen on port %s of %s: %s.".formatted(port, host, reason),
            "Choose another host or port.");
  }

  private static String urlHost(InetAddress address) {
    String text = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
    return text.contains(":") ? "[" + text + "]" : text;
  }
}
