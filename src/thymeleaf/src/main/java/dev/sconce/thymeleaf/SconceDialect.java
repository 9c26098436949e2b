package dev.sconce.thymeleaf;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.Manifest;
import dev.sconce.thymeleaf.internal.classpath.ClassPathResources;
import dev.sconce.thymeleaf.internal.dialect.Dialect;
import dev.sconce.thymeleaf.internal.template.DialectResources;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.dialect.IPostProcessorDialect;
import org.thymeleaf.dialect.IPreProcessorDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.postprocessor.IPostProcessor;
import org.thymeleaf.preprocessor.IPreProcessor;
import org.thymeleaf.processor.IProcessor;

/**
 * Adds scoped classes, components and islands to a template engine. Thread-safe.
 *
 * <pre>{@code
 * engine.addDialect(SconceDialect.fromClassPath(loader).urlPrefix("/sconce/").build());
 * }</pre>
 */
public final class SconceDialect extends AbstractProcessorDialect
    implements IExpressionObjectDialect, IPreProcessorDialect, IPostProcessorDialect {
  private final Dialect dialect;

  /**
   * A dialect for the styles in {@code manifest}, with no components.
   *
   * @param stylesheetUrl what {@code <link sc:styles>} links; in a web request, a URL that starts
   *     with a slash gains the context path
   */
  public SconceDialect(Manifest manifest, String stylesheetUrl) {
    this(new Dialect(new DialectResources(manifest, stylesheetUrl, ComponentSet.NONE), List.of()));
  }

  private SconceDialect(Dialect dialect) {
    super(dialect.getName(), dialect.getPrefix(), dialect.getDialectProcessorPrecedence());
    this.dialect = dialect;
  }

  /** A builder for the styles and components that the Maven plugin put on a class path. */
  public static Builder fromClassPath(ClassLoader loader) {
    return new Builder(loader);
  }

  /**
   * The file that the application must serve at {@code path} under the URL prefix. Every path is
   * fingerprinted, so the response may be cached indefinitely. A dialect that was made from a
   * manifest has no files.
   */
  public Optional<byte[]> file(String path) {
    return Optional.ofNullable(dialect.resources().files().get(path)).map(byte[]::clone);
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    return dialect.getProcessors(prefix);
  }

  @Override
  public IExpressionObjectFactory getExpressionObjectFactory() {
    return dialect.getExpressionObjectFactory();
  }

  @Override
  public int getDialectPreProcessorPrecedence() {
    return dialect.getDialectPreProcessorPrecedence();
  }

  @Override
  public Set<IPreProcessor> getPreProcessors() {
    return dialect.getPreProcessors();
  }

  @Override
  public int getDialectPostProcessorPrecedence() {
    return getDialectProcessorPrecedence();
  }

  /** None, since any would change how Thymeleaf treats {@code th:utext}. */
  @Override
  public Set<IPostProcessor> getPostProcessors() {
    return Set.of();
  }

  /** The settings of a dialect that is read from a class path. Not thread-safe. */
  public static final class Builder {
    private final ClassLoader loader;
    private String urlPrefix = "/sconce/";
    private boolean reload;

    private Builder(ClassLoader loader) {
      this.loader = loader;
    }

    /** Where the application serves {@link SconceDialect#file}; {@code /sconce/} by default. */
    public Builder urlPrefix(String urlPrefix) {
      this.urlPrefix = urlPrefix.endsWith("/") ? urlPrefix : urlPrefix + "/";
      return this;
    }

    /**
     * Whether to check the class path for changes before each render and each file lookup, and to
     * serve the stylesheet's source map. Meant for development.
     */
    public Builder reload(boolean reload) {
      this.reload = reload;
      return this;
    }

    /**
     * Reads the class path.
     *
     * @throws IllegalStateException if the plugin did not build the application
     */
    public SconceDialect build() {
      ClassPathResources source = new ClassPathResources(loader, urlPrefix, reload);
      DialectResources first = source.get();
      return new SconceDialect(new Dialect(reload ? source : () -> first, List.of()));
    }
  }
}
