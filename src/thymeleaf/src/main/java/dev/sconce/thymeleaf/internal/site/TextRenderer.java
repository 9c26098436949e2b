package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.site.PageData;
import dev.sconce.formats.site.TextFormat;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.template.TemplateTexts;
import dev.sconce.thymeleaf.internal.template.ThymeleafFaults;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Renders a site's text, XML and JSON templates, and checks that each result is well-formed.
 * Thread-safe.
 */
final class TextRenderer implements SiteRenderer.TextFiles {
  private final TemplateEngine engine;
  private final Set<String> names;

  TextRenderer(Map<String, String> templates, String base, ClassLoader project) {
    names = Set.copyOf(templates.keySet());
    TemplateTexts texts =
        new TemplateTexts(
            templates,
            name -> format(name) == TextFormat.XML ? TemplateMode.XML : TemplateMode.TEXT);
    String contextPath = base.substring(0, base.length() - 1);
    engine = SiteEngine.create(texts, new TextDialect(), List.of(), project, url -> contextPath);
  }

  private static TextFormat format(String template) {
    return TextFormat.of(template).orElseThrow();
  }

  private static Fault malformed(String template, String flaw) {
    String message = "The result is not valid %s.".formatted(format(template));
    return Fault.inTemplate(template, 1, 1, "", FaultCode.TEMPLATE, message, flaw);
  }

  @Override
  public SiteRenderer.Page render(String template, PageData page) {
    try {
      // Front matter leaves blank lines behind.
      String text = engine.process(template, SiteEngine.context(page)).replaceFirst("^\\n+", "");
      List<Fault> faults =
          format(template).flaw(text).map(flaw -> malformed(template, flaw)).stream().toList();
      return new SiteRenderer.Page(text, Optional.empty(), faults);
    } catch (TemplateEngineException e) {
      return new SiteRenderer.Page(
          "", Optional.empty(), List.of(ThymeleafFaults.of(e, template, names)));
    }
  }
}
