package dev.sconce.thymeleaf.internal.component;

import static dev.sconce.thymeleaf.internal.component.ScriptData.quote;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.ComponentSet;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Prop;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * Writes the attribute, a JSON array called its note, that tells {@code islands.js} what to load
 * for an element, and when.
 */
public final class Islands {
  static final String ATTRIBUTE = "data-sconce-island";

  private static final String AT_ONCE = "load";
  private static final String NEVER = "none";
  private static final List<String> MOMENTS =
      List.of(AT_ONCE, "idle", "visible", "interaction", "media(…)", NEVER);

  private Islands() {}

  /** Checks the island of a component's tag without a render. */
  public static void check(Usage usage, Component component) {
    String given = usage.element().directive("island").orElse(null);
    String when = given == null ? component.declaration().island().strip() : given;
    boolean loads =
        given == null
            ? !when.isEmpty() && !when.equals(NEVER)
            : script(usage, component, given).isPresent();
    String path = usage.outline().catalog().resources().components().pathOf(component.script());
    if (loads && when.equals(AT_ONCE)) {
      usage.pass().loads(path);
    } else if (loads) {
      usage.pass().loadsLater(path);
    }
  }

  /** Checks the {@code island} of an {@code <sc:component>}. */
  public static void checkDefault(Usage header, Component component) {
    IAttribute island = header.tag().getAttribute("island");
    if (island != null) {
      script(header.at(island), component, component.declaration().island().strip());
    }
  }

  /** What the loader is told to load, unless there is none to load. */
  private static Optional<String> script(Usage tag, Component component, String when) {
    IAttribute written = tag.element().tag().getAttribute(Directive.PREFIX, "island");
    Usage usage = written == null ? tag : tag.at(written);
    ComponentSet components = usage.outline().catalog().resources().components();
    if (!isMoment(when)) {
      String message = "An island cannot load on \"%s\".".formatted(when);
      usage.fault(FaultCode.UNKNOWN_MOMENT, when, message, Spelling.hint(when, MOMENTS));
    } else if (when.equals(NEVER)) {
      return Optional.empty();
    } else if (!components.scripts().containsKey(component.script())) {
      usage.fault(
          FaultCode.NO_SCRIPT,
          "",
          "<sc:%s> has no script to load.".formatted(component.declaration().name()),
          "Write %s beside its template.".formatted(Keys.path(component.script())));
    } else if (component.roots().isEmpty()) {
      usage.misplaced("The component has no root element for its script. Give it one.");
    } else {
      return Optional.of(components.island(component.script()));
    }
    return Optional.empty();
  }

  private static boolean isMoment(String when) {
    return when.startsWith("media(")
        ? when.endsWith(")") && !when.substring("media(".length(), when.length() - 1).isBlank()
        : MOMENTS.contains(when);
  }

  /** Makes any element an island that loads at once, with the script that has this key. */
  public static void add(Usage usage, IElementTagStructureHandler handler, String key) {
    usage.render().addIsland(key, true);
    String url = usage.outline().catalog().resources().components().island(key);
    Forwarding.set(usage, handler, ATTRIBUTE, "[[" + quote(url) + ",\"load\",{}]]");
  }

  /** The note for one use of a component, if that is an island. */
  static Optional<String> note(
      Usage usage,
      Component component,
      @Nullable String given,
      Map<String, @Nullable Object> props) {
    String when = given == null ? component.declaration().island().strip() : given;
    if (given == null && when.isEmpty()) {
      return Optional.empty();
    }
    return script(usage, component, when)
        .map(
            url -> {
              usage.render().addIsland(component.script(), when.equals(AT_ONCE));
              StringJoiner sent = new StringJoiner(",", "{", "}");
              for (Prop prop : component.declaration().props()) {
                Object value = props.get(prop.variable());
                if (value != null && !prop.serverOnly()) {
                  sent.add(
                      quote(prop.variable())
                          + ":"
                          + ScriptData.json(
                              usage, "The prop \"%s\"".formatted(prop.name()), value));
                }
              }
              return "[[" + quote(url) + "," + quote(when) + "," + sent + "]]";
            });
  }
}
