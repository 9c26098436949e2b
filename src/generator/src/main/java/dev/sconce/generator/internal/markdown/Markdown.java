package dev.sconce.generator.internal.markdown;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Span;
import dev.sconce.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/**
 * A page's Markdown.
 *
 * @param links resolves a URL as it was written
 * @param components renders the named template of components for this page
 */
public record Markdown(
    Document document,
    SiteMarkdown site,
    Words words,
    UnaryOperator<String> links,
    UnaryOperator<String> components) {
  /** An ATX heading, or a setext heading of up to three lines, after any HTML comments. */
  private static final Pattern TITLE =
      Pattern.compile(
          "(?:\\s*+<!--(?s:.*?)-->)*+\\s*+(#[ \\t].*|(?:.++\\n){1,3}? {0,3}=++[ \\t]*+(?![^\\n]))");

  /** Finished HTML, and each heading's {@code level}, {@code id} and {@code text}. */
  public record Rendered(String html, List<Map<String, Object>> headings) {}

  /** The text of the first-level heading that a document begins with. */
  public static Optional<String> title(Document document) {
    String text = document.source().text();
    Matcher start = TITLE.matcher(text).region(document.bodyStart(), text.length());
    if (start.lookingAt()
        && Flavor.STANDARD.parse(document, start.group(1)).getFirstChild()
            instanceof Heading heading
        && heading.getLevel() == 1) {
      Headings.takeAttributes(heading);
      return Optional.of(MarkdownNodes.text(heading));
    }
    return Optional.empty();
  }

  /** Every URL in a document as it was written, found without rendering it. */
  public static List<String> urls(Document document) {
    return new Positions(document, Flavor.STANDARD)
        .urls().stream().map(Positions.Url::text).toList();
  }

  /** Renders the Markdown, and adds its faults to {@link SiteMarkdown#findings}. */
  public Rendered render() {
    Flavor flavor = site.flavor();
    ForeignSyntax.warning(document, flavor).ifPresent(site.findings()::add);
    Node root = flavor.parse(document, document.body());
    if (!flavor.rawHtml()) {
      dropScriptLinks(root);
    }
    Headings headings = new Headings(root, flavor.rawHtml());
    String html = site.expand(document, flavor.html(document, root, headings, words), components);
    return new Rendered(
        site.images().apply(HtmlLinks.replaceText(html, links), site.findings()),
        headings.outline());
  }

  private void dropScriptLinks(Node root) {
    List<Node> unsafe = ScriptLinks.in(root);
    if (!unsafe.isEmpty()) {
      unsafe.forEach(MarkdownNodes::unwrap);
      for (Span span : positions().scriptLinks()) {
        site.findings()
            .add(
                span.warning(
                    FaultCode.SCRIPT_LINK,
                    "This address could run a script, so only its text is shown.",
                    "With raw-html off, a link cannot use javascript:, vbscript: or data:."));
      }
    }
  }

  /** The positions of the links, by each URL as it was written and as it resolves. */
  public Map<String, List<Span>> linkPositions() {
    Map<String, List<Span>> byUrl = new HashMap<>();
    for (Positions.Url written : positions().urls()) {
      Stream.of(written.text(), links.apply(written.text()))
          .distinct()
          .forEach(
              url -> byUrl.computeIfAbsent(url, first -> new ArrayList<>()).add(written.span()));
    }
    return byUrl;
  }

  /** The positions of the raw HTML that is passed through to the page. */
  public List<Span> rawSpans() {
    return positions().rawHtml();
  }

  private Positions positions() {
    return new Positions(document, site.flavor());
  }
}
