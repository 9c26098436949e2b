package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares one of Spring's patterns for paths with a path that may have computed parts. */
final class PathPattern {
  private static final Pattern VARIABLE = Pattern.compile("\\{(?:[^{}]|\\{[^{}]*})*}");
  private static final char ANY_TEXT = ANY.charAt(0);

  private final String written;

  /** The pattern with only {@code ?}, {@code *} and the sign for any text as wildcards. */
  private final String glob;

  PathPattern(String written) {
    this.written = written;
    String rest = written.replaceAll("\\{\\*\\w+}", "**").replaceAll("\\*\\*/?", ANY);
    glob = VARIABLE.matcher(rest).replaceAll("?*");
  }

  /** The pattern as a report shows it. */
  String written() {
    return VARIABLE
        .matcher(written)
        .replaceAll(one -> Matcher.quoteReplacement(one.group().replaceFirst("(?s):.*", "}")))
        .replace(ANY, "*");
  }

  /** The pattern with one sign for each variable, so that spelling alone sets it off a path. */
  String outline() {
    return glob.replace("?*", ANY);
  }

  /** Whether some text in the place of each computed part makes a path match. */
  boolean matches(String path) {
    // Each row holds the places in the path that the pattern so far can reach.
    BitSet reached = new BitSet();
    reached.set(0);
    for (int i = 0; i <= glob.length() && !reached.isEmpty(); i++) {
      char wanted = i < glob.length() ? glob.charAt(i) : '/';
      boolean repeats = wanted == '*' || wanted == ANY_TEXT;
      BitSet next = new BitSet();
      for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
        if (repeats) {
          next.set(at);
        }
        if (at == path.length()) {
          break;
        }
        char given = path.charAt(at);
        boolean inSegment = wanted == '*' || wanted == '?';
        boolean fits = wanted == ANY_TEXT || (inSegment ? given != '/' : given == wanted);
        if (given == ANY_TEXT) {
          next.set(at);
          reached.set(at + 1);
        } else if (fits) {
          (repeats ? reached : next).set(at + 1);
        }
      }
      if (i == glob.length()) {
        return reached.get(path.length());
      }
      reached = next;
    }
    return false;
  }
}
