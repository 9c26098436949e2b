package dev.sconce.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Json;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import io.undertow.util.StatusCodes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** A response made for one request, which is not cached unless its headers allow it. */
record Reply(int status, String type, ByteBuffer body, Map<HttpString, String> headers) {
  /** Compressing fewer bytes saves a packet or two at most, which is not worth the time. */
  private static final int WORTH_COMPRESSING = 4096;

  Reply(int status, String type, ByteBuffer body) {
    this(status, type, body, Map.of());
  }

  static Reply ok(String type, byte[] body) {
    return new Reply(StatusCodes.OK, type, ByteBuffer.wrap(body));
  }

  /** A plain-text response, for a person to read. */
  static Reply text(int status, String reason) {
    return new Reply(status, "text/plain; charset=utf-8", UTF_8.encode(reason + "\n"));
  }

  /** An error response as RFC 9457 problem details, for a program to read. */
  static Reply problem(int status, String reason) {
    Map<String, Object> problem =
        Map.of("status", status, "title", StatusCodes.getReason(status), "detail", reason);
    return new Reply(
        status, "application/problem+json", ByteBuffer.wrap(Json.write(new TreeMap<>(problem))));
  }

  Reply with(HttpString header, String value) {
    Map<HttpString, String> all = new HashMap<>(headers);
    all.put(header, value);
    return new Reply(status, type, body, all);
  }

  /**
   * This reply gzipped, if it is large and the client accepts gzip. Do not call it on an I/O
   * thread.
   */
  Reply compressedFor(HttpServerExchange exchange) throws IOException {
    if (body.remaining() < WORTH_COMPRESSING) {
      return this;
    }
    Reply varying = with(Headers.VARY, Headers.ACCEPT_ENCODING_STRING);
    if (Coding.choose(exchange, Set.of(Coding.GZIP)) == null) {
      return varying;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(body.array(), body.arrayOffset(), body.limit());
    }
    return new Reply(status, type, ByteBuffer.wrap(packed.toByteArray()), varying.headers())
        .with(Headers.CONTENT_ENCODING, Coding.GZIP.token);
  }

  void send(HttpServerExchange exchange) {
    exchange.setStatusCode(status);
    exchange.getResponseHeaders().put(Headers.CONTENT_TYPE, type);
    exchange.getResponseHeaders().remove(Headers.CACHE_CONTROL);
    headers.forEach(exchange.getResponseHeaders()::add);
    if (!headers.containsKey(Headers.CACHE_CONTROL)) {
      exchange.getResponseHeaders().put(Headers.CACHE_CONTROL, "no-store");
    }
    exchange.getResponseSender().send(body);
  }
}
