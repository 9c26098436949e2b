package dev.sconce.thymeleaf.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code name: value} of a comma-separated list. */
public record Pair(String name, String value) {
  private static final Pattern FORM =
      Pattern.compile("\\s*([^\\s:]+)\\s*:\\s*(\\S.*)", Pattern.DOTALL);

  /** The pairs in {@code text}, or an empty list if any is malformed. */
  public static List<Pair> parseAll(String text) {
    List<Pair> pairs = new ArrayList<>();
    for (String part : split(text)) {
      Matcher pair = FORM.matcher(part);
      if (!pair.matches()) {
        return List.of();
      }
      pairs.add(new Pair(pair.group(1), pair.group(2).strip()));
    }
    return pairs;
  }

  /** Splits at the commas that are outside an expression's brackets and quotes. */
  private static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted) {
        quoted = c != '\'';
        i += c == '\\' ? 1 : 0;
      } else if (c == '\'') {
        quoted = true;
      } else if ("({[".indexOf(c) >= 0) {
        depth++;
      } else if (")}]".indexOf(c) >= 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }
}
