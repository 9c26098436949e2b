package dev.sconce.showcase.internal;

import dev.sconce.calculator.Limits;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The state of a calculator's page.
 *
 * @param <C> the kind of calculator
 * @param calculator the calculator's own state
 * @param typed the text from the keyboard since the last other key, not yet applied to {@code
 *     calculator}
 * @param line the text in the field for a typed line
 * @param name the text in the field for a variable's name
 * @param refusal why the last event changed nothing, if it was refused
 * @param notice the outcome of the last copy or paste
 */
public record PageState<C>(
    C calculator,
    String typed,
    String line,
    String name,
    @Nullable Refusal refusal,
    Notice notice) {
  /** One more than the calculator takes, so that a truncated text is still refused. */
  static final int LINE_LENGTH = Limits.LINE_LENGTH + 1;

  static final int NAME_LENGTH = Limits.NAME_LENGTH + 1;

  /**
   * An event that the calculator refused.
   *
   * @param event what was asked
   * @param sentence why it cannot be done
   * @param column the fault's place in the typed line, from 1, or else 0
   */
  public record Refusal(Event event, String sentence, int column) {}

  /** The page's message about the clipboard. A saved state holds the constant's name. */
  public enum Notice {
    /** Nothing. */
    NONE(""),
    /** The result is on the clipboard. */
    COPIED("Copied."),
    /** The browser refused to write. */
    NOT_COPIED("The browser did not allow copying. Select the number instead."),
    /** The browser refused to read. */
    NOT_PASTED("The browser did not allow pasting. Paste into the text field instead.");

    final String sentence;

    Notice(String sentence) {
      this.sentence = sentence;
    }

    static Notice named(String name) {
      for (Notice notice : values()) {
        if (notice.name().equals(name)) {
          return notice;
        }
      }
      throw new InvalidInputException("The state cannot be read. Its notice is unknown.");
    }
  }

  /** A page with empty fields and no message. */
  public static <C> PageState<C> of(C calculator) {
    return new PageState<>(calculator, "", "", "", null, Notice.NONE);
  }

  /** With a calculator to which any typed text has been applied. */
  PageState<C> with(C next) {
    return new PageState<>(next, "", line, name, null, Notice.NONE);
  }

  PageState<C> with(Refusal next) {
    return new PageState<>(calculator, typed, line, name, next, Notice.NONE);
  }

  PageState<C> with(Notice next) {
    return new PageState<>(calculator, typed, line, name, null, next);
  }

  PageState<C> withTyped(String text) {
    return new PageState<>(calculator, text, line, name, null, Notice.NONE);
  }

  PageState<C> withLine(String text) {
    return withFields(fit(text, LINE_LENGTH), name);
  }

  PageState<C> withName(String text) {
    return withFields(line, fit(text, NAME_LENGTH));
  }

  private PageState<C> withFields(String nextLine, String nextName) {
    return nextLine.equals(line) && nextName.equals(name)
        ? this
        : new PageState<>(calculator, typed, nextLine, nextName, null, Notice.NONE);
  }

  /** A text field drops line breaks, which would join the numbers on either side. */
  private static String fit(String text, int length) {
    String flat = text.replace('\r', ' ').replace('\n', ' ');
    return flat.length() < length ? flat : flat.substring(0, length - 1) + "…";
  }
}
