package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.Routes;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every page of a site, in every language, with its route. Nothing is rendered to find them. */
public final class Pages {
  private static final Pattern BAD_ROUTE =
      Pattern.compile("//|/\\.\\.?(?:/|$)|[\\\\\\p{Cntrl}]|[^/]{251}");
  private static final Pattern TO_MARKDOWN = Pattern.compile("([^:?#]+\\.md)([?#].*)?");

  private final SiteSettings settings;
  private final BiFunction<Page, UnaryOperator<String>, Markdown> markdown;
  private final List<Page> all = new ArrayList<>();
  private final Map<String, List<Page>> byStem = new HashMap<>();
  private final Map<String, List<Page>> byPath = new HashMap<>();
  private final Map<String, Map<String, ?>> collections = new HashMap<>();

  /** {@code markdown} gives a page's Markdown, from the page and the URL for each address. */
  public Pages(
      List<PageSource> sources,
      SiteSettings settings,
      SiteData data,
      BiFunction<Page, UnaryOperator<String>, Markdown> markdown,
      Report report) {
    this.settings = settings;
    this.markdown = markdown;
    sources.forEach(source -> source.check(settings.languages(), report));
    for (String language : settings.languages()) {
      List<PageSource> chosen = inLanguage(sources, language);
      List<Page> pages = new ArrayList<>();
      List<PageSource> repeated = new ArrayList<>();
      for (PageSource source : chosen) {
        if (source.document().values().containsKey(Items.EACH)) {
          repeated.add(source);
        } else {
          report.attempt(() -> pages.add(page(source, language, null)));
        }
      }
      if (!repeated.isEmpty() && data.whole()) {
        Map<String, ?> scope = Map.of("data", data.values(), "collections", collect(pages));
        for (PageSource source : repeated) {
          report.attempt(
              () ->
                  Items.of(source.document(), scope)
                      .forEach(item -> pages.add(page(source, language, item))));
        }
      }
      collections.put(language, collect(pages));
      all.addAll(pages);
    }
    for (Page page : all) {
      byStem.computeIfAbsent(page.source().stem(), unused -> new ArrayList<>()).add(page);
      byPath.computeIfAbsent(identity(page), unused -> new ArrayList<>()).add(page);
    }
  }

  /** What translations share, though their front matter may give them other routes. */
  private static String identity(Page page) {
    return page.values().containsKey("item") ? page.path() : page.source().stem();
  }

  /** A file with no language in its name serves each language that has no file of its own. */
  private List<PageSource> inLanguage(List<PageSource> sources, String language) {
    List<PageSource> published = sources.stream().filter(source -> !source.isDraft()).toList();
    Set<String> translated =
        published.stream()
            .filter(source -> source.language().equals(language))
            .map(PageSource::stem)
            .collect(Collectors.toSet());
    return published.stream()
        .filter(
            source -> {
              List<String> only = source.document().texts("languages");
              return source.language().isEmpty()
                  ? !translated.contains(source.stem())
                      && (only.isEmpty() || only.contains(language))
                  : source.language().equals(language);
            })
        .toList();
  }

  private Page page(PageSource source, String language, @Nullable Map<?, ?> item) {
    Document document = source.document();
    String path = source.path();
    if (Items.FIELD.matcher(path).find() != (item != null)) {
      throw new FaultException(
          item == null
              ? document.error(
                  "route",
                  "The route %s has a [field], but the page has no items.".formatted(path),
                  "Add front matter such as each: data.products.")
              : document.error(
                  Items.EACH,
                  "All items would have the route %s.".formatted(path),
                  "Name the file after a field, as [slug].html."));
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>(document.values());
    if (item != null) {
      path = Items.route(path, item, document);
      values.replaceAll(
          (key, value) -> value instanceof String text ? Items.fill(text, item) : value);
      values.putIfAbsent("title", item.get("title"));
      values.put("item", item);
    }
    if (BAD_ROUTE.matcher(path).find()) {
      throw new FaultException(
          document.error(
              item == null ? "route" : Items.EACH,
              "\"%s\" cannot be a route.".formatted(path),
              "Each part must be a file's name: not empty, . or .., and with no backslash."));
    }
    if (source.isMarkdown() && values.get("title") == null) {
      Markdown.title(document).ifPresent(title -> values.put("title", title));
    }
    String route = language.equals(settings.languages().get(0)) ? path : "/" + language + path;
    values.put("route", route);
    values.put("path", path);
    values.put("lang", language);
    return new Page(source, route, path, language, Collections.unmodifiableMap(values));
  }

  private Map<String, ?> collect(List<Page> pages) {
    Map<String, List<Map<String, ?>>> folders = new TreeMap<>();
    pages.stream()
        .filter(page -> !page.source().collection().isEmpty())
        .sorted(Page.ORDER)
        .forEach(
            page ->
                folders
                    .computeIfAbsent(page.source().collection(), unused -> new ArrayList<>())
                    .add(new ListedPage(page.values(), markdown(page).orElse(null))));
    folders.replaceAll((name, members) -> List.copyOf(members));
    return Collections.unmodifiableMap(folders);
  }

  public List<Page> all() {
    return all;
  }

  /** The pages of each folder, in one language. */
  Map<String, ?> collections(String language) {
    return collections.getOrDefault(language, Map.of());
  }

  /** The page in each language that has it, its own included. */
  List<Page> translations(Page page) {
    return byPath.getOrDefault(identity(page), List.of());
  }

  public Optional<Markdown> markdown(Page page) {
    return page.source().isMarkdown()
        ? Optional.of(markdown.apply(page, url -> link(page, url)))
        : Optional.empty();
  }

  /** A link to a Markdown file leads to its page, so that it works in an editor too. */
  private String link(Page from, String url) {
    Matcher link = TO_MARKDOWN.matcher(url);
    if (!link.matches()) {
      return url;
    }
    String name =
        Routes.resolve("/" + from.source().name(), FileNames.decode(link.group(1))).substring(1);
    PageSource named =
        PageSource.of(name, from.source().document(), List.of(), settings.languages());
    String language = named.language().isEmpty() ? from.language() : named.language();
    return byStem.getOrDefault(named.stem(), List.of()).stream()
        .min(Comparator.comparing(page -> !page.language().equals(language)))
        .map(page -> FileNames.encode(page.route()) + Objects.toString(link.group(2), ""))
        .orElse(url);
  }
}
