package dev.sconce.generator.internal.markdown;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Services;
import dev.sconce.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The syntax of a site's Markdown: GitHub's, with what Sconce and the project add. Thread-safe. */
public final class Flavor {
  /** For text that is parsed before the site's own flavor is known, such as a title. */
  static final Flavor STANDARD = new Flavor(true, List.of());

  private final boolean rawHtml;
  private final boolean hasProjectExtensions;
  private final List<Extension> extensions;
  private final Parser parser;
  private final Parser positionParser;

  /** Loads the commonmark extensions that {@code project} provides as services. */
  public Flavor(boolean rawHtml, ClassLoader project) {
    this(rawHtml, Services.load(Extension.class, project));
  }

  /** The project's extensions come first, so that their renderers win. */
  private Flavor(boolean rawHtml, List<Extension> own) {
    this.rawHtml = rawHtml;
    hasProjectExtensions = !own.isEmpty();
    extensions = new ArrayList<>(own);
    extensions.add(TablesExtension.create());
    extensions.add(StrikethroughExtension.create());
    extensions.add(FootnotesExtension.create());
    extensions.add(TaskListItemsExtension.create());
    if (rawHtml) {
      extensions.add(new ComponentTagParser());
    }
    parser = parser(IncludeSourceSpans.NONE);
    positionParser = parser(IncludeSourceSpans.BLOCKS_AND_INLINES);
  }

  private Parser parser(IncludeSourceSpans positions) {
    return Parser.builder()
        .extensions(extensions)
        .customBlockParserFactory((state, matched) -> AdmonitionParser.start(state))
        .customBlockParserFactory((state, matched) -> ContainerParser.start(state))
        .postProcessor(new QuotedAlerts())
        .postProcessor(new Autolinks())
        .includeSourceSpans(positions)
        .build();
  }

  boolean rawHtml() {
    return rawHtml;
  }

  Node parse(Document document, String text) {
    return reportingFailure(document, () -> parser.parse(text));
  }

  /** Source positions slow the parser down, so they are requested only to report a fault. */
  Node parseWithPositions(Document document) {
    return reportingFailure(document, () -> positionParser.parse(document.body()));
  }

  String html(Document document, Node root, Headings headings, Words words) {
    return reportingFailure(
        document,
        () ->
            HtmlRenderer.builder()
                .extensions(extensions)
                .escapeHtml(!rawHtml)
                .nodeRendererFactory(context -> new Alert.Renderer(context, words))
                .attributeProviderFactory(context -> headings)
                .attributeProviderFactory(
                    context -> (node, tag, attributes) -> labelFootnote(attributes, words))
                .build()
                .render(root));
  }

  private static void labelFootnote(Map<String, String> attributes, Words words) {
    String reference = attributes.get("data-footnote-backref-idx");
    if (reference != null) {
      attributes.put("aria-label", words.get("footnote", reference));
    }
  }

  private <T> T reportingFailure(Document document, Supplier<T> step) {
    try {
      return step.get();
    } catch (StackOverflowError e) {
      throw fault(document, "This Markdown is nested too deeply.", "Flatten it.");
    } catch (RuntimeException | LinkageError e) {
      if (hasProjectExtensions) {
        throw fault(
            document,
            "This Markdown could not be read: " + e,
            "Check the project's commonmark extensions.");
      } else if (e instanceof IllegalArgumentException) {
        // Commonmark throws this for a table of more than a million cells.
        throw fault(document, "This Markdown could not be read: " + e.getMessage(), "Split it.");
      }
      throw e;
    }
  }

  private static FaultException fault(Document document, String message, String hint) {
    return new FaultException(
        Fault.error(FaultCode.MARKDOWN, document.source().path(), message, hint));
  }
}
