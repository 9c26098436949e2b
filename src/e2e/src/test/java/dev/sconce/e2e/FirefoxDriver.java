package dev.sconce.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.io.FileHandler;

/** Firefox, through {@link Marionette}. */
final class FirefoxDriver extends Driver {
  /** Port 0 takes a free one. Without the last two, a new profile calls Mozilla's servers. */
  private static final String PREFERENCES =
      """
      user_pref("marionette.port", 0);
      user_pref("javascript.enabled", %s);
      user_pref("devtools.console.stdout.content", true);
      user_pref("focusmanager.testmode", %s);
      user_pref("dom.ipc.processPrelaunch.enabled", false);
      user_pref("network.proxy.type", 0);
      user_pref("network.dns.disabled", true);
      """;

  /** For each media feature, the preference that overrides it and the values that it takes. */
  private static final String PREFER =
      """
      const features = {
        "prefers-color-scheme": ["layout.css.prefers-color-scheme.content-override", { dark: 0, light: 1 }],
        "prefers-reduced-motion": ["ui.prefersReducedMotion", { "no-preference": 0, reduce: 1 }],
        "forced-colors": ["browser.display.document_color_use", { none: 1, active: 2 }],
      };
      for (const [name] of Object.values(features)) Services.prefs.clearUserPref(name);
      const [name, values] = features[arguments[0]];
      Services.prefs.setIntPref(name, values[arguments[1]]);
      """;

  /**
   * The browser's own scripts print too, but with no http or file address, or after a logger's
   * name.
   */
  private static final Pattern CONSOLE_MESSAGE =
      Pattern.compile(
          "^(JavaScript (error|warning): (http|file)|console\\.(error|warn): (?![\\w.-]+: )\\S)");

  private final Running firefox;
  private final Marionette marionette;
  private final Path profile;
  private int outputRead;

  private FirefoxDriver(Running firefox, Marionette marionette, Path profile) {
    super(marionette, new ImmutableCapabilities());
    this.firefox = firefox;
    this.marionette = marionette;
    this.profile = profile;
    // Marionette turns this on as it starts, which would mix the browser's console with the page's.
    inBrowserWindow("Services.prefs.setBoolPref('devtools.console.stdout.chrome', false)");
  }

  static FirefoxDriver start(JavaScript javaScript, Optional<VirtualScreen> screen) {
    try {
      Path profile = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "firefox");
      Files.writeString(
          profile.resolve("user.js"),
          PREFERENCES.formatted(javaScript == JavaScript.ON, screen.isEmpty()));
      ProcessBuilder command =
          Program.FIREFOX.command(
              "--marionette",
              "--remote-allow-system-access",
              "--no-remote",
              "--profile",
              profile.toString());
      command
          .environment()
          .putAll(screen.map(VirtualScreen::environment).orElse(Map.of("MOZ_HEADLESS", "1")));
      Running firefox = new Running(command);
      try {
        String port = firefox.awaitOutput("(?<=Listening on port )\\d+(?=\\s)");
        return new FirefoxDriver(firefox, new Marionette(Integer.parseInt(port)), profile);
      } catch (IOException | RuntimeException e) {
        firefox.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A window cannot be as narrow as a phone, so this sizes the page's frame inside it. */
  @Override
  void resize(int width, int height) {
    inBrowserWindow(
        """
        const [width, height] = arguments;
        gBrowser.selectedBrowser.style.cssText =
          `min-width:${width}px; max-width:${width}px; min-height:${height}px; max-height:${height}px`;
        """,
        width,
        height);
    awaitTrue("innerWidth === " + width + " && innerHeight === " + height);
  }

  @Override
  void prefer(String feature, String value) {
    inBrowserWindow(PREFER, feature, value);
    awaitTrue("matchMedia('(" + feature + ": " + value + ")').matches");
  }

  @Override
  List<String> console() {
    String output = firefox.output();
    String lines = output.substring(outputRead, output.lastIndexOf('\n') + 1);
    outputRead += lines.length();
    return lines.lines().filter(CONSOLE_MESSAGE.asPredicate()).toList();
  }

  @Override
  public void quit() {
    try (firefox) {
      marionette.send("Marionette:Quit", Map.of("flags", List.of("eForceQuit")));
      firefox.awaitExit(0);
    }
    FileHandler.delete(profile.toFile());
  }

  /** The page is in another process, which learns of a change a little later. */
  private void awaitTrue(String expression) {
    firefox.await(() -> executeScript("return " + expression));
  }

  private void inBrowserWindow(String script, Object... arguments) {
    marionette.send("Marionette:SetContext", Map.of("value", "chrome"));
    try {
      executeScript(script, arguments);
    } finally {
      marionette.send("Marionette:SetContext", Map.of("value", "content"));
    }
  }
}
