package dev.sconce.thymeleaf.internal.template;

import dev.sconce.formats.library.Keys;
import java.io.Reader;
import java.io.StringReader;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.cache.AlwaysValidCacheEntryValidity;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.ITemplateResolver;
import org.thymeleaf.templateresolver.TemplateResolution;
import org.thymeleaf.templateresource.ITemplateResource;

/** Resolves a site's templates from memory, so that a template name can never reach a file. */
public final class TemplateTexts implements ITemplateResolver {
  private final Map<String, String> texts;
  private final Function<String, TemplateMode> modes;

  public TemplateTexts(Map<String, String> texts) {
    this(texts, name -> TemplateMode.HTML);
  }

  /** {@code modes} gives the mode of each template, by its name. */
  public TemplateTexts(Map<String, String> texts, Function<String, TemplateMode> modes) {
    this.modes = modes;
    this.texts = Map.copyOf(texts);
  }

  @Override
  public String getName() {
    return "Sconce site";
  }

  @Override
  public Integer getOrder() {
    return 0;
  }

  @Override
  public @Nullable TemplateResolution resolveTemplate(
      IEngineConfiguration configuration,
      String owner,
      String template,
      Map<String, Object> attributes) {
    String text = texts.get(Keys.template(template));
    return text == null
        ? null
        : new TemplateResolution(
            new Resource(template, text),
            modes.apply(template),
            AlwaysValidCacheEntryValidity.INSTANCE);
  }

  /** Thymeleaf puts the description in parse errors, so it must be the template's name. */
  private record Resource(String name, String text) implements ITemplateResource {
    @Override
    public String getDescription() {
      return name;
    }

    @Override
    public @Nullable String getBaseName() {
      return null;
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public Reader reader() {
      return new StringReader(text);
    }

    @Override
    public ITemplateResource relative(String location) {
      throw new UnsupportedOperationException("A resource without a base name has no neighbours.");
    }
  }
}
