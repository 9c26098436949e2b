package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.generator.internal.data.Dates;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.generator.internal.settings.FeedSettings;
import dev.sconce.generator.internal.settings.SiteSettings;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Span;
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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Atom feed (RFC 4287) of a collection, in one language. */
public final class Feed {
  /** The characters that XML 1.0 does not allow. */
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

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
      if (canBeWritten(settings, pages, site, report)) {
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

  /** Warns if the site has no URL, or lacks the feed's collection. */
  private static boolean canBeWritten(
      FeedSettings settings, Pages pages, SiteSettings site, Report report) {
    PageCollections collections = pages.edition(site.defaultLanguage()).collections();
    Span line = settings.line();
    if (site.url().isEmpty()) {
      report.add(
          line.warning(
              FaultCode.FEED,
              "A feed needs the site's URL, so none is written.",
              "Add url = \"https://example.org\" at the top of this file."));
      return false;
    } else if (!collections.containsKey(settings.collection())) {
      report.add(
          line.warning(
              FaultCode.UNKNOWN_NAME,
              "There is no collection \"%s\", so no feed is written."
                  .formatted(settings.collection()),
              collections.hint(settings.collection())));
      return false;
    }
    return true;
  }

  private static List<ListedPage> newest(
      List<ListedPage> members, FeedSettings settings, Report report) {
    for (ListedPage member : members) {
      PageSource source = member.page().source();
      if (member.page().get(PageKey.DATE) == null && !source.isDraft() && !source.isRepeated()) {
        report.add(
            source
                .document()
                .warning(
                    PageKey.DATE,
                    "This page has no date, so it is not in the feed.",
                    "Add date: 2025-03-31 to its front matter."));
      }
    }
    return members.stream()
        .filter(
            member -> member.page().get(PageKey.DATE) != null && !member.page().source().isDraft())
        .sorted(Comparator.comparing((ListedPage member) -> member.page().time()).reversed())
        .limit(settings.limit())
        .toList();
  }

  /** The feed's output path. */
  public String file() {
    return RoutePaths.file(prefix + settings.route());
  }

  String language() {
    return language;
  }

  /** The {@code <link>} tag that lets feed readers discover the feed from a page. */
  String link(String base) {
    return "<link rel=\"alternate\" type=\"application/atom+xml\" title=\"%s\" href=\"%s\">"
        .formatted(escape(settings.title()), base + FileNames.encode(file()));
  }

  /**
   * Renders the feed, or throws a {@link FaultException}.
   *
   * @param translated maps routes in the default language to those in the feed's language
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

    String url = page.url(root);
    String title = Objects.toString(page.get(PageKey.TITLE), "");
    StringBuilder xml =
        new StringBuilder("<entry xml:lang=\"%s\">\n".formatted(page.get(PageKey.LANG)));
    xml.append(element("id", url))
        .append(element("title", title.isBlank() ? page.route() : title))
        .append(alternate(url))
        .append(element("published", time(published(entry))))
        .append(element("updated", time(updated(entry))))
        .append(element("summary", Objects.toString(page.get(PageKey.DESCRIPTION), "")));
    Object authors = page.get(PageKey.AUTHOR);
    for (Object author : authors instanceof List<?> list ? list : Collections.singleton(authors)) {
      xml.append(author(author instanceof Map<?, ?> person ? person.get("name") : author));
    }
    page.document()
        .texts(PageKey.TAGS)
        .forEach(tag -> xml.append("<category term=\"%s\"/>\n".formatted(escape(tag))));
    if (entry.get(PageKey.HTML.key()) instanceof String html) {
      xml.append(
          "<content type=\"html\">%s</content>\n"
              .formatted(escape(HtmlLinks.absolute(html, root, url, translated))));
    }
    return xml.append("</entry>\n").toString();
  }

  private static OffsetDateTime published(ListedPage entry) {
    return Dates.moment(entry.page().get(PageKey.DATE)).orElseThrow();
  }

  private OffsetDateTime updated(ListedPage entry) {
    return PageKey.UPDATED_SYNONYMS.stream()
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

  /** An element with text content; empty if the text is. */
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
