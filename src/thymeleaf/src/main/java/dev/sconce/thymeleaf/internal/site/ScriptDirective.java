package dev.sconce.thymeleaf.internal.site;

import dev.sconce.scripts.ScriptLinker;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.component.PageScripts;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.unbescape.html.HtmlEscape;

/** {@code sc:script}: loads one of the site's scripts as a module, and preloads its imports. */
record ScriptDirective(Map<String, String> urls, PageLinks pageLinks) {
  Directive directive() {
    return new Directive.OnElement("script", StyleDirectives.PRECEDENCE, this::read);
  }

  private BiConsumer<IModel, IElementModelStructureHandler> read(Usage usage) {
    usage.requireElement("script");
    String url = urls.get(usage.value());
    if (url == null) {
      usage.fault(
          FaultCode.UNKNOWN_SCRIPT,
          usage.value(),
          "There is no script \"%s\" in site/scripts.".formatted(usage.value()),
          Spelling.hint(usage.value(), urls.keySet()));
      return (element, handler) -> {};
    }
    String path = ScriptLinker.OWN + usage.value();
    usage.pass().loads(path);
    return (element, handler) -> {
      IModelFactory factory = usage.context().getModelFactory();
      String src = pageLinks.mark(url);
      IProcessableElementTag tag = (IProcessableElementTag) element.get(0);
      tag = factory.setAttribute(tag, "type", "module", AttributeValueQuotes.DOUBLE);
      String escaped = HtmlEscape.escapeHtml4Xml(src);
      element.replace(0, factory.setAttribute(tag, "src", escaped, AttributeValueQuotes.DOUBLE));
      Stream<String> imports =
          usage.resources().components().preloadsOf(path).stream().filter(one -> !one.equals(src));
      element.insert(0, factory.createText(PageScripts.of(usage.render()).preloadLinks(imports)));
    };
  }
}
