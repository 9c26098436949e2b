package dev.sconce.e2e;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.tooling.internal.DevServer;
import dev.sconce.tooling.internal.SiteProject;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The server of {@code sconce dev} on a thread of this JVM, which spares a test a JVM's start. */
final class DevSite implements AutoCloseable {
  private final CompletableFuture<URI> home = new CompletableFuture<>();
  private final Thread server;

  DevSite(Path folder) {
    server = new Thread(() -> serve(folder), "dev " + folder);
    server.start();
  }

  private void serve(Path folder) {
    try {
      DevServer.run(SiteProject.of(folder, List.of()), 0, home::complete, faults -> {});
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    } finally {
      home.completeExceptionally(new IllegalStateException("The server ended before it started."));
    }
  }

  /** Waits until the server notices edits, and gives its address. */
  URI home() {
    return home.orTimeout(3, MINUTES).join();
  }

  @Override
  public void close() {
    server.interrupt();
    Wait.until("the server to end", () -> assertThat(server.isAlive()).isFalse());
  }
}
