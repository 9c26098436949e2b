package dev.sconce.thymeleaf.internal.style;

import dev.sconce.formats.library.Keys;
import dev.sconce.runtime.StyleModule;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Prop;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Resolves the module and class names in a template to generated names, and reports unknown ones.
 */
public final class ClassNames {

  private static final Pattern PROP_PLACEHOLDER = Pattern.compile("([^${}]*)\\{([\\w-]+)}([^{}]*)");

  private ClassNames() {}

  /** Resolves a module's name. If it is unknown or ambiguous, reports that and returns empty. */
  public static Optional<StyleModule> module(Usage usage, String reference) {
    Map<String, StyleModule> all = usage.resources().manifest().modules();
    List<String> keys = usage.catalog().modules(reference, usage.outline().library());
    if (keys.size() == 1) {
      usage.pass().uses(keys.get(0), "");
      return Optional.ofNullable(all.get(keys.get(0)));
    }
    if (keys.isEmpty()) {
      String message = "There is no style module \"%s\".".formatted(reference);
      usage.fault(FaultCode.UNKNOWN_MODULE, reference, message, Keys.hint(reference, all.keySet()));
    } else {
      usage.fault(
          FaultCode.AMBIGUOUS_MODULE,
          reference,
          "Several libraries have a module \"%s\".".formatted(reference),
          "Write " + String.join(" or ", keys) + ".");
    }
    return Optional.empty();
  }

  /** The module that applies at {@code usage}. If there is none, reports that and returns empty. */
  public static Optional<StyleModule> currentModule(Usage usage) {
    String reference = usage.element().module();
    if (reference.isEmpty()) {
      usage.fault(
          FaultCode.NO_MODULE,
          "",
          usage.name() + " has no style module.",
          "Add sc:module to this element, or to one around it in the same file."
              + usage
                  .outline()
                  .component()
                  .map(own -> " Or write %s.module.scss.".formatted(Keys.path(own.key())))
                  .orElse(""));
      return Optional.empty();
    }
    boolean resolves = usage.catalog().modules(reference, usage.outline().library()).size() == 1;
    return module(resolves ? usage : usage.nearest("module"), reference);
  }

  /** The generated names of a class of the current module. */
  public static List<String> generated(Usage usage, String name) {
    return currentModule(usage).map(module -> generated(usage, module, name)).orElse(List.of());
  }

  public static List<String> generated(Usage usage, StyleModule module, String name) {
    String names = module.classes().get(name);
    if (names == null) {
      usage.fault(
          FaultCode.UNKNOWN_CLASS,
          name,
          "The style module \"%s\" has no class \"%s\".".formatted(module.key(), name),
          name.contains("{")
              ? "Class names are not evaluated. Use sc:class-if=\"name: ${condition}\"."
              : Spelling.hint(name, module.classes().keySet()));
      return List.of();
    }
    usage.pass().uses(module.key(), name);
    return Attributes.words(names);
  }

  /**
   * Reads one word of {@code sc:class}. In a component, {@code size-{size}} is completed with the
   * value of the prop {@code size}. Every allowed value except the default must then have a class.
   */
  static Supplier<List<String>> word(Usage usage, StyleModule module, String word) {
    Matcher parts = word.contains("{") ? PROP_PLACEHOLDER.matcher(word) : null;
    Optional<Component> component = parts == null ? Optional.empty() : usage.outline().component();
    if (parts == null || !parts.matches() || component.isEmpty()) {
      List<String> names = generated(usage, module, word);
      return () -> names;
    }
    Prop prop = component.get().declaration().prop(parts.group(2));
    if (prop == null || prop.values().isEmpty()) {
      usage.fault(
          FaultCode.UNKNOWN_PROP,
          parts.group(2),
          "This component has no prop \"%s\" with a list of values.".formatted(parts.group(2)),
          prop == null
              ? Spelling.hint(parts.group(2), component.get().declaration().propNames())
              : "Add values=\"…\" to its <sc:prop>.");
      return List::of;
    }
    Map<String, List<String>> byValue = new HashMap<>();
    for (String value : prop.values()) {
      String name = parts.group(1) + value + parts.group(3);
      if (module.classes().containsKey(name) || !value.equals(prop.defaultValue())) {
        byValue.put(value, generated(usage, module, name));
      }
    }
    return () ->
        byValue.getOrDefault(
            String.valueOf(usage.context().getVariable(prop.variable())), List.of());
  }
}
