package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.asset.CompiledStyles;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageSource;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.scripts.Load;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.SourceFile;
import dev.sconce.thymeleaf.internal.check.TemplateDependencies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The templates, style modules and scripts that each page can use. Pages with the same templates
 * and {@code styles} share one result.
 */
final class PageDependencies {
  /**
   * What a page can use, in any branch of its templates.
   *
   * @param templates the names of the templates and components
   * @param modules the keys of the style modules, with those that they depend on
   * @param names the words in the templates' expressions
   * @param app whether it can have an app's form
   */
  record Uses(
      Set<String> templates, Set<String> modules, Set<String> names, Load scripts, boolean app) {}

  /**
   * What decides a page's dependencies.
   *
   * @param templates the page's own, without those that another of them covers
   * @param modules those in its front matter
   * @param showsOthers whether it can show any Markdown page, with that page's components
   */
  private record Roots(List<String> templates, List<String> modules, boolean showsOthers) {}

  private final SiteSources sources;
  private final SiteMarkdown markdown;
  private final Rendering rendering;
  private final Report report;
  private final Map<Roots, Uses> byRoots = new LinkedHashMap<>();
  private final Map<String, Uses> bySource = new HashMap<>();
  private final Set<String> checkedLayouts = new HashSet<>();

  /** One template for each instance of dependencies, which stands for all that share it. */
  private final IdentityHashMap<TemplateDependencies, String> representatives =
      new IdentityHashMap<>();

  PageDependencies(
      SiteSources sources, SiteMarkdown markdown, Pages pages, Rendering rendering, Report report) {
    this.sources = sources;
    this.markdown = markdown;
    this.rendering = rendering;
    this.report = report;
    pages.all().forEach(page -> add(page.source()));
  }

  private void add(PageSource page) {
    page.layouts().stream().filter(checkedLayouts::add).forEach(this::requireContent);
    bySource.put(page.name(), byRoots.computeIfAbsent(roots(page), this::collect));
  }

  /**
   * A layout with a computed {@code th:replace} covers every template. Its pages must share one
   * result, or each would hold a list of all the others.
   */
  private Roots roots(PageSource page) {
    List<String> own = new ArrayList<>(page.templates());
    Optional<String> components = markdown.template(page.document());
    boolean showsOthers =
        Stream.concat(own.stream(), components.stream()).anyMatch(this::showsOtherPages);
    components.filter(unused -> !showsOthers).ifPresent(own::add);
    List<String> needed = new ArrayList<>();
    for (String template : own) {
      if (needed.stream()
          .noneMatch(other -> rendering.dependencies(other).templates().contains(template))) {
        needed.add(
            representatives.computeIfAbsent(rendering.dependencies(template), unused -> template));
      }
    }
    return new Roots(needed, modulesInFrontMatter(page), showsOthers);
  }

  private Uses collect(Roots roots) {
    List<String> rendered = new ArrayList<>(roots.templates());
    if (roots.showsOthers()) {
      rendered.addAll(markdown.templates().keySet());
    }
    Set<String> templates = new TreeSet<>();
    Set<String> modules = new TreeSet<>(roots.modules());
    Set<String> names = new TreeSet<>();
    Load scripts = new Load(new TreeSet<>(), new TreeSet<>());
    boolean app = false;
    for (String template : rendered) {
      TemplateDependencies used = rendering.dependencies(template);
      templates.addAll(used.templates());
      modules.addAll(used.modules());
      names.addAll(used.names());
      scripts.atOnce().addAll(used.scripts());
      scripts.later().addAll(used.laterScripts());
      app |= used.directives().containsKey("app");
    }
    return new Uses(templates, sources.styles().withDependencies(modules), names, scripts, app);
  }

  /** An {@code sc:content} with a value inserts another page's HTML. */
  private boolean showsOtherPages(String template) {
    return rendering.dependencies(template).directives().getOrDefault("content", Set.of()).stream()
        .anyMatch(value -> !value.isEmpty());
  }

  /** The keys of the modules under {@code styles} in the front matter of a page and its layouts. */
  private List<String> modulesInFrontMatter(PageSource page) {
    CompiledStyles styles = sources.styles();
    if (!styles.succeeded() && styles.css() == null) {
      // Without a manifest, every name would be reported as unknown.
      return List.of();
    }
    List<String> keys = new ArrayList<>();
    for (Document document : sources.templates().documents(page)) {
      for (String name : document.texts(PageKey.STYLES)) {
        try {
          keys.add(styles.manifest().module(name).key());
        } catch (IllegalArgumentException e) {
          report.add(document.error(PageKey.STYLES, String.valueOf(e.getMessage()), ""));
        }
      }
    }
    return keys;
  }

  private void requireContent(String layout) {
    SourceFile source = sources.templates().bodies().get(layout);
    TemplateDependencies used = rendering.dependencies(layout);
    if (source != null && used.parsed() && !used.directives().containsKey("content")) {
      report.add(
          Fault.error(
              FaultCode.NO_CONTENT,
              source.path(),
              "This layout never shows its page.",
              "Add <main sc:content></main>."));
    }
  }

  Uses of(Page page) {
    return Objects.requireNonNull(bySource.get(page.source().name()));
  }

  /** The distinct values that one part of {@link Uses} has across the site. */
  <T> List<T> distinct(Function<Uses, T> part) {
    return byRoots.values().stream().map(part).distinct().toList();
  }

  /** The names of the templates and components that any page can use. */
  Set<String> templates() {
    Set<String> names = new HashSet<>();
    byRoots.values().forEach(uses -> names.addAll(uses.templates()));
    return names;
  }

  boolean hasApp() {
    return byRoots.values().stream().anyMatch(Uses::app);
  }

  /** The modules that any front matter names. All their classes count as used. */
  List<String> declaredModules() {
    return byRoots.keySet().stream().flatMap(roots -> roots.modules().stream()).distinct().toList();
  }
}
