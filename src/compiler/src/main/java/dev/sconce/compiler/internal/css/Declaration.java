package dev.sconce.compiler.internal.css;

import java.util.List;

/**
 * A property or descriptor with its value.
 *
 * @param colon the colon, after any white space and comments that follow the name
 * @param value everything after the colon, with its white space and {@code !important}
 * @param semicolon whether one was written; the printer adds any that is needed
 */
public record Declaration(Token first, List<Value> colon, List<Value> value, boolean semicolon)
    implements Node {
  /** The name: as written for a custom property, in lower case for any other. */
  public String name() {
    return isCustom() ? first.value() : first.keyword();
  }

  public boolean isCustom() {
    return first.value().startsWith("--");
  }

  /** The index in {@link #value()} of the {@code !} of {@code !important}, or -1. */
  public int importantAt() {
    int last = Values.previous(value, value.size());
    if (last < 0 || !value.get(last).isIdent("important")) {
      return -1;
    }
    int bang = Values.previous(value, last);
    return bang >= 0 && value.get(bang).isDelim('!') ? bang : -1;
  }

  /** The value up to its {@code !important}. */
  public List<Value> withoutImportant() {
    int bang = importantAt();
    return bang < 0 ? value : value.subList(0, bang);
  }

  /** The value without white space, comments and {@code !important}. */
  public List<Value> words() {
    return Values.words(withoutImportant());
  }

  public Declaration withName(Token name) {
    return new Declaration(name, colon, value, semicolon);
  }

  public Declaration withValue(List<Value> newValue) {
    return new Declaration(first, colon, newValue, semicolon);
  }
}
