package dev.sconce.generator.internal.data;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of the keys that Sconce reads in a page's front matter, or sets in {@code page}. */
public enum PageKey {
  TITLE("title", Kind.ANY_CASE),
  DESCRIPTION("description", Kind.ANY_CASE),
  AUTHOR("author", Kind.ANY_CASE),
  TAGS("tags", Kind.ANY_CASE),
  CATEGORY("category", Kind.ANY_CASE),
  CATEGORIES("categories", Kind.ANY_CASE),
  DATE("date", Kind.ANY_CASE),
  UPDATED("updated", Kind.ANY_CASE),
  ORDER("order", Kind.ANY_CASE),
  DRAFT("draft", Kind.ANY_CASE),
  PUBLISHED("published", Kind.OPTIONAL),
  SITEMAP("sitemap", Kind.ANY_CASE),
  LAYOUT("layout", Kind.ANY_CASE),
  STYLES("styles", Kind.EXACT),
  LANG("lang", Kind.ANY_CASE),
  LANGUAGES("languages", Kind.EXACT),
  ROUTE("route", Kind.EXACT),
  PERMALINK("permalink", Kind.OPTIONAL),
  SLUG("slug", Kind.ANY_CASE),
  ALIASES("aliases", Kind.OPTIONAL),
  REDIRECT_FROM("redirect_from", Kind.OPTIONAL),
  EACH("each", Kind.EXACT),
  GROUP_BY("group-by", Kind.EXACT),
  PER_PAGE("per-page", Kind.EXACT),

  // Sconce sets these three unless the front matter does.
  ABSOLUTE_URL("absoluteUrl", Kind.EXACT),
  PREVIOUS_PAGE("previousPage", Kind.EXACT),
  NEXT_PAGE("nextPage", Kind.EXACT),

  PATH("path", Kind.COMPUTED),
  HTML("html", Kind.COMPUTED),
  HEADINGS("headings", Kind.COMPUTED),
  TRANSLATIONS("translations", Kind.COMPUTED),
  ITEM("item", Kind.COMPUTED);

  /** How a key is treated in front matter. */
  private enum Kind {
    /** Recognized only as it is spelt here. */
    EXACT,
    /** Recognized in any letter case, as Hugo does. */
    ANY_CASE,
    /** Recognized in any letter case, unless the site lists it under {@code own-keys}. */
    OPTIONAL,
    /** Set by Sconce. A value in front matter is dropped, with a warning. */
    COMPUTED
  }

  /** What Astro, Hugo and others call {@link #DATE}, in lower case. */
  public static final Set<String> DATE_SYNONYMS = Set.of("pubdate", "publishdate", PUBLISHED.key);

  /** {@link #UPDATED}, followed by what Hugo, Jekyll and Astro call it. */
  public static final List<String> UPDATED_SYNONYMS =
      List.of(UPDATED.key, "lastmod", "last_modified_at", "updatedDate");

  private static final Set<String> CASE_INSENSITIVE =
      Stream.of(values())
          .filter(row -> row.kind == Kind.ANY_CASE || row.kind == Kind.OPTIONAL)
          .map(PageKey::key)
          .collect(Collectors.toSet());

  private final String key;
  private final Kind kind;

  PageKey(String key, Kind kind) {
    this.key = key;
    this.kind = kind;
  }

  /** The key as it is written in front matter and in templates. */
  public String key() {
    return key;
  }

  public boolean isComputed() {
    return kind == Kind.COMPUTED;
  }

  /** Whether Sconce acts on this key in a site with these {@code own-keys}. */
  public boolean isActive(List<String> ownKeys) {
    return kind != Kind.OPTIONAL || !ownKeys.contains(key);
  }

  /** Whether the key with this lower-case spelling is recognized in any letter case. */
  public static boolean ignoresCase(String lowerCase) {
    return CASE_INSENSITIVE.contains(lowerCase);
  }
}
