package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.Dates;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.SiteSettings;
import dev.sconce.support.Spelling;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Validates a page's front matter, and normalizes it to the keys of {@link PageKey}: {@code
 * Published: no} becomes {@code draft: true}. Templates can still read the original key.
 */
final class FrontMatter {
  private static final Pattern DATED_NAME =
      Pattern.compile(
          "(?:^|/)(\\d{4}-\\d\\d?-\\d\\d?)(?:[-_ .][^/]*)?(?:/(?i:_?index|readme)\\.[^/]*)?$");
  private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8})*");
  private static final Map<String, Boolean> BOOLEANS =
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

  /** Copies the value of a key such as {@code Title} to its lower-case spelling. */
  private void foldCase() {
    for (Map.Entry<String, @Nullable Object> entry : written.values().entrySet()) {
      String key = entry.getKey();
      String lower = key.toLowerCase(Locale.ROOT);
      if (!lower.equals(key) && PageKey.ignoresCase(lower)) {
        Object other = values.putIfAbsent(lower, entry.getValue());
        if (other != null && !other.equals(entry.getValue())) {
          report.add(
              written.warning(
                  key,
                  "Both %s and %s are given, and %s counts.".formatted(key, lower, lower),
                  "Remove one."));
        }
      }
    }
  }

  private void dropComputed() {
    for (PageKey key : PageKey.values()) {
      if (key.isComputed() && values.remove(key.key()) != null) {
        warn(
            key,
            "Sconce sets page.%s itself, so this value is not used.".formatted(key.key()),
            key == PageKey.PATH ? "To move the page, write permalink." : "Choose another key.");
      }
    }
  }

  private void readDraft(String name) {
    Optional<Boolean> draft = asBoolean(get(PageKey.DRAFT));
    if (get(PageKey.DRAFT) != null && draft.isEmpty()) {
      reject(PageKey.DRAFT.key(), "true or false");
    }
    Object published = get(PageKey.PUBLISHED);
    if (published != null && asBoolean(published).isEmpty() && date(published).isEmpty()) {
      warn(
          PageKey.PUBLISHED,
          "The value of published is not false, so this page is published.",
          "Write true or false.");
    }
    // Eleventy writes no file for a page whose permalink is false.
    if (draft.orElse(false)
        || !asBoolean(published).orElse(true)
        || Boolean.FALSE.equals(get(PageKey.PERMALINK))
        || PageSource.isInDrafts(name)) {
      put(PageKey.DRAFT, true);
    } else if (draft.isPresent()) {
      put(PageKey.DRAFT, false);
    }
  }

  /** Jekyll reads YAML 1.1, in which {@code yes} and {@code no} are booleans. */
  private static Optional<Boolean> asBoolean(@Nullable Object value) {
    return Optional.ofNullable(
        BOOLEANS.get(String.valueOf(value).strip().toLowerCase(Locale.ROOT)));
  }

  private void readLanguages() {
    Object lang = values.remove(PageKey.LANG.key());
    // YAML 1.2 keeps Norwegian's "no" as text.
    if (lang instanceof String tag && LANGUAGE.matcher(tag).matches()) {
      String hyphenated = tag.replace('_', '-');
      put(
          PageKey.LANG,
          settings.languages().stream()
              .filter(hyphenated::equalsIgnoreCase)
              .findFirst()
              .orElse(hyphenated));
    } else if (lang != null) {
      warn(
          PageKey.LANG,
          "\"%s\" is not a language tag, so it is not used.".formatted(lang),
          "Write it as fr or pt-BR.");
    }
    for (String tag : written.texts(PageKey.LANGUAGES)) {
      if (!settings.languages().contains(tag)) {
        report.add(
            written.error(
                PageKey.LANGUAGES,
                "The site has no language \"%s\".".formatted(tag),
                Spelling.hint(tag, settings.languages())));
      }
    }
  }

  private void readDate(String name) {
    Object given = get(PageKey.DATE);
    Optional<Temporal> date = date(given).or(this::dateUnderSynonym).or(() -> dateInName(name));
    if (given != null && date.isEmpty()) {
      reject(
          PageKey.DATE.key(), "a date such as 2025-03-31, 2025-03-31T14:00+02:00 or 31 March 2025");
    } else if (given != null && date(given).isEmpty()) {
      warn(
          PageKey.DATE,
          "\"%s\" cannot be read as a date, so the page has %s.".formatted(given, date.get()),
          "Write it as 2025-03-31T14:00+02:00.");
    }
    date.ifPresent(found -> put(PageKey.DATE, found));
  }

  private Optional<Temporal> dateUnderSynonym() {
    for (Map.Entry<String, @Nullable Object> entry : values.entrySet()) {
      if (PageKey.DATE_SYNONYMS.contains(entry.getKey().toLowerCase(Locale.ROOT))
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
        value, get(PageKey.LANG) instanceof String own ? List.of(own) : settings.languages());
  }

  private void readOrder() {
    Object order = get(PageKey.ORDER);
    if (order != null && !(order instanceof Number)) {
      reject(PageKey.ORDER.key(), "a number");
    }
    String key = settings.pages().orderKey();
    Object other = values.get(key);
    if (other instanceof Number) {
      values.putIfAbsent(PageKey.ORDER.key(), other);
    } else if (other != null) {
      reject(key, "a number");
    }
  }

  /** In Hugo the value is a map of hints for crawlers, whose {@code disable} omits the page. */
  private void readSitemap() {
    Object sitemap = get(PageKey.SITEMAP);
    Optional<Boolean> listed = asBoolean(sitemap);
    if (sitemap instanceof Map<?, ?> hints) {
      put(PageKey.SITEMAP, !Boolean.TRUE.equals(hints.get("disable")));
    } else if (listed.isPresent()) {
      put(PageKey.SITEMAP, listed.get());
    } else if (sitemap != null) {
      reject(PageKey.SITEMAP.key(), "true or false");
    }
  }

  /** Null if the key is missing, or the site reserves it for its templates. */
  private @Nullable Object get(PageKey key) {
    return key.isActive(settings.pages().ownKeys()) ? values.get(key.key()) : null;
  }

  private void put(PageKey key, Object value) {
    values.put(key.key(), value);
  }

  private void warn(PageKey key, String message, String hint) {
    report.add(written.warning(key, message, hint));
  }

  /**
   * Removes an invalid value and reports it. If the key was written with capitals, the site may
   * mean something else by it, so that is only a warning.
   */
  private void reject(String key, String expected) {
    String message = "The value of %s cannot be \"%s\".".formatted(key, values.remove(key));
    String hint = "Write %s.".formatted(expected);
    report.add(
        written.values().containsKey(key)
            ? written.error(key, message, hint)
            : written.warning(key, message, hint));
  }
}
