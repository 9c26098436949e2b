package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.StyleModule;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.component.Instance;
import dev.sconce.thymeleaf.internal.component.ScriptData;
import dev.sconce.thymeleaf.internal.form.FormErrors;
import dev.sconce.thymeleaf.internal.style.ClassNames;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.ComponentDeclaration;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.TagOrigins;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The expression object {@code #sc}. Its arguments are objects because OGNL reads one letter in
 * quotes as a character.
 */
public final class Expressions {
  static final String OBJECT = "sc";
  static final Set<String> METHODS =
      Set.of(
          "classes",
          "id",
          "filled",
          "markup",
          "component",
          "script",
          "attribute",
          "json",
          "errors");

  private final Render render;
  private final Supplier<Usage> here;

  Expressions(Render render) {
    this(render, render::here);
  }

  private Expressions(Render render, Supplier<Usage> here) {
    this.render = render;
    this.here = here;
  }

  /** This object for the tag that has this number. Only {@link TagOrigins} writes such a call. */
  public Expressions at(int origin) {
    return new Expressions(render, () -> render.usage(origin));
  }

  /** The generated names of classes of the module in force. */
  public String classes(@Nullable Object names) {
    Usage usage = here.get();
    return classes(usage, ClassNames.inForce(usage), Objects.toString(names, ""));
  }

  /** The generated names of classes of any module. */
  public String classes(Object module, @Nullable Object names) {
    Usage usage = here.get();
    return classes(usage, ClassNames.module(usage, module.toString()), Objects.toString(names, ""));
  }

  static String classes(Usage usage, Optional<StyleModule> module, String names) {
    Set<String> all = new LinkedHashSet<>();
    for (String name : Attributes.words(names)) {
      module.ifPresent(known -> all.addAll(ClassNames.generated(usage, known, name)));
    }
    return String.join(" ", all);
  }

  /** An id for each word, which is the same throughout this use of the component and no other. */
  public String id(Object parts) {
    String stem = instance("id").map(Instance::id).orElse("");
    StringJoiner ids = new StringJoiner(" ");
    Attributes.words(parts.toString()).forEach(part -> ids.add(stem + "-" + part));
    return ids.toString();
  }

  /** Whether the caller gave content for a slot. */
  public boolean filled(Object slot) {
    return instance("filled").map(own -> own.isFilled(slot.toString())).orElse(false);
  }

  /** The source text that the caller wrote for a slot. */
  public String markup(Object slot) {
    return instance("markup").map(own -> own.markup(slot.toString())).orElse("");
  }

  /** The text of an attribute that the caller passes on: empty if it is bare, null if absent. */
  public @Nullable String attribute(Object name) {
    return instance("attribute").flatMap(own -> own.attribute(name.toString())).orElse(null);
  }

  /** Plain data as JSON, by the rules for an island's props. */
  public String json(@Nullable Object value) {
    return ScriptData.json(here.get(), "The value for #sc.json", value);
  }

  /** Spring's errors for the {@code th:object} in force, each with the id of its field. */
  public List<FormErrors.Entry> errors() {
    return FormErrors.all(render);
  }

  /** What a component declares. */
  public @Nullable ComponentDeclaration component(Object name) {
    return render
        .catalog()
        .component(here.get(), name.toString())
        .map(Component::declaration)
        .orElse(null);
  }

  /** The URL of a script among the components. */
  public String script(Object name) {
    return script(here.get(), name.toString()).map(render::link).orElse("");
  }

  static Optional<String> script(Usage usage, String name) {
    ComponentSet components = usage.outline().catalog().resources().components();
    Optional<String> key =
        ScriptLinker.find(
            name,
            usage.outline().library(),
            components.scripts().keySet(),
            (message, hint) -> usage.fault(FaultCode.UNKNOWN_SCRIPT, name, message, hint));
    key.map(components::pathOf).ifPresent(usage.pass()::loads);
    return key.map(components.scripts()::get).map(components::url);
  }

  private Optional<Instance> instance(String method) {
    Optional<Instance> instance = Instance.at(render.context());
    if (instance.isEmpty()) {
      String message = "#sc.%s works only in a component.".formatted(method);
      here.get().fault(FaultCode.NO_COMPONENT, "", message, "Move this markup into one.");
    }
    return instance;
  }
}
