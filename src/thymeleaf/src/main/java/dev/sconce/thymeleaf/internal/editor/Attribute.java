package dev.sconce.thymeleaf.internal.editor;

import java.util.List;

/**
 * An attribute as an editor offers it.
 *
 * @param description plain text
 * @param values those to offer; for {@link Kind#CHOICE}, the only ones allowed
 */
record Attribute(String name, String description, Kind kind, List<String> values) {
  /** What follows the name. */
  enum Kind {
    /** Any text. */
    TEXT,
    /** One of the values. */
    CHOICE,
    /** Usually nothing. */
    FLAG
  }

  static Attribute text(String name, String description, String... suggestions) {
    return new Attribute(name, description, Kind.TEXT, List.of(suggestions));
  }

  static Attribute choice(String name, String description, List<String> values) {
    return new Attribute(name, description, Kind.CHOICE, values);
  }

  static Attribute flag(String name, String description) {
    return new Attribute(name, description, Kind.FLAG, List.of());
  }
}
