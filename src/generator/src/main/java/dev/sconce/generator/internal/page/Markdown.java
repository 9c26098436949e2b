package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Mention;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * A page's Markdown.
 *
 * @param links gives the URL for a link's destination
 */
public record Markdown(Document document, boolean rawHtml, UnaryOperator<String> links) {
  private static final List<Extension> EXTENSIONS =
      List.of(
          TablesExtension.create(),
          StrikethroughExtension.create(),
          FootnotesExtension.create(),
          TaskListItemsExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final Pattern TITLE = Pattern.compile("\\s*(# .*)");

  /** The HTML, and each heading's {@code level}, {@code id} and {@code text}. */
  record Rendered(String html, List<Map<String, Object>> headings) {}

  /** The text of the heading that a document begins with. */
  static Optional<String> title(Document document) {
    String text = document.source().text();
    Matcher heading = TITLE.matcher(text).region(document.bodyStart(), text.length());
    return heading.lookingAt()
        ? Optional.of(textOf(PARSER.parse(heading.group(1))))
        : Optional.empty();
  }

  Rendered render() {
    try {
      return render(PARSER.parse(document.body()));
    } catch (StackOverflowError e) {
      throw new FaultException(
          Fault.error(
              "markdown",
              document.source().path(),
              "This Markdown is nested too deeply.",
              "Flatten it."));
    }
  }

  private Rendered render(Node root) {
    IdentityHashMap<Node, String> ids = new IdentityHashMap<>();
    Map<String, Integer> taken = new HashMap<>();
    List<Map<String, Object>> headings = new ArrayList<>();
    walk(
        root,
        node -> {
          if (node instanceof Link link) {
            link.setDestination(links.apply(link.getDestination()));
          } else if (node instanceof Heading heading) {
            String text = textOf(heading);
            String id = unique(slug(text), taken);
            ids.put(heading, id);
            headings.add(
                Collections.unmodifiableMap(
                    new TreeMap<>(Map.of("level", heading.getLevel(), "id", id, "text", text))));
          }
        });
    StringBuilder html = new StringBuilder(document.source().text().length() * 5 / 4);
    HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .escapeHtml(!rawHtml)
        .attributeProviderFactory(
            context ->
                (node, tag, attributes) -> {
                  if (node instanceof Heading) {
                    attributes.put("id", ids.get(node));
                  }
                })
        .build()
        .render(root, html);
    return new Rendered(html.toString(), List.copyOf(headings));
  }

  /** As GitHub makes a heading's id, so that a link works in both places. */
  static String slug(String text) {
    StringBuilder slug = new StringBuilder();
    for (int c : text.strip().toLowerCase(Locale.ROOT).codePoints().toArray()) {
      int type = Character.getType(c);
      if (c == ' ') {
        slug.append('-');
      } else if (Character.isLetterOrDigit(c)
          || c == '-'
          || c == '_'
          || type == Character.NON_SPACING_MARK
          || type == Character.COMBINING_SPACING_MARK) {
        slug.appendCodePoint(c);
      }
    }
    return slug.isEmpty() ? "section" : slug.toString();
  }

  private static String unique(String slug, Map<String, Integer> taken) {
    String id = slug;
    while (taken.putIfAbsent(id, 0) != null) {
      id = slug + "-" + taken.merge(slug, 1, Integer::sum);
    }
    return id;
  }

  /** The links and images that lead to {@code url}, and the raw HTML that has it as a value. */
  public List<Span> linksTo(String url) {
    List<Span> found = new ArrayList<>();
    placed(
        (node, span) -> {
          String written =
              node instanceof Link link
                  ? link.getDestination()
                  : node instanceof Image image ? image.getDestination() : null;
          if (written != null && (written.equals(url) || links.apply(written).equals(url))) {
            int at = span.file().text().lastIndexOf(written, span.end() - written.length());
            found.add(at < span.start() ? span : span.file().span(at, at + written.length()));
          }
        });
    for (Span html : rawSpans()) {
      Mention.of(url, html).ifPresent(found::add);
    }
    return found;
  }

  /** Where it has HTML that passes into the page. */
  public List<Span> rawSpans() {
    List<Span> found = new ArrayList<>();
    placed(
        (node, span) -> {
          if (rawHtml && (node instanceof HtmlBlock || node instanceof HtmlInline)) {
            found.add(span);
          }
        });
    return found;
  }

  /** Positions slow the parser down, so it runs again when there is something to report. */
  private void placed(BiConsumer<Node, Span> visitor) {
    Parser parser =
        Parser.builder()
            .extensions(EXTENSIONS)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();
    SourceFile source = document.source();
    walk(
        parser.parse(document.body()),
        node -> {
          List<SourceSpan> lines = node.getSourceSpans();
          if (!lines.isEmpty()) {
            SourceSpan first = lines.get(0);
            SourceSpan last = lines.get(lines.size() - 1);
            visitor.accept(
                node,
                source.span(
                    source.offset(first.getLineIndex(), first.getColumnIndex()),
                    source.offset(last.getLineIndex(), last.getColumnIndex() + last.getLength())));
          }
        });
  }

  private static String textOf(Node parent) {
    StringBuilder text = new StringBuilder();
    walk(
        parent,
        node -> {
          if (node instanceof Text plain) {
            text.append(plain.getLiteral());
          } else if (node instanceof Code code) {
            text.append(code.getLiteral());
          } else if (node instanceof SoftLineBreak) {
            text.append(' ');
          }
        });
    return text.toString();
  }

  private static void walk(Node parent, Consumer<Node> visitor) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      visitor.accept(node);
      walk(node, visitor);
    }
  }
}
