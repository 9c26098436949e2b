package dev.sconce.compiler.internal.color;

import dev.sconce.compiler.internal.css.Tables;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The named colours of ph-css, from a table: loading its own list would start SLF4J. */
public final class NamedColors {
  private static final Map<String, String> HEX_DIGITS = read();

  private NamedColors() {}

  /** The six hex digits of each name. */
  public static Map<String, String> hexDigits() {
    return HEX_DIGITS;
  }

  private static Map<String, String> read() {
    Map<String, String> digits = new LinkedHashMap<>();
    for (String line : Tables.lines(NamedColors.class, "colors.txt")) {
      digits.put(line.substring(line.indexOf(' ') + 1), line.substring(1, line.indexOf(' ')));
    }
    // CSS Color 4 added this name, and ph-css does not have it.
    digits.put("rebeccapurple", "663399");
    return Collections.unmodifiableMap(digits);
  }
}
