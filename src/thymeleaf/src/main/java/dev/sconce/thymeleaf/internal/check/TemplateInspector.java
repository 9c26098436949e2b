package dev.sconce.thymeleaf.internal.check;

import dev.sconce.formats.library.Keys;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.component.ComponentDirectives;
import dev.sconce.thymeleaf.internal.component.Islands;
import dev.sconce.thymeleaf.internal.dialect.LiteralCalls;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Call;
import dev.sconce.thymeleaf.internal.template.Catalog;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Inlining;
import dev.sconce.thymeleaf.internal.template.Outline;
import dev.sconce.thymeleaf.internal.template.Pass;
import dev.sconce.thymeleaf.internal.template.ThymeleafFaults;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.model.IAttribute;

/** Walks one template at a time, and collects its {@link TemplateFindings}. Thread-safe. */
final class TemplateInspector {
  private static final Pattern MESSAGE = Pattern.compile("#\\{\\s*([\\p{L}\\p{N}_.-]+)\\s*[(}]");
  private static final Pattern FRAGMENT =
      Pattern.compile("~\\{\\s*(.*?)\\s*(::|[(}]|$)", Pattern.DOTALL);
  private static final Pattern LITERAL_NAME = Pattern.compile("(?!.*__)[\\p{L}\\p{N}_./ -]*");

  private static final Set<String> INSERTS = Set.of("insert", "replace", "include");

  private final Catalog catalog;
  private final Map<String, Directive> directives = new HashMap<>();
  private final Set<String> templates;
  private final @Nullable Set<String> messageKeys;

  TemplateInspector(
      Catalog catalog,
      List<Directive> directives,
      Set<String> templates,
      @Nullable Set<String> messageKeys) {
    this.catalog = catalog;
    directives.forEach(directive -> this.directives.put(directive.attribute(), directive));
    this.templates = templates;
    this.messageKeys = messageKeys;
  }

  /** The attributes that a template may write, such as {@code sc:class}. */
  Set<String> directiveNames() {
    return directives.keySet();
  }

  /** {@code source} is ignored for a component, which the catalog has. */
  TemplateFindings inspect(String template, String source) {
    TemplateFindings found = new TemplateFindings();
    attempt(
        template,
        found,
        () ->
            readOutline(
                template.startsWith(Keys.COMPONENT)
                    ? catalog.componentOutline(template)
                    : catalog.parse(template, source),
                found));
    return found;
  }

  /** Turns a parse error, here or in a component used here, into a fault that hides no others. */
  private void attempt(String template, TemplateFindings found, Runnable step) {
    try {
      step.run();
    } catch (TemplateEngineException e) {
      found.fault(ThymeleafFaults.of(e, template, templates));
    }
  }

  private void readOutline(Outline outline, TemplateFindings found) {
    found.parsed = true;
    found.names.addAll(ExpressionNames.in(outline));
    outline.component().ifPresent(component -> component.faults().forEach(found::fault));
    Element outside = outline.outside();
    if (!outside.module().isEmpty()) {
      found.uses(outside.module(), outside.scope().isEmpty() ? "" : Keys.SCOPE_CLASS);
    }
    for (Outline.Inlined text : outline.inlined()) {
      attempt(outline.name(), found, () -> readText(outline, text, found));
    }
    for (Element element : outline.elements()) {
      attempt(outline.name(), found, () -> readElement(new Usage(found, outline, element), found));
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
        && usage.element().scName().equals("component")) {
      usage.outline().component().ifPresent(own -> Islands.checkDefault(usage, own));
    }
    for (IAttribute attribute : usage.tag().getAllAttributes()) {
      Usage here = usage.at(attribute);
      String name = Attributes.name(attribute);
      boolean unknown =
          Attributes.prefix(attribute).equals(Directive.PREFIX)
              && !readDirective(here, name, found);
      if (!unknown && Attributes.isExpression(attribute)) {
        readExpression(here, here.value());
        readFragments(here, INSERTS.contains(name), found);
      }
    }
  }

  /**
   * Checks an attribute with the prefix {@code sc}, and returns whether it is a known directive.
   */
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
      // Other tools have attributes such as data-sc-track, so only a likely typo gets a warning.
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
    String text = inlined.text().getText();
    for (Inlining expression : Inlining.in(text)) {
      Pass relocating =
          new InlinedExpression(found, inlined.element(), inlined.text(), expression.start());
      readExpression(
          new Usage(relocating, outline, inlined.element()),
          text.substring(expression.start(), expression.end()));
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

  /**
   * A fragment that is passed in a variable counts for the template that wrote its {@code ~{…}}.
   */
  private void readFragments(Usage usage, boolean inserts, TemplateFindings found) {
    String value = usage.value();
    boolean unwrapped =
        inserts && !value.contains("~{") && (value.contains("::") || !value.contains("{"));
    Matcher fragment = FRAGMENT.matcher(unwrapped ? "~{" + value + "}" : value);
    while (fragment.find()) {
      String name = Keys.template(fragment.group(1).replaceAll("^'([^']*)'$", "$1"));
      if (!LITERAL_NAME.matcher(name).matches()) {
        found.insertsAny = true;
      } else if (templates.contains(name)) {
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
