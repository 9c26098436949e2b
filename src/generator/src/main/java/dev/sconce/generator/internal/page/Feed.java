package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.generator.internal.FeedSettings;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.data.Dates;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Atom feed (RFC 4287) of a collection, in one language. */
public final class Feed {
  /** The characters that XML 1.0 has no way to write. */
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  /** What Sconce, Hugo, Jekyll and Astro call the date of the last change. */
  private static final List<String> UPDATED =
      List.of("updated", "lastmod", "last_modified_at", "updatedDate");

  private final FeedSettings settings;
  private final String language;
  private final String prefix;
  private final String root;
  private final List<ListedPage> entries;

  private Feed(
      FeedSettings settings,
      String language,
      String prefix,
      String root,
      List<ListedPage> entries) {
    this.settings = settings;
    this.language = language;
    this.prefix = prefix;
    this.root = root;
    this.entries = entries;
  }

  /** The feeds that the settings ask for. */
  public static List<Feed> all(Pages pages, SiteSettings site, String base, Report report) {
    List<Feed> feeds = new ArrayList<>();
    for (FeedSettings settings : site.pages().feeds()) {
      PageCollections collections = pages.edition(site.languages().get(0)).collections();
      if (site.url().isEmpty()) {
        report.add(
            settings
                .line()
                .warning(
                    FaultCode.FEED,
                    "A feed needs the site's URL, so none is written.",
                    "Add url = \"https://example.org\" at the top of this file."));
      } else if (!collections.containsKey(settings.collection())) {
        report.add(
            settings
                .line()
                .warning(
                    FaultCode.UNKNOWN_NAME,
                    "There is no collection \"%s\", so no feed is written."
                        .formatted(settings.collection()),
                    collections.hint(settings.collection())));
      } else {
        for (String language : site.languages()) {
          List<ListedPage> members =
              pages.edition(language).collections().getOrDefault(settings.collection(), List.of());
          feeds.add(
              new Feed(
                  settings,
                  language,
                  site.prefix(language),
                  site.url() + base,
                  newest(members, settings, report)));
        }
      }
    }
    return feeds;
  }

  private static List<ListedPage> newest(
      List<ListedPage> members, FeedSettings settings, Report report) {
    for (ListedPage member : members) {
      PageSource source = member.page().source();
      if (member.get("date") == null && !source.isDraft() && !source.isRepeated()) {
        report.add(
            source
                .document()
                .warning(
                    "date",
                    "This page has no date, so it is not in the feed.",
                    "Add date: 2025-03-31 to its front matter."));
      }
    }
    return members.stream()
        .filter(member -> member.get("date") != null && !member.page().source().isDraft())
        .sorted(Comparator.comparing((ListedPage member) -> member.page().time()).reversed())
        .limit(settings.limit())
        .toList();
  }

  /** Its path in the output. */
  public String file() {
    return RoutePaths.file(prefix + settings.route());
  }

  String language() {
    return language;
  }

  /** The tag by which a reader finds the feed from a page. */
  String link(String base) {
    return "<link rel=\"alternate\" type=\"application/atom+xml\" title=\"%s\" href=\"%s\">"
        .formatted(escape(settings.title()), base + FileNames.encode(file()));
  }

  /**
   * Renders the feed, or throws a {@link FaultException}.
   *
   * @param translated the routes in its language, by those in the first
   */
  String xml(Map<String, String> translated) {
    String self = root + FileNames.encode(file());
    // An empty feed still needs a date, and the same sources must give the same bytes.
    OffsetDateTime updated =
        entries.stream()
            .map(this::updated)
            .max(OffsetDateTime.timeLineOrder())
            .orElse(Instant.EPOCH.atOffset(ZoneOffset.UTC));
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<feed xmlns=\"http://www.w3.org/2005/Atom\" xml:lang=\"%s\">\n".formatted(language))
        .append(element("id", self))
        .append(element("title", settings.title()))
        .append(element("subtitle", settings.description()))
        .append(element("updated", time(updated)))
        .append(author(settings.author()))
        .append("<link rel=\"self\" type=\"application/atom+xml\" href=\"%s\"/>\n".formatted(self))
        .append(alternate(root + RoutePaths.file(prefix + "/").replace("index.html", "")));
    entries.forEach(entry -> xml.append(entry(entry, translated)));
    return xml.append("</feed>\n").toString();
  }

  private String entry(ListedPage entry, Map<String, String> translated) {
    Page page = entry.page();
    Document document = page.source().document();
    String url = root + FileNames.encode(page.route().substring(1));
    StringBuilder xml = new StringBuilder("<entry xml:lang=\"%s\">\n".formatted(entry.get("lang")));
    xml.append(element("id", url))
        .append(
            element(
                "title",
                Optional.ofNullable(entry.get("title"))
                    .map(String::valueOf)
                    .filter(title -> !title.isBlank())
                    .orElse(page.route())))
        .append(alternate(url))
        .append(element("published", time(published(entry))))
        .append(element("updated", time(updated(entry))))
        .append(element("summary", Objects.toString(entry.get("description"), "")));
    Object authors = entry.get("author");
    for (Object author : authors instanceof List<?> list ? list : Collections.singleton(authors)) {
      xml.append(author(author instanceof Map<?, ?> person ? person.get("name") : author));
    }
    document
        .texts("tags")
        .forEach(tag -> xml.append("<category term=\"%s\"/>\n".formatted(escape(tag))));
    if (entry.get("html") instanceof String html) {
      xml.append(
          "<content type=\"html\">%s</content>\n"
              .formatted(escape(HtmlLinks.absolute(html, root, url, translated))));
    }
    return xml.append("</entry>\n").toString();
  }

  private static OffsetDateTime published(ListedPage entry) {
    return Dates.moment(entry.get("date")).orElseThrow();
  }

  private OffsetDateTime updated(ListedPage entry) {
    return UPDATED.stream()
        .flatMap(
            key -> Dates.read(entry.get(key), List.of(language)).flatMap(Dates::moment).stream())
        .findFirst()
        .orElse(published(entry));
  }

  private static String time(OffsetDateTime time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }

  private static String alternate(String url) {
    return "<link rel=\"alternate\" type=\"text/html\" href=\"%s\"/>\n".formatted(url);
  }

  private static String author(@Nullable Object name) {
    return name == null || name.toString().isBlank()
        ? ""
        : "<author><name>%s</name></author>\n".formatted(escape(name.toString()));
  }

  /** Nothing for an empty text. */
  private static String element(String name, String text) {
    return text.isEmpty() ? "" : "<%s>%s</%s>\n".formatted(name, escape(text), name);
  }

  private static String escape(String text) {
    return NOT_XML
        .matcher(text)
        .replaceAll("\uFFFD")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
