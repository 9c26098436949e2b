package dev.sconce.e2e;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.net.PortProber;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.CommandPayload;
import org.openqa.selenium.remote.DriverCommand;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteWebElement;
import org.openqa.selenium.remote.Response;
import org.openqa.selenium.remote.http.ClientConfig;
import org.openqa.selenium.remote.http.HttpClient;

/** WebKitGTK's MiniBrowser, through WebKitWebDriver. */
final class WebKitDriver extends Driver {
  /** MiniBrowser's toolbar keeps its window from being narrower. */
  private static final int NARROWEST = 447;

  /** An automated session prints no console, so a script records it once the page has loaded. */
  private static final String RECORD_CONSOLE =
      """
      if (window.consoleMessages) return;
      const messages = (window.consoleMessages = []);
      addEventListener("error", ({ message }) => messages.push(message));
      addEventListener("unhandledrejection", ({ reason }) => messages.push(String(reason)));
      console.error = console.warn = (...parts) => void messages.push(parts.join(" "));
      """;

  private static final String VISIBLE_TEXT =
      """
      const [element] = arguments;
      const shown = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
      return shown ? (element.innerText ?? "").trim() : "";
      """;

  private final Running service;

  private WebKitDriver(Running service, int port, JavaScript javaScript) {
    super(
        executor(port), new ImmutableCapabilities("webkitgtk:browserOptions", options(javaScript)));
    this.service = service;
  }

  private static CommandExecutor executor(int port) {
    ClientConfig config =
        ClientConfig.defaultConfig().baseUri(URI.create("http://127.0.0.1:" + port));
    return new HttpCommandExecutor(
        HttpClient.Factory.createDefault().createClient(config), Map.of(), config.baseUrl());
  }

  /** The driver itself needs JavaScript, so turning it off means ignoring the page's scripts. */
  private static Map<String, ?> options(JavaScript javaScript) {
    return Map.of(
        "binary",
        Program.MINIBROWSER.path().toString(),
        "args",
        List.of("--automation", "--enable-javascript-markup=" + (javaScript == JavaScript.ON)));
  }

  static WebKitDriver start(JavaScript javaScript, VirtualScreen screen) {
    int port = PortProber.findFreePort();
    ProcessBuilder command = Program.WEBKIT_DRIVER.command("--host=127.0.0.1", "--port=" + port);
    command.environment().putAll(screen.environment());
    command.environment().put("LIBGL_ALWAYS_SOFTWARE", "1");
    Running service = new Running(command);
    try {
      service.await(() -> listens(port));
      return new WebKitDriver(service, port, javaScript);
    } catch (RuntimeException e) {
      service.close();
      throw new IllegalStateException("WebKit did not start:\n" + service.output(), e);
    }
  }

  private static boolean listens(int port) {
    try {
      new Socket(InetAddress.getLoopbackAddress(), port).close();
      return true;
    } catch (IOException notYet) {
      return false;
    }
  }

  @Override
  void resize(int width, int height) {
    Dimension wanted = new Dimension(Math.max(width, NARROWEST), height);
    Dimension viewport = viewport();
    if (!viewport.equals(wanted)) {
      Dimension window = manage().window().getSize();
      manage()
          .window()
          .setSize(
              new Dimension(
                  wanted.width + window.width - viewport.width,
                  wanted.height + window.height - viewport.height));
      service.await(() -> viewport().equals(wanted));
    }
  }

  private Dimension viewport() {
    List<?> size = (List<?>) executeScript("return [innerWidth, innerHeight]");
    return new Dimension(((Number) size.get(0)).intValue(), ((Number) size.get(1)).intValue());
  }

  /**
   * WebKitGTK takes media features from the desktop, so none can be emulated. For a colour scheme,
   * this sets the kit's theme on the open page instead.
   */
  @Override
  void prefer(String feature, String value) {
    if (!feature.equals("prefers-color-scheme")) {
      throw new UnsupportedOperationException("WebKitGTK cannot emulate " + feature + ".");
    }
    executeScript("document.documentElement.dataset.theme = arguments[0]", value);
  }

  /** The driver gives no text for an element whose overflow is hidden, even if all of it shows. */
  @Override
  protected Response execute(CommandPayload payload) {
    if (payload.getName().equals(DriverCommand.CLICK_ELEMENT)) {
      return click(payload);
    }
    if (payload.getName().equals(DriverCommand.GET_ELEMENT_RECT)) {
      return rectangle(payload);
    }
    Response response = super.execute(payload);
    if (payload.getName().equals(DriverCommand.GET_ELEMENT_TEXT)
        && "".equals(response.getValue())) {
      response.setValue(executeScript(VISIBLE_TEXT, elementOf(payload)));
    }
    return response;
  }

  /** The driver refuses to click a button that has a child element at its centre. */
  private Response click(CommandPayload payload) {
    try {
      return super.execute(payload);
    } catch (ElementNotInteractableException e) {
      RemoteWebElement element = elementOf(payload);
      String isHit =
          """
          const { x, y, width, height } = arguments[0].getBoundingClientRect();
          return arguments[0].contains(document.elementFromPoint(x + width / 2, y + height / 2));
          """;
      if (!(Boolean) executeScript(isHit, element)) {
        throw e;
      }
      new Actions(this).click(element).perform();
      return new Response();
    }
  }

  /** The driver refuses to measure an element that takes no clicks. */
  private Response rectangle(CommandPayload payload) {
    Response response = new Response();
    response.setValue(
        executeScript(
            """
            const { x, y, width, height } = arguments[0].getBoundingClientRect();
            return { x: x + scrollX, y: y + scrollY, width, height };
            """,
            elementOf(payload)));
    return response;
  }

  private static RemoteWebElement elementOf(CommandPayload payload) {
    RemoteWebElement element = new RemoteWebElement();
    element.setId((String) payload.getParameters().get("id"));
    return element;
  }

  @Override
  public void get(String url) {
    super.get(url);
    executeScript(RECORD_CONSOLE);
  }

  @Override
  List<String> console() {
    List<?> messages = (List<?>) executeScript("return window.consoleMessages?.splice(0) ?? []");
    return messages.stream().map(String::valueOf).toList();
  }

  @Override
  public void quit() {
    try (service) {
      super.quit();
    }
  }
}
