package dev.sconce.thymeleaf.internal.hotkey;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.ComponentSet;
import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.component.Islands;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code sc:hotkey} and {@code sc:hotkey-scope}. */
public final class HotkeyDirectives {
  /** The scope that is active while its element has the focus. */
  static final String FOCUS = ":focus";

  private static final String SCRIPT = "kit/hotkeys.js";
  private static final Pattern SCOPE = Pattern.compile(FOCUS + "|[\\p{L}\\p{N}_-]+");

  /** Runs before a component's root receives the caller's attributes. */
  private static final int PRECEDENCE = StyleDirectives.PRECEDENCE + 20;

  private HotkeyDirectives() {}

  public static List<Directive> all() {
    return List.of(
        new Directive.OnTag("hotkey", PRECEDENCE, HotkeyDirectives::hotkey),
        new Directive.OnTag("hotkey-scope", PRECEDENCE + 1, HotkeyDirectives::scope));
  }

  private static Consumer<IElementTagStructureHandler> hotkey(Usage usage) {
    usage.requireOutputElement();
    List<Chord> chords = Chord.readAll(usage);
    boolean conflicts = Conflicts.inTemplate(usage, chords);
    Optional<String> script = script(usage);
    return handler -> {
      if (!conflicts) {
        usage.render().state(Conflicts.class, Conflicts::new).inPage(usage, chords);
      }
      Attributes.set(handler, "data-hotkey", usage.value());
      script.ifPresent(key -> Islands.add(usage, handler, key));
    };
  }

  private static Optional<String> script(Usage usage) {
    ComponentSet components = usage.resources().components();
    Optional<String> key =
        Keys.matches(SCRIPT, usage.outline().library(), components.scripts().keySet()).stream()
            .findFirst();
    key.ifPresentOrElse(
        found -> usage.pass().loads(components.pathOf(found)),
        () ->
            usage.fault(
                FaultCode.NO_KIT,
                "",
                usage.name() + " needs the kit.",
                "Depend on dev.sconce:sconce-kit, or put kit = true in site/site.toml."));
    return key;
  }

  private static Consumer<IElementTagStructureHandler> scope(Usage usage) {
    usage.requireOutputElement();
    if (!SCOPE.matcher(usage.value()).matches()) {
      usage.fault(
          FaultCode.BAD_HOTKEY,
          "",
          "\"%s\" is not a scope of hotkeys.".formatted(usage.value()),
          "Give a name of letters, digits and hyphens, or " + FOCUS + ".");
    }
    return handler -> Attributes.set(handler, "data-hotkey-scope", usage.value());
  }
}
