package dev.sconce.compiler.internal.minify;

import com.helger.css.ECSSMetaUnit;
import com.helger.css.ECSSUnit;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Shortens numbers. It works on their digits, so nothing is ever rounded. */
final class Numbers {
  private Numbers() {}

  /** Drops the zeros of {@code 0.50}. A bare {@code 1.0} stays: {@code z-index} refuses it. */
  static Token shorten(Token token) {
    String text = token.text();
    int point = text.indexOf('.');
    if (point < 0) {
      return token;
    }
    String number = token.number();
    if (point >= number.length() || number.indexOf('e') >= 0 || number.indexOf('E') >= 0) {
      return token;
    }
    String digits = trimZeros(number.substring(0, point), number.substring(point + 1));
    if (digits.length() == number.length() || (token.is(Kind.NUMBER) && digits.indexOf('.') < 0)) {
      return token;
    }
    return token.with(token.kind(), digits + text.substring(number.length()));
  }

  /** {@code 0px} as {@code 0}, for a place that takes lengths and no plain numbers. */
  static Token withoutUnitIfZero(Token dimension) {
    boolean zero = dimension.text().charAt(0) == '0' && dimension.number().equals("0");
    return zero && Units.LENGTHS.contains(dimension.unit())
        ? dimension.with(Kind.NUMBER, "0")
        : dimension;
  }

  /** {@code 250ms} as {@code .25s}, if that is shorter. */
  static Token inSeconds(Token dimension) {
    String text = dimension.text();
    if (!text.endsWith("0ms") || !isDigits(text.substring(0, text.length() - 2))) {
      return dimension;
    }
    String millis = "0".repeat(Math.max(0, 6 - text.length())) + dimension.number();
    int point = millis.length() - 3;
    String seconds = trimZeros(millis.substring(0, point), millis.substring(point)) + "s";
    return seconds.length() < text.length() ? dimension.with(Kind.DIMENSION, seconds) : dimension;
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private static String trimZeros(String whole, String fraction) {
    int end = fraction.length();
    while (end > 0 && fraction.charAt(end - 1) == '0') {
      end--;
    }
    if (end == 0) {
      return whole.isEmpty() || whole.equals("-") || whole.equals("+") ? whole + "0" : whole;
    }
    String lead = whole.equals("0") ? "" : whole.equals("-0") ? "-" : whole;
    return lead + "." + fraction.substring(0, end);
  }

  /** Read from ph-css when first needed. Its own look-up by name would start SLF4J. */
  private static final class Units {
    /**
     * Newer units such as {@code svh} are left out: they may be there so that older browsers skip
     * the declaration.
     */
    static final Set<String> LENGTHS = new HashSet<>(List.of("em", "rem"));

    static {
      for (ECSSUnit unit : ECSSUnit.values()) {
        if (unit.getMetaUnit() == ECSSMetaUnit.ABSOLUTE_LENGTH && unit != ECSSUnit.LENGTH_Q) {
          LENGTHS.add(unit.getName());
        }
      }
    }
  }
}
