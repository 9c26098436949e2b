package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.thymeleaf.internal.app.ControlDirective;
import dev.sconce.thymeleaf.internal.app.FormDirective;
import dev.sconce.thymeleaf.internal.app.RowDirectives;
import dev.sconce.thymeleaf.internal.app.ValueDirectives;
import dev.sconce.thymeleaf.internal.component.Arguments;
import dev.sconce.thymeleaf.internal.component.ComponentDirectives;
import dev.sconce.thymeleaf.internal.component.DeferredAttributes;
import dev.sconce.thymeleaf.internal.component.Expansion;
import dev.sconce.thymeleaf.internal.component.LoaderTag;
import dev.sconce.thymeleaf.internal.form.FieldScope;
import dev.sconce.thymeleaf.internal.form.RevealedFields;
import dev.sconce.thymeleaf.internal.hotkey.HotkeyDirectives;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.Catalog;
import dev.sconce.thymeleaf.internal.template.DialectResources;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.TagOrigins;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.dialect.IPreProcessorDialect;
import org.thymeleaf.exceptions.ConfigurationException;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.preprocessor.IPreProcessor;
import org.thymeleaf.preprocessor.PreProcessor;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** The {@code sc:} dialect, which sites and other applications share. Thread-safe. */
public final class Dialect extends AbstractProcessorDialect
    implements IExpressionObjectDialect, IPreProcessorDialect, IExpressionObjectFactory {
  private final Supplier<DialectResources> resources;
  private final List<Directive> directives = new ArrayList<>();
  private final Map<IEngineConfiguration, Catalog> catalogs = new ConcurrentHashMap<>();

  /** A dialect with fixed resources, and {@code more} directives besides the standard ones. */
  public Dialect(DialectResources resources, List<Directive> more) {
    this(() -> resources, more);
  }

  /** A dialect that gets its resources at each render, and parses again when they have changed. */
  public Dialect(Supplier<DialectResources> resources, List<Directive> more) {
    super("Sconce", Directive.PREFIX, StandardDialect.PROCESSOR_PRECEDENCE);
    this.resources = resources;
    directives.addAll(StyleDirectives.all());
    directives.addAll(ValueDirectives.all());
    directives.add(ControlDirective.DIRECTIVE);
    directives.add(FormDirective.PERSIST);
    directives.addAll(RowDirectives.all());
    directives.addAll(ComponentDirectives.all());
    directives.addAll(HotkeyDirectives.all());
    directives.addAll(more);
  }

  public DialectResources resources() {
    return resources.get();
  }

  /** The directives that a template may write. */
  public List<Directive> directives() {
    return directives;
  }

  /** The current resources, as one engine has parsed them. */
  public Catalog catalog(IEngineConfiguration engine) {
    DialectResources now = resources();
    Catalog catalog = catalogs.get(engine);
    if (catalog == null || !catalog.resources().equals(now)) {
      catalog = new Catalog(now, engine);
      catalogs.put(engine, catalog);
    }
    return catalog;
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    if (!Directive.PREFIX.equals(prefix)) {
      throw new ConfigurationException("Sconce's dialect must keep its prefix, sc.");
    }
    Set<IProcessor> processors = new HashSet<>();
    directives.forEach(directive -> processors.add(directive.processor()));
    processors.add(RowDirectives.ROW.processor());
    processors.add(ComponentDirectives.ROOT.processor());
    processors.add(StyleDirectives.IN_SCOPE.processor());
    processors.addAll(ControlDirective.processors());
    processors.add(new TagPreparation());
    processors.add(new TextInliner());
    processors.add(new Arguments.Reader());
    processors.add(new Expansion());
    processors.add(new DeferredAttributes.Writer(ComponentDirectives.ROOT));
    processors.add(new DeferredAttributes.Writer(ComponentDirectives.ATTRS));
    processors.addAll(FieldScope.processors());
    processors.addAll(RevealedFields.processors());
    processors.addAll(LoaderTag.processors());
    if (TagOrigins.NEEDED) {
      processors.add(new OriginMarks.Removal());
    }

    processors.add(new StandardXmlNsTagProcessor(TemplateMode.HTML, prefix));
    return processors;
  }

  @Override
  public int getDialectPreProcessorPrecedence() {
    return getDialectProcessorPrecedence();
  }

  /** Empty unless needed, because a pre-processor makes Thymeleaf copy each inserted fragment. */
  @Override
  public Set<IPreProcessor> getPreProcessors() {
    return TagOrigins.NEEDED
        ? Set.of(new PreProcessor(TemplateMode.HTML, OriginMarks.class, 0))
        : Set.of();
  }

  @Override
  public IExpressionObjectFactory getExpressionObjectFactory() {
    return this;
  }

  @Override
  public Set<String> getAllExpressionObjectNames() {
    return Set.of(Render.OBJECT, Expressions.OBJECT);
  }

  @Override
  public @Nullable Object buildObject(IExpressionContext context, String name) {
    if (!(context instanceof ITemplateContext template)) {
      return null;
    }
    return name.equals(Render.OBJECT)
        ? new Render(template, catalog(context.getConfiguration()))
        : new Expressions(Render.of(template));
  }

  @Override
  public boolean isCacheable(String name) {
    return true;
  }
}
