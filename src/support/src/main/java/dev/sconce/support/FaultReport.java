package dev.sconce.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;

/**
 * What every front end prints when Sconce reaches a state that cannot happen. Code marks such a
 * state by throwing an {@link AssertionError} whose message is the assumption.
 */
public final class FaultReport {
  /** Servers commonly refuse a request line of more than 8 KB. */
  private static final int MAX_LINK = 6_000;

  private static final int MAX_ASSUMPTION = 200;
  private static final int MAX_TRACE_LINES = 40;

  private FaultReport() {}

  /** The text for a fault that was thrown during {@code task}, such as "sconce build". */
  public static String of(Throwable fault, String task) {
    return of(fault, task, Release.current());
  }

  static String of(Throwable fault, String task, Release release) {
    if (fault instanceof OutOfMemoryError) {
      return "Java ran out of memory during " + task + ". Give it more with its option -Xmx.";
    }
    String assumption = shareable(assumption(fault));
    String report =
        shareable(
            String.join(
                "\n",
                "- Broken assumption: " + assumption,
                "- Version: " + release.version(),
                "- Java: " + properties("java.version", "java.vendor"),
                "- System: " + properties("os.name", "os.version", "os.arch"),
                "- During: " + task,
                "",
                "```",
                trace(fault),
                "```"));
    String headline =
        "Sconce %s has an internal fault. It assumed that %s."
            .formatted(release.version(), assumption);
    String request = "This is a bug in Sconce. Please file this report, with the input if you can:";
    String text = headline + "\n" + request + "\n\n" + report;
    return release.issues().isBlank()
        ? text
        : text + "\n\nThis link fills it in:\n" + link(release.issues(), assumption, report);
  }

  /** The innermost stated assumption, or else one made from the innermost exception. */
  private static String assumption(Throwable fault) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable each = fault; each != null && !chain.contains(each); each = each.getCause()) {
      chain.add(0, each);
    }
    for (Throwable each : chain) {
      if (each instanceof AssertionError && each.getMessage() != null) {
        String line = each.getMessage().lines().findFirst().orElse("");
        return line.substring(0, Math.min(line.length(), MAX_ASSUMPTION));
      }
    }
    return origin(chain.get(0)) + " throws no " + chain.get(0).getClass().getSimpleName();
  }

  private static String origin(Throwable fault) {
    for (StackTraceElement frame : fault.getStackTrace()) {
      String type = frame.getClassName();
      if (type.startsWith("dev.sconce.")) {
        return type.substring(type.lastIndexOf('.') + 1) + "." + frame.getMethodName();
      }
    }
    return "its work";
  }

  /** The stack trace, with every cause but only the top frames of each. */
  private static String trace(Throwable fault) {
    StringWriter whole = new StringWriter();
    fault.printStackTrace(new PrintWriter(whole));
    List<String> kept = new ArrayList<>();
    int frames = 0;
    for (String line : whole.toString().lines().toList()) {
      frames = line.stripLeading().startsWith("at ") ? frames + 1 : 0;
      if (frames <= MAX_TRACE_LINES) {
        kept.add(frames == MAX_TRACE_LINES ? "\t..." : line);
      }
    }
    return String.join("\n", kept);
  }

  private static String properties(String... names) {
    return String.join(" ", List.of(names).stream().map(System::getProperty).toList());
  }

  /** Without the user's home folder, and without control characters. */
  private static String shareable(String text) {
    String home = System.getProperty("user.home", "");
    return (home.length() > 1 ? text.replace(home + File.separator, "~" + File.separator) : text)
        .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
  }

  /** A link in the form that GitHub, Gitea and Forgejo take, with as many lines as fit. */
  private static String link(String form, String assumption, String report) {
    StringBuilder link = new StringBuilder(form).append(form.contains("?") ? '&' : '?');
    link.append("title=").append(URLEncoder.encode("Internal fault: " + assumption, UTF_8));
    link.append("&body=");
    for (String line : report.lines().toList()) {
      String encoded = URLEncoder.encode(line + "\n", UTF_8);
      if (link.length() + encoded.length() > MAX_LINK) {
        break;
      }
      link.append(encoded);
    }
    return link.toString();
  }
}
