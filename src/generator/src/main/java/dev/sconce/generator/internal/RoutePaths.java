package dev.sconce.generator.internal;

import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;

/** Paths in a site, as a browser reads them. */
public final class RoutePaths {
  private static final String INDEX = "index.html";
  private static final Pattern ELSEWHERE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|//");
  private static final Pattern INVALID =
      Pattern.compile("//|/(?:\\.\\.?|[A-Za-z]:)(?:/|$)|^/[A-Za-z]:|[\\\\\\p{Cntrl}]|[^/]{251}");
  private static final Pattern FINISHED = Pattern.compile(".*(/|\\.[a-z]+)");

  private RoutePaths() {}

  /** Whether a URL leads to a place in the site, and not to another host or scheme. */
  public static boolean isInternal(String url) {
    return !url.isEmpty() && !ELSEWHERE.matcher(url).lookingAt();
  }

  /** Whether a route names a place inside the output folder, on every system. */
  public static boolean isValid(String route) {
    return !INVALID.matcher(route).find();
  }

  /** The route that a user means: it begins with a slash, and ends with one or with a suffix. */
  public static String complete(String given) {
    String led = given.startsWith("/") ? given : "/" + given;
    return FINISHED.matcher(led).matches() ? ofFile(led.substring(1)) : led + "/";
  }

  /** The path in the output that a route is served from. */
  public static String file(String route) {
    return route.substring(1) + (route.endsWith("/") ? INDEX : "");
  }

  /** The route of a path in the output. */
  public static String ofFile(String file) {
    String route = "/" + file;
    return route.endsWith("/" + INDEX)
        ? route.substring(0, route.length() - INDEX.length())
        : route;
  }

  /** Where the query or the fragment of a URL begins, or else its length. */
  public static int pathEnd(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return end;
  }

  /** The path in the output that a URL with no base asks for, from the page at {@code route}. */
  public static String target(String route, String url) {
    return file(resolve(route, FileNames.decode(url.substring(0, pathEnd(url)))));
  }

  /** A pattern of paths, in which {@code *} stands for any text. */
  public static Pattern glob(String glob) {
    return Pattern.compile(Pattern.quote(glob).replace("*", "\\E.*\\Q"));
  }

  /** The file that a path names from {@code folder}; empty if no file could have that name. */
  public static Optional<Path> onDisk(Path folder, String path) {
    try {
      return Optional.of(FileNames.resolve(folder, path));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Where {@code path} leads from {@code route}. It begins with {@code /..} if it leaves the site.
   */
  public static String resolve(String route, String path) {
    if (path.isEmpty()) {
      return route;
    }
    String joined =
        path.startsWith("/") ? path : route.substring(0, route.lastIndexOf('/') + 1) + path;
    if (!joined.contains("/.")) {
      return joined;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part :
        (joined.matches(".*/\\.\\.?") ? joined + "/" : joined).substring(1).split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return "/" + String.join("/", parts);
  }
}
