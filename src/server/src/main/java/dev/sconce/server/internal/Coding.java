package dev.sconce.server.internal;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderValues;
import io.undertow.util.Headers;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A content coding. The one that makes smaller files comes first. */
enum Coding {
  BROTLI("br", ".br"),
  GZIP("gzip", ".gz");

  final String token;
  final String suffix;

  Coding(String token, String suffix) {
    this.token = token;
    this.suffix = suffix;
  }

  /** The offered coding that Accept-Encoding prefers; null to send the content uncompressed. */
  static @Nullable Coding choose(HttpServerExchange exchange, Set<Coding> offered) {
    HeaderValues headers = exchange.getRequestHeaders().get(Headers.ACCEPT_ENCODING);
    if (headers == null) {
      return null;
    }
    String[] accepted = String.join(",", headers).split(",", -1);
    double others = weight(accepted, "*", 0);
    Coding best = null;
    double most = 0;
    for (Coding coding : values()) {
      double weight = offered.contains(coding) ? weight(accepted, coding.token, others) : 0;
      if (weight > most) {
        best = coding;
        most = weight;
      }
    }
    return weight(accepted, "identity", 0) > most ? null : best;
  }

  private static double weight(String[] accepted, String token, double otherwise) {
    for (String item : accepted) {
      int end = item.indexOf(';');
      if ((end < 0 ? item : item.substring(0, end)).strip().equalsIgnoreCase(token)) {
        try {
          return end < 0 ? 1 : Double.parseDouble(item.substring(item.indexOf('=') + 1));
        } catch (NumberFormatException e) {
          return 0;
        }
      }
    }
    return otherwise;
  }
}
