package dev.sconce.e2e;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A program that browser tests need. The environment variable of the same name gives its path. */
enum Program {
  CHROMIUM("chromium", "chromium", "chromium-browser", "google-chrome"),
  CHROMEDRIVER("chromium-driver", "chromedriver", "chromium.chromedriver"),
  FIREFOX("firefox-esr", "firefox-esr", "firefox"),
  WEBKIT_DRIVER("webkit2gtk-driver", "WebKitWebDriver"),
  // Distributions keep it off PATH, so these names lead from /usr/bin to where they do keep it.
  MINIBROWSER(
      "webkit2gtk-driver",
      "../lib/x86_64-linux-gnu/webkit2gtk-4.1/MiniBrowser",
      "../lib/aarch64-linux-gnu/webkit2gtk-4.1/MiniBrowser",
      "../libexec/webkit2gtk-4.1/MiniBrowser"),
  XVFB("xvfb", "Xvfb"),
  SETXKBMAP("x11-xkb-utils", "setxkbmap"),
  XDOTOOL("xdotool", "xdotool");

  private final String debianPackage;
  private final Optional<Path> path;

  Program(String debianPackage, String... names) {
    this.debianPackage = debianPackage;
    this.path = Installation.program(name(), names);
  }

  Optional<Path> installed() {
    return path;
  }

  Path path() {
    return path.orElseThrow();
  }

  ProcessBuilder command(String... arguments) {
    ProcessBuilder command = new ProcessBuilder(path().toString());
    command.command().addAll(List.of(arguments));
    return command;
  }

  /** Skips a test by name if one of the programs is missing or, under CI, fails it. */
  static ConditionEvaluationResult require(List<Program> programs, ExtensionContext test) {
    List<String> packages =
        programs.stream()
            .filter(program -> program.path.isEmpty())
            .map(program -> program.debianPackage)
            .distinct()
            .toList();
    if (packages.isEmpty()) {
      return ConditionEvaluationResult.enabled(null);
    }
    String reason =
        "It needs what Debian installs with: apt-get install " + String.join(" ", packages);
    if (!System.getenv().getOrDefault("CI", "").isEmpty()) {
      throw new IllegalStateException("Under CI, no browser test may be skipped. " + reason);
    }
    System.err.printf(
        "*** BROWSER TEST SKIPPED: %s.%s in %s%n    %s%n",
        test.getRequiredTestClass().getSimpleName(),
        test.getRequiredTestMethod().getName(),
        InEveryEngine.Runs.engine(test),
        reason);
    return ConditionEvaluationResult.disabled(reason);
  }
}
