package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.generator.internal.output.SiteFiles;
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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Every page of a site, in every language, with its route. Nothing is rendered to find them. */
public final class Pages {
  private final BiFunction<Page, UnaryOperator<String>, Markdown> markdown;
  private final Addresses addresses;
  private final List<Page> all = new ArrayList<>();
  private final Map<String, Edition> editions = new HashMap<>();
  private final Map<String, List<Page>> byStem = new HashMap<>();
  private final Map<String, List<Page>> translations = new HashMap<>();

  /**
   * What the pages are made from.
   *
   * @param output which must have every path of the site by the time that a page is rendered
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

  /** {@code markdown} gives a page's Markdown, from the page and the URL for each address. */
  public Pages(
      Inputs inputs, BiFunction<Page, UnaryOperator<String>, Markdown> markdown, Report report) {
    this.markdown = markdown;
    SiteSettings settings = inputs.settings();
    addresses = new Addresses(byStem, inputs.files(), inputs.output(), settings);
    List<PageSource> shown =
        inputs.sources().stream()
            .filter(source -> inputs.withDrafts() || !source.isDraft())
            .toList();
    Set<String> folders = folders(inputs.sources());
    String root =
        settings.url().isEmpty() ? "" : settings.url() + inputs.base().replaceFirst("/$", "");
    for (String language : settings.languages()) {
      String prefix = settings.prefix(language);
      List<Placement> placements =
          Placement.of(
              inLanguage(shown, language),
              prefix,
              path ->
                  RoutePaths.onDisk(inputs.statics(), RoutePaths.file(prefix + path))
                      .filter(Files::exists)
                      .isPresent(),
              report);
      PageMaker maker = new PageMaker(language, prefix, root, inputs.files().beside().keySet());
      Edition edition =
          new Edition(placements, folders, maker, this::listed, inputs.data(), report);
      editions.put(language, edition);
      all.addAll(edition.pages());
    }
    for (Page page : all) {
      byStem.computeIfAbsent(page.source().stem(), unused -> new ArrayList<>()).add(page);
      translations.computeIfAbsent(identity(page), unused -> new ArrayList<>()).add(page);
    }
    ForeignKeys.warn(all, settings.pages(), report);
  }

  /**
   * The folders that are collections even while they have no page: those whose pages are drafts or
   * in another language, and those with an index and nothing else yet.
   */
  private static Set<String> folders(List<PageSource> sources) {
    Set<String> folders = new HashSet<>();
    sources.forEach(
        source -> folders.add(new Placement(source, "", source.indexRank() >= 0).collection()));
    List<String> filled = List.copyOf(folders);
    for (PageSource source : sources) {
      if (source.indexRank() >= 0
          && filled.stream().noneMatch(folder -> folder.startsWith(source.folder()))) {
        folders.add(source.folder().replaceFirst("/$", ""));
      }
    }
    folders.remove("");
    return folders;
  }

  /** What translations share, though their front matter may give them other routes. */
  private static String identity(Page page) {
    return page.source().isRepeated() ? page.path() : page.source().stem();
  }

  /** A file with no language of its own serves each language that has no file of its own. */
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
              List<String> only = source.document().texts("languages");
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
   * The collections that the server keeps for an app's page, whose expressions have these words.
   */
  public Map<String, ?> collectionsNamedIn(Set<String> words, Page page) {
    return edition(page.language()).collections().withDeep(words);
  }

  Edition edition(String language) {
    return Objects.requireNonNull(editions.get(language));
  }

  /** The page in each language that has it, its own included. */
  List<Page> translations(Page page) {
    return translations.getOrDefault(identity(page), List.of());
  }

  public Addresses addresses() {
    return addresses;
  }

  /** The page's Markdown, as the page itself shows it. */
  public Optional<Markdown> markdown(Page page) {
    return markdown(page, url -> addresses.onOwnPage(page, url));
  }

  private ListedPage listed(Page page) {
    return new ListedPage(page, markdown(page, url -> addresses.anywhere(page, url)).orElse(null));
  }

  private Optional<Markdown> markdown(Page page, UnaryOperator<String> links) {
    return page.source().isMarkdown() ? Optional.of(markdown.apply(page, links)) : Optional.empty();
  }
}
