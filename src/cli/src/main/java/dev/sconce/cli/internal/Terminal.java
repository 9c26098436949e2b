package dev.sconce.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** Text in and out of the process. Under the POSIX locale it is taken to be UTF-8, not ASCII. */
final class Terminal {
  static final PrintWriter OUT = writer(FileDescriptor.out, "stdout");
  static final PrintWriter ERR = writer(FileDescriptor.err, "stderr");

  private Terminal() {}

  /** Whether {@code err} leads to a terminal, and the user has not asked for plain text. */
  static boolean showsColour(PrintWriter err) {
    return isInteractive(err) && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Whether {@code err} is this process's standard error, and that is a terminal. */
  static boolean isInteractive(PrintWriter err) {
    if (!err.equals(ERR) || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      // Java can only detect a terminal on standard input and output. The old Windows console sets
      // neither variable.
      return (System.getenv("TERM") != null || System.getenv("WT_SESSION") != null) && hasConsole();
    }
  }

  /** From Java 22, there may be a console with no terminal behind it. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** The encoding of standard input. */
  static Charset inputCharset() {
    return hasConsole()
        ? orUtf8(requireNonNull(System.console()).charset())
        : charset("stdin", System.getProperties());
  }

  /**
   * The encoding of a standard stream. A Windows console's is not the system's, and the JVM names
   * it in a property that was renamed in Java 19.
   */
  static Charset charset(String stream, Properties system) {
    return Stream.of("sun." + stream + ".encoding", stream + ".encoding", "native.encoding")
        .map(system::getProperty)
        .filter(Objects::nonNull)
        .map(name -> name.equalsIgnoreCase("cp65001") ? UTF_8.name() : name)
        .filter(Charset::isSupported)
        .findFirst()
        .map(name -> orUtf8(Charset.forName(name)))
        .orElse(UTF_8);
  }

  private static Charset orUtf8(Charset charset) {
    return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
  }

  private static PrintWriter writer(FileDescriptor stream, String name) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), charset(name, System.getProperties())),
        true);
  }

  /** The arguments, read again from {@code /proc} on Linux if the JVM could not decode them. */
  static String[] arguments(String[] args) {
    if (String.join("", args).indexOf('\uFFFD') < 0) {
      return args;
    }
    try {
      String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
      String[] all = line.split("\0", -1);
      int end = all.length - 1;
      return end < args.length ? args : Arrays.copyOfRange(all, end - args.length, end);
    } catch (IOException notLinux) {
      return args;
    }
  }
}
