package dev.sconce.e2e;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The browser engines that the tests drive. */
enum Engine {
  CHROMIUM,
  FIREFOX,
  WEBKIT;

  /** What must be installed to drive it. */
  List<Program> programs() {
    return switch (this) {
      case CHROMIUM -> List.of(Program.CHROMIUM);
      case FIREFOX -> List.of(Program.FIREFOX);
      case WEBKIT -> List.of(Program.WEBKIT_DRIVER, Program.MINIBROWSER, Program.XVFB);
    };
  }

  /** All of them, unless {@code -Dengines=firefox,webkit} names some. */
  static List<Engine> chosen() {
    String names = System.getProperty("engines", "");
    return names.isEmpty()
        ? List.of(values())
        : Stream.of(names.split(",", -1)).map(Engine::named).toList();
  }

  private static Engine named(String name) {
    return Stream.of(values())
        .filter(engine -> engine.name().equals(name.strip().toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "-Dengines takes chromium, firefox and webkit, not \"" + name + "\"."));
  }

  /** Starts a browser, in a window on the screen if there is one. */
  Driver start(JavaScript javaScript, Optional<VirtualScreen> screen) {
    return switch (this) {
      case CHROMIUM -> new ChromiumDriver(javaScript, screen);
      case FIREFOX -> FirefoxDriver.start(javaScript, screen);
      case WEBKIT -> WebKitDriver.start(javaScript, screen.orElseThrow());
    };
  }
}
