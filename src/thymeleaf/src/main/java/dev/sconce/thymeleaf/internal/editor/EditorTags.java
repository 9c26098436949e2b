package dev.sconce.thymeleaf.internal.editor;

import dev.sconce.formats.library.Keys;
import dev.sconce.thymeleaf.internal.template.ComponentDeclaration;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Prop;
import dev.sconce.thymeleaf.internal.template.PropType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Turns the declaration of a component into the tag that calls it. */
final class EditorTags {
  private EditorTags() {}

  /** Empty if no tag name can distinguish the component from the other {@code keys}. */
  static Optional<EditorTag> of(String key, ComponentDeclaration declaration, Set<String> keys) {
    List<Attribute> attributes = new ArrayList<>();
    for (Prop prop : declaration.props()) {
      attributes.add(literal(prop));
      attributes.add(
          Attribute.text(
              "th:" + prop.name(), lines(describe(prop), "The value is an expression.")));
    }
    return shortestName(key, keys)
        .map(
            name ->
                new EditorTag(
                    Directive.PREFIX + ":" + name, describe(key, declaration), attributes));
  }

  /**
   * The shortest unambiguous name: it adds folders, then the artifact, then the group, as needed.
   */
  private static Optional<String> shortestName(String key, Set<String> keys) {
    String library = Keys.library(key);
    List<String> folders = List.of(Keys.path(key).split("/", -1));
    List<String> prefixes =
        library.isEmpty() ? List.of("") : List.of("", Keys.path(library) + ":", library + ":");
    for (String prefix : prefixes) {
      for (int first = folders.size() - 1; first >= 0; first--) {
        String path = String.join(".", folders.subList(first, folders.size()));
        String name = (prefix + path).toLowerCase(Locale.ROOT);
        if (Keys.components(name, "", keys).equals(List.of(key))) {
          return Optional.of(name);
        }
      }
    }
    return Optional.empty();
  }

  private static Attribute literal(Prop prop) {
    if (prop.type() == PropType.BOOLEAN) {
      return Attribute.flag(prop.name(), describe(prop));
    }
    return prop.values().isEmpty()
        ? Attribute.text(prop.name(), describe(prop))
        : Attribute.choice(prop.name(), describe(prop), prop.values());
  }

  /**
   * A required prop is marked only in this text. An editor that enforced it would not accept the
   * prop's {@code th:} form.
   */
  private static String describe(Prop prop) {
    return lines(
        prop.description(),
        (prop.required() ? "Required. " : "")
            + "Type: "
            + (prop.javaType().isEmpty() ? prop.type() : prop.javaType())
            + "."
            + (prop.defaultValue() == null ? "" : " Default: \"" + prop.defaultValue() + "\"."));
  }

  private static String describe(String key, ComponentDeclaration declaration) {
    List<String> lines = new ArrayList<>(List.of(declaration.description()));
    for (ComponentDeclaration.Slot slot : declaration.slots()) {
      if (!slot.name().equals(ComponentDeclaration.DEFAULT_SLOT) || !slot.description().isEmpty()) {
        lines.add(("Slot \"" + slot.name() + "\". " + slot.description()).strip());
      }
    }
    lines.add(Keys.library(key).isEmpty() ? "" : "From " + Keys.library(key) + ".");
    return lines(lines.toArray(String[]::new));
  }

  private static String lines(String... lines) {
    return String.join("\n", List.of(lines).stream().filter(line -> !line.isEmpty()).toList());
  }
}
