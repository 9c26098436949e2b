package dev.sconce.e2e;

import java.util.List;
import java.util.Map;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A WebDriver session, with the few things that each engine does in a way of its own. */
abstract class Driver extends RemoteWebDriver {
  Driver(CommandExecutor executor, Capabilities capabilities) {
    super(executor, capabilities);
  }

  /** Sets the size of the viewport, in CSS pixels. */
  abstract void resize(int width, int height);

  /** Emulates a media feature such as {@code prefers-color-scheme}, in place of any other. */
  abstract void prefer(String feature, String value);

  /** The console's warnings and errors since the last call. */
  abstract List<String> console();

  /** Sends a command of the Chrome DevTools Protocol. */
  Map<String, Object> executeCdpCommand(String command, Map<String, ?> parameters) {
    throw new UnsupportedOperationException("Only Chromium takes " + command + ".");
  }

  /**
   * Sets a permission of the page's origin to {@code granted}, {@code denied} or {@code prompt}.
   */
  void setPermission(String name, String state) {
    throw new UnsupportedOperationException("Only Chromium can be given " + name + ".");
  }
}
