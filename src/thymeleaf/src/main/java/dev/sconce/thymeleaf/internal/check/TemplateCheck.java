package dev.sconce.thymeleaf.internal.check;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.Manifest;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.dialect.Dialect;
import dev.sconce.thymeleaf.internal.editor.EditorFiles;
import dev.sconce.thymeleaf.internal.template.Catalog;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.DialectResources;
import dev.sconce.thymeleaf.internal.template.Prop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.exceptions.TemplateEngineException;

/**
 * Checks Sconce's attributes, elements and {@code #sc} calls in templates, without rendering them.
 * Other expressions and other dialects are ignored. Each template is read once. Thread-safe.
 */
public final class TemplateCheck {

  private final Catalog catalog;
  private final Map<String, String> texts;
  private final TemplateInspector inspector;
  private final Map<String, TemplateFindings> findings = new ConcurrentHashMap<>();
  private @Nullable TemplateDependencies any;

  /**
   * A check of {@code texts}, which maps template names to sources, and of the dialect's
   * components.
   *
   * @param messageKeys the keys that {@code #{…}} may name; null to allow any
   */
  public TemplateCheck(
      Dialect dialect,
      IEngineConfiguration engine,
      Map<String, String> texts,
      @Nullable Set<String> messageKeys) {
    this.catalog = dialect.catalog(engine);
    this.texts = texts;
    inspector = new TemplateInspector(catalog, dialect.directives(), texts.keySet(), messageKeys);
  }

  /** A check for an application whose engine and messages are not available. */
  public static TemplateCheck withoutEngine(
      Manifest manifest, ComponentSet components, Map<String, String> texts) {
    Dialect dialect = new Dialect(new DialectResources(manifest, "", components), List.of());
    return new TemplateCheck(dialect, new TemplateEngine().getConfiguration(), texts, null);
  }

  /**
   * The values of the attribute {@code sc:directive} in these templates, for a caller that needs
   * them before styles and scripts are built. A malformed template is skipped.
   */
  public static Set<String> valuesOf(String directive, Collection<String> texts) {
    Set<String> values = new TreeSet<>();
    Catalog catalog =
        withoutEngine(new Manifest("", List.of()), ComponentSet.NONE, Map.of()).catalog;
    for (String text : texts) {
      try {
        catalog
            .parse(directive, text)
            .elements()
            .forEach(element -> element.directive(directive).ifPresent(values::add));
      } catch (TemplateEngineException reportedByTheCheck) {
        // The check of the whole site reports it, with its location.
      }
    }
    return values;
  }

  /** The findings of the project's templates and components, and of library components they use. */
  public List<TemplateFindings> all() {
    List<String> own = new ArrayList<>(texts.keySet());
    catalog.resources().components().templates().keySet().stream()
        .filter(key -> Keys.library(key).isEmpty())
        .forEach(key -> own.add(Keys.COMPONENT + key));
    return closure(own).stream().map(this::of).toList();
  }

  /** The props that a component's template declares; none if it is malformed. */
  public static List<Prop> propsOf(String key, String text) {
    try {
      return new Component(key, Bare.CATALOG.parse(key, text)).declaration().props();
    } catch (TemplateEngineException reportedByTheCheck) {
      return List.of();
    }
  }

  /** A catalog with nothing in it. It is made once, since its engine is slow to start. */
  private static final class Bare {
    static final Catalog CATALOG =
        withoutEngine(new Manifest("", List.of()), ComponentSet.NONE, Map.of()).catalog;
  }

  /** The files that describe the dialect and every component to editors, by name. */
  public Map<String, FileContent> editorFiles() {
    return EditorFiles.of(catalog, inspector.directiveNames());
  }

  /**
   * Everything that a template can render. The templates that can render any other, through a
   * computed name, get the same instance.
   */
  public TemplateDependencies dependencies(String template) {
    SortedSet<String> named = closure(List.of(template));
    if (named.stream().noneMatch(name -> of(name).insertsAny)) {
      return dependencies(named);
    }
    if (any().templates().containsAll(named)) {
      return any();
    }
    named.addAll(any().templates());
    return dependencies(named);
  }

  private synchronized TemplateDependencies any() {
    if (any == null) {
      any = dependencies(closure(texts.keySet()));
    }
    return any;
  }

  private TemplateDependencies dependencies(SortedSet<String> templates) {
    List<TemplateFindings> all = templates.stream().map(this::of).toList();
    Map<String, Set<String>> values = new HashMap<>();
    for (TemplateFindings found : all) {
      found.directives.forEach(
          (name, own) -> values.computeIfAbsent(name, first -> new TreeSet<>()).addAll(own));
    }
    return new TemplateDependencies(
        templates,
        union(all, found -> found.classes.keySet()),
        union(all, found -> found.scripts),
        union(all, found -> found.laterScripts),
        values,
        union(all, found -> found.names),
        all.stream().allMatch(found -> found.parsed));
  }

  private static SortedSet<String> union(
      List<TemplateFindings> all, Function<TemplateFindings, Set<String>> part) {
    SortedSet<String> union = new TreeSet<>();
    all.forEach(found -> union.addAll(part.apply(found)));
    return union;
  }

  /** These templates and all that they insert by a literal name, transitively. */
  private SortedSet<String> closure(Collection<String> starts) {
    SortedSet<String> seen = new TreeSet<>();
    Deque<String> waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      String name = waiting.pop();
      if (seen.add(name)) {
        waiting.addAll(of(name).templates);
      }
    }
    return seen;
  }

  private TemplateFindings of(String template) {
    return findings.computeIfAbsent(
        template, name -> inspector.inspect(name, texts.getOrDefault(name, "")));
  }
}
