package dev.sconce.server.internal;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.StatusCodes;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xnio.IoUtils;
import org.xnio.XnioExecutor;

/** Gathers a request's body without blocking, so a slow client holds no thread. */
final class Upload {
  private final HttpServerExchange exchange;
  private final Endpoint endpoint;
  private final RequestLimits limits;
  private final Workers workers;
  private final Consumer<byte[]> then;
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private XnioExecutor.@Nullable Key timer;
  private boolean over;

  Upload(
      HttpServerExchange exchange,
      Endpoint endpoint,
      RequestLimits limits,
      Workers workers,
      Consumer<byte[]> then) {
    this.exchange = exchange;
    this.endpoint = endpoint;
    this.limits = limits;
    this.workers = workers;
    this.then = then;
  }

  void start() {
    if (exchange.getRequestContentLength() > limits.bodyBytes()) {
      refuse(tooLarge());
      return;
    }
    exchange
        .getRequestReceiver()
        .receivePartialBytes(
            (unused, bytes, last) -> take(bytes, last),
            (unused, cause) ->
                refuse(endpoint.refuse(StatusCodes.BAD_REQUEST, "The body could not be read.")));
    if (!over) {
      timer =
          exchange
              .getIoThread()
              .executeAfter(this::expire, limits.arrivalMillis(), TimeUnit.MILLISECONDS);
    }
  }

  private void take(byte[] bytes, boolean last) {
    if (over) {
      return;
    }
    body.writeBytes(bytes);
    boolean room = workers.hold(bytes.length);
    if (body.size() > limits.bodyBytes()) {
      refuse(tooLarge());
    } else if (!room) {
      refuse(endpoint.busy());
    } else if (last) {
      finish();
      then.accept(body.toByteArray());
    }
  }

  private Reply tooLarge() {
    return endpoint.refuse(
        StatusCodes.REQUEST_ENTITY_TOO_LARGE,
        "A request may have at most " + limits.bodyBytes() + " bytes.");
  }

  private void expire() {
    refuse(endpoint.refuse(StatusCodes.REQUEST_TIME_OUT, "The body took too long to arrive."));
    IoUtils.safeClose(exchange.getConnection());
  }

  private void refuse(Reply reply) {
    if (!over) {
      finish();
      exchange.getRequestReceiver().pause();
      if (!exchange.isResponseStarted()) {
        reply.send(exchange.setPersistent(false));
      }
    }
  }

  private void finish() {
    over = true;
    workers.release(body.size());
    if (timer != null) {
      timer.remove();
    }
  }
}
