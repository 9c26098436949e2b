package dev.sconce.server.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.support.app.Frame;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A state token in a page's address: a format number, a dot, and zlib data in base64url. */
final class StateQuery {
  private static final String PARAMETER = Frame.STATE_FIELD + "=";
  private static final String FORMAT = "1.";

  /**
   * The limit on inflated size. It exceeds the longest valid token, so a truncated one is still
   * rejected.
   */
  private static final int MOST_BYTES = 128 * 1024;

  private StateQuery() {}

  static boolean isIn(String query) {
    return query.startsWith(PARAMETER) || query.contains("&" + PARAMETER);
  }

  /** {@code query}, with {@code token} in place of any state that it had. */
  static String with(String query, String token) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(token.getBytes(US_ASCII));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String state = Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray());
    return Stream.concat(
            parameters(query).filter(other -> !other.startsWith(PARAMETER)),
            Stream.of(PARAMETER + FORMAT + state))
        .collect(Collectors.joining("&"));
  }

  /** The token in {@code query}, or an {@link InvalidInputException}. */
  static String token(String query) {
    String start = PARAMETER + FORMAT;
    String state =
        parameters(query)
            .filter(parameter -> parameter.startsWith(start))
            .findFirst()
            .orElseThrow(StateQuery::unreadable)
            .substring(start.length());
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getUrlDecoder().decode(state)))) {
      return new String(in.readNBytes(MOST_BYTES), US_ASCII);
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable();
    }
  }

  private static Stream<String> parameters(String query) {
    return Stream.of(query.split("&", -1)).filter(parameter -> !parameter.isEmpty());
  }

  private static InvalidInputException unreadable() {
    return new InvalidInputException(
        "The state in the address is damaged, or from a later version of Sconce.");
  }
}
