package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.form.BoundField;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Call;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.ComponentDeclaration;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** One use of a component in one render. */
public final class Instance {

  private final Component component;
  private final Map<String, IModel> slots;
  private final @Nullable String content;
  private final Instructions instructions;
  private final @Nullable BoundField field;
  private final Supplier<String> id;
  private final Map<String, @Nullable String> attributes;
  private final Map<String, @Nullable Object> callersVariables = new HashMap<>();
  private final @Nullable Object callersSelection;
  private final @Nullable Instance caller;
  private final int depth;
  private @Nullable Element root;

  Instance(
      ITemplateContext context,
      Call call,
      Arguments arguments,
      @Nullable BoundField field,
      Supplier<String> id,
      Map<String, @Nullable String> attributes) {
    this.component = Objects.requireNonNull(call.component());
    this.slots = call.slots();
    this.content = arguments.content;
    this.instructions = arguments.instructions;
    this.field = field;
    this.id = id;
    this.attributes = attributes;
    if (!slots.isEmpty()) {
      component.variables().forEach(name -> callersVariables.put(name, context.getVariable(name)));
    }
    callersSelection = context.getSelectionTarget();
    caller = at(context).orElse(null);
    depth = caller == null ? 1 : caller.depth + 1;
  }

  /** The use whose template is being rendered. In a slot's content, that is the caller's. */
  public static Optional<Instance> at(ITemplateContext context) {
    return Optional.ofNullable((Instance) context.getVariable(Component.INSTANCE));
  }

  /** The start of the ids that it makes. */
  public String id() {
    return id.get();
  }

  /** The text of an attribute that the caller passes on; empty if it has no value. */
  public Optional<String> attribute(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    return attributes.containsKey(key)
        ? Optional.of(Objects.requireNonNullElse(attributes.get(key), ""))
        : instructions.text(key);
  }

  /** Whether the caller gives the component's elements anything. */
  boolean passesOn() {
    return !attributes.isEmpty() || !instructions.isEmpty() || field != null;
  }

  int depth() {
    return depth;
  }

  /** Whether the caller gave a slot content. Handing on an empty slot of its own does not count. */
  public boolean isFilled(String slot) {
    if (content != null && slot.equals(ComponentDeclaration.DEFAULT_SLOT)) {
      return true;
    }
    IModel model = slots.get(slot);
    for (int i = 0; model != null && i < model.size(); i++) {
      ITemplateEvent event = model.get(i);
      if (!Component.isSpace(event)
          && !(event instanceof ICloseElementTag)
          && !isEmptySlot(event)) {
        return true;
      }
    }
    return false;
  }

  private boolean isEmptySlot(ITemplateEvent event) {
    return event instanceof IProcessableElementTag tag
        && tag.getElementCompleteName().equalsIgnoreCase("sc:slot")
        && caller != null
        && !caller.isFilled(
            Objects.requireNonNullElse(
                tag.getAttributeValue("name"), ComponentDeclaration.DEFAULT_SLOT));
  }

  /** The text that the caller wrote for a slot, without the indentation that its lines share. */
  public String markup(String slot) {
    return Objects.toString(slots.get(slot), "")
        .stripTrailing()
        .replaceFirst("^\\s*\\n", "")
        .stripIndent();
  }

  /**
   * Replaces an {@code <sc:slot>} with its content, in the caller's scope, or with its fallback.
   */
  void fill(Render render, String slot, IElementTagStructureHandler handler) {
    if (!isFilled(slot)) {
      handler.removeTags();
    } else if (content != null && slot.equals(ComponentDeclaration.DEFAULT_SLOT)) {
      handler.replaceWith(content, false);
    } else {
      callersVariables.forEach(handler::setLocalVariable);
      if (callersSelection != null) {
        handler.setSelectionTarget(callersSelection);
      }
      handler.replaceWith(render.origins().mark(Objects.requireNonNull(slots.get(slot))), true);
    }
  }

  /**
   * Which of the caller's attributes an element takes, by name. Of the outermost elements, only the
   * first that is rendered takes any.
   *
   * @param outermost false for the element that is marked {@code sc:attrs}
   */
  private Predicate<String> share(Usage usage, boolean outermost) {
    if (!outermost) {
      return name -> !Forwarding.needsRoot(name);
    }
    root = root == null ? usage.element() : root;
    boolean first = root.equals(usage.element());
    return name -> first && (!component.redirectsAttributes() || Forwarding.needsRoot(name));
  }

  /** Gives an element what Thymeleaf's own processors must find on it. */
  void instruct(Usage usage, boolean outermost, IElementTagStructureHandler handler) {
    Predicate<String> wanted = share(usage, outermost);
    instructions.writeOn(handler, wanted);
    // Spring's th:action reads the method to decide on a CSRF token.
    String method = attributes.get("method");
    if (method != null && wanted.test("method")) {
      Forwarding.set(usage, handler, "method", method);
    }
  }

  /** Gives an element the caller's attributes, once it has all of its own. */
  void forward(Usage usage, boolean outermost, IElementTagStructureHandler handler) {
    Predicate<String> wanted = share(usage, outermost);
    Map<String, @Nullable String> given = new LinkedHashMap<>(attributes);
    given.keySet().removeIf(wanted.negate());
    given.forEach(
        (name, text) ->
            Forwarding.set(usage, handler, name, instructions.joined(usage.tag(), name, text)));
    if (field != null && outermost && !given.containsKey("id") && !usage.tag().hasAttribute("id")) {
      field.takeAwaitedId().ifPresent(awaited -> Attributes.set(handler, "id", awaited));
    }
  }
}
