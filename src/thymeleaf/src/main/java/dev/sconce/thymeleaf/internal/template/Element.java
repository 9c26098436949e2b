package dev.sconce.thymeleaf.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** An element of an {@link Outline}. It does not change once the outline is made. Thread-safe. */
public final class Element {
  private static final Set<String> BUILT_IN = Set.of("component", "prop", "slot");

  private final IProcessableElementTag tag;
  private final @Nullable Element parent;
  private final List<Element> children = new ArrayList<>();
  private final int start;
  private final String module;
  private final String scope;
  private final boolean needsEscaping;
  private final String scName;
  private final boolean staysInPage;
  private final Map<String, List<Pair>> parsedPairs = new ConcurrentHashMap<>();
  private int end;
  private boolean unclosed;

  Element(
      IProcessableElementTag tag,
      @Nullable Element parent,
      int start,
      String module,
      String scope) {
    this.tag = tag;
    this.parent = parent;
    this.start = start;
    this.end = start + 1;
    this.module = directive("module").orElse(module);
    this.scope = directive("scope").map(key -> key.isEmpty() ? this.module : key).orElse(scope);
    needsEscaping = Stream.of(tag.getAllAttributes()).anyMatch(Attributes::needsEscaping);
    String name = tag.getElementCompleteName();
    scName =
        name.regionMatches(true, 0, "sc:", 0, 3) ? name.substring(3).toLowerCase(Locale.ROOT) : "";
    staysInPage = !isBlock() && !BUILT_IN.contains(scName) && !tag.hasAttribute("th", "replace");
    if (parent != null) {
      parent.children.add(this);
    }
  }

  void close(int event, boolean implied) {
    end = event + 1;
    unclosed = implied;
  }

  public IProcessableElementTag tag() {
    return tag;
  }

  public @Nullable Element parent() {
    return parent;
  }

  /** This element, then its parent, and so on to the top level. */
  public Stream<Element> withAncestors() {
    return Stream.concat(Stream.of(this), parent == null ? Stream.empty() : parent.withAncestors());
  }

  public List<Element> children() {
    return children;
  }

  /** The index of its first event in the outline. */
  public int start() {
    return start;
  }

  /** The index after its last event. */
  public int end() {
    return end;
  }

  /** Whether the parser had to supply its end tag. */
  public boolean isUnclosed() {
    return unclosed;
  }

  /** The nearest {@code sc:module} as written, or else the component's own module; or empty. */
  public String module() {
    return module;
  }

  /** The module of the nearest {@code sc:scope}, or else the component's scoped file; or empty. */
  public String scope() {
    return scope;
  }

  /** Whether any of its attributes {@link Attributes#needsEscaping needs escaping}. */
  public boolean needsEscaping() {
    return needsEscaping;
  }

  /** The value of one of its {@code sc:} attributes. */
  public Optional<String> directive(String name) {
    return Optional.ofNullable(tag.getAttribute(Directive.PREFIX, name)).map(Usage::valueOf);
  }

  /** Whether it was written with an attribute of the same name as this one. */
  boolean has(IAttribute attribute) {
    return tag.hasAttribute(attribute.getAttributeCompleteName());
  }

  /** The value of a plain attribute. */
  public Optional<String> attribute(String name) {
    return Attributes.text(tag, name);
  }

  /**
   * Its name after {@code sc:}, or empty for any other element. Thymeleaf also reads {@code <sc-x>}
   * as prefixed, but that form is left to custom elements.
   */
  public String scName() {
    return scName;
  }

  /** Whether it is the tag of a component. */
  public boolean isCall() {
    return !scName.isEmpty() && !BUILT_IN.contains(scName);
  }

  /** Whether it is a {@code <th:block>}. */
  public boolean isBlock() {
    String name = tag.getElementCompleteName();
    return name.equalsIgnoreCase("th:block") || name.equalsIgnoreCase("th-block");
  }

  /** Whether its attributes reach the output, unlike those of a {@code <th:block>} or a slot. */
  public boolean staysInPage() {
    return staysInPage;
  }

  /** One of its attribute values as pairs, cached so that it is parsed only once. */
  List<Pair> pairs(String text) {
    List<Pair> known = parsedPairs.get(text);
    return known != null ? known : parsedPairs.computeIfAbsent(text, Pair::parseAll);
  }
}
