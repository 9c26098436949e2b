package dev.sconce.compiler.internal.minify;

import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Drops comments and white space. Each constant knows the punctuation that needs none around it.
 */
enum Spacing {
  /** Plus and minus keep their spaces, which {@code calc()} needs to tell operators from signs. */
  VALUE(",/*"),
  SELECTOR(",>+~"),
  /** The contents of the brackets in a media, container or feature query. */
  CONDITION(",:/<>="),
  LIST(",");

  private final String punctuation;

  Spacing(String punctuation) {
    this.punctuation = punctuation;
  }

  /** Whether this is a comment that must stay, such as a licence. */
  static boolean isNotice(Token token) {
    String text = token.text();
    return token.is(Kind.COMMENT)
        && (text.startsWith("/*!") || text.contains("@license") || text.contains("@preserve"));
  }

  /** A new list with only the significant white space. It does not recurse into brackets. */
  List<Value> tighten(List<Value> values) {
    List<Value> tight = new ArrayList<>(values.size());
    int gap = 0;
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      if (!value.isBlank()) {
        addGap(tight, values, gap, i);
        tight.add(value);
        gap = i + 1;
      }
    }
    addGap(tight, values, gap, values.size());
    return tight;
  }

  private void addGap(List<Value> tight, List<Value> values, int start, int end) {
    Token space = null;
    for (int i = start; i < end; i++) {
      Token blank = values.get(i).first();
      if (blank.kind() == Kind.WHITESPACE) {
        space = blank;
      } else if (isNotice(blank)) {
        tight.addAll(values.subList(start, end));
        return;
      }
    }
    if (start == 0 || start == end) {
      return;
    }
    Value before = values.get(start - 1);
    if (!isNeeded(before, end < values.size() ? values.get(end) : null)) {
      return;
    }
    // A comment separates tokens without being a space, and keeps an escape from taking the next
    // space as its end.
    Token first = values.get(start).first();
    if (space == null || (first.is(Kind.COMMENT) && before.first().text().indexOf('\\') >= 0)) {
      tight.add(first.with(Kind.COMMENT, "/**/"));
    }
    if (space != null) {
      tight.add(space.text().equals(" ") ? space : space.with(Kind.WHITESPACE, " "));
    }
  }

  private boolean isNeeded(Value before, @Nullable Value after) {
    if (after == null) {
      // Older browsers want the space in var(--a, ) and (--a: ).
      return before.is(Kind.COMMA) || before.is(Kind.COLON);
    }
    return !(isPunctuation(before) || isPunctuation(after)) || wouldFuse(before, after);
  }

  boolean isPunctuation(Value value) {
    Kind kind = value.kind();
    return (kind == Kind.COMMA || kind == Kind.DELIM || kind == Kind.COLON)
        && punctuation.indexOf(value.first().text().charAt(0)) >= 0;
  }

  /**
   * Whether the two, with no space between, would form a comment, an operator, an end tag or a
   * Unicode range.
   */
  private static boolean wouldFuse(Value before, Value after) {
    if (!after.is(Kind.DELIM)) {
      return false;
    }
    return switch (after.first().text()) {
      case "*" -> before.isDelim('/');
      case "!", "/" -> before.isDelim('<');
      case "=" -> before.is(Kind.DELIM);
      case ">" -> before.isDelim('>') || before.first().text().equals("--");
      case "+" -> before.isIdent("u");
      default -> false;
    };
  }
}
