package dev.sconce.tooling.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Fault;
import dev.sconce.support.Json;
import io.undertow.websockets.WebSocketConnectionCallback;
import io.undertow.websockets.core.AbstractReceiveListener;
import io.undertow.websockets.core.WebSocketChannel;
import io.undertow.websockets.core.WebSockets;
import io.undertow.websockets.spi.WebSocketHttpExchange;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The open tabs. Each is sent the number of the last build and its errors, when it connects and
 * when they change. Event streams would use up a browser's six connections to a host; sockets
 * don't.
 */
final class Tabs implements WebSocketConnectionCallback {
  private static final int MOST_ERRORS = 50;

  private final Set<WebSocketChannel> channels = ConcurrentHashMap.newKeySet();
  private int build;
  private List<Fault> errors = List.of();

  @Override
  public synchronized void onConnect(WebSocketHttpExchange exchange, WebSocketChannel channel) {
    channels.add(channel);
    channel.addCloseTask(channels::remove);
    channel.getReceiveSetter().set(new AbstractReceiveListener() {});
    channel.resumeReceives();
    WebSockets.sendText(message(), channel, null);
  }

  /** Makes every tab check what a new build changed. */
  synchronized void built(List<Fault> diagnostics) {
    build++;
    show(diagnostics);
  }

  /** Shows the errors among the diagnostics, in place of those before. */
  synchronized void show(List<Fault> diagnostics) {
    errors = diagnostics.stream().filter(Fault::isError).toList();
    String message = message();
    channels.forEach(channel -> WebSockets.sendText(message, channel, null));
  }

  synchronized void showUnlessShown(List<Fault> diagnostics) {
    if (errors.isEmpty()) {
      show(diagnostics);
    }
  }

  private String message() {
    List<String> texts = errors.stream().limit(MOST_ERRORS).map(Fault::toString).toList();
    return new String(
        Json.write(Map.of("build", build, "errors", texts, "count", errors.size())), UTF_8);
  }
}
