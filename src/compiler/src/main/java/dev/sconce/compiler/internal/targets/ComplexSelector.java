package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Value;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A complex selector, split where {@code &} may need to put other parts between its own.
 *
 * @param context all up to the last compound, with its combinator: {@code "nav > "}
 * @param type that compound's type selector, or nothing: {@code "a"}
 * @param rest the rest of it: {@code ".on:hover"}
 */
record ComplexSelector(String context, String type, String rest) {
  private static final Set<String> ONE_COLON_ELEMENTS =
      Set.of("before", "after", "first-line", "first-letter");
  private static final Pattern OPEN_ESCAPE =
      Pattern.compile("(?<!\\\\)(\\\\\\\\)*+\\\\\\p{XDigit}{1,6}$");

  static ComplexSelector of(List<Value> selector) {
    int start = selector.size();
    while (start > 0 && !separates(selector.get(start - 1))) {
      start--;
    }
    int typeEnd = typeEnd(selector, start);
    return new ComplexSelector(
        Printer.text(selector.subList(0, start)),
        closed(Printer.text(selector.subList(start, typeEnd))),
        closed(Printer.text(selector.subList(typeEnd, selector.size()))));
  }

  /** One compound selector that matches any of the selectors. */
  static ComplexSelector anyOf(List<ComplexSelector> selectors) {
    return new ComplexSelector(
        "",
        "",
        selectors.stream()
            .map(ComplexSelector::text)
            .collect(Collectors.joining(", ", ":is(", ")")));
  }

  String text() {
    return context + type + rest;
  }

  /** Whether this value separates two compound selectors. */
  static boolean separates(Value value) {
    return value.is(Kind.WHITESPACE)
        || value.isDelim('>')
        || value.isDelim('+')
        || value.isDelim('~');
  }

  /** Where the type selector ends, with its namespace, in the compound that begins at start. */
  static int typeEnd(List<Value> selector, int start) {
    int end = start;
    while (end < selector.size() && isTypePart(selector.get(end))) {
      end++;
    }
    return end;
  }

  static boolean isTypePart(Value value) {
    return value.is(Kind.IDENT) || value.isDelim('*') || value.isDelim('|');
  }

  static boolean hasPseudoElement(List<Value> selector) {
    for (int i = 0; i < selector.size(); i++) {
      String colons = Features.colons(selector, i);
      if (colons.equals("::")
          || (colons.equals(":")
              && ONE_COLON_ELEMENTS.contains(selector.get(i).first().keyword()))) {
        return true;
      }
    }
    return false;
  }

  /** An escape such as {@code \31} at the end would swallow a space that came to follow it. */
  private static String closed(String text) {
    return text.indexOf('\\') >= 0 && OPEN_ESCAPE.matcher(text).find() ? text + " " : text;
  }
}
