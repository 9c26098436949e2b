package dev.sconce.thymeleaf.internal.style;

import dev.sconce.formats.library.Keys;
import dev.sconce.runtime.StyleModule;
import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.dialect.TagPreparation;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.util.EvaluationUtils;
import org.unbescape.html.HtmlEscape;

/** The attributes that apply style modules. */
public final class StyleDirectives {
  /** After {@code th:class} (1000) and {@code th:classappend} (1100), so that all three add up. */
  public static final int PRECEDENCE = 1150;

  /** The context variable for a page's own list of stylesheet URLs, in place of the bundle. */
  public static final String STYLESHEETS = "sconce:stylesheets";

  /**
   * What {@link TagPreparation} gives each element under an {@code sc:scope}. No template writes
   * it.
   */
  public static final Directive IN_SCOPE =
      new Directive.OnTag("internal-scope", PRECEDENCE + 3, StyleDirectives::inScope);

  private StyleDirectives() {}

  public static List<Directive> all() {
    return List.of(
        new Directive.OnTag("module", PRECEDENCE, StyleDirectives::module),
        new Directive.OnTag("scope", PRECEDENCE, StyleDirectives::scope),
        new Directive.OnTag("class", PRECEDENCE + 1, StyleDirectives::classes),
        new Directive.OnTag("class-if", PRECEDENCE + 2, StyleDirectives::conditionalClasses),
        new Directive.OnElement("styles", PRECEDENCE + 4, StyleDirectives::stylesheets));
  }

  private static Consumer<IElementTagStructureHandler> module(Usage usage) {
    ClassNames.module(usage, usage.value());
    return handler -> {};
  }

  private static Consumer<IElementTagStructureHandler> scope(Usage usage) {
    (usage.value().isEmpty() ? ClassNames.inForce(usage) : ClassNames.module(usage, usage.value()))
        .ifPresent(module -> scopeClass(usage, module));
    return handler -> {};
  }

  private static Consumer<IElementTagStructureHandler> inScope(Usage usage) {
    List<String> names =
        usage.render().usages(usage.tag()).stream()
            .filter(written -> !written.element().scope().isEmpty())
            .flatMap(written -> scopeInForce(written).stream())
            .toList();
    return handler -> Attributes.addClasses(usage.tag(), handler, names);
  }

  private static List<String> scopeInForce(Usage usage) {
    // A bad name is reported where it was written, which a fragment may have left behind.
    Element writer = usage.element();
    while (writer.parent() != null && !writer.tag().hasAttribute(Directive.PREFIX, "scope")) {
      writer = writer.parent();
    }
    Usage written =
        new Usage(usage.pass(), usage.outline(), writer)
            .at(writer.tag().getAttribute(Directive.PREFIX, "scope"));
    return (written.value().isEmpty()
            ? ClassNames.inForce(written)
            : ClassNames.module(written, written.value()))
        .map(module -> scopeClass(written, module))
        .orElse(List.of());
  }

  private static List<String> scopeClass(Usage usage, StyleModule module) {
    if (module.classes().containsKey(Keys.SCOPE_CLASS)) {
      return ClassNames.generated(usage, module, Keys.SCOPE_CLASS);
    }
    usage.fault(
        FaultCode.NOT_SCOPED,
        "",
        "The style module \"%s\" is not a scoped file.".formatted(module.key()),
        "Name its file *.scoped.scss, or use sc:module and sc:class.");
    return List.of();
  }

  private static Consumer<IElementTagStructureHandler> classes(Usage usage) {
    List<Supplier<List<String>>> words = new ArrayList<>();
    ClassNames.inForce(usage)
        .ifPresent(
            module ->
                Attributes.words(usage.value())
                    .forEach(word -> words.add(ClassNames.word(usage, module, word))));
    return handler -> {
      List<String> names = new ArrayList<>();
      words.forEach(word -> names.addAll(word.get()));
      Attributes.addClasses(usage.tag(), handler, names);
    };
  }

  private static Consumer<IElementTagStructureHandler> conditionalClasses(Usage usage) {
    record Choice(List<String> names, String condition) {}
    List<Choice> choices =
        usage.pairs("urgent: ${late}, quiet: ${done}").stream()
            .map(pair -> new Choice(ClassNames.generated(usage, pair.name()), pair.value()))
            .toList();
    return handler ->
        Attributes.addClasses(
            usage.tag(),
            handler,
            choices.stream()
                .filter(choice -> holds(usage.render(), choice.condition()))
                .flatMap(choice -> choice.names().stream())
                .toList());
  }

  private static boolean holds(Render render, String expression) {
    return EvaluationUtils.evaluateAsBoolean(
        render.evaluate(expression, StandardExpressionExecutionContext.NORMAL));
  }

  private static BiConsumer<IModel, IElementModelStructureHandler> stylesheets(Usage usage) {
    usage.requireElement("link");
    if (!usage.value().isEmpty()) {
      usage.fault(
          FaultCode.MALFORMED_ATTRIBUTE, "", usage.name() + " takes no value.", "Remove it.");
    }
    return (element, handler) -> {
      if (!(element.get(0) instanceof IStandaloneElementTag link)) {
        return;
      }
      IModelFactory factory = usage.context().getModelFactory();
      List<?> urls =
          usage.context().getVariable(STYLESHEETS) instanceof List<?> own
              ? own
              : List.of(usage.outline().catalog().resources().stylesheetUrl());
      IProcessableElementTag tag = factory.setAttribute(link, "rel", "stylesheet");
      element.reset();
      for (Object url : urls) {
        String href = HtmlEscape.escapeHtml4Xml(usage.render().link(url.toString()));
        element.add(factory.setAttribute(tag, "href", href, AttributeValueQuotes.DOUBLE));
      }
    };
  }
}
