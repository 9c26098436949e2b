package dev.sconce.thymeleaf.internal.app;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A binding expression: a dotted path into the app's view or into a prop, optionally negated. The
 * script {@code patch.js} evaluates a {@link #path} by the same rules.
 */
record Binding(Usage usage, String text, boolean wellFormed) {
  static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_-]*";
  private static final Pattern FORM = Pattern.compile("!?" + NAME + "(?:\\." + NAME + ")*");

  /** Reads a binding, and reports one that is malformed. */
  static Binding read(Usage usage, String text) {
    boolean wellFormed = isWord(text) || FORM.matcher(text).matches();
    if (!wellFormed) {
      usage.fault(
          FaultCode.MALFORMED_BINDING,
          text,
          "\"%s\" is not a path into the view.".formatted(text),
          "Write names joined by dots, such as level.value, with no ${…} around them.");
    }
    return new Binding(usage, text, wellFormed);
  }

  /** A fast path: most bindings are a single word, which needs no regular expression. */
  private static boolean isWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetter(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private boolean negated() {
    return text.startsWith("!");
  }

  /** The path after its first name, with the leading dot; or empty. */
  private String rest() {
    int dot = text.indexOf('.');
    return dot < 0 ? "" : text.substring(dot);
  }

  /** The path that the script must evaluate; empty if this reads a prop that is not bound. */
  Optional<String> path() {
    Alias alias = wellFormed ? alias() : null;
    if (alias == null) {
      return Optional.of(text);
    }
    return Optional.ofNullable(alias.path())
        .map(path -> ((negated() ? "!" : "") + path + rest()).replace("!!", ""));
  }

  /** The alias of the first name, if that is a prop or a component's loop variable. */
  private @Nullable Alias alias() {
    Map<String, Alias> aliases = Alias.at(usage);
    return aliases == null
        ? null
        : aliases.get(text.substring(negated() ? 1 : 0, text.length() - rest().length()));
  }

  boolean isTrue() {
    return value().map(Binding::isTruthy).orElse(false);
  }

  private static boolean isTruthy(Object value) {
    return !(value.equals(false) || value.equals("") || value.equals(List.of()));
  }

  /** The value. A list or a map is reported, and gives empty. */
  Optional<Object> scalar() {
    Optional<Object> value = value();
    if (value.isPresent() && (value.get() instanceof List || value.get() instanceof Map)) {
      wrongType("a string or a boolean");
      return Optional.empty();
    }
    return value;
  }

  List<?> list() {
    if (value().orElse(List.of()) instanceof List<?> list) {
      return list;
    }
    wrongType("a list");
    return List.of();
  }

  private void wrongType(String wanted) {
    usage.fault(
        FaultCode.BINDING_TYPE,
        text,
        "The view's \"%s\" is not %s.".formatted(text, wanted),
        "Change the path, or the app's view.");
  }

  /** The value; empty in a blank row, for a prop that was not given, or after a fault. */
  Optional<Object> value() {
    if (!wellFormed) {
      return Optional.empty();
    }
    Alias alias = alias();
    if (alias == null || alias.path() != null) {
      return path().flatMap(this::inView);
    }
    Object value = alias.value();
    for (String name : Attributes.words(rest().replace('.', ' '))) {
      if (value != null && !(value instanceof Map)) {
        wrongType("a path through maps");
      }
      value = value instanceof Map<?, ?> map ? map.get(name) : null;
    }
    return !negated() ? Optional.ofNullable(value) : Optional.of(value == null || !isTruthy(value));
  }

  private Optional<Object> inView(String path) {
    Optional<Scope> scope = Scope.at(usage);
    if (scope.isEmpty()) {
      return Optional.empty();
    }
    boolean negated = path.startsWith("!");
    Object value = scope.get().names();
    for (String name : path.substring(negated ? 1 : 0).split("\\.", -1)) {
      Map<?, ?> names = value instanceof Map<?, ?> map ? map : Map.of();
      value = names.get(name);
      if (value == null) {
        usage.fault(
            FaultCode.UNKNOWN_BINDING,
            name,
            "The view has no \"%s\".".formatted(path.substring(negated ? 1 : 0)),
            Spelling.hint(name, names.keySet().stream().map(String::valueOf).toList()));
        return Optional.empty();
      }
      if (scope.get().blank()) {
        return Optional.empty();
      }
    }
    return Optional.of(negated ? !isTruthy(value) : value);
  }
}
