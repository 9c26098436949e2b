package dev.sconce.scripts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/**
 * Strips a script's comments and needless spaces. Every line keeps its number, so the browser's
 * errors point into the source and automatic semicolon insertion is unaffected.
 *
 * <p>Only a parser can tell a regular expression from a division. So the rest of a line that has a
 * slash is copied as it is, and if that rest may start a token of several lines, the whole script
 * is left as it is.
 */
final class Shrinker {
  private static final Pattern SPANS_LINES = Pattern.compile("`|/\\*|\\\\$");

  /** No space is needed beside these. */
  private static final String SEPARATORS = "\n{}()[],;:=";

  private final String text;
  private final StringBuilder out = new StringBuilder();

  /** The open braces, innermost first: true for one that starts a template's substitution. */
  private final Deque<Boolean> braces = new ArrayDeque<>();

  private int substitutions;
  private int at;
  private boolean pendingSpace;
  private boolean inDoubt;

  private Shrinker(String text) {
    this.text = text;
  }

  static String shrink(String script) {
    if (script.contains("\u2028") || script.contains("\u2029") || script.startsWith("#!")) {
      return script;
    }
    Shrinker shrinker = new Shrinker(script.replace("\r\n", "\n").replace('\r', '\n'));
    shrinker.code();
    return shrinker.inDoubt ? script : shrinker.out.toString();
  }

  private void code() {
    while (at < text.length() && !inDoubt) {
      char c = text.charAt(at);
      switch (c) {
        case '"', '\'', '`' -> string(c);
        case '/' -> slash();
        case ' ', '\t' -> {
          pendingSpace = true;
          at++;
        }
        case '{' -> {
          braces.push(false);
          copy(at + 1);
        }
        case '}' -> {
          if (Boolean.TRUE.equals(braces.poll())) {
            substitutions--;
            string('`');
          } else {
            copy(at + 1);
          }
        }
        default -> copy(at + 1);
      }
    }
    inDoubt |= substitutions > 0;
  }

  /** Copies a string, or a template from its start or from a substitution up to the next. */
  private void string(char quote) {
    copy(at + 1);
    while (at < text.length() && text.charAt(at) != quote && !inDoubt) {
      if (quote == '`' && text.startsWith("${", at)) {
        copy(at + 2);
        braces.push(true);
        substitutions++;
        return;
      }
      copy(at + (text.charAt(at) == '\\' ? 2 : 1));
    }
    copy(at + 1);
  }

  private void slash() {
    if (text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      inDoubt = close < 0;
      comment(close < 0 ? text.length() : close + 2);
      return;
    }
    int newline = text.indexOf('\n', at);
    int lineEnd = newline < 0 ? text.length() : newline;
    String rest = text.substring(at, lineEnd);
    if (rest.startsWith("//")) {
      comment(lineEnd);
    } else if (rest.indexOf('/', 1) < 0) {
      copy(at + 1);
    } else {
      inDoubt = substitutions > 0 || SPANS_LINES.matcher(rest).find();
      copy(lineEnd);
    }
  }

  /** Drops a comment, unless it is a licence or is meant for the browser. */
  private void comment(int end) {
    String comment = text.substring(at, end);
    if (comment.startsWith("/*!") || comment.startsWith("//#") || comment.contains("@license")) {
      copy(end);
    } else {
      pendingSpace = true;
      out.append(comment.replaceAll("[^\n]", ""));
      at = end;
    }
  }

  private void copy(int end) {
    if (pendingSpace
        && !out.isEmpty()
        && at < text.length()
        && SEPARATORS.indexOf(out.charAt(out.length() - 1)) < 0
        && SEPARATORS.indexOf(text.charAt(at)) < 0) {
      out.append(' ');
    }
    pendingSpace = false;
    inDoubt |= end > text.length();
    out.append(text, at, Math.min(end, text.length()));
    at = Math.min(end, text.length());
  }
}
