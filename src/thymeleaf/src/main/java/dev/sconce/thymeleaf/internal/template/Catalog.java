package dev.sconce.thymeleaf.internal.template;

import dev.sconce.formats.library.Keys;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.templatemode.TemplateMode;

/** The parsed templates and components of one engine, each parsed once. Thread-safe. */
public final class Catalog {

  private final DialectResources resources;
  private final IEngineConfiguration engine;
  private final Map<String, Component> components = new ConcurrentHashMap<>();
  private final Map<String, Map<String, List<String>>> modules = new ConcurrentHashMap<>();
  private final Outlines outlines = new Outlines(this);

  public Catalog(DialectResources resources, IEngineConfiguration engine) {
    this.resources = resources;
    this.engine = engine;
  }

  public DialectResources resources() {
    return resources;
  }

  public IModelFactory factory() {
    return engine.getModelFactory(TemplateMode.HTML);
  }

  /** A tag with no location, for an expression that is not inside any element. */
  IProcessableElementTag placeholderTag() {
    return factory().createOpenElementTag("html");
  }

  /**
   * The keys of the style modules that {@code name} can refer to in a template of {@code library}.
   */
  public List<String> modules(String name, String library) {
    Set<String> keys = resources.manifest().modules().keySet();
    return modules
        .computeIfAbsent(library, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(
            name,
            unused ->
                library.isEmpty() && !keys.contains(name) && keys.contains(Keys.IN_SITE + name)
                    ? List.of(Keys.IN_SITE + name)
                    : Keys.matches(name, library, keys));
  }

  /** The component that has this key. */
  public Component component(String key) {
    return components.computeIfAbsent(
        key,
        unused -> {
          String text = Objects.requireNonNull(resources.components().templates().get(key), key);
          return new Component(key, parse(Keys.COMPONENT + key, text));
        });
  }

  /** Resolves a component's name. If it is unknown or ambiguous, reports that and returns empty. */
  public Optional<Component> component(Usage usage, String name) {
    Set<String> keys = resources.components().templates().keySet();
    List<String> found =
        Keys.components(name.toLowerCase(Locale.ROOT), usage.outline().library(), keys);
    if (found.isEmpty()) {
      usage.fault(
          FaultCode.UNKNOWN_COMPONENT,
          name,
          "There is no component <sc:%s>.".formatted(name),
          Spelling.hint(name, keys.stream().map(Component::baseName).distinct().toList()));
    } else if (found.size() > 1) {
      usage.fault(
          FaultCode.AMBIGUOUS_COMPONENT,
          name,
          "Several components are called <sc:%s>.".formatted(name),
          found.stream()
              .map(key -> "<sc:" + key.replace('/', '.') + ">")
              .collect(Collectors.joining(" or ", "Write ", ".")));
    }
    return found.size() == 1 ? Optional.of(component(found.get(0))) : Optional.empty();
  }

  /** The outline of a component, by its template's name. */
  public Outline componentOutline(String template) {
    return component(template.substring(Keys.COMPONENT.length())).outline();
  }

  /** Parses a template from a string, without asking a template resolver. */
  public Outline parse(String name, String text) {
    TemplateData data = NamedTemplate.called(name);
    try {
      return new Outline(
          this, name, "", engine.getTemplateManager().parseString(data, text, 0, 0, null, false));
    } catch (TemplateInputException e) {
      // Thymeleaf's exception has the template's whole source in place of its name.
      Fault fault = ThymeleafFaults.of(e, name, Set.of());
      throw new TemplateProcessingException(
          fault.message(), name, fault.range().line(), fault.range().column());
    }
  }

  /** The outline of a template that is being rendered. */
  Outline outline(String name, ITemplateContext context) {
    return name.startsWith(Keys.COMPONENT) ? componentOutline(name) : outlines.of(name, context);
  }
}
