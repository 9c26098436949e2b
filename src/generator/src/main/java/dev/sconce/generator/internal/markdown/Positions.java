package dev.sconce.generator.internal.markdown;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/** Finds the source positions of a document's URLs and tags, by parsing the document again. */
final class Positions {
  /** A URL as it was written. */
  record Url(String text, Span span) {}

  private final SourceFile source;
  private final Node root;
  private final boolean rawHtml;

  Positions(Document document, Flavor flavor) {
    source = document.source();
    root = flavor.parseWithPositions(document);
    rawHtml = flavor.rawHtml();
  }

  /** The raw HTML that is passed through to the page, including components' tags. */
  List<Span> rawHtml() {
    return MarkdownNodes.all(root, Node.class).stream()
        .filter(node -> rawHtml && (node instanceof HtmlBlock || node instanceof HtmlInline))
        .map(node -> MarkdownNodes.span(node, source))
        .toList();
  }

  List<Span> scriptLinks() {
    return ScriptLinks.in(root).stream().map(node -> MarkdownNodes.span(node, source)).toList();
  }

  /**
   * The URLs of links, images and raw HTML, and the value of every prop, since any may be used as a
   * URL.
   */
  List<Url> urls() {
    List<Url> found = new ArrayList<>();
    for (Node node : MarkdownNodes.all(root, Node.class)) {
      String written =
          node instanceof Link link
              ? link.getDestination()
              : node instanceof Image image ? image.getDestination() : null;
      if (written != null) {
        Span whole = MarkdownNodes.span(node, source);
        int at = text(whole).lastIndexOf(written);
        found.add(new Url(written, at < 0 ? whole : part(whole, at, written)));
      }
    }
    tags(
        (html, tag) -> {
          for (Tag.Attribute attribute : tag.attributes()) {
            List<Tag.Value> urls = tag.urls(attribute);
            boolean prop = urls.isEmpty() && tag.name().startsWith("sc:");
            for (Tag.Value url : prop ? List.of(attribute.value()) : urls) {
              found.add(new Url(url.text(), part(html, url.start(), url.raw())));
            }
          }
        });
    return found;
  }

  /** The position of a tag's or attribute's name, or else of the first tag with the same name. */
  Span of(ComponentTemplate.TagRef ref) {
    String identity = ComponentTemplate.identity(ref.tag());
    String opening = "<" + ref.tag().name();
    List<Span> found = new ArrayList<>();
    tags(
        (html, tag) -> {
          if (ComponentTemplate.identity(tag).equals(identity)) {
            found.add(
                tag.attributes().stream()
                    .filter(attribute -> attribute.name().equals(ref.attribute()))
                    .map(attribute -> part(html, attribute.start(), attribute.name()))
                    .findFirst()
                    .orElse(part(html, tag.start(), opening)));
          }
        });
    if (ref.ordinal() < found.size()) {
      return found.get(ref.ordinal());
    }
    return rawHtml().stream()
        .filter(html -> text(html).contains(opening))
        .map(html -> part(html, text(html).indexOf(opening), opening))
        .findFirst()
        .orElse(source.span(0, 0));
  }

  private void tags(BiConsumer<Span, Tag> visitor) {
    for (Span html : rawHtml()) {
      TagScanner.scan(text(html)).forEach(tag -> visitor.accept(html, tag));
    }
  }

  private String text(Span span) {
    return source.text().substring(span.start(), span.end());
  }

  private Span part(Span whole, int offset, String text) {
    return source.span(whole.start() + offset, whole.start() + offset + text.length());
  }
}
