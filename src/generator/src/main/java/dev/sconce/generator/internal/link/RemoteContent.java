package dev.sconce.generator.internal.link;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.site.ContentPolicy;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.report.UrlLocator;
import dev.sconce.support.FaultCode;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds what pages load from other origins, and reports what the server's policy would block. */
public final class RemoteContent {
  /** A URL outside the site, and the directive of a Content-Security-Policy that governs it. */
  public record Load(String directive, String url) {}

  private record Violation(Path file, String directive, String origin) {}

  /** By element name and attribute name. */
  private static final Map<String, String> DIRECTIVES =
      Map.ofEntries(
          Map.entry("img src", "img-src"),
          Map.entry("img srcset", "img-src"),
          Map.entry("source srcset", "img-src"),
          Map.entry("video poster", "img-src"),
          Map.entry("video src", "media-src"),
          Map.entry("audio src", "media-src"),
          Map.entry("source src", "media-src"),
          Map.entry("track src", "media-src"),
          Map.entry("iframe src", "frame-src"),
          Map.entry("script src", "script-src"),
          Map.entry("object data", "object-src"),
          Map.entry("embed src", "object-src"),
          Map.entry("form action", "form-action"));

  /** By the {@code rel} of a {@code <link>}. */
  private static final Map<String, String> LINK_DIRECTIVES =
      Map.of("stylesheet", "style-src", "icon", "img-src", "modulepreload", "script-src");

  private static final Pattern REMOTE = Pattern.compile("(?i)(https?:)?//|data:");

  private RemoteContent() {}

  /** Adds the URL in an attribute to {@code loads}, if the browser loads it from another origin. */
  static void find(Tag tag, Tag.Attribute attribute, String url, Set<Load> loads) {
    if (!tag.name().equals("a") && REMOTE.matcher(url).lookingAt()) {
      Tag.Value rel = tag.name().equals("link") ? tag.value("rel") : null;
      String directive =
          rel == null
              ? DIRECTIVES.get(tag.name() + " " + attribute.name())
              : LINK_DIRECTIVES.get(rel.raw().toLowerCase(Locale.ROOT));
      if (directive != null) {
        loads.add(new Load(directive, url));
      }
    }
  }

  /**
   * Warns of each blocked origin once per file. Every hint gives the one setting that allows them
   * all.
   *
   * @param loads what each page loads, keyed by the page's source files, starting with its own
   */
  public static void check(
      Map<List<SourceFile>, Set<Load>> loads, ContentPolicy policy, Report report) {
    ContentPolicy wider = policy;
    Map<Violation, Span> blocked = new LinkedHashMap<>();
    for (Map.Entry<List<SourceFile>, Set<Load>> page : loads.entrySet()) {
      for (Load load : page.getValue()) {
        if (!policy.allows(load.directive(), load.url())) {
          wider = wider.allowing(load.directive(), load.url());
          List<SourceFile> files = page.getKey();
          Span span = UrlLocator.find(load.url(), files.stream()).orElse(files.get(0).span(0, 0));
          blocked.putIfAbsent(
              new Violation(span.file().path(), load.directive(), ContentPolicy.origin(load.url())),
              span);
        }
      }
    }
    String hint =
        "To allow it under sconce dev and sconce serve, put this in site.toml: csp = \"%s\""
            .formatted(wider.changes());
    blocked.forEach(
        (violation, span) -> {
          String message =
              "The Content-Security-Policy blocks this, since %s does not allow %s."
                  .formatted(violation.directive(), violation.origin());
          report.add(span.warning(FaultCode.BLOCKED_CONTENT, message, hint));
        });
  }
}
