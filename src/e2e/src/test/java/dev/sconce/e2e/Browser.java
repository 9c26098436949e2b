package dev.sconce.e2e;

import java.net.URI;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One engine's browser: a process for each JavaScript setting, started when first needed. */
final class Browser implements AutoCloseable {
  /** Selenium warns that it has no typed DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final Engine engine;
  private final boolean windowed;
  private final Map<JavaScript, Driver> drivers = new EnumMap<>(JavaScript.class);

  /** Each window has a screen to itself, so that none takes the focus from another. */
  private final Map<JavaScript, VirtualScreen> screens = new EnumMap<>(JavaScript.class);

  /** Headless, except for WebKitGTK, which has no such mode. */
  Browser(Engine engine) {
    this(engine, engine == Engine.WEBKIT);
  }

  private Browser(Engine engine, boolean windowed) {
    this.engine = engine;
    this.windowed = windowed;
    SELENIUM.setLevel(Level.SEVERE);
  }

  /** Another browser of this engine, with a window on a {@link #screen}. The caller closes it. */
  Browser windowed() {
    return new Browser(engine, true);
  }

  Engine engine() {
    return engine;
  }

  /** The screen of a windowed browser's pages with this setting. */
  VirtualScreen screen(JavaScript javaScript) {
    return screens.computeIfAbsent(javaScript, unused -> new VirtualScreen());
  }

  /** Opens an address in a {@link #blank} page, and waits for the islands that load at once. */
  Page open(URI uri, JavaScript javaScript) {
    return blank(javaScript).go(uri.toString());
  }

  /** An empty page in a wide, light window, with no key held down and an empty console. */
  Page blank(JavaScript javaScript) {
    Driver driver = drivers.computeIfAbsent(javaScript, this::start);
    driver.get("about:blank");
    driver.resetInputState();
    driver.console();
    return new Page(driver, javaScript).resize(1280, 800).colorScheme("light");
  }

  /** Leaves the open pages, whose animations would keep a processor busy during later tests. */
  void rest() {
    drivers.values().forEach(driver -> driver.get("about:blank"));
  }

  private Driver start(JavaScript javaScript) {
    Driver driver =
        engine.start(javaScript, windowed ? Optional.of(screen(javaScript)) : Optional.empty());
    // On a busy machine, axe needs longer than the default half minute.
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
    return driver;
  }

  @Override
  public void close() {
    try {
      drivers.values().forEach(Driver::quit);
    } finally {
      screens.values().forEach(VirtualScreen::close);
    }
  }
}
