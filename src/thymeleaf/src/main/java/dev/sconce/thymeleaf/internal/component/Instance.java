package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.template.Call;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Declaration;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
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
  private final String id;
  private final Map<String, @Nullable String> attributes;
  private final Map<String, @Nullable Object> callersVariables = new HashMap<>();
  private final @Nullable Object callersSelection;
  private final @Nullable Instance caller;
  private final int depth;
  private @Nullable Element root;

  Instance(
      ITemplateContext context,
      Call call,
      @Nullable String content,
      String id,
      Map<String, @Nullable String> attributes) {
    this.component = Objects.requireNonNull(call.component());
    this.slots = call.slots();
    this.content = content;
    this.id = id;
    this.attributes = attributes;
    component.variables().forEach(name -> callersVariables.put(name, context.getVariable(name)));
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
    return id;
  }

  int depth() {
    return depth;
  }

  /** Whether the caller gave a slot content, and did not merely hand on an empty one of its own. */
  public boolean isFilled(String slot) {
    if (content != null && slot.equals(Declaration.DEFAULT_SLOT)) {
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
            Objects.requireNonNullElse(tag.getAttributeValue("name"), Declaration.DEFAULT_SLOT));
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
  void fill(String slot, IElementTagStructureHandler handler) {
    if (!isFilled(slot)) {
      handler.removeTags();
    } else if (content != null && slot.equals(Declaration.DEFAULT_SLOT)) {
      handler.replaceWith(content, false);
    } else {
      callersVariables.forEach(handler::setLocalVariable);
      if (callersSelection != null) {
        handler.setSelectionTarget(callersSelection);
      }
      handler.replaceWith(slots.get(slot), true);
    }
  }

  /** Gives an outermost element the caller's attributes, if it is the first to be rendered. */
  void forwardToRoot(Usage usage, IElementTagStructureHandler handler) {
    root = root == null ? usage.element() : root;
    if (root.equals(usage.element())) {
      forward(
          usage, handler, name -> !component.redirectsAttributes() || Forwarding.needsRoot(name));
    }
  }

  /** Gives the element marked {@code sc:attrs} those that the root leaves. */
  void forwardToMarked(Usage usage, IElementTagStructureHandler handler) {
    forward(usage, handler, name -> !Forwarding.needsRoot(name));
  }

  private void forward(Usage usage, IElementTagStructureHandler handler, Predicate<String> wanted) {
    attributes.forEach(
        (name, text) -> {
          if (wanted.test(name)) {
            Forwarding.set(usage, handler, name, text);
          }
        });
  }
}
