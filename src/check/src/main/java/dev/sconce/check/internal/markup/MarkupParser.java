package dev.sconce.check.internal.markup;

import dev.sconce.support.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.engine.ITemplateHandler;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.IText;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateparser.ITemplateParser;
import org.thymeleaf.templateparser.markup.HTMLTemplateParser;
import org.thymeleaf.templateparser.text.CSSTemplateParser;
import org.thymeleaf.templateparser.text.JavaScriptTemplateParser;
import org.thymeleaf.templateparser.text.TextTemplateParser;
import org.thymeleaf.templateresource.StringTemplateResource;

/** Runs Thymeleaf's parsers. */
final class MarkupParser {
  private static final int POOL = 2;
  private static final int BUFFER = 4096;

  private final IEngineConfiguration engine;
  private final ITemplateParser html = new HTMLTemplateParser(POOL, BUFFER);
  private final ITemplateParser script = new JavaScriptTemplateParser(POOL, BUFFER, true);
  private final ITemplateParser css = new CSSTemplateParser(POOL, BUFFER, true);
  private final ITemplateParser plain = new TextTemplateParser(POOL, BUFFER, true);

  MarkupParser(IEngineConfiguration engine) {
    this.engine = engine;
  }

  /** Every element of {@code text}, which is the source without Thymeleaf's own comments. */
  List<MarkupTag> tags(SourceFile source, String text) {
    TreeBuilder builder = new TreeBuilder(this, source, text);
    parse(text, TemplateMode.HTML, null, builder);
    return builder.tags();
  }

  /** The offsets of the elements that a selector picks; empty if it picks nothing at all. */
  Optional<List<Integer>> select(SourceFile source, String text, String selector) {
    Selection selection = new Selection(source);
    try {
      parse(text, TemplateMode.HTML, Set.of(selector), selection);
    } catch (IllegalArgumentException | TemplateEngineException malformedSelector) {
      return Optional.empty();
    }
    return Optional.of(selection.offsets).filter(found -> selection.hasText || !found.isEmpty());
  }

  void parse(
      String text, TemplateMode mode, @Nullable Set<String> selectors, ITemplateHandler handler) {
    ITemplateParser parser =
        switch (mode) {
          case JAVASCRIPT -> script;
          case CSS -> css;
          case TEXT -> plain;
          default -> html;
        };
    parser.parseStandalone(
        engine, null, "", selectors, new StringTemplateResource(text), mode, false, handler);
  }

  private static final class Selection extends AbstractTemplateHandler {
    private final SourceFile source;
    private final List<Integer> offsets = new ArrayList<>();
    private boolean hasText;
    private int depth;

    Selection(SourceFile source) {
      this.source = source;
    }

    private void note(IProcessableElementTag tag) {
      if (depth == 0) {
        offsets.add(source.offset(tag.getLine() - 1, tag.getCol() - 1));
      }
    }

    @Override
    public void handleStandaloneElement(IStandaloneElementTag tag) {
      note(tag);
    }

    @Override
    public void handleOpenElement(IOpenElementTag tag) {
      note(tag);
      depth++;
    }

    @Override
    public void handleCloseElement(ICloseElementTag tag) {
      depth -= tag.isUnmatched() ? 0 : 1;
    }

    @Override
    public void handleText(IText text) {
      hasText = true;
    }
  }
}
