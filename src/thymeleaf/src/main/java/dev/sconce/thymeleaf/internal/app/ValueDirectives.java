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
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.unbescape.html.HtmlEscape;

/** Bindings that put a view's values into an element, and leave a note for the script. */
public final class ValueDirectives {
  /** After the static classes, which a bound class must know of. */
  static final int PRECEDENCE = StyleDirectives.PRECEDENCE + 10;

  /** Any attribute whose value a browser, Thymeleaf or the script would not run as code. */
  private static final Pattern BINDABLE =
      Pattern.compile("(?!on|data-(th|sc|sconce)-|(class|style|srcdoc)$)[a-z][a-z0-9-]*");

  /**
   * What a browser runs as a script. It ignores tabs and line breaks anywhere, and controls in
   * front.
   */
  private static final Pattern SCRIPT_ADDRESS = Pattern.compile("(?i)[\\x00-\\x20]*javascript:");

  /** Leads nowhere, and tells whoever looks why. {@code addresses.js} has the same. */
  private static final String REFUSED_ADDRESS = "about:invalid#javascript-refused";

  private ValueDirectives() {}

  public static List<Directive> all() {
    return List.of(
        new Directive.OnTag("bind-attr", PRECEDENCE, ValueDirectives::attributes),
        new Directive.OnTag("bind-class", PRECEDENCE + 1, ValueDirectives::classes),
        new Directive.OnTag("bind-text", PRECEDENCE + 2, ValueDirectives::text));
  }

  /** Reports a binding on a tag that never reaches the page, where the script would need it. */
  static void requireRealElement(Usage usage) {
    if (!usage.element().staysInPage()) {
      usage.misplaced("Put it on an element that stays in the page.");
    }
  }

  private static Consumer<IElementTagStructureHandler> text(Usage usage) {
    requireRealElement(usage);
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
    requireRealElement(usage);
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
      List<List<String>> note = new ArrayList<>();
      bindings.forEach(
          (name, binding) -> {
            binding.path().ifPresent(path -> note.add(List.of(name, path)));
            binding
                .scalar()
                .ifPresent(
                    value ->
                        setAttribute(
                            handler,
                            name,
                            binding.path().isPresent() ? harmless(name, value) : value));
          });
      leave(handler, "data-sconce-attr", note);
    };
  }

  /** A view follows from the state, and anyone can put a state into a link. */
  private static Object harmless(String name, Object value) {
    boolean runs =
        Tag.mayHoldUrl(name.toLowerCase(Locale.ROOT))
            && SCRIPT_ADDRESS.matcher(value.toString().replaceAll("[\\t\\n\\r]", "")).lookingAt();
    return runs ? REFUSED_ADDRESS : value;
  }

  private static void leave(IElementTagStructureHandler handler, String name, List<?> note) {
    if (!note.isEmpty()) {
      Attributes.set(handler, name, new String(Json.write(note), UTF_8));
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
    requireRealElement(usage);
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
      List<List<Object>> note = new ArrayList<>();
      for (Choice choice : choices) {
        // A composed class may be a fixed one too, and then the script must not remove it.
        List<String> names = choice.names().stream().filter(n -> !fixed.contains(n)).toList();
        choice.condition().path().ifPresent(path -> note.add(List.of(names, path)));
        if (choice.condition().holds()) {
          added.addAll(names);
        }
      }
      Attributes.addClasses(usage.tag(), handler, added);
      leave(handler, "data-sconce-class", note);
    };
  }
}
