package dev.sconce.formats.html;

import java.util.Locale;

/** Turns a text into a URL slug, as GitHub makes a heading's id. */
public final class Slug {
  private Slug() {}

  public static String of(String text) {
    StringBuilder slug = new StringBuilder();
    for (int c : text.strip().toLowerCase(Locale.ROOT).codePoints().toArray()) {
      if (c == ' ') {
        slug.append('-');
      } else if (keeps(c)) {
        slug.appendCodePoint(c);
      }
    }
    return slug.isEmpty() ? "section" : slug.toString();
  }

  /** Whether a slug can have this character. */
  public static boolean keeps(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || c == '-'
        || c == '_'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
