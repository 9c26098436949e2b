package dev.sconce.thymeleaf.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component's declared interface. Templates read it through {@code #sc.component}.
 *
 * @param name the name of its tag, without {@code sc:}
 * @param island the default trigger for loading its script, or empty
 */
public record ComponentDeclaration(
    String name, String description, String island, List<Prop> props, List<Slot> slots) {
  /** The name that stands for the unnamed slot. */
  public static final String DEFAULT_SLOT = "default";

  /** A place for the caller's markup. */
  public record Slot(String name, String description) {}

  public @Nullable Prop prop(String propName) {
    for (Prop prop : props) {
      if (prop.name().equalsIgnoreCase(propName)) {
        return prop;
      }
    }
    return null;
  }

  public List<String> propNames() {
    return props.stream().map(Prop::name).toList();
  }
}
