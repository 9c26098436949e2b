package dev.sconce.cli.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Starts {@link Main}. A build, even under --watch, is over before the JVM's optimizing compiler
 * has paid for itself, and a jar cannot carry JVM options, so such a build is run in a second JVM
 * that is tuned for short work and starts from a {@link ClassArchive}. Giving {@code java} any
 * option of your own turns this off.
 */
public final class Launcher {
  private static final List<String> SHORT_RUN =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData");

  private static final String PARENT = "sconce.parent";
  private static final int POLL_MILLIS = 50;

  private Launcher() {}

  public static void main(String[] args) throws InterruptedException {
    Long parent = Long.getLong(PARENT);
    if (parent != null) {
      endWith(parent);
    } else if (isShortRun(Arrays.asList(args)) && hasNoOptions()) {
      try {
        System.exit(relaunch(args));
      } catch (IOException | InvalidPathException e) {
        // The second JVM could not start, or the locale cannot spell its archive's path. So this
        // one runs the command.
      }
    }
    Main.main(args);
  }

  private static boolean isShortRun(List<String> args) {
    boolean styles = args.indexOf("styles") == 0 && args.contains("--out");
    return (styles
            || args.indexOf("build") == 0
            || args.indexOf("project") == 0
            || args.indexOf("check") == 0)
        && canPassOn(args);
  }

  /** Whether a second JVM would understand the arguments as this one does. */
  private static boolean canPassOn(List<String> args) {
    for (String argument : args) {
      boolean undecoded = argument.indexOf('\uFFFD') >= 0;
      // Process substitution, <(…), names a file descriptor. A child inherits only the standard
      // streams.
      boolean descriptor = argument.contains("/dev/fd/") || argument.contains("/proc/self/");
      // Windows passes one command line, so java would strip quotes and expand wildcards again.
      boolean reread =
          File.separatorChar == '\\' && (argument.contains("\"") || argument.contains("*"));
      if (undecoded || descriptor || reread) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasNoOptions() {
    // Linux gives no list of arguments for a long command line, such as one with a class path.
    ProcessHandle.Info call = ProcessHandle.current().info();
    boolean startsWithJar =
        call.arguments()
            .map(all -> all.length > 0 && all[0].equals("-jar"))
            .orElseGet(() -> call.commandLine().orElse("").matches("(?s)\\S+ -jar .*"));
    return startsWithJar
        && System.getenv("JAVA_TOOL_OPTIONS") == null
        && System.getenv("JDK_JAVA_OPTIONS") == null
        && System.getenv("_JAVA_OPTIONS") == null;
  }

  private static int relaunch(String[] args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(SHORT_RUN);
    if (Runtime.getRuntime().availableProcessors() <= 2) {
      // A second JIT compiler thread would compete with the build for a core.
      command.add("-XX:CICompilerCount=1");
    }
    if (hasHugePagesOnRequest()) {
      command.add("-XX:+UseTransparentHugePages");
    }
    String jar = System.getProperty("java.class.path");

    ClassArchive archive = new ClassArchive(args[0], new File(jar));
    // The JVM writes an archive on exit, and a watcher never exits by itself.
    command.addAll(
        archive.options(
            !Arrays.asList(args).contains("--watch") && !Arrays.asList(args).contains("--help")));
    command.addAll(List.of("-D" + PARENT + "=" + ProcessHandle.current().pid(), "-jar", jar));
    command.addAll(Arrays.asList(args));
    return archive.finish(new ProcessBuilder(command).inheritIO().start().waitFor());
  }

  /**
   * Transparent huge pages save most of a new heap's page faults. A JVM prints a warning if it asks
   * for them where they are off.
   */
  private static boolean hasHugePagesOnRequest() {
    try (InputStream modes = new FileInputStream("/sys/kernel/mm/transparent_hugepage/enabled")) {
      return new String(modes.readNBytes(100), US_ASCII).contains("[madvise]");
    } catch (IOException notLinux) {
      return false;
    }
  }

  /** Halts this JVM when the parent process exits, even if the parent is killed. */
  private static void endWith(long parent) {
    TimerTask check =
        new TimerTask() {
          @Override
          public void run() {
            if (ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L) != parent) {
              Runtime.getRuntime().halt(Main.FAULTY_INPUT);
            }
          }
        };
    new Timer("sconce-parent", true).schedule(check, POLL_MILLIS, POLL_MILLIS);
  }
}
