package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** A component's template, parsed. Thread-safe. */
public final class Component {
  private static final Pattern VARIABLE_NAME =
      Pattern.compile("([\\p{L}_$][\\p{L}\\p{N}_$]*)\\s*[=:,]");

  /** The context variable that holds the component instance being rendered. */
  public static final String INSTANCE = "sconce:instance";

  /** The context variable that maps each prop's variable to its alias, for bindings. */
  public static final String ALIASES = "sconce:aliases";

  /** In a web request, Thymeleaf refuses to set these. */
  static final Set<String> WEB_VARIABLES = Set.of("param", "session", "application");

  private final String key;
  private final Outline outline;
  private final ComponentDeclaration declaration;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Element> roots = new ArrayList<>();
  private final Set<String> variables = new HashSet<>(Set.of(INSTANCE, ALIASES));
  private final boolean redirectsAttributes;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  public Component(String key, Outline outline) {
    this.key = key;
    this.outline = outline;
    String name = baseName(key).toLowerCase(Locale.ROOT);
    declaration = new DeclarationReader(outline, faults::add).read(name);
    declaration.props().forEach(prop -> variables.add(prop.variable()));
    outline.elements().forEach(this::collectVariables);
    variables.removeAll(WEB_VARIABLES);
    outline.elements().stream()
        .filter(element -> element.parent() == null)
        .forEach(this::collectRoots);
    redirectsAttributes =
        outline.elements().stream().anyMatch(element -> element.directive("attrs").isPresent());
  }

  /**
   * Collects the variables that an element may set. A false match is harmless, because these names
   * are only used to restore the caller's values inside a slot.
   */
  private void collectVariables(Element element) {
    for (String setter : List.of("with", "each")) {
      Matcher word =
          VARIABLE_NAME.matcher(
              Objects.toString(element.tag().getAttributeValue("th", setter), ""));
      while (word.find()) {
        variables.add(word.group(1));
        variables.add(word.group(1) + "Stat");
      }
    }
  }

  private void collectRoots(Element element) {
    if (element.isBlock()) {
      element.children().forEach(this::collectRoots);
    } else if (element.staysInPage()) {
      roots.add(element);
    }
  }

  /** A component's key without its library and folders. */
  static String baseName(String key) {
    return key.replaceFirst(".*[:/]", "");
  }

  public static boolean isWhitespace(ITemplateEvent event) {
    return event instanceof IText text && text.getText().isBlank();
  }

  public String key() {
    return key;
  }

  public Outline outline() {
    return outline;
  }

  public ComponentDeclaration declaration() {
    return declaration;
  }

  /** The faults in its declaration. */
  public List<Fault> faults() {
    return faults;
  }

  /** The key that its script has, if it has one. */
  public String script() {
    return key + ".js";
  }

  /** Its top-level elements. The first one that is rendered receives the caller's attributes. */
  public List<Element> roots() {
    return roots;
  }

  /** Whether an element marked {@code sc:attrs} receives the attributes instead of the root. */
  public boolean redirectsAttributes() {
    return redirectsAttributes;
  }

  /** The variables that it may set. They must not shadow the caller's variables inside a slot. */
  public Set<String> variables() {
    return variables;
  }

  /**
   * A value that is computed from this component on first use, and cached by its type. The
   * constructor cannot compute these, because they read other components, which may use this one.
   * No lock is held meanwhile, so two threads may both compute a value; one of the two is kept.
   */
  public <T> T derived(Class<T> type, Function<Component, T> compute) {
    Object value = derived.get(type);
    if (value == null) {
      value = derived.merge(type, compute.apply(this), (first, second) -> first);
    }
    return type.cast(value);
  }

  /** Reports a fault unless it has a slot of this name. */
  public void requireSlot(Usage usage, String name) {
    List<String> names = declaration.slots().stream().map(ComponentDeclaration.Slot::name).toList();
    if (!names.contains(name)) {
      boolean unnamed = name.equals(ComponentDeclaration.DEFAULT_SLOT);
      usage.fault(
          FaultCode.UNKNOWN_SLOT,
          name,
          unnamed
              ? "<sc:%s> has no default slot for this content.".formatted(declaration.name())
              : "<sc:%s> has no slot \"%s\".".formatted(declaration.name(), name),
          unnamed
              ? "Remove the content, or add <sc:slot/> to the component."
              : Spelling.hint(name, names));
    }
  }
}
