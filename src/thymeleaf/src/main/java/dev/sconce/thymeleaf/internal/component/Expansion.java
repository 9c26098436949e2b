package dev.sconce.thymeleaf.internal.component;

import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.app.Alias;
import dev.sconce.thymeleaf.internal.form.BoundField;
import dev.sconce.thymeleaf.internal.form.FieldScope;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Call;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.ComponentDeclaration;
import dev.sconce.thymeleaf.internal.template.Ids;
import dev.sconce.thymeleaf.internal.template.Prop;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/** Replaces a component's tag with its template, and a slot with the caller's content. */
public final class Expansion extends ScElementProcessor {
  private static final int MAX_DEPTH = 100;

  /**
   * Runs after every other processor except Thymeleaf's fallback for {@code th:*}, which is last.
   */
  public Expansion() {
    super(Integer.MAX_VALUE - 1);
  }

  @Override
  void process(Usage usage, IElementTagStructureHandler handler) {
    if (usage.element().isCall()) {
      expand(
          usage, (Arguments) usage.context().getVariable(Arguments.VARIABLE), List.of(), handler);
    } else if (ComponentDirectives.requireComponent(usage)) {
      String slot = usage.element().attribute("name").orElse(ComponentDeclaration.DEFAULT_SLOT);
      Instance.at(usage.context())
          .ifPresent(instance -> instance.fill(usage.render(), slot, handler));
    }
  }

  /**
   * Replaces a component's tag with the component's body.
   *
   * @param taken the attributes still on the tag that were read as arguments, and are not forwarded
   */
  static void expand(
      Usage usage,
      Arguments arguments,
      List<IAttribute> taken,
      IElementTagStructureHandler handler) {
    Call call = usage.outline().call(usage.element());
    Component component = Objects.requireNonNull(call.component());
    Map<String, @Nullable String> attributes = attributes(usage, taken);
    String id = attributes.get("id");
    BoundField field =
        arguments.field != null
            ? arguments.field
            : FieldScope.inherited(usage, component).orElse(null);
    Map<String, @Nullable Object> props = props(usage, component, arguments, field, attributes);
    if (props.get("id") instanceof String own) {
      id = own;
    }
    Islands.register(usage, component, arguments.island, props)
        .ifPresent(json -> attributes.merge(Islands.ATTRIBUTE, json, Forwarding::joinArrays));
    Instance instance =
        new Instance(
            usage.context(),
            call,
            arguments,
            field,
            idPrefix(usage, component, id, field),
            attributes);
    if (instance.depth() > MAX_DEPTH) {
      // Thrown even when faults are logged, or a branching recursion would practically never end.
      throw new TemplateProcessingException(
          "%s is nested in components more than %s deep. End the recursion with th:if."
              .formatted(usage.name(), MAX_DEPTH));
    }
    setVariables(props, arguments, handler);
    handler.setLocalVariable(Component.INSTANCE, instance);
    if (field != null) {
      FieldScope.open(field, component, handler);
    }
    ComponentBody body = ComponentBody.of(component);
    handler.replaceWith(
        usage
            .render()
            .origins()
            .mark(instance.forwardsAnything() ? body.receiving() : body.plain()),
        true);
  }

  /** Makes the props visible to expressions as variables, and to bindings as aliases. */
  private static void setVariables(
      Map<String, @Nullable Object> props,
      Arguments arguments,
      IElementTagStructureHandler handler) {
    Map<String, Alias> aliases = new HashMap<>();
    props.forEach(
        (variable, value) -> {
          handler.setLocalVariable(variable, value);
          aliases.put(variable, arguments.aliases.getOrDefault(variable, new Alias(null, value)));
        });
    handler.setLocalVariable(Component.ALIASES, aliases);
  }

  /** The prefix of an instance's ids: the caller's id, the field's, or else a numbered one. */
  private static Supplier<String> idPrefix(
      Usage usage, Component component, @Nullable String given, @Nullable BoundField field) {
    if (given != null && !given.isBlank()) {
      return () -> given;
    }
    Ids ids = usage.render().ids();
    String name = component.declaration().name();
    int count = ids.count(name);
    if (field != null) {
      String ofField = field.idPrefix(name);
      return () -> ofField;
    }
    return () -> "sc-" + name + "-" + count + ids.componentSuffix();
  }

  /** The tag's attributes, evaluated and unescaped; null for one that has no value. */
  private static Map<String, @Nullable String> attributes(Usage usage, List<IAttribute> taken) {
    Map<String, @Nullable String> attributes = new LinkedHashMap<>();
    Map<String, String> computed = new LinkedHashMap<>();
    for (IAttribute attribute : usage.tag().getAllAttributes()) {
      if (taken.contains(attribute)) {
        continue;
      }
      String prefix = Attributes.prefix(attribute);
      if (prefix.equals("th")) {
        Object value =
            Arguments.evaluate(usage.at(attribute), StandardExpressionExecutionContext.RESTRICTED);
        computed.put(Attributes.name(attribute), Objects.toString(value, ""));
      } else if (prefix.isEmpty() || Attributes.isData(attribute.getAttributeCompleteName())) {
        // Sconce's own data-sc-… attributes have all been removed by now.
        String text = attribute.getValue() == null ? null : Attributes.text(attribute);
        attributes.put(attribute.getAttributeCompleteName().toLowerCase(Locale.ROOT), text);
      }
    }
    computed.forEach(
        (name, text) -> attributes.compute(name, (key, old) -> text.isEmpty() ? null : text));
    return attributes;
  }

  /** The value of each prop, by variable. Literal props are removed from {@code attributes}. */
  private static Map<String, @Nullable Object> props(
      Usage usage,
      Component component,
      Arguments arguments,
      @Nullable BoundField field,
      Map<String, @Nullable String> attributes) {
    Map<String, @Nullable Object> props = new LinkedHashMap<>();
    for (Prop prop : component.declaration().props()) {
      boolean written = attributes.containsKey(prop.name());
      String literal = Objects.requireNonNullElse(attributes.remove(prop.name()), "");
      Object value = arguments.props.get(prop.name());
      if (value == null && !written && field != null) {
        value = field.valueOf(prop);
      }
      if (value == null) {
        value = written ? prop.accept(usage, literal) : prop.absent(usage.render());
      }
      if (value == null && prop.required() && !arguments.aliases.containsKey(prop.variable())) {
        usage.fault(
            FaultCode.MISSING_PROP,
            "",
            "The prop \"%s\" of %s is null.".formatted(prop.name(), usage.name()),
            "It is required: give it a value, or put th:if on the tag.");
      }
      props.put(prop.variable(), value);
    }
    return props;
  }
}
