package dev.sconce.compiler.internal.sass;

import dev.sconce.compiler.internal.engine.Stylesheet;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rough scan of a Sass file, for the few facts that the engine does not report. */
public final class SassOutline {
  private static final Pattern MODULE_RULE = Pattern.compile("@(use|forward)\\b");
  private static final Pattern DEFINITION = Pattern.compile("@mixin\\b|[=%]");

  private final SourceFile file;
  private final String code;

  public SassOutline(SourceFile file) {
    this.file = file;
    this.code = blankCommentsAndStrings(file.text());
  }

  /** The file's first {@code @use} or {@code @forward}. */
  Optional<Span> firstModuleRule() {
    Matcher rule = MODULE_RULE.matcher(code);
    return rule.find() ? Optional.of(file.span(rule.start(), rule.end())) : Optional.empty();
  }

  /**
   * Whether the offset is in a mixin or a placeholder, which emit CSS only when included or
   * extended.
   */
  public boolean isInDefinition(int offset) {
    int start =
        Stylesheet.Syntax.of(file.path()) == Stylesheet.Syntax.INDENTED
            ? unindentedLineBefore(offset)
            : topLevelStatementBefore(offset);
    return DEFINITION.matcher(code).region(start, code.length()).lookingAt();
  }

  private int unindentedLineBefore(int offset) {
    int line = file.line(offset);
    while (line > 0 && !startsStatement(file.offset(line, 0))) {
      line--;
    }
    return file.offset(line, 0);
  }

  private int topLevelStatementBefore(int offset) {
    int start = 0;
    int depth = 0;
    boolean between = true;
    for (int at = 0; at <= offset && at < code.length(); at++) {
      char c = code.charAt(at);
      if (between && startsStatement(at)) {
        start = at;
        between = false;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      between |= depth == 0 && (c == ';' || c == '}');
    }
    return start;
  }

  private boolean startsStatement(int offset) {
    return offset < code.length() && !Character.isWhitespace(code.charAt(offset));
  }

  private static String blankCommentsAndStrings(String text) {
    char[] code = text.toCharArray();
    int at = 0;
    while (at < code.length) {
      int end = inertEnd(text, at);
      Arrays.fill(code, at, end, ' ');
      at = Math.max(end, at + 1);
    }
    return new String(code);
  }

  /** Where the comment, string or unquoted URL at {@code at} ends; {@code at} if none is there. */
  private static int inertEnd(String text, int at) {
    char c = text.charAt(at);
    if (c == '"' || c == '\'') {
      int end = at + 1;
      while (end < text.length() && text.charAt(end) != c && text.charAt(end) != '\n') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(end + 1, text.length());
    } else if (text.startsWith("//", at)) {
      return after(text, "\n", at);
    } else if (text.startsWith("/*", at)) {
      return after(text, "*/", at + 2);
    }
    boolean url =
        text.startsWith("url(", at)
            && !text.startsWith("\"", at + 4)
            && !text.startsWith("'", at + 4);
    return url ? after(text, ")", at) : at;
  }

  private static int after(String text, String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }
}
