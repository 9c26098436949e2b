package dev.sconce.thymeleaf.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.html.Tag;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Json;
import dev.sconce.thymeleaf.internal.style.ClassNames;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Pair;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.unbescape.html.HtmlEscape;

/**
 * Bindings that write a view's values into an element. Each also records its path in a data
 * attribute, so that the script can update the element.
 */
public final class ValueDirectives {
  /** Runs after the static classes are set, because a bound class is compared with them. */
  static final int PRECEDENCE = StyleDirectives.PRECEDENCE + 10;

  /** The attribute that lists an element's {@code [attribute, path]} bindings, as JSON. */
  public static final String BOUND_ATTRIBUTES = "data-sconce-attr";

  /** The attribute that lists an element's {@code [classes, path]} bindings, as JSON. */
  public static final String BOUND_CLASSES = "data-sconce-class";

  /** Any attribute whose value a browser, Thymeleaf or the script would not run as code. */
  private static final Pattern BINDABLE =
      Pattern.compile("(?!on|data-(th|sc|sconce)-|(class|style|srcdoc)$)[a-z][a-z0-9-]*");

  /**
   * A {@code javascript:} URL. Browsers ignore leading control characters, and tabs and line breaks
   * anywhere.
   */
  private static final Pattern JAVASCRIPT_URL = Pattern.compile("(?i)[\\x00-\\x20]*javascript:");

  /** A harmless replacement that says why it is there. {@code addresses.js} has the same value. */
  private static final String BLOCKED_URL = "about:invalid#javascript-refused";

  private ValueDirectives() {}

  public static List<Directive> all() {
    return List.of(
        new Directive.OnTag("bind-attr", PRECEDENCE, ValueDirectives::attributes),
        new Directive.OnTag("bind-class", PRECEDENCE + 1, ValueDirectives::classes),
        new Directive.OnTag("bind-text", PRECEDENCE + 2, ValueDirectives::text));
  }

  private static Consumer<IElementTagStructureHandler> text(Usage usage) {
    usage.requireOutputElement();
    Binding binding = Binding.read(usage, usage.value());
    return handler -> {
      binding.path().ifPresent(path -> Attributes.set(handler, "data-sconce-text", path));
      handler.setBody(HtmlEscape.escapeHtml4Xml(binding.scalar().orElse("").toString()), false);
    };
  }

  /** The HTML that {@code sc:bind-text} on a component's tag puts into the default slot. */
  public static String span(Usage usage) {
    Binding binding = Binding.read(usage, usage.value());
    String text = HtmlEscape.escapeHtml4Xml(binding.scalar().orElse("").toString());
    return binding
        .path()
        .map(
            path ->
                "<span data-sconce-text=\"%s\">%s</span>"
                    .formatted(HtmlEscape.escapeHtml4Xml(path), text))
        .orElse(text);
  }

  private static Consumer<IElementTagStructureHandler> attributes(Usage usage) {
    usage.requireOutputElement();
    Map<String, Binding> bindings = new LinkedHashMap<>();
    for (Pair pair : usage.pairs("title: hint, disabled: !ready")) {
      if (BINDABLE.matcher(pair.name().toLowerCase(Locale.ROOT)).matches()) {
        bindings.put(pair.name(), Binding.read(usage, pair.value()));
      } else {
        usage.fault(
            FaultCode.UNBINDABLE_ATTRIBUTE,
            pair.name(),
            "The attribute \"%s\" cannot be bound.".formatted(pair.name()),
            "Use sc:bind-class to change how an element looks, and a script for what it does.");
      }
    }
    return handler -> {
      List<List<String>> paths = new ArrayList<>();
      bindings.forEach(
          (name, binding) -> {
            Optional<String> path = binding.path();
            path.ifPresent(bound -> paths.add(List.of(name, bound)));
            binding
                .scalar()
                .map(value -> path.isPresent() ? sanitize(name, value) : value)
                .ifPresent(value -> setAttribute(handler, name, value));
          });
      setJson(handler, BOUND_ATTRIBUTES, paths);
    };
  }

  /**
   * Blocks {@code javascript:} URLs. A view is computed from the state, which anyone can put in a
   * link.
   */
  private static Object sanitize(String name, Object value) {
    boolean isScript =
        Tag.mayHoldUrl(name.toLowerCase(Locale.ROOT))
            && JAVASCRIPT_URL.matcher(value.toString().replaceAll("[\\t\\n\\r]", "")).lookingAt();
    return isScript ? BLOCKED_URL : value;
  }

  private static void setJson(IElementTagStructureHandler handler, String name, List<?> paths) {
    if (!paths.isEmpty()) {
      Attributes.set(handler, name, new String(Json.write(paths), UTF_8));
    }
  }

  private static void setAttribute(IElementTagStructureHandler handler, String name, Object value) {
    if (!(value instanceof Boolean present) || name.startsWith("aria-")) {
      Attributes.set(handler, name, value.toString());
    } else if (present) {
      Attributes.set(handler, name, "");
    } else {
      handler.removeAttribute(name);
    }
  }

  private static Consumer<IElementTagStructureHandler> classes(Usage usage) {
    usage.requireOutputElement();
    record Choice(List<String> names, Binding condition) {}
    List<Choice> choices =
        usage.pairs("failed: error, dim: !active").stream()
            .map(
                p ->
                    new Choice(
                        ClassNames.generated(usage, p.name()), Binding.read(usage, p.value())))
            .toList();
    return handler -> {
      List<String> fixed = Attributes.classes(usage.tag());
      List<String> added = new ArrayList<>();
      List<List<Object>> paths = new ArrayList<>();
      for (Choice choice : choices) {
        // Through composition, a bound class may also be a static one, which the script must not
        // remove.
        List<String> names = choice.names().stream().filter(n -> !fixed.contains(n)).toList();
        choice.condition().path().ifPresent(path -> paths.add(List.of(names, path)));
        if (choice.condition().isTrue()) {
          added.addAll(names);
        }
      }
      Attributes.addClasses(usage.tag(), handler, added);
      setJson(handler, BOUND_CLASSES, paths);
    };
  }
}
