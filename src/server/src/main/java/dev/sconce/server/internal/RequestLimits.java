package dev.sconce.server.internal;

import java.time.Duration;

/**
 * The resource limits of one request or connection.
 *
 * @param computeTime processor time for an app, over all the events of a request
 * @param idleTime how long a connection may be idle
 */
public record RequestLimits(int bodyBytes, int events, Duration computeTime, Duration idleTime) {
  public static final RequestLimits DEFAULT =
      new RequestLimits(256 * 1024, 256, Duration.ofSeconds(1), Duration.ofSeconds(60));

  /** For a request's address and headers together. */
  static final int HEADER_BYTES = 32 * 1024;

  /** For the bodies of all the requests that are being received, are waiting or are running. */
  static final int HELD_BYTES = 16 * 1024 * 1024;

  public RequestLimits {
    require("a body", bodyBytes, HELD_BYTES / 2, "bytes");
    require("events", events, 1_000_000, "events");
    require("computing time", computeTime.toMillis(), 3_600_000, "ms");
    require("idle time", idleTime.toMillis(), 3_600_000, "ms");
  }

  private static void require(String what, long value, long most, String unit) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(
          "The limit on %s is from 1 to %s %s, not %s.".formatted(what, most, unit, value));
    }
  }

  /** How long the headers may take to arrive, and then how long the body may. */
  int arrivalMillis() {
    return (int) Math.min(10_000, (idleTime.toMillis() + 1) / 2);
  }
}
