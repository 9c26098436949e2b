package dev.sconce.e2e;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** An X server with no monitor, for a browser's window and a keyboard with a real layout. */
final class VirtualScreen implements AutoCloseable {
  /** Skips a test that types on a screen if the programs for that are missing. */
  static final class Keyboard implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      return Program.require(List.of(Program.XVFB, Program.SETXKBMAP, Program.XDOTOOL), context);
    }
  }

  private final Running server;
  private final String display;

  VirtualScreen() {
    // It takes a free display, and prints its number. A reset would forget the keyboard's layout.
    server =
        new Running(
            Program.XVFB.command(
                "-displayfd", "1", "-screen", "0", "1600x1200x24", "-nolisten", "tcp", "-noreset"));
    display = ":" + server.awaitOutput("(?m)^\\d+(?=\\n)");
  }

  /** What a program needs in its environment to open its windows here. */
  Map<String, String> environment() {
    return Map.of("DISPLAY", display, "GDK_BACKEND", "x11");
  }

  /** Chooses a keyboard layout, such as {@code de}. */
  void layout(String name) {
    run(Program.SETXKBMAP, name);
  }

  /** Moves the pointer, since with no window manager the keys go to the window under it. */
  void point(int x, int y) {
    run(Program.XDOTOOL, "mousemove", Integer.toString(x), Integer.toString(y));
  }

  /** Presses keys by their X11 names or key codes, with spaces between: {@code 2 minus Return}. */
  void press(String keys) {
    run(Program.XDOTOOL, ("key " + keys).split(" ", -1));
  }

  private void run(Program program, String... arguments) {
    ProcessBuilder command = program.command(arguments);
    command.environment().putAll(environment());
    try (Running running = new Running(command)) {
      running.awaitExit(0);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
