package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.asset.Stylesheets;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageFormat;
import dev.sconce.generator.internal.page.PageSource;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.generator.internal.page.Templates;
import dev.sconce.runtime.Manifest;
import dev.sconce.scripts.Load;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.SourceFile;
import dev.sconce.thymeleaf.internal.check.TemplateDependencies;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What each page can show. Pages with the same templates share the answer. */
final class PageDependencies {

  private static final String STYLES = "styles";

  /**
   * What a kind of page can show.
   *
   * @param templates with the components, by name
   * @param modules with those that they use, by key
   * @param names the words in its expressions
   * @param scripts those that it names
   * @param app whether it can have an app's form
   */
  record Uses(
      Set<String> templates, Set<String> modules, Set<String> names, Load scripts, boolean app) {}

  private final Map<List<List<String>>, Uses> byKind = new LinkedHashMap<>();
  private final Map<String, Uses> bySource = new HashMap<>();
  private final Set<String> named = new TreeSet<>();

  /** {@code manifest} is null if the styles did not compile. */
  PageDependencies(
      Templates templates,
      SiteMarkdown markdown,
      Pages pages,
      Rendering rendering,
      @Nullable Manifest manifest,
      Report report) {
    for (Page page : pages.all()) {
      PageSource source = page.source();
      List<String> extra =
          manifest == null
              ? List.of()
              : templates
                  .documents(source)
                  .flatMap(document -> modules(document, manifest, report).stream())
                  .toList();
      named.addAll(extra);
      List<String> own = new ArrayList<>(source.templates());
      markdown.template(source.document()).ifPresent(own::add);
      bySource.put(
          source.name(),
          byKind.computeIfAbsent(
              List.of(own, extra),
              unused -> {
                requireContent(source, templates, rendering, report);
                Set<String> reached = new TreeSet<>();
                Set<String> modules = new TreeSet<>(extra);
                Set<String> names = new TreeSet<>();
                Load scripts = new Load(new TreeSet<>(), new TreeSet<>());
                boolean app = false;
                for (String template : withListed(own, markdown, rendering)) {
                  TemplateDependencies shown = rendering.dependencies(template);
                  reached.addAll(shown.templates());
                  modules.addAll(shown.modules());
                  names.addAll(shown.names());
                  scripts.atOnce().addAll(shown.scripts());
                  scripts.later().addAll(shown.laterScripts());
                  app |= shown.directives().containsKey("app");
                }
                return new Uses(
                    reached,
                    manifest == null ? Set.of() : Stylesheets.withUses(modules, manifest),
                    names,
                    scripts,
                    app);
              }));
    }
  }

  /** A page that shows other pages can show any component that Markdown uses. */
  private static List<String> withListed(
      List<String> own, SiteMarkdown markdown, Rendering rendering) {
    List<String> all = new ArrayList<>(own);
    if (own.stream()
        .flatMap(
            name ->
                rendering
                    .dependencies(name)
                    .directives()
                    .getOrDefault("content", Set.of())
                    .stream())
        .anyMatch(other -> !other.isEmpty())) {
      all.addAll(markdown.templates().keySet());
    }
    return all;
  }

  private static List<String> modules(Document document, Manifest manifest, Report report) {
    List<String> keys = new ArrayList<>();
    for (String name : document.texts(STYLES)) {
      try {
        keys.add(manifest.module(name).key());
      } catch (IllegalArgumentException e) {
        report.add(document.error(STYLES, String.valueOf(e.getMessage()), ""));
      }
    }
    return keys;
  }

  private static void requireContent(
      PageSource page, Templates templates, Rendering rendering, Report report) {
    for (String layout :
        page.templates()
            .subList(0, page.templates().size() - (page.format() == PageFormat.HTML ? 1 : 0))) {
      SourceFile source = templates.bodies().get(layout);
      TemplateDependencies shown = rendering.dependencies(layout);
      if (source != null && shown.parsed() && !shown.directives().containsKey("content")) {
        report.add(
            Fault.error(
                FaultCode.NO_CONTENT,
                source.path(),
                "This layout never shows its page.",
                "Add <main sc:content></main>."));
      }
    }
  }

  Uses of(Page page) {
    return Objects.requireNonNull(bySource.get(page.source().name()));
  }

  Collection<Uses> all() {
    return byKind.values();
  }

  /** The modules that front matter names, whose classes no template need name. */
  Set<String> named() {
    return named;
  }
}
