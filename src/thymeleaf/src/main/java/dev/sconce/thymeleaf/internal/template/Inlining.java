package dev.sconce.thymeleaf.internal.template;

import java.util.ArrayList;
import java.util.List;

/** One {@code [[…]]} or {@code [(…)]} in a text, with the offsets of its outer brackets. */
public record Inlining(int start, int end, String expression, boolean escapes) {
  /** Finds them as Thymeleaf does: brackets between quotes close nothing. */
  public static List<Inlining> in(String text) {
    List<Inlining> found = new ArrayList<>();
    int start = -1;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (start < 0) {
        start = text.startsWith("[[", i) || text.startsWith("[(", i) ? i : -1;
      } else if (quote != 0) {
        quote = next == quote ? 0 : quote;
      } else if (next == '\'' || next == '"') {
        quote = next;
      } else if (text.startsWith(text.charAt(start + 1) == '[' ? "]]" : ")]", i)) {
        found.add(new Inlining(start, i + 2, text.substring(start + 2, i), next == ']'));
        start = -1;
      }
    }
    return found;
  }
}
