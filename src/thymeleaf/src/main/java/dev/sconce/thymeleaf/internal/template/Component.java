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
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** A component's template, parsed. Thread-safe. */
public final class Component {
  private static final Pattern WORD = Pattern.compile("([\\p{L}_$][\\p{L}\\p{N}_$]*)\\s*[=:,]");

  /** The context variable that holds the use of a component that is being rendered. */
  public static final String INSTANCE = "sconce:instance";

  /** The context variable that holds what its props mean to bindings, by name. */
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
  private volatile @Nullable Controls controls;

  public Component(String key, Outline outline) {
    this.key = key;
    this.outline = outline;
    String name = key.replaceFirst(".*[:/]", "").toLowerCase(Locale.ROOT);
    declaration = new DeclarationReader(outline, faults::add).read(name);
    declaration.props().forEach(prop -> variables.add(prop.variable()));
    outline.elements().forEach(this::noteVariables);
    variables.removeAll(WEB_VARIABLES);
    outline.elements().stream()
        .filter(element -> element.parent() == null)
        .forEach(this::noteRoots);
    redirectsAttributes =
        outline.elements().stream().anyMatch(element -> element.directive("attrs").isPresent());
  }

  /**
   * Collects the variables that an element may set. A name too many does no harm, because a slot
   * only restores the caller's value for it.
   */
  private void noteVariables(Element element) {
    for (String setter : List.of("with", "each")) {
      Matcher word =
          WORD.matcher(Objects.toString(element.tag().getAttributeValue("th", setter), ""));
      while (word.find()) {
        variables.add(word.group(1));
        variables.add(word.group(1) + "Stat");
      }
    }
  }

  private void noteRoots(Element element) {
    if (element.isBlock()) {
      element.children().forEach(this::noteRoots);
    } else if (element.staysInPage()) {
      roots.add(element);
    }
  }

  public static boolean isSpace(ITemplateEvent event) {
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

  /** What is wrong with its declaration. */
  public List<Fault> faults() {
    return faults;
  }

  /** The key that its script has, if it has one. */
  public String script() {
    return key + ".js";
  }

  /** Its outermost elements. The first that is rendered takes the caller's attributes. */
  public List<Element> roots() {
    return roots;
  }

  /** Whether an element marked {@code sc:attrs} takes the attributes in place of the root. */
  public boolean redirectsAttributes() {
    return redirectsAttributes;
  }

  /** The variables that it may set, which must not hide the caller's from a slot. */
  public Set<String> variables() {
    return variables;
  }

  /** Its one object of a type, which a render works out from it at the first use. */
  public <T> T derived(Class<T> type, Function<Component, T> first) {
    Object known = derived.get(type);
    return type.cast(
        known != null ? known : derived.computeIfAbsent(type, unused -> first.apply(this)));
  }

  /** Worked out at the first use, because it reads other components, which may use this one. */
  public Controls controls() {
    Controls known = controls;
    if (known == null) {
      known = Controls.of(this);
      controls = known;
    }
    return known;
  }

  /** Reports a slot that it does not have. */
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
