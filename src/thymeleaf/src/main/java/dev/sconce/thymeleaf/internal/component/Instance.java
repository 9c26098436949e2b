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
  private final DeferredAttributes deferred;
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
    this.deferred = arguments.deferred;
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

  /** The instance whose template is being rendered. Inside slot content, that is the caller. */
  public static Optional<Instance> at(ITemplateContext context) {
    return Optional.ofNullable((Instance) context.getVariable(Component.INSTANCE));
  }

  /** The prefix of the ids that it generates. */
  public String id() {
    return id.get();
  }

  /** The value of an attribute that the caller forwards; an empty string if it has no value. */
  public Optional<String> attribute(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    return attributes.containsKey(key)
        ? Optional.of(Objects.requireNonNullElse(attributes.get(key), ""))
        : deferred.text(key);
  }

  /** Whether the caller forwards any attribute or field to the component's elements. */
  boolean forwardsAnything() {
    return !attributes.isEmpty() || !deferred.isEmpty() || field != null;
  }

  int depth() {
    return depth;
  }

  /** Whether the caller filled a slot. Passing on its own unfilled slot does not count. */
  public boolean isFilled(String slot) {
    if (content != null && slot.equals(ComponentDeclaration.DEFAULT_SLOT)) {
      return true;
    }
    IModel model = slots.get(slot);
    for (int i = 0; model != null && i < model.size(); i++) {
      ITemplateEvent event = model.get(i);
      if (!Component.isWhitespace(event)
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

  /** The source that the caller wrote for a slot, without its common indentation. */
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
   * Selects, by name, the caller's attributes that an element receives. Among several root
   * elements, only the first one rendered receives any.
   *
   * @param isRoot true for a root element, false for the element marked {@code sc:attrs}
   */
  private Predicate<String> forwardedTo(Usage usage, boolean isRoot) {
    if (!isRoot) {
      return name -> !Forwarding.needsRoot(name);
    }
    root = root == null ? usage.element() : root;
    boolean first = root.equals(usage.element());
    return name -> first && (!component.redirectsAttributes() || Forwarding.needsRoot(name));
  }

  /** Writes the attributes that Thymeleaf's own processors must find on the element. */
  void writeDeferred(Usage usage, boolean isRoot, IElementTagStructureHandler handler) {
    Predicate<String> wanted = forwardedTo(usage, isRoot);
    deferred.writeOn(handler, wanted);
    // Spring's th:action reads the method to decide on a CSRF token.
    String method = attributes.get("method");
    if (method != null && wanted.test("method")) {
      Forwarding.set(usage, handler, "method", method);
    }
  }

  /** Forwards the caller's attributes to an element, after its own attributes are set. */
  void forward(Usage usage, boolean isRoot, IElementTagStructureHandler handler) {
    Predicate<String> wanted = forwardedTo(usage, isRoot);
    Map<String, @Nullable String> given = new LinkedHashMap<>(attributes);
    given.keySet().removeIf(wanted.negate());
    given.forEach(
        (name, text) ->
            Forwarding.set(usage, handler, name, deferred.joined(usage.tag(), name, text)));
    if (field != null && isRoot && !given.containsKey("id") && !usage.tag().hasAttribute("id")) {
      field.takeReservedId().ifPresent(reserved -> Attributes.set(handler, "id", reserved));
    }
  }
}
