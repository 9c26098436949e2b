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

/** Where a document's addresses and tags were written. It parses the document once more. */
final class Positions {
  /** An address as it was written. */
  record Address(String text, Span span) {}

  private final SourceFile source;
  private final Node root;
  private final boolean rawHtml;

  Positions(Document document, Flavor flavor) {
    source = document.source();
    root = flavor.parseWithPositions(document);
    rawHtml = flavor.rawHtml();
  }

  /** The HTML that passes into the page, components' tags included. */
  List<Span> rawHtml() {
    return MarkdownNodes.all(root, Node.class).stream()
        .filter(node -> rawHtml && (node instanceof HtmlBlock || node instanceof HtmlInline))
        .map(node -> MarkdownNodes.span(node, source))
        .toList();
  }

  List<Span> scriptLinks() {
    return ScriptLinks.in(root).stream().map(node -> MarkdownNodes.span(node, source)).toList();
  }

  /** Those of links, images and raw HTML, and every prop's value, since any may become one. */
  List<Address> addresses() {
    List<Address> found = new ArrayList<>();
    for (Node node : MarkdownNodes.all(root, Node.class)) {
      String written =
          node instanceof Link link
              ? link.getDestination()
              : node instanceof Image image ? image.getDestination() : null;
      if (written != null) {
        Span whole = MarkdownNodes.span(node, source);
        int at = text(whole).lastIndexOf(written);
        found.add(new Address(written, at < 0 ? whole : part(whole, at, written)));
      }
    }
    tags(
        (html, tag) -> {
          for (Tag.Attribute attribute : tag.attributes()) {
            List<Tag.Value> urls = tag.urls(attribute);
            boolean prop = urls.isEmpty() && tag.name().startsWith("sc:");
            for (Tag.Value url : prop ? List.of(attribute.value()) : urls) {
              found.add(new Address(url.text(), part(html, url.start(), url.raw())));
            }
          }
        });
    return found;
  }

  /** The name of a tag or of its attribute; failing that, the first mention of the tag. */
  Span of(ComponentTemplate.Place place) {
    String identity = ComponentTemplate.identity(place.tag());
    String opening = "<" + place.tag().name();
    List<Span> found = new ArrayList<>();
    tags(
        (html, tag) -> {
          if (ComponentTemplate.identity(tag).equals(identity)) {
            found.add(
                tag.attributes().stream()
                    .filter(attribute -> attribute.name().equals(place.attribute()))
                    .map(attribute -> part(html, attribute.start(), attribute.name()))
                    .findFirst()
                    .orElse(part(html, tag.start(), opening)));
          }
        });
    if (place.ordinal() < found.size()) {
      return found.get(place.ordinal());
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
