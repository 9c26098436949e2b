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
 * Writes the attribute that tells {@code islands.js} which scripts to load for an element. Its
 * value is a JSON array of {@code [url, trigger, props]} entries.
 */
public final class Islands {
  static final String ATTRIBUTE = "data-sconce-island";

  private static final String ON_LOAD = "load";
  private static final String NEVER = "none";
  private static final List<String> TRIGGERS =
      List.of(ON_LOAD, "idle", "visible", "interaction", "media(…)", NEVER);

  private Islands() {}

  /** Checks the island of a component's tag, without rendering it. */
  public static void check(Usage usage, Component component) {
    String given = usage.element().directive("island").orElse(null);
    String when = trigger(component, given);
    boolean loads =
        given == null
            ? !when.isEmpty() && !when.equals(NEVER)
            : script(usage, component, given).isPresent();
    String path = usage.resources().components().pathOf(component.script());
    if (loads && when.equals(ON_LOAD)) {
      usage.pass().loads(path);
    } else if (loads) {
      usage.pass().loadsLater(path);
    }
  }

  /** Checks the {@code island} of an {@code <sc:component>}. */
  public static void checkDefault(Usage header, Component component) {
    IAttribute island = header.tag().getAttribute("island");
    if (island != null) {
      script(header.at(island), component, trigger(component, null));
    }
  }

  /** When an island loads: the caller's trigger if it gives one, or else the declared one. */
  private static String trigger(Component component, @Nullable String given) {
    return given == null ? component.declaration().island().strip() : given;
  }

  /** The URL of the island's script; empty for the trigger {@code none}, or after a fault. */
  private static Optional<String> script(Usage tag, Component component, String when) {
    IAttribute written = tag.element().tag().getAttribute(Directive.PREFIX, "island");
    Usage usage = written == null ? tag : tag.at(written);
    ComponentSet components = usage.resources().components();
    if (!isTrigger(when)) {
      String message = "An island cannot load on \"%s\".".formatted(when);
      usage.fault(FaultCode.UNKNOWN_MOMENT, when, message, Spelling.hint(when, TRIGGERS));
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

  private static boolean isTrigger(String when) {
    return when.startsWith("media(")
        ? when.endsWith(")") && !when.substring("media(".length(), when.length() - 1).isBlank()
        : TRIGGERS.contains(when);
  }

  /** Makes any element an island that loads with the page, using the script that has this key. */
  public static void add(Usage usage, IElementTagStructureHandler handler, String key) {
    PageScripts.of(usage.render()).addIsland(key, true);
    String url = usage.resources().components().island(key);
    Forwarding.set(usage, handler, ATTRIBUTE, attributeValue(url, ON_LOAD, "{}"));
  }

  /** If a component instance is an island, adds it to the page and returns its attribute value. */
  static Optional<String> register(
      Usage usage,
      Component component,
      @Nullable String given,
      Map<String, @Nullable Object> props) {
    String when = trigger(component, given);
    if (given == null && when.isEmpty()) {
      return Optional.empty();
    }
    return script(usage, component, when)
        .map(
            url -> {
              PageScripts.of(usage.render()).addIsland(component.script(), when.equals(ON_LOAD));
              return attributeValue(url, when, propsJson(usage, component, props));
            });
  }

  private static String propsJson(
      Usage usage, Component component, Map<String, @Nullable Object> props) {
    StringJoiner json = new StringJoiner(",", "{", "}");
    for (Prop prop : component.declaration().props()) {
      Object value = props.get(prop.variable());
      if (value != null && !prop.serverOnly()) {
        String subject = "The prop \"%s\"".formatted(prop.name());
        json.add(quote(prop.variable()) + ":" + ScriptData.json(usage, subject, value));
      }
    }
    return json.toString();
  }

  private static String attributeValue(String url, String trigger, String props) {
    return "[[" + quote(url) + "," + quote(trigger) + "," + props + "]]";
  }
}
