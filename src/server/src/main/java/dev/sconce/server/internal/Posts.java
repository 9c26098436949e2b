package dev.sconce.server.internal;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.StatusCodes;
import java.util.List;
import java.util.function.Supplier;

/**
 * Handles requests to apps: an {@link Upload} reads the body, then an {@link AppRunner} runs the
 * app.
 */
record Posts(RequestLimits limits, Workers workers) {
  void receive(HttpServerExchange exchange, Endpoint endpoint) {
    String type = exchange.getRequestHeaders().getFirst(Headers.CONTENT_TYPE);
    if (type == null || !type.split(";", 2)[0].strip().equalsIgnoreCase(endpoint.accepts())) {
      endpoint
          .refuse(StatusCodes.UNSUPPORTED_MEDIA_TYPE, "Send " + endpoint.accepts() + ".")
          .send(exchange);
      return;
    }
    new Upload(
            exchange,
            endpoint,
            limits,
            workers,
            body -> calculate(exchange, endpoint, body.length, () -> endpoint.read(body)))
        .start();
  }

  /** Shows the state that an earlier post left in the address. */
  void resume(HttpServerExchange exchange, FormEndpoint form) {
    String query = exchange.getQueryString();
    calculate(
        exchange,
        form,
        query.length(),
        () -> new Endpoint.Request(StateQuery.token(query), List.of()));
  }

  private void calculate(
      HttpServerExchange exchange, Endpoint endpoint, int size, Supplier<Endpoint.Request> reader) {
    new AppRunner(exchange, endpoint, reader, limits, workers).start(size);
  }
}
