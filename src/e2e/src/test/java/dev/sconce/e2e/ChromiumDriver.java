package dev.sconce.e2e;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.CommandInfo;
import org.openqa.selenium.remote.http.ClientConfig;
import org.openqa.selenium.remote.http.HttpMethod;
import org.openqa.selenium.remote.service.DriverCommandExecutor;
import org.openqa.selenium.remote.service.DriverFinder;

/** Chromium, through chromedriver. */
final class ChromiumDriver extends Driver {
  private static final Map<String, CommandInfo> COMMANDS =
      Map.of(
          "cdp", new CommandInfo("/session/:sessionId/goog/cdp/execute", HttpMethod.POST),
          "permission", new CommandInfo("/session/:sessionId/permissions", HttpMethod.POST));

  /** The defaults, 20 seconds for the driver and 60 for the browser, suit only an idle machine. */
  private static final Duration START_LIMIT = Duration.ofMinutes(2);

  ChromiumDriver(JavaScript javaScript, Optional<VirtualScreen> screen) {
    super(chromedriver(screen), options(javaScript, screen.isEmpty()));
  }

  private static CommandExecutor chromedriver(Optional<VirtualScreen> screen) {
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(
                Program.CHROMEDRIVER
                    .installed()
                    .map(Path::toFile)
                    .orElseGet(ChromiumDriver::fetchedDriver))
            .withTimeout(START_LIMIT)
            .withEnvironment(screen.map(VirtualScreen::environment).orElse(Map.of()))
            .build();
    return new DriverCommandExecutor(service, COMMANDS, ClientConfig.defaultConfig());
  }

  /** Has Selenium fetch the driver that suits the browser. */
  private static File fetchedDriver() {
    return new File(
        new DriverFinder(ChromeDriverService.createDefaultService(), options(JavaScript.ON, true))
            .getDriverPath());
  }

  private static ChromeOptions options(JavaScript javaScript, boolean headless) {
    ChromeOptions options = new ChromeOptions().setBinary(Program.CHROMIUM.path().toFile());
    options.setExperimentalOption("browserStartupTimeout", START_LIMIT.toMillis());
    options.addArguments(
        headless ? "--headless" : "--ozone-platform=x11",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start its sandbox as root.
      options.addArguments("--no-sandbox");
    }
    if (javaScript == JavaScript.OFF) {
      int block = 2;
      options.setExperimentalOption(
          "prefs", Map.of("profile.managed_default_content_settings.javascript", block));
    }
    return options;
  }

  @Override
  void resize(int width, int height) {
    executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  @Override
  void prefer(String feature, String value) {
    executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", feature, "value", value))));
  }

  @Override
  List<String> console() {
    return manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  @SuppressWarnings("unchecked") // Every command of the protocol answers with a JSON object.
  Map<String, Object> executeCdpCommand(String command, Map<String, ?> parameters) {
    return (Map<String, Object>)
        execute("cdp", Map.of("cmd", command, "params", parameters)).getValue();
  }

  @Override
  void setPermission(String name, String state) {
    execute("permission", Map.of("descriptor", Map.of("name", name), "state", state));
  }
}
