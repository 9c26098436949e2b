package dev.sconce.thymeleaf.internal.check;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.StyleModule;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.component.ComponentDirectives;
import dev.sconce.thymeleaf.internal.component.Islands;
import dev.sconce.thymeleaf.internal.dialect.Dialect;
import dev.sconce.thymeleaf.internal.dialect.LiteralCalls;
import dev.sconce.thymeleaf.internal.editor.EditorFiles;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Call;
import dev.sconce.thymeleaf.internal.template.Catalog;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.DialectResources;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Outline;
import dev.sconce.thymeleaf.internal.template.Pass;
import dev.sconce.thymeleaf.internal.template.ThymeleafFaults;
import dev.sconce.thymeleaf.internal.template.Usage;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.model.IAttribute;

/**
 * Reads all that is Sconce's in templates, and applies none of it. Other expressions and other
 * dialects are left alone. Each template is read once. Thread-safe.
 */
public final class TemplateCheck {
  private static final Pattern MESSAGE = Pattern.compile("#\\{\\s*([\\p{L}\\p{N}_.-]+)\\s*[(}]");
  private static final Pattern FRAGMENT =
      Pattern.compile("~\\{\\s*(.*?)\\s*(::|[(}]|$)", Pattern.DOTALL);
  private static final Pattern PLAIN_NAME = Pattern.compile("(?!.*__)[\\p{L}\\p{N}_./ -]*");
  private static final Pattern INLINED =
      Pattern.compile("\\[\\[.*?]]|\\[\\(.*?\\)]", Pattern.DOTALL);
  private static final Set<String> INSERTS = Set.of("insert", "replace", "include");

  private final Catalog catalog;
  private final Map<String, String> texts;
  private final @Nullable Set<String> messageKeys;
  private final Map<String, Directive> directives = new HashMap<>();
  private final Map<String, TemplateFindings> findings = new ConcurrentHashMap<>();

  /**
   * A check of {@code texts}, which are templates by name, and of the dialect's components.
   *
   * @param messageKeys those that {@code #{…}} may name; null to allow any
   */
  public TemplateCheck(
      Dialect dialect,
      IEngineConfiguration engine,
      Map<String, String> texts,
      @Nullable Set<String> messageKeys) {
    this.catalog = dialect.catalog(engine);
    this.texts = texts;
    this.messageKeys = messageKeys;
    dialect.directives().forEach(one -> directives.put(Directive.PREFIX + ":" + one.name(), one));
  }

  /** A check for an application whose engine and messages are not at hand. */
  public static TemplateCheck withoutEngine(
      Manifest manifest, ComponentSet components, Map<String, String> texts) {
    Dialect dialect = new Dialect(new DialectResources(manifest, "", components), List.of());
    return new TemplateCheck(dialect, new TemplateEngine().getConfiguration(), texts, null);
  }

  /**
   * The values that templates give the attribute {@code sc:directive}, for a caller that needs them
   * before it has styles and scripts to check against. A malformed template gives none.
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
        // The check of the whole site reports it, with its place.
      }
    }
    return values;
  }

  /** The findings of every template and own component, and of each library's that they use. */
  public List<TemplateFindings> all() {
    List<String> own = new ArrayList<>(texts.keySet());
    catalog.resources().components().templates().keySet().stream()
        .filter(key -> Keys.library(key).isEmpty())
        .forEach(key -> own.add(Keys.COMPONENT + key));
    return closure(own).stream().map(this::of).toList();
  }

  /** The files that describe the dialect and every component to editors, by name. */
  public Map<String, FileContent> editorFiles() {
    return EditorFiles.of(catalog, directives.keySet());
  }

  /** What a template can show. */
  public TemplateDependencies dependencies(String template) {
    SortedSet<String> templates = closure(List.of(template));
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

  private SortedSet<String> closure(List<String> starts) {
    SortedSet<String> seen = new TreeSet<>();
    Deque<String> waiting = new ArrayDeque<>(starts);
    boolean anyAdded = false;
    while (!waiting.isEmpty()) {
      String name = waiting.pop();
      if (seen.add(name)) {
        waiting.addAll(of(name).templates);
        if (of(name).insertsAny && !anyAdded) {
          anyAdded = true;
          waiting.addAll(texts.keySet());
        }
      }
    }
    return seen;
  }

  private TemplateFindings of(String template) {
    return findings.computeIfAbsent(template, this::read);
  }

  private TemplateFindings read(String template) {
    TemplateFindings found = new TemplateFindings();
    attempt(
        template,
        found,
        () -> {
          Outline outline =
              template.startsWith(Keys.COMPONENT)
                  ? catalog.component(template.substring(Keys.COMPONENT.length())).outline()
                  : catalog.parse(template, texts.getOrDefault(template, ""));
          found.parsed = true;
          found.names.addAll(ExpressionNames.in(outline));
          outline.component().ifPresent(component -> readComponent(component, found));
          outline
              .inlined()
              .forEach(text -> attempt(template, found, () -> readText(outline, text, found)));
          for (Element element : outline.elements()) {
            attempt(template, found, () -> readElement(new Usage(found, outline, element), found));
          }
        });
    return found;
  }

  /** Malformed markup, here or in a component that is used here, must not hide other faults. */
  private void attempt(String template, TemplateFindings found, Runnable step) {
    try {
      step.run();
    } catch (TemplateEngineException e) {
      found.fault(ThymeleafFaults.of(e, template, texts.keySet()));
    }
  }

  private void readComponent(Component component, TemplateFindings found) {
    component.faults().forEach(found::fault);
    Manifest manifest = catalog.resources().manifest();
    StyleModule module = manifest.modules().get(Keys.moduleOf(component.key(), manifest));
    if (module != null) {
      found.uses(module.key(), module.classes().keySet().equals(Set.of("scope")) ? "scope" : "");
    }
  }

  private void readElement(Usage usage, TemplateFindings found) {
    if (usage.element().isCall()) {
      Call call = usage.outline().call(usage.element());
      call.faults().forEach(found::fault);
      Component component = call.component();
      if (component != null) {
        found.templates.add(component.outline().name());
        Islands.check(usage, component);
      }
    } else if (ComponentDirectives.requireComponent(usage)
        && usage.element().ownName().equals("component")) {
      usage.outline().component().ifPresent(own -> Islands.checkDefault(usage, own));
    }
    for (IAttribute attribute : usage.tag().getAllAttributes()) {
      if (Attributes.prefix(attribute).equals(Directive.PREFIX)
          && !readDirective(usage.at(attribute), Attributes.name(attribute), found)) {
        continue;
      }
      if (Attributes.isExpression(attribute)) {
        readExpression(usage.at(attribute), usage.at(attribute).value());
        readFragments(usage.at(attribute), INSERTS.contains(Attributes.name(attribute)), found);
      }
    }
  }

  /** Checks an attribute with Sconce's prefix, and says whether it is one of Sconce's. */
  private boolean readDirective(Usage usage, String name, TemplateFindings found) {
    String prefixed = Directive.PREFIX + ":" + name;
    Directive directive = directives.get(prefixed);
    if (directive != null) {
      found.directives.computeIfAbsent(name, first -> new TreeSet<>()).add(usage.value());
      Object unused = directive.read().apply(usage);
      return true;
    }
    String hint = Spelling.hint(prefixed, directives.keySet());
    if (!Attributes.isData(usage.name())) {
      usage.fault(
          FaultCode.UNKNOWN_ATTRIBUTE,
          "",
          "There is no attribute %s.".formatted(usage.name()),
          hint);
    } else if (Spelling.nearest(prefixed, directives.keySet()).isPresent()) {
      // Other tools have attributes such as data-sc-track, so only a near miss is mentioned.
      new Usage(fault -> found.fault(fault.asWarning()), usage.outline(), usage.element())
          .at(usage.attribute())
          .fault(
              FaultCode.UNKNOWN_ATTRIBUTE,
              "",
              "%s is not one of Sconce's attributes, and stays in the page."
                  .formatted(usage.name()),
              hint);
    }
    return false;
  }

  private void readText(Outline outline, Outline.Inlined inlined, TemplateFindings found) {
    for (Element outer = inlined.element(); outer != null; outer = outer.parent()) {
      String mode = outer.tag().getAttributeValue("th", "inline");
      if ("none".equals(mode)) {
        return;
      } else if (mode != null) {
        break;
      }
    }
    Matcher expression = INLINED.matcher(inlined.text().getText());
    while (expression.find()) {
      Pass placed =
          new InlinedExpression(found, inlined.element(), inlined.text(), expression.start());
      readExpression(new Usage(placed, outline, inlined.element()), expression.group());
    }
  }

  private void readExpression(Usage usage, String expression) {
    LiteralCalls.check(usage, expression);
    Matcher message = MESSAGE.matcher(expression);
    while (messageKeys != null && message.find()) {
      String key = message.group(1);
      if (!messageKeys.contains(key)) {
        String text = "There is no message \"%s\".".formatted(key);
        usage.fault(FaultCode.UNKNOWN_MESSAGE, key, text, Spelling.hint(key, messageKeys));
      }
    }
  }

  /** A fragment that comes in a variable is found where its {@code ~{…}} was written. */
  private void readFragments(Usage usage, boolean inserts, TemplateFindings found) {
    String value = usage.value();
    boolean bare =
        inserts && !value.contains("~{") && (value.contains("::") || !value.contains("{"));
    Matcher fragment = FRAGMENT.matcher(bare ? "~{" + value + "}" : value);
    while (fragment.find()) {
      String name = Keys.template(fragment.group(1).replaceAll("^'([^']*)'$", "$1"));
      if (!PLAIN_NAME.matcher(name).matches()) {
        found.insertsAny = true;
      } else if (texts.containsKey(name)) {
        found.templates.add(name);
      } else if ((name.isEmpty() || name.equals("this"))
          && fragment.group(2).equals("::")
          && usage.outline().component().isPresent()) {
        usage.fault(
            FaultCode.OWN_FRAGMENT,
            "",
            "A component cannot select a fragment of itself.",
            "Make that part a component, or pass it in a slot.");
      }
    }
  }
}
