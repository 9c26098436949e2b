package dev.sconce.generator.internal.markdown;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;

/**
 * Finds the template tags that Hugo, Jekyll, Eleventy or mdBook would run. Sconce leaves them as
 * text.
 */
final class ForeignSyntax {
  private static final Pattern TAG =
      Pattern.compile(
          "(?m)(?<!\\\\)(?:\\{\\{[^{}]{1,500}+}}|\\{%[^{}]{1,500}%}|\\{:[ .#][^{}\\n]*+})"
              + "|^:{3,}+ *+(?!(?:"
              + ContainerParser.KINDS
              + ")(?![^\\s\\[]))[\\w{].*");
  private static final Pattern MDBOOK_INCLUDE =
      Pattern.compile("\\{\\{#(\\w+_)?(include|playground) .*");

  private ForeignSyntax() {}

  /** One warning for all the tags of a file, at the first. */
  static Optional<Fault> warning(Document document, Flavor flavor) {
    SourceFile source = document.source();
    String text = source.text();
    if (Stream.of("{{", "{%", "{:", ":::").noneMatch(text::contains)) {
      return Optional.empty();
    }
    List<MatchResult> tags = tags(document, flavor);
    if (tags.isEmpty()) {
      return Optional.empty();
    }
    MatchResult first = tags.get(0);
    String message =
        "This is %s, which Sconce shows as text.%s"
            .formatted(kind(first.group()), others(tags.size() - 1));
    String hint =
        "Write plain Markdown or a component instead. To show the tag on purpose, put it in backticks.";
    return Optional.of(
        source.span(first.start(), first.end()).warning(FaultCode.FOREIGN_SYNTAX, message, hint));
  }

  private static List<MatchResult> tags(Document document, Flavor flavor) {
    SourceFile source = document.source();
    String text = source.text();
    BitSet code = new BitSet();
    BitSet headings = new BitSet();
    for (Node node : MarkdownNodes.all(flavor.parseWithPositions(document), Node.class)) {
      boolean isCode =
          node instanceof Code
              || node instanceof FencedCodeBlock
              || node instanceof IndentedCodeBlock;
      if (isCode || node instanceof Heading) {
        Span span = MarkdownNodes.span(node, source);
        (isCode ? code : headings).set(span.start(), span.end());
      }
    }
    // A tag in code is only an example, except for an mdBook include, which supplies the code.
    return TAG.matcher(text)
        .region(document.bodyStart(), text.length())
        .results()
        .filter(tag -> !code.get(tag.start()) || isInclude(tag, source))
        .filter(tag -> !(headings.get(tag.start()) && tag.group().startsWith("{:")))
        .toList();
  }

  private static boolean isInclude(MatchResult tag, SourceFile source) {
    return source.column(tag.start()) == 0 && MDBOOK_INCLUDE.matcher(tag.group()).matches();
  }

  private static String kind(String tag) {
    if (tag.startsWith("{{<") || tag.startsWith("{{%")) {
      return "a Hugo shortcode";
    } else if (tag.startsWith(":")) {
      return "another generator's container";
    } else if (tag.startsWith("{{#")) {
      return "an mdBook or Handlebars tag";
    }
    return tag.startsWith("{:")
        ? "a kramdown attribute list"
        : "a tag of Liquid or another template language";
  }

  private static String others(int count) {
    return count == 0 ? "" : " The file has %d more.".formatted(count);
  }
}
