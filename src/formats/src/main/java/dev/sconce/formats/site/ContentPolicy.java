package dev.sconce.formats.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Content-Security-Policy: the one that the server sends, and that {@code sconce dev} checks
 * pages against. Immutable.
 */
public final class ContentPolicy {
  public static final ContentPolicy STRICT =
      new ContentPolicy(Map.of())
          .with(
              "default-src 'self'; img-src 'self' data:; font-src 'self' data:; object-src 'none';"
                  + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'");

  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*(?:[A-Za-z-]+(?:\\s[\\s!-~&&[^,]]*)?)?");

  /** A URL, or a source that names a host. */
  private static final Pattern HOST =
      Pattern.compile(
          "(?i)(?:(?<scheme>[a-z][a-z0-9+.-]*:)?//)?(?<host>[^/?#:']+)(?::(?<port>\\d+|\\*))?(?<path>/[^?#]*)?(?:[?#].*)?");

  /** The sources of each directive, by its name in lower case. */
  private final Map<String, List<String>> directives;

  private ContentPolicy(Map<String, List<String>> directives) {
    this.directives = directives;
  }

  /**
   * Returns {@code directives} if they are well-formed, or throws an {@link
   * IllegalArgumentException}.
   */
  public static String require(String directives) {
    for (String directive : directives.split(";", -1)) {
      if (!DIRECTIVE.matcher(directive).matches()) {
        throw new IllegalArgumentException(
            "\"%s\" is not a Content-Security-Policy directive. Write it as img-src 'self' https://example.org."
                .formatted(directive.strip()));
      }
    }
    return directives;
  }

  /** A copy in which each of these directives replaces the one of its name, or is added. */
  public ContentPolicy with(String others) {
    Map<String, List<String>> all = new LinkedHashMap<>(directives);
    for (String directive : others.split(";", -1)) {
      List<String> words = List.of(directive.strip().split("\\s+", -1));
      all.put(words.get(0).toLowerCase(Locale.ROOT), words.subList(1, words.size()));
    }
    all.remove("");
    return new ContentPolicy(all);
  }

  /**
   * Whether a page that is served over HTTPS may load a URL of another origin, under this
   * directive.
   */
  public boolean allows(String directive, String url) {
    return sources(directive).stream().anyMatch(source -> matches(source, url));
  }

  /** A copy that also allows the origin of {@code url}, or its scheme if it has no host. */
  public ContentPolicy allowing(String directive, String url) {
    return allows(directive, url) ? this : adding(directive, origin(url));
  }

  /**
   * A copy with one more source in a directive. A missing directive starts with its fallback's
   * sources.
   */
  public ContentPolicy adding(String directive, String source) {
    Stream<String> kept = sources(directive).stream().filter(one -> !one.equals("'none'"));
    return with(
        directive + " " + Stream.concat(kept, Stream.of(source)).collect(Collectors.joining(" ")));
  }

  /** The source that allows a URL. */
  public static String origin(String url) {
    return url.replaceFirst("^//", "https://")
        .replaceFirst("(?s)^([^:]+:(?://[^/?#\\s;,]*)?).*", "$1");
  }

  private List<String> sources(String directive) {
    Stream<String> fallbacks =
        directive.equals("frame-src")
            ? Stream.of(directive, "child-src", "default-src")
            : Stream.of(directive, "default-src");
    return fallbacks
        .filter(directives::containsKey)
        .findFirst()
        .map(directives::get)
        .orElse(List.of());
  }

  /** By the rules of CSP Level 3, in which a source for HTTP also allows HTTPS. */
  private static boolean matches(String source, String url) {
    String scheme = origin(url).replaceFirst("//.*", "").toLowerCase(Locale.ROOT);
    if (source.endsWith(":")) {
      return isScheme(source, scheme);
    }
    if (!scheme.startsWith("http")) {
      return false;
    }
    if (source.equals("*")) {
      return true;
    }
    Matcher allowed = HOST.matcher(source);
    Matcher asked = HOST.matcher(url);
    if (!allowed.matches() || !asked.matches()) {
      return false;
    }
    String host = allowed.group("host").toLowerCase(Locale.ROOT);
    String askedHost = asked.group("host").toLowerCase(Locale.ROOT);
    String path = Objects.requireNonNullElse(allowed.group("path"), "/");
    String askedPath = Objects.requireNonNullElse(asked.group("path"), "/");
    return isScheme(Objects.requireNonNullElse(allowed.group("scheme"), "https:"), scheme)
        && (host.startsWith("*") ? askedHost.endsWith(host.substring(1)) : askedHost.equals(host))
        && ("*".equals(allowed.group("port"))
            || Objects.equals(allowed.group("port"), asked.group("port")))
        && (path.endsWith("/") ? askedPath.startsWith(path) : askedPath.equals(path));
  }

  private static boolean isScheme(String allowed, String asked) {
    return allowed.equalsIgnoreCase(asked)
        || (allowed.equalsIgnoreCase("http:") && asked.equals("https:"));
  }

  /** The directives in which this differs from {@link #STRICT}, as a setting gives them. */
  public String changes() {
    return text(name -> !Objects.equals(directives.get(name), STRICT.directives.get(name)));
  }

  /** The value of the header. */
  @Override
  public String toString() {
    return text(name -> true);
  }

  private String text(Predicate<String> wanted) {
    return directives.entrySet().stream()
        .filter(directive -> wanted.test(directive.getKey()))
        .map(
            directive ->
                (directive.getKey() + " " + String.join(" ", directive.getValue())).strip())
        .collect(Collectors.joining("; "));
  }
}
