package dev.sconce.thymeleaf.internal.style;

import dev.sconce.formats.library.Keys;
import dev.sconce.runtime.StyleModule;
import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.util.EvaluationUtils;
import org.unbescape.html.HtmlEscape;

/** The attributes that apply style modules. */
public final class StyleDirectives {
  /**
   * Runs after {@code th:class} (1000) and {@code th:classappend} (1100), to add to their result.
   */
  public static final int PRECEDENCE = 1150;

  /** The context variable for a page's own list of stylesheet URLs, in place of the bundle. */
  public static final String STYLESHEETS = "sconce:stylesheets";

  /** An internal marker on each element under an {@code sc:scope}, which templates never write. */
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
    scopeClasses(usage);
    return handler -> {};
  }

  private static Consumer<IElementTagStructureHandler> inScope(Usage usage) {
    List<String> names =
        usage.render().usages(usage.tag()).stream()
            .filter(written -> !written.element().scope().isEmpty())
            .flatMap(written -> scopeClasses(written.nearest("scope")).stream())
            .toList();
    return handler -> Attributes.addClasses(usage.tag(), handler, names);
  }

  /** The classes that an {@code sc:scope} adds. Without a value, it means the current module. */
  private static List<String> scopeClasses(Usage usage) {
    Optional<StyleModule> module =
        usage.value().isEmpty()
            ? ClassNames.currentModule(usage)
            : ClassNames.module(usage, usage.value());
    return module.map(found -> scopeClasses(usage, found)).orElse(List.of());
  }

  private static List<String> scopeClasses(Usage usage, StyleModule module) {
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
    ClassNames.currentModule(usage)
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
                .filter(choice -> isTrue(usage.render(), choice.condition()))
                .flatMap(choice -> choice.names().stream())
                .toList());
  }

  private static boolean isTrue(Render render, String expression) {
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
              : List.of(usage.resources().stylesheetUrl());
      IProcessableElementTag tag = factory.setAttribute(link, "rel", "stylesheet");
      IAttribute computed = link.getAttribute("th", "nonce");
      Object nonce =
          computed == null
              ? Attributes.text(link, "nonce").orElse(null)
              : usage
                  .render()
                  .evaluate(
                      Attributes.text(computed), StandardExpressionExecutionContext.RESTRICTED);
      if (nonce != null && !(nonce instanceof NoOpToken)) {
        usage.render().setNonce(nonce.toString());
        // The expression is not evaluated again, in case it gives a new nonce each time.
        tag = factory.removeAttribute(tag, "th", "nonce");
        tag =
            factory.setAttribute(
                tag,
                "nonce",
                HtmlEscape.escapeHtml4Xml(nonce.toString()),
                AttributeValueQuotes.DOUBLE);
      }
      element.reset();
      for (Object url : urls) {
        String href = HtmlEscape.escapeHtml4Xml(usage.render().link(url.toString()));
        element.add(factory.setAttribute(tag, "href", href, AttributeValueQuotes.DOUBLE));
      }
    };
  }
}
