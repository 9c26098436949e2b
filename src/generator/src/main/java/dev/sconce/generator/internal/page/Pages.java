package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.generator.internal.settings.SiteSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Every page of a site, in every language, with its route. Nothing is rendered to find them. */
public final class Pages {
  private final SiteMarkdown markdown;
  private final SiteData data;
  private final BiFunction<Page, String, String> renderComponents;
  private final UrlResolver urlResolver;
  private final List<Page> all = new ArrayList<>();
  private final Map<String, Edition> editions = new HashMap<>();
  private final Map<String, List<Page>> byStem = new HashMap<>();
  private final Map<String, List<Page>> translations = new HashMap<>();

  /**
   * What the pages are made from.
   *
   * @param output must have every path of the site by the time that a page is rendered
   * @param statics the folder of static files
   * @param withDrafts whether drafts are pages too
   */
  public record Inputs(
      List<PageSource> sources,
      PageFiles files,
      SiteFiles output,
      Path statics,
      SiteSettings settings,
      SiteData data,
      String base,
      boolean withDrafts) {}

  /**
   * {@code renderComponents} renders the template of a page's Markdown components, given its name.
   */
  public Pages(
      Inputs inputs,
      SiteMarkdown markdown,
      BiFunction<Page, String, String> renderComponents,
      Report report) {
    this.markdown = markdown;
    data = inputs.data();
    this.renderComponents = renderComponents;
    SiteSettings settings = inputs.settings();
    urlResolver = new UrlResolver(byStem, inputs.files(), inputs.output(), settings);
    Set<String> folders = folders(inputs.sources());
    for (String language : settings.languages()) {
      Edition edition = createEdition(inputs, language, folders, report);
      editions.put(language, edition);
      all.addAll(edition.pages());
    }
    for (Page page : all) {
      byStem.computeIfAbsent(page.source().stem(), unused -> new ArrayList<>()).add(page);
      translations.computeIfAbsent(translationKey(page), unused -> new ArrayList<>()).add(page);
    }
    UnsupportedKeys.warn(all, settings.pages(), report);
  }

  private Edition createEdition(
      Inputs inputs, String language, Set<String> folders, Report report) {
    String prefix = inputs.settings().prefix(language);
    List<PageSource> included =
        inputs.sources().stream()
            .filter(source -> inputs.withDrafts() || !source.isDraft())
            .toList();
    Predicate<String> isStatic =
        path ->
            RoutePaths.onDisk(inputs.statics(), RoutePaths.file(prefix + path))
                .filter(Files::exists)
                .isPresent();
    List<Placement> placements =
        Placement.of(inLanguage(included, language), prefix, isStatic, report);
    String origin = inputs.settings().url();
    String root = origin.isEmpty() ? "" : origin + inputs.base().replaceFirst("/$", "");
    PageMaker maker = new PageMaker(language, prefix, root, inputs.files().colocated().keySet());
    return new Edition(placements, folders, maker, this::listed, inputs.data(), report);
  }

  /**
   * The folders that count as collections even if they have no page: those whose pages are drafts
   * or in another language, and those that have only an index so far.
   */
  private static Set<String> folders(List<PageSource> sources) {
    Set<String> folders = new HashSet<>();
    sources.forEach(source -> folders.add(source.collection(source.hasIndexName())));
    List<String> filled = List.copyOf(folders);
    for (PageSource source : sources) {
      if (source.hasIndexName()
          && filled.stream().noneMatch(folder -> folder.startsWith(source.folder()))) {
        folders.add(source.folder().replaceFirst("/$", ""));
      }
    }
    folders.remove("");
    return folders;
  }

  /**
   * A key that a page shares with its translations, even if front matter gives them other routes.
   */
  private static String translationKey(Page page) {
    return page.source().isRepeated() ? page.path() : page.source().stem();
  }

  /**
   * The sources of one language. A source without a language is the fallback for each language that
   * has no translation of it.
   */
  private static List<PageSource> inLanguage(List<PageSource> sources, String language) {
    Set<String> translated =
        sources.stream()
            .filter(
                source ->
                    source.language().equals(language)
                        && source.name().contains("." + language + "."))
            .map(PageSource::stem)
            .collect(Collectors.toSet());
    return sources.stream()
        .filter(
            source -> {
              List<String> only = source.document().texts(PageKey.LANGUAGES);
              return source.language().isEmpty()
                  ? !translated.contains(source.stem())
                      && (only.isEmpty() || only.contains(language))
                  : source.language().equals(language);
            })
        .toList();
  }

  public List<Page> all() {
    return all;
  }

  /**
   * The collections that the server needs for an app's page, given the words in its expressions.
   */
  public Map<String, ?> collectionsNamedIn(Set<String> words, Page page) {
    return edition(page.language()).collections().snapshot(words);
  }

  Edition edition(String language) {
    return Objects.requireNonNull(editions.get(language));
  }

  /** The page and its translations, in the order of the site's languages. */
  List<Page> translations(Page page) {
    return translations.getOrDefault(translationKey(page), List.of());
  }

  public UrlResolver urlResolver() {
    return urlResolver;
  }

  /** The page's Markdown, as the page itself shows it. */
  public Optional<Markdown> markdown(Page page) {
    return markdown(page, url -> urlResolver.resolveOnOwnPage(page, url));
  }

  private ListedPage listed(Page page) {
    return new ListedPage(page, markdown(page, url -> urlResolver.resolve(page, url)).orElse(null));
  }

  private Optional<Markdown> markdown(Page page, UnaryOperator<String> links) {
    return page.source().isMarkdown()
        ? Optional.of(
            new Markdown(
                page.document(),
                markdown,
                data.words(page.language(), String.valueOf(page.get(PageKey.LANG))),
                links,
                name -> renderComponents.apply(page, name)))
        : Optional.empty();
  }
}
