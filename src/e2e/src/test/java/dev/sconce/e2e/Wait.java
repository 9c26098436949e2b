package dev.sconce.e2e;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.support.ui.FluentWait;

/** Polls a page until it is in the state that a test expects. */
final class Wait {
  /** Under a minute, so that no test passes by outlasting the animations of {@link MotionIT}. */
  private static final Duration LIMIT = Duration.ofSeconds(50);

  private static final Duration INTERVAL = Duration.ofMillis(10);

  private Wait() {}

  /** Repeats assertions until they pass. At the limit it fails with their last failure. */
  static void until(String subject, Runnable assertions) {
    try {
      new FluentWait<>(subject)
          .withTimeout(LIMIT)
          .pollingEvery(INTERVAL)
          // The driver throws while an element is missing, or while the next page is loading.
          .ignoring(AssertionError.class, WebDriverException.class)
          .until(
              unused -> {
                assertions.run();
                return true;
              });
    } catch (TimeoutException e) {
      Throwable last = e.getCause();
      throw new AssertionError(
          "Waited %d s for %s: %s".formatted(LIMIT.toSeconds(), subject, last.getMessage()), last);
    }
  }

  /** Gives the first value that can be read. */
  static <T> T forValue(String subject, Supplier<T> source) {
    AtomicReference<T> value = new AtomicReference<>();
    until(subject, () -> value.set(source.get()));
    return value.get();
  }
}
