package dev.sconce.compiler.internal.sass;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a Sass file could do to the modules that it shares with others. The raw text is searched,
 * including comments and strings, so the analysis may report a side effect that is not there but
 * misses none.
 *
 * @param isolated whether it does none of these: configure with {@code with}, assign by {@code
 *     !global} or {@code ns.$x:}, {@code @extend}, {@code @import}, {@code load-css}, forward under
 *     a prefix, or hide any of them behind an escape or a comment
 * @param loads the addresses of its {@code @use} and {@code @forward} rules
 * @param usesAll whether it has {@code @use … as *}, by which {@code $x: 1} may assign another
 *     module's variable
 * @param assigned every name that appears as {@code $name:}
 */
record SideEffects(boolean isolated, List<String> loads, boolean usesAll, Set<String> assigned) {
  private static final SideEffects UNSAFE_TO_SHARE =
      new SideEffects(false, List.of(), false, Set.of());
  private static final List<String> SHARED_STATE_SYNTAX =
      List.of("!global", "@extend", "@import", "load-css", "load_css");
  private static final Pattern LOAD =
      Pattern.compile("@(?:use|forward)\\s*[\"']([^\"'\\\\#?%]*)[\"']([^;(/]*);");

  static SideEffects of(String text) {
    Set<String> assigned = new HashSet<>();
    if (SHARED_STATE_SYNTAX.stream().anyMatch(text::contains)
        || hasEscape(text)
        || !variables(text, assigned)) {
      return UNSAFE_TO_SHARE;
    }
    List<String> loads = new ArrayList<>();
    boolean usesAll = false;
    for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
      if (text.startsWith("@use", at) || text.startsWith("@forward", at)) {
        Matcher load = LOAD.matcher(text).region(at, text.length());
        if (!load.lookingAt() || load.group(2).matches("(?s).*[-\\w]\\*.*")) {
          return UNSAFE_TO_SHARE;
        }
        usesAll |= load.group(2).contains("*");
        loads.add(load.group(1));
      }
    }
    return new SideEffects(true, loads, usesAll, assigned);
  }

  /** Whether there is a backslash anywhere but at the start of a string. */
  private static boolean hasEscape(String text) {
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 1)) {
      if (at == 0 || (text.charAt(at - 1) != '"' && text.charAt(at - 1) != '\'')) {
        return true;
      }
    }
    return false;
  }

  /** Collects the assigned names; false if one belongs to another module. */
  private static boolean variables(String text, Set<String> assigned) {
    for (int at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at + 1)) {
      int end = at + 1;
      while (end < text.length() && isNameChar(text.charAt(end))) {
        end++;
      }
      int next = end;
      while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
        next++;
      }
      if (text.startsWith(":", next)
          || text.startsWith("/*", next)
          || text.startsWith("//", next)) {
        if (text.startsWith(".", at - 1)) {
          return false;
        }
        assigned.add(text.substring(at + 1, end).replace('_', '-'));
      }
    }
    return true;
  }

  private static boolean isNameChar(char c) {
    return Character.isLetterOrDigit(c) || c == '-' || c == '_' || c >= 0x80;
  }
}
