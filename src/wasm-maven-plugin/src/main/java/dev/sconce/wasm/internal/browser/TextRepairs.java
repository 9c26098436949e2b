package dev.sconce.wasm.internal.browser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Methods on text, as the JDK's documentation defines them. */
public final class TextRepairs {
  private static final char CAPITAL_SIGMA = '\u03A3';
  private static final char FINAL_SIGMA = '\u03C2';
  private static final char DOTTED_CAPITAL_I = '\u0130';

  private TextRepairs() {}

  /**
   * Each letter whose capital is several, as a comma, the letter and those. The compiler writes its
   * body.
   */
  private static native String longCapitals();

  /** To TeaVM's, a tab is not blank. */
  @Replaces(String.class)
  public static boolean isBlank(String text) {
    return text.strip().isEmpty();
  }

  @Replaces(String.class)
  public static String toUpperCase(String text) {
    StringBuilder upper = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int letter = text.codePointAt(at);
      int entry =
          letter < 0x80 || letter > 0xFFFF ? -1 : longCapitals().indexOf("," + (char) letter);
      if (entry < 0) {
        upper.appendCodePoint(Character.toUpperCase(letter));
      } else {
        upper.append(longCapitals(), entry + 2, longCapitals().indexOf(',', entry + 2));
      }
    }
    return upper.toString();
  }

  @Replaces(String.class)
  public static String toLowerCase(String text) {
    StringBuilder lower = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int letter = text.codePointAt(at);
      if (letter == DOTTED_CAPITAL_I) {
        lower.append("i\u0307");
      } else if (letter == CAPITAL_SIGMA && isCased(text, at - 1) && !isCased(text, at + 1)) {
        lower.append(FINAL_SIGMA);
      } else {
        lower.appendCodePoint(Character.toLowerCase(letter));
      }
    }
    return lower.toString();
  }

  private static boolean isCased(String text, int at) {
    return at >= 0
        && at < text.length()
        && (Character.isUpperCase(text.charAt(at)) || Character.isLowerCase(text.charAt(at)));
  }

  @Replaces(String.class)
  public static int compareToIgnoreCase(String text, String other) {
    int shorter = Math.min(text.length(), other.length());
    for (int at = 0; at < shorter; at = text.offsetByCodePoints(at, 1)) {
      int difference = folded(text.codePointAt(at)) - folded(other.codePointAt(at));
      if (difference != 0) {
        return difference;
      }
    }
    return text.length() - other.length();
  }

  private static int folded(int letter) {
    return Character.toLowerCase(Character.toUpperCase(letter));
  }

  /** TeaVM's takes an empty range anywhere. */
  @Replaces(String.class)
  public static String substring(String text, int start, int end) {
    if (start < 0 || start > end || end > text.length()) {
      throw new StringIndexOutOfBoundsException(
          "begin " + start + ", end " + end + ", length " + text.length());
    }
    char[] units = new char[end - start];
    text.getChars(start, end, units, 0);
    return new String(units);
  }

  @Replaces(String.class)
  public static int indexOf(String text, String wanted, int from) {
    for (int at = Math.max(0, Math.min(from, text.length()));
        at + wanted.length() <= text.length();
        at++) {
      if (text.startsWith(wanted, at)) {
        return at;
      }
    }
    return -1;
  }

  @Replaces(String.class)
  public static IntStream codePoints(String text) {
    int[] points = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < points.length; at += Character.charCount(points[i++])) {
      points[i] = text.codePointAt(at);
    }
    return Arrays.stream(points);
  }

  @Replaces(StringBuilder.class)
  public static StringBuilder reverse(StringBuilder builder) {
    String text = builder.toString();
    builder.setLength(0);
    for (int end = text.length(); end > 0; end -= Character.charCount(text.codePointBefore(end))) {
      builder.appendCodePoint(text.codePointBefore(end));
    }
    return builder;
  }

  @Replaces(Pattern.class)
  public static String[] split(Pattern pattern, CharSequence input, int limit) {
    String text = input.toString();
    List<String> parts = new ArrayList<>();
    Matcher separator = pattern.matcher(text);
    int start = 0;
    // The empty pattern also matches between two surrogates, where TeaVM's does not look.
    boolean everywhere = pattern.pattern().isEmpty();
    while ((limit <= 0 || parts.size() < limit - 1)
        && (everywhere ? start < text.length() : separator.find())) {
      int end = everywhere ? start + 1 : separator.end();
      // An empty match at the very start gives no empty first part.
      if (end > 0) {
        parts.add(text.substring(start, everywhere ? end : separator.start()));
        start = end;
      }
    }
    parts.add(text.substring(start));
    while (limit == 0 && start > 0 && !parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
      parts.remove(parts.size() - 1);
    }
    return parts.toArray(new String[0]);
  }
}
