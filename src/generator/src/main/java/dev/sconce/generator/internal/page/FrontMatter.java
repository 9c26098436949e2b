package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.data.Dates;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.Spelling;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks a page's front matter, and puts what it says in Sconce's own keys: {@code Published: no}
 * becomes {@code draft: true}. What was written stays readable under its own key.
 */
final class FrontMatter {
  private static final Set<String> IN_ANY_CASE =
      Set.of(
          "title",
          "description",
          "date",
          "updated",
          "draft",
          "published",
          "layout",
          "permalink",
          "slug",
          "aliases",
          "redirect_from",
          "lang",
          "tags",
          "categories",
          "category",
          "author",
          "order",
          "sitemap");
  private static final List<String> COMPUTED =
      List.of("path", "html", "headings", "translations", "item");

  /** What Hugo and Astro call the date, in small letters. */
  private static final Set<String> OTHER_DATES = Set.of("pubdate", "publishdate", "published");

  private static final Pattern DATED_NAME =
      Pattern.compile(
          "(?:^|/)(\\d{4}-\\d\\d?-\\d\\d?)(?:[-_ .][^/]*)?(?:/(?i:_?index|readme)\\.[^/]*)?$");
  private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8})*");
  private static final Map<String, Boolean> TRUTHS =
      Map.of("true", true, "yes", true, "on", true, "false", false, "no", false, "off", false);

  private final Document written;
  private final SiteSettings settings;
  private final Report report;
  private final Map<String, @Nullable Object> values;

  private FrontMatter(Document written, SiteSettings settings, Report report) {
    this.written = written;
    this.settings = settings;
    this.report = report;
    values = new LinkedHashMap<>(written.values());
  }

  static Document of(
      PageFiles.Source file, Document written, SiteSettings settings, Report report) {
    FrontMatter matter = new FrontMatter(written, settings, report);
    matter.foldCase();
    matter.dropComputed();
    matter.readDraft(file.name());
    matter.readLanguages();
    matter.readDate(file.name());
    matter.readOrder();
    matter.readSitemap();
    return new Document(
        written.source(), Collections.unmodifiableMap(matter.values), written.bodyStart());
  }

  private void foldCase() {
    written
        .values()
        .forEach(
            (key, value) -> {
              String small = key.toLowerCase(Locale.ROOT);
              if (!small.equals(key) && IN_ANY_CASE.contains(small)) {
                Object other = values.putIfAbsent(small, value);
                if (other != null && !other.equals(value)) {
                  report.add(
                      written.warning(
                          key,
                          "Both %s and %s are given, and %s counts.".formatted(key, small, small),
                          "Remove one."));
                }
              }
            });
  }

  private void dropComputed() {
    for (String key : COMPUTED) {
      if (values.remove(key) != null) {
        report.add(
            written.warning(
                key,
                "Sconce sets page.%s itself, so this value is not used.".formatted(key),
                key.equals("path") ? "To move the page, write permalink." : "Choose another key."));
      }
    }
  }

  private void readDraft(String name) {
    Optional<Boolean> draft = truth("draft");
    if (values.get("draft") != null && draft.isEmpty()) {
      refuse("draft", "true or false");
    }
    Object published = isOwn("published") ? null : values.get("published");
    if (published != null && truth("published").isEmpty() && date(published).isEmpty()) {
      report.add(
          written.warning(
              "published",
              "The value of published is not false, so this page is published.",
              "Write true or false."));
    }
    // Eleventy writes no file for a page whose permalink is false.
    if (draft.orElse(false)
        || (published != null && !truth("published").orElse(true))
        || (Boolean.FALSE.equals(values.get("permalink")) && !isOwn("permalink"))
        || PageSource.isInDrafts(name)) {
      values.put("draft", true);
    } else if (draft.isPresent()) {
      values.put("draft", false);
    }
  }

  private boolean isOwn(String key) {
    return settings.pages().ownKeys().contains(key);
  }

  /** Jekyll reads YAML 1.1, in which {@code yes} and {@code no} are true and false. */
  private Optional<Boolean> truth(String key) {
    return Optional.ofNullable(
        TRUTHS.get(String.valueOf(values.get(key)).strip().toLowerCase(Locale.ROOT)));
  }

  private void readLanguages() {
    Object lang = values.remove("lang");
    // YAML 1.2 keeps Norwegian's "no" as text.
    if (lang instanceof String tag && LANGUAGE.matcher(tag).matches()) {
      String hyphenated = tag.replace('_', '-');
      values.put(
          "lang",
          settings.languages().stream()
              .filter(hyphenated::equalsIgnoreCase)
              .findFirst()
              .orElse(hyphenated));
    } else if (lang != null) {
      report.add(
          written.warning(
              "lang",
              "\"%s\" is not a language tag, so it is not used.".formatted(lang),
              "Write it as fr or pt-BR."));
    }
    for (String tag : written.texts("languages")) {
      if (!settings.languages().contains(tag)) {
        report.add(
            written.error(
                "languages",
                "The site has no language \"%s\".".formatted(tag),
                Spelling.hint(tag, settings.languages())));
      }
    }
  }

  private void readDate(String name) {
    Object given = values.get("date");
    Optional<Temporal> date = date(given).or(this::otherDate).or(() -> dateInName(name));
    if (given != null && date.isEmpty()) {
      refuse("date", "a date such as 2025-03-31, 2025-03-31T14:00+02:00 or 31 March 2025");
    } else if (given != null && date(given).isEmpty()) {
      report.add(
          written.warning(
              "date",
              "\"%s\" cannot be read as a date, so the page has %s.".formatted(given, date.get()),
              "Write it as 2025-03-31T14:00+02:00."));
    }
    date.ifPresent(found -> values.put("date", found));
  }

  private Optional<Temporal> otherDate() {
    for (Map.Entry<String, @Nullable Object> entry : values.entrySet()) {
      if (OTHER_DATES.contains(entry.getKey().toLowerCase(Locale.ROOT))
          && date(entry.getValue()).isPresent()) {
        return date(entry.getValue());
      }
    }
    return Optional.empty();
  }

  private Optional<Temporal> dateInName(String name) {
    Matcher dated = DATED_NAME.matcher(name);
    return dated.find() ? date(dated.group(1)) : Optional.empty();
  }

  private Optional<Temporal> date(@Nullable Object value) {
    return Dates.read(
        value, values.get("lang") instanceof String own ? List.of(own) : settings.languages());
  }

  private void readOrder() {
    if (values.get("order") != null && !(values.get("order") instanceof Number)) {
      refuse("order", "a number");
    }
    String key = settings.pages().orderKey();
    Object other = values.get(key);
    if (other instanceof Number) {
      values.putIfAbsent("order", other);
    } else if (other != null) {
      refuse(key, "a number");
    }
  }

  /** Hugo has a table of hints for crawlers here, among which is whether to list the page. */
  private void readSitemap() {
    Object sitemap = values.get("sitemap");
    if (sitemap instanceof Map<?, ?> hints) {
      values.put("sitemap", !Boolean.TRUE.equals(hints.get("disable")));
    } else if (truth("sitemap").isPresent()) {
      values.put("sitemap", truth("sitemap").get());
    } else if (sitemap != null) {
      refuse("sitemap", "true or false");
    }
  }

  /** A key in capitals may be the site's own, with a meaning of its own, so it only warns. */
  private void refuse(String key, String kind) {
    String message = "The value of %s cannot be \"%s\".".formatted(key, values.remove(key));
    String hint = "Write %s.".formatted(kind);
    report.add(
        written.values().containsKey(key)
            ? written.error(key, message, hint)
            : written.warning(key, message, hint));
  }
}
