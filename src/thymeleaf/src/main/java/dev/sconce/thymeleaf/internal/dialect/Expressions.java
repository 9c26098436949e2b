package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.StyleModule;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.component.Instance;
import dev.sconce.thymeleaf.internal.component.ScriptData;
import dev.sconce.thymeleaf.internal.form.FormErrors;
import dev.sconce.thymeleaf.internal.paging.ListLinks;
import dev.sconce.thymeleaf.internal.style.ClassNames;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.ComponentDeclaration;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.TagOrigins;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The expression object {@code #sc}. Its parameters are of type {@code Object}, because OGNL reads
 * a single letter in quotes as a character rather than a string.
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
          "nonce",
          "paging",
          "word",
          "words",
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

  /**
   * {@code #sc} as seen from the tag with this origin. Only {@link TagOrigins} writes such calls.
   */
  public Expressions at(int origin) {
    return new Expressions(render, () -> render.usage(origin));
  }

  /** The generated names of classes of the current module. */
  public String classes(@Nullable Object names) {
    Usage usage = here.get();
    return classes(usage, ClassNames.currentModule(usage), Objects.toString(names, ""));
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

  /** An id for each word, unique to this component instance and stable within it. */
  public String id(Object parts) {
    String prefix = instance("id").map(Instance::id).orElse("");
    StringJoiner ids = new StringJoiner(" ");
    Attributes.words(parts.toString()).forEach(part -> ids.add(prefix + "-" + part));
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

  /** The value of a forwarded attribute: empty if it has no value, null if it is absent. */
  public @Nullable String attribute(Object name) {
    return instance("attribute").flatMap(own -> own.attribute(name.toString())).orElse(null);
  }

  /** Plain data as JSON, by the rules for an island's props. */
  public String json(@Nullable Object value) {
    return ScriptData.json(here.get(), "The value for #sc.json", value);
  }

  /** Spring's errors for the current {@code th:object}, each with the id of its field. */
  public List<FormErrors.Entry> errors() {
    return FormErrors.all(render);
  }

  /** The nonce that {@code <link sc:styles>} has given further up the page; or empty. */
  public String nonce() {
    return render.nonce();
  }

  /** A word with no placeholders. OGNL cannot call a varargs method with none of those values. */
  public String word(Object name) {
    return word(name, new Object[0]);
  }

  /** One of Sconce's own words, in the page's language. */
  public String word(Object name, @Nullable Object... values) {
    return here.get().isWord(name.toString()) ? render.words().get(name.toString(), values) : "";
  }

  /** The words whose names begin with a group's name and a dot, by the rest of their names. */
  public Map<String, String> words(Object group) {
    return render.words().group(group.toString());
  }

  /** The links of a list at an address, for Spring Data's page or sort, or for neither. */
  public ListLinks paging(@Nullable Object data, @Nullable Object url) {
    return new ListLinks(here.get(), data, Objects.toString(url, ""));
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
    ComponentSet components = usage.resources().components();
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
