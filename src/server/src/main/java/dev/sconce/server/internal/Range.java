package dev.sconce.server.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The part of a file that a Range header asks for. It is empty if it lies outside the file. */
record Range(int start, int length) {
  private static final Pattern ONE = Pattern.compile("(?i)bytes=(?:(\\d+)-(\\d*)|-(\\d+))");

  /** Null for several ranges or a malformed one, which RFC 9110 lets a server ignore. */
  static @Nullable Range of(String header, int size) {
    Matcher range = ONE.matcher(header);
    if (!range.matches()) {
      return null;
    } else if (range.group(3) != null) {
      int length = atMost(range.group(3), size);
      return new Range(size - length, length);
    }
    int start = atMost(range.group(1), size);
    int last = range.group(2).isEmpty() ? size : atMost(range.group(2), size);
    return last < start ? null : new Range(start, Math.min(last, size - 1) + 1 - start);
  }

  /** Parses as a double, which cannot overflow and is exact for every value below the size. */
  private static int atMost(String digits, int size) {
    return (int) Math.min(Double.parseDouble(digits), size);
  }

  /** The value of Content-Range. */
  String within(int size) {
    return "bytes " + (length == 0 ? "*" : start + "-" + (start + length - 1)) + "/" + size;
  }
}
