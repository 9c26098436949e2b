package dev.sconce.server.internal;

import dev.sconce.support.FaultException;
import io.undertow.server.HttpHandler;
import io.undertow.server.handlers.GracefulShutdownHandler;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A listener with its access log, and their graceful shutdown. */
public final class Service implements AutoCloseable {
  private static final int GRACE_MILLIS = 10_000;

  private final Listener listener;
  private final GracefulShutdownHandler gate;
  private final @Nullable AccessLog log;
  private final Thread onExit = new Thread(this::stop, "sconce-stop");
  private boolean stopped;

  private Service(Listener listener, GracefulShutdownHandler gate, @Nullable AccessLog log) {
    this.listener = listener;
    this.gate = gate;
    this.log = log;
  }

  /** Starts to listen, or throws a {@link FaultException}. */
  public static Service start(
      Listener.Options options, HttpHandler routes, AccessLog.@Nullable Sink sink) {
    AccessLog log = sink == null ? null : AccessLog.to(sink);
    GracefulShutdownHandler gate = new GracefulShutdownHandler(routes);
    try {
      Listener listener = Listener.start(options, log == null ? gate : log.around(gate));
      Service service = new Service(listener, gate, log);
      Runtime.getRuntime().addShutdownHook(service.onExit);
      return service;
    } catch (FaultException e) {
      if (log != null) {
        log.close();
      }
      throw e;
    }
  }

  public URI uri() {
    return listener.uri();
  }

  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      // The JVM is shutting down, and the shutdown hook will find nothing left to do.
    }
  }

  /** New requests get 503 meanwhile, which a proxy and the page's script both retry. */
  private synchronized void stop() {
    if (stopped) {
      return;
    }
    stopped = true;
    boolean interrupted = Thread.interrupted();
    gate.shutdown();
    try {
      gate.awaitShutdown(GRACE_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    listener.close();
    if (log != null) {
      log.close();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
