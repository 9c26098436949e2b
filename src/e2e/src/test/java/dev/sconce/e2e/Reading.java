package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A part of a page's state. Each assertion reads it again and again until it holds, and fails with
 * the last value that it saw.
 *
 * <p>An assertion that held before an action passes at once. So to show that an action changed
 * nothing, first wait for a later sign that the page has handled it.
 */
class Reading<T> {
  private final String subject;
  private final Supplier<T> source;

  Reading(String subject, Supplier<T> source) {
    this.subject = subject;
    this.source = source;
  }

  void is(T expected) {
    satisfies(value -> assertThat(value).isEqualTo(expected));
  }

  void isNot(T other) {
    satisfies(value -> assertThat(value).isNotEqualTo(other));
  }

  void satisfies(Consumer<T> assertions) {
    Wait.until(subject, () -> assertions.accept(source.get()));
  }

  /** The present value, to compare a later one with. Do not assert on it. */
  T now() {
    return Wait.forValue(subject, source);
  }

  static final class Text extends Reading<String> {
    Text(String subject, Supplier<String> source) {
      super(subject, source);
    }

    void isEmpty() {
      is("");
    }

    void contains(String... parts) {
      satisfies(text -> assertThat(text).contains(parts));
    }

    void startsWith(String start) {
      satisfies(text -> assertThat(text).startsWith(start));
    }

    void endsWith(String end) {
      satisfies(text -> assertThat(text).endsWith(end));
    }

    void matches(String regex) {
      satisfies(text -> assertThat(text).matches(regex));
    }
  }

  static final class Texts extends Reading<List<String>> {
    Texts(String subject, Supplier<List<String>> source) {
      super(subject, source);
    }

    void are(String... expected) {
      is(List.of(expected));
    }

    void isEmpty() {
      are();
    }

    void contains(String... some) {
      satisfies(texts -> assertThat(texts).contains(some));
    }
  }
}
