package dev.sconce.server.internal;

import dev.sconce.support.Hashes;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderMap;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import io.undertow.util.Methods;
import io.undertow.util.StatusCodes;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A public file of the site and its compressed copies, ready to send. */
public final class StaticFile {
  /** Bytes with an ETag, which is a hash of them and so is the same on every replica. */
  record Body(ByteBuffer bytes, String quotedTag) {
    static Body of(ByteBuffer bytes) {
      MessageDigest digest = Hashes.sha256();
      digest.update(bytes.duplicate());
      return new Body(bytes, '"' + Hashes.hex(digest, 10) + '"');
    }
  }

  private final String type;
  private final String caching;
  private final Body plain;
  private final Map<Coding, Body> compressed;

  StaticFile(String path, Body plain, Map<Coding, Body> compressed, boolean fingerprinted) {
    this.plain = plain;
    this.compressed = compressed;
    type = MediaTypes.of(path);
    caching = fingerprinted ? "public, max-age=31536000, immutable" : "no-cache";
  }

  public static StaticFile of(String path, byte[] content) {
    return new StaticFile(path, Body.of(ByteBuffer.wrap(content)), Map.of(), false);
  }

  /** Sends the file, the part that was asked for, or 304 if the client has it. */
  void serve(HttpServerExchange exchange) {
    Range range = range(exchange);
    Coding coding = range == null ? Coding.choose(exchange, compressed.keySet()) : null;
    Body body = body(exchange, coding);
    if (exchange.getRequestHeaders().contains(Headers.IF_MATCH)
        && !lists(exchange, Headers.IF_MATCH, body, false)) {
      Reply.text(StatusCodes.PRECONDITION_FAILED, "The file has changed.").send(exchange);
      return;
    }
    HeaderMap headers = exchange.getResponseHeaders();
    headers.put(Headers.ETAG, body.quotedTag());
    headers.put(Headers.CACHE_CONTROL, caching);
    if (coding == null) {
      headers.put(Headers.ACCEPT_RANGES, "bytes");
    }
    if (lists(exchange, Headers.IF_NONE_MATCH, body, true)) {
      exchange.setStatusCode(StatusCodes.NOT_MODIFIED).endExchange();
    } else if (range == null) {
      write(exchange, coding, body.bytes().duplicate());
    } else {
      headers.put(Headers.CONTENT_RANGE, range.within(body.bytes().limit()));
      if (range.length() == 0) {
        Reply.text(StatusCodes.REQUEST_RANGE_NOT_SATISFIABLE, "The range is outside the file.")
            .send(exchange);
      } else {
        exchange.setStatusCode(StatusCodes.PARTIAL_CONTENT);
        write(exchange, null, body.bytes().slice(range.start(), range.length()));
      }
    }
  }

  /** Whether any value of a header is {@code *} or has the body's ETag, as in RFC 9110, 13.1. */
  private static boolean lists(
      HttpServerExchange exchange, HttpString header, Body body, boolean weakToo) {
    for (String line : exchange.getRequestHeaders().eachValue(header)) {
      for (String item : line.split(",", -1)) {
        String tag = item.strip();
        if (tag.equals("*")
            || tag.equals(body.quotedTag())
            || (weakToo && tag.equals("W/" + body.quotedTag()))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Sends the whole file, ignoring conditional headers. No cache may store it: a path that is
   * missing now may be there in the next release.
   */
  public void send(HttpServerExchange exchange, int status) {
    exchange.getResponseHeaders().put(Headers.CACHE_CONTROL, "no-store");
    Coding coding = Coding.choose(exchange, compressed.keySet());
    write(exchange.setStatusCode(status), coding, body(exchange, coding).bytes().duplicate());
  }

  private @Nullable Range range(HttpServerExchange exchange) {
    String range = exchange.getRequestHeaders().getFirst(Headers.RANGE);
    if (range == null || !exchange.getRequestMethod().equals(Methods.GET)) {
      return null;
    }
    String version = exchange.getRequestHeaders().getFirst(Headers.IF_RANGE);
    return version == null || version.equals(plain.quotedTag())
        ? Range.of(range, plain.bytes().limit())
        : null;
  }

  private Body body(HttpServerExchange exchange, @Nullable Coding coding) {
    if (!compressed.isEmpty()) {
      exchange.getResponseHeaders().put(Headers.VARY, Headers.ACCEPT_ENCODING_STRING);
    }
    return coding == null ? plain : compressed.getOrDefault(coding, plain);
  }

  private void write(HttpServerExchange exchange, @Nullable Coding coding, ByteBuffer bytes) {
    exchange.getResponseHeaders().put(Headers.CONTENT_TYPE, type);
    if (coding != null) {
      exchange.getResponseHeaders().put(Headers.CONTENT_ENCODING, coding.token);
    }
    exchange.getResponseSender().send(bytes);
  }
}
