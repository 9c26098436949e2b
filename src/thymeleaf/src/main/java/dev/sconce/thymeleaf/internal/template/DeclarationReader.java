package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.support.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;

/** Reads a component's {@code <sc:component>}, {@code <sc:prop>} and {@code <sc:slot>} elements. */
final class DeclarationReader {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final Pattern HYPHEN = Pattern.compile("-(.)");
  private static final Pattern BINDING = Pattern.compile("(?:^|:)\\s*!?(\\w+)(?![\\w-]*\\s*:)");

  /**
   * Names that a prop cannot have, because Thymeleaf processes {@code th:if} and the like before a
   * component could read them.
   */
  private static final Set<String> RESERVED =
      Set.of(
          "class",
          "if",
          "unless",
          "each",
          "switch",
          "case",
          "with",
          "object",
          "insert",
          "replace",
          "include",
          "fragment",
          "ref");

  private static final Map<String, Set<String>> ATTRIBUTES =
      Map.of(
          "component", Set.of("island"),
          "prop", Set.of("name", "type", "default", "word", "values", "required", "server-only"),
          "slot", Set.of("name", "description"));

  private final Outline outline;
  private final Pass pass;
  private final Set<String> bound = new HashSet<>();
  private final Map<String, Prop> props = new LinkedHashMap<>();
  private final Map<String, ComponentDeclaration.Slot> slots = new LinkedHashMap<>();
  private @Nullable Element header;

  DeclarationReader(Outline outline, Pass pass) {
    this.outline = outline;
    this.pass = pass;
  }

  ComponentDeclaration read(String name) {
    outline.elements().forEach(this::collectBoundVariables);
    for (Element element : outline.elements()) {
      if (ATTRIBUTES.containsKey(element.scName())) {
        readElement(new Usage(pass, outline, element));
      }
    }
    List<Element> declared =
        header == null
            ? List.of()
            : header.children().stream().filter(child -> child.scName().equals("prop")).toList();
    return new ComponentDeclaration(
        name,
        header == null ? "" : outline.text(header, declared),
        header == null ? "" : header.attribute("island").orElse(""),
        List.copyOf(props.values()),
        List.copyOf(slots.values()));
  }

  /** Collects the variables that an element's bindings start from. Those props are bindable. */
  private void collectBoundVariables(Element element) {
    for (String kind : List.of("text", "value", "attr", "class", "if", "each")) {
      BINDING
          .matcher(element.directive("bind-" + kind).orElse(""))
          .results()
          .forEach(head -> bound.add(head.group(1)));
    }
  }

  private void readElement(Usage usage) {
    Element element = usage.element();
    String kind = element.scName();
    Set<String> known = ATTRIBUTES.getOrDefault(kind, Set.of());
    for (IAttribute attribute : usage.tag().getAllAttributes()) {
      String name = attribute.getAttributeCompleteName();
      boolean directive = kind.equals("slot") && name.contains(":") && !name.equals("th:name");
      if (!known.contains(name) && !directive) {
        String message = "%s has no attribute %s.".formatted(usage.name(), name);
        usage
            .at(attribute)
            .fault(FaultCode.UNKNOWN_ATTRIBUTE, "", message, Spelling.hint(name, known));
      }
    }
    if (kind.equals("slot")) {
      String name = element.attribute("name").orElse(ComponentDeclaration.DEFAULT_SLOT);
      slots.putIfAbsent(
          name, new ComponentDeclaration.Slot(name, element.attribute("description").orElse("")));
    } else if (kind.equals("component") && header == null && element.parent() == null) {
      header = element;
    } else if (kind.equals("prop") && header != null && header.equals(element.parent())) {
      readProp(usage);
    } else {
      fault(
          usage,
          usage.name() + " cannot stand here.",
          "Begin the file with one <sc:component>, and put each <sc:prop> directly inside it.");
    }
  }

  private void readProp(Usage usage) {
    Element element = usage.element();
    String name = element.attribute("name").orElse("");
    if (!NAME.matcher(name).matches()
        || RESERVED.contains(name)
        || Component.WEB_VARIABLES.contains(name)
        || props.containsKey(name)) {
      fault(
          usage.atAttribute("name"),
          props.containsKey(name)
              ? "The prop \"%s\" is declared twice.".formatted(name)
              : "A prop cannot be called \"%s\".".formatted(name),
          "Give it a name of its own in small letters, such as label or icon-only.");
      return;
    }
    String variable =
        HYPHEN.matcher(name).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    String javaType = element.attribute("type").filter(type -> type.contains(".")).orElse("");
    String word =
        element.attribute("word").filter(key -> usage.atAttribute("word").isWord(key)).orElse("");
    Prop prop =
        new Prop(
            name,
            variable,
            javaType.isEmpty() ? type(usage.atAttribute("type")) : PropType.ANY,
            javaType,
            word.isEmpty() ? element.attribute("default").orElse(null) : Words.ENGLISH.get(word),
            word,
            Attributes.words(element.attribute("values").orElse("")),
            usage.tag().hasAttribute("required"),
            bound.contains(variable),
            usage.tag().hasAttribute("server-only"),
            outline.text(element, List.of()));
    props.put(name, prop);
    prop.values().forEach(value -> prop.accept(usage.atAttribute("values"), value));
    if (prop.defaultValue() != null) {
      prop.accept(usage.atAttribute("default"), prop.defaultValue());
      if (prop.required()) {
        fault(usage, "A required prop has no use for a default.", "Remove one or the other.");
      }
    }
  }

  private static PropType type(Usage usage) {
    List<String> names = Stream.of(PropType.values()).map(PropType::toString).toList();
    String name = usage.attribute() == null ? PropType.STRING.toString() : usage.value();
    if (!names.contains(name)) {
      fault(usage, "There is no type \"%s\".".formatted(name), Spelling.hint(name, names));
      return PropType.ANY;
    }
    return PropType.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static void fault(Usage usage, String message, String hint) {
    usage.fault(FaultCode.BAD_DECLARATION, usage.value(), message, hint);
  }
}
