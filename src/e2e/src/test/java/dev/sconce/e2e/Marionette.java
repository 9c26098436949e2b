package dev.sconce.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.remote.Command;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.ErrorCodec;
import org.openqa.selenium.remote.Response;
import org.openqa.selenium.remote.codec.w3c.W3CHttpCommandCodec;

/**
 * Sends Selenium's commands straight to Firefox, since Debian has no geckodriver. Marionette, which
 * is built into Firefox, takes the commands of WebDriver as JSON over a socket.
 *
 * @see <a href="https://firefox-source-docs.mozilla.org/testing/marionette/Protocol.html">The
 *     protocol</a>
 */
final class Marionette extends W3CHttpCommandCodec implements CommandExecutor {
  private static final Json JSON = new Json();
  private static final int TIMEOUT_MILLIS = 300_000;

  /** Selenium's names, and Marionette's. Selenium turns a few commands into scripts. */
  private static final Map<String, String> COMMANDS =
      Map.ofEntries(
          entry("newSession", "NewSession"),
          entry("quit", "DeleteSession"),
          entry("getTimeouts", "GetTimeouts"),
          entry("setTimeout", "SetTimeouts"),
          entry("get", "Navigate"),
          entry("goBack", "Back"),
          entry("goForward", "Forward"),
          entry("refresh", "Refresh"),
          entry("getCurrentUrl", "GetCurrentURL"),
          entry("getTitle", "GetTitle"),
          entry("getCurrentWindowHandle", "GetWindowHandle"),
          entry("getWindowHandles", "GetWindowHandles"),
          entry("newWindow", "NewWindow"),
          entry("switchToWindow", "SwitchToWindow"),
          entry("close", "CloseWindow"),
          entry("findElement", "FindElement"),
          entry("findElements", "FindElements"),
          entry("findChildElement", "FindElement"),
          entry("findChildElements", "FindElements"),
          entry("getActiveElement", "GetActiveElement"),
          entry("getElementText", "GetElementText"),
          entry("getElementTagName", "GetElementTagName"),
          entry("getElementDomAttribute", "GetElementAttribute"),
          entry("getElementDomProperty", "GetElementProperty"),
          entry("getElementValueOfCssProperty", "GetElementCSSValue"),
          entry("getElementAccessibleName", "GetComputedLabel"),
          entry("getElementAriaRole", "GetComputedRole"),
          entry("getElementRect", "GetElementRect"),
          entry("getElementSize", "GetElementRect"),
          entry("getElementLocation", "GetElementRect"),
          entry("isElementEnabled", "IsElementEnabled"),
          entry("isElementSelected", "IsElementSelected"),
          entry("isElementDisplayed", "ExecuteScript"),
          entry("getElementAttribute", "ExecuteScript"),
          entry("getPageSource", "ExecuteScript"),
          entry("clickElement", "ElementClick"),
          entry("clearElement", "ElementClear"),
          entry("sendKeysToElement", "ElementSendKeys"),
          entry("actions", "PerformActions"),
          entry("clearActionState", "ReleaseActions"),
          entry("executeScript", "ExecuteScript"),
          entry("executeAsyncScript", "ExecuteAsyncScript"),
          entry("screenshot", "TakeScreenshot"));

  private final Socket socket;
  private final InputStream input;
  private int sent;

  Marionette(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(TIMEOUT_MILLIS);
    socket.setTcpNoDelay(true);
    input = new BufferedInputStream(socket.getInputStream());
    // The server speaks first, with its version.
    read();
  }

  @Override
  public Response execute(Command command) {
    String name = command.getName();
    if (!COMMANDS.containsKey(name)) {
      throw new UnsupportedOperationException("Marionette.COMMANDS has no row for " + name + ".");
    }
    Map<String, Object> parameters = new HashMap<>(amendParameters(name, command.getParameters()));
    switch (name) {
      case "newSession" -> parameters.clear();
      case "findChildElement", "findChildElements" ->
          parameters.put("element", parameters.remove("id"));
      case "screenshot" -> parameters.put("full", false);
      default -> {}
    }
    Object result = send("WebDriver:" + COMMANDS.get(name), parameters);
    Response response = new Response(command.getSessionId());
    response.setState("success");
    response.setValue(result);
    if (name.equals("newSession") && result instanceof Map<?, ?> session) {
      response.setSessionId((String) session.get("sessionId"));
      response.setValue(session.get("capabilities"));
    }
    return response;
  }

  /** Sends a command by Marionette's name for it, and gives its result or throws its error. */
  synchronized Object send(String name, Map<String, ?> parameters) {
    try {
      String message = JSON.toJson(List.of(0, ++sent, name, parameters));
      socket
          .getOutputStream()
          .write((message.getBytes(UTF_8).length + ":" + message).getBytes(UTF_8));
      List<?> answer = (List<?>) read();
      if (answer.get(2) != null) {
        throw ErrorCodec.createDefault().decode(Map.of("value", answer.get(2)));
      }
      Object result = answer.get(3);
      return result instanceof Map<?, ?> map && map.containsKey("value")
          ? map.get("value")
          : result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A message is its length in bytes, a colon, and JSON. */
  private Object read() throws IOException {
    int length = 0;
    for (int next = input.read(); next != ':'; next = input.read()) {
      if (next < 0) {
        throw new EOFException("Firefox closed the connection.");
      }
      length = length * 10 + next - '0';
    }
    return JSON.toType(new String(input.readNBytes(length), UTF_8), Object.class);
  }
}
