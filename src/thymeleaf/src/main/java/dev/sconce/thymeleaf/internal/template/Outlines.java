package dev.sconce.thymeleaf.internal.template;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The outlines of the templates that an engine renders. An outline lives as long as Thymeleaf's own
 * parsed template, so it expires with it, and takes no place in Thymeleaf's cache. Thread-safe.
 */
final class Outlines {
  private record Source(String name, String description, String text) {}

  /** It holds the source, which is the weak key by which others find it. */
  private record Parsed(@Nullable Source source, Outline outline) {}

  private final Catalog catalog;
  private final Map<TemplateData, Map<String, Parsed>> byTemplate =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Thymeleaf parses a fragment once for each template that inserts it. They share an outline. */
  private final Map<Source, WeakReference<Parsed>> bySource =
      Collections.synchronizedMap(new WeakHashMap<>());

  Outlines(Catalog catalog) {
    this.catalog = catalog;
  }

  Outline of(String name, ITemplateContext context) {
    // The Layout Dialect merges in templates that are not on the stack. They live with the page.
    List<TemplateData> stack = context.getTemplateStack();
    TemplateData keeper =
        stack.stream()
            .filter(open -> open.getTemplate().equals(name))
            .findFirst()
            .orElse(stack.get(0));
    Map<String, Parsed> kept =
        byTemplate.computeIfAbsent(keeper, unused -> new ConcurrentHashMap<>());
    Parsed parsed = kept.get(name);
    if (parsed != null) {
      return parsed.outline();
    }
    Source source = keeper.getTemplate().equals(name) ? source(keeper) : null;
    WeakReference<Parsed> shared = bySource.get(source);
    parsed = shared == null ? null : shared.get();
    if (parsed == null) {
      TemplateModel model =
          context
              .getConfiguration()
              .getTemplateManager()
              .parseStandalone(context, name, null, TemplateMode.HTML, false, false);
      if (model == null) {
        return catalog.parse(name, "");
      }
      String description = model.getTemplateData().getTemplateResource().getDescription();
      parsed =
          new Parsed(
              source,
              new Outline(catalog, name, catalog.resources().libraryOf(description), model));
      if (source != null) {
        bySource.remove(source);
        bySource.put(source, new WeakReference<>(parsed));
      }
    }
    kept.put(name, parsed);
    return parsed.outline();
  }

  /** Null if the template is to be parsed anyway, which also finds changes in decoupled logic. */
  private static @Nullable Source source(TemplateData template) {
    if (!template.getValidity().isCacheable()) {
      return null;
    }
    try (Reader in = template.getTemplateResource().reader()) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return new Source(
          template.getTemplate(), template.getTemplateResource().getDescription(), text.toString());
    } catch (IOException e) {
      return null;
    }
  }
}
