package dev.sconce.generator.internal.route;

import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Converts between URLs, routes and output files. A route is a decoded URL path from the site's
 * root, without the base, such as {@code /about/}.
 */
public final class RoutePaths {
  private static final String INDEX = "index.html";
  private static final Pattern SCHEME_OR_HOST = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|//");
  private static final Pattern INVALID =
      Pattern.compile("//|/(?:\\.\\.?|[A-Za-z]:)(?:/|$)|^/[A-Za-z]:|[\\\\\\p{Cntrl}]|[^/]{251}");
  private static final Pattern SLASH_OR_EXTENSION = Pattern.compile(".*(/|\\.[a-z]+)");

  private RoutePaths() {}

  /** Whether a URL points into the site, and not to another host or scheme. */
  public static boolean isInternal(String url) {
    return !url.isEmpty() && !SCHEME_OR_HOST.matcher(url).lookingAt();
  }

  /** Whether a route maps to a file inside the output folder on every operating system. */
  public static boolean isValid(String route) {
    return !INVALID.matcher(route).find();
  }

  /**
   * Normalizes a route as a user wrote it, so that it starts with a slash and ends with a slash or
   * a file extension.
   */
  public static String normalize(String given) {
    String absolute = given.startsWith("/") ? given : "/" + given;
    return SLASH_OR_EXTENSION.matcher(absolute).matches()
        ? ofFile(absolute.substring(1))
        : absolute + "/";
  }

  /** The output file that serves a route. */
  public static String file(String route) {
    return route.substring(1) + (route.endsWith("/") ? INDEX : "");
  }

  /** The route of an output file. */
  public static String ofFile(String file) {
    String route = "/" + file;
    return route.endsWith("/" + INDEX)
        ? route.substring(0, route.length() - INDEX.length())
        : route;
  }

  /** The decoded path of a URL, without its query and fragment. */
  public static String path(String url) {
    return FileNames.decode(url.substring(0, pathEnd(url)));
  }

  /** The query and fragment of a URL, with the leading {@code ?} or {@code #}; or empty. */
  public static String queryAndFragment(String url) {
    return url.substring(pathEnd(url));
  }

  private static int pathEnd(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return end;
  }

  /** Removes the base from a URL that starts with it, and keeps the leading slash. */
  public static String withoutBase(String url, String base) {
    return url.startsWith(base) ? url.substring(base.length() - 1) : url;
  }

  /** The output file that a URL without the base requests from the page at {@code route}. */
  public static String target(String route, String url) {
    return file(resolve(route, path(url)));
  }

  /** Resolves a path against a folder; empty if it is not a legal file name. */
  public static Optional<Path> onDisk(Path folder, String path) {
    try {
      return Optional.of(FileNames.resolve(folder, path));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Resolves {@code path} against {@code route}, as a browser does. The result starts with {@code
   * /..} if it leaves the site.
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
