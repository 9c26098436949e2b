package dev.sconce.generator.internal.markdown;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/**
 * The components in a page's Markdown, as a template. It holds only their tags, written anew with
 * literal values, and a numbered gap for each stretch of HTML between them. The gaps are filled
 * after rendering, so Thymeleaf never sees the author's text and cannot evaluate it.
 */
public final class ComponentTemplate {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)<!--.*?-->|<(script|style|textarea)[\\s>].*?</\\1"
              + "|<(?<end>/?)(?<name>[a-z][^\\s/<>]*+)(?:[^<>\"']++|\"[^\"]*+\"|'[^']*+')*+>");
  private static final Pattern GAP = Pattern.compile("\uE000(\\d{1,9})\uE001");
  private static final Pattern LITERAL =
      Pattern.compile("sc:slot|sc:island|(?!data-(th|sc)-)[a-z][\\w.-]*");
  static final Set<String> VOID = Set.of("img", "input", "br", "hr", "source");

  /** What Markdown makes. A component that starts in one of these must end in it. */
  private static final Set<String> BLOCKS =
      Set.of("p", "li", "blockquote", "td", "th", "h1", "h2", "h3", "h4", "h5", "h6");

  /** A tag, which is the {@code ordinal}-th like it, and one of its attributes or none. */
  record Place(Tag tag, int ordinal, String attribute) {}

  /** An element that the template has open, with the number of its like that are open inside. */
  private static final class Open {
    final Place place;
    int namesakes;
    int blocks;

    Open(Place place) {
      this.place = place;
    }

    String name() {
      return place.tag().name();
    }
  }

  private final Function<Place, Span> source;
  private final StringBuilder text = new StringBuilder();
  private final List<String> gaps = new ArrayList<>();
  private final StringBuilder gap = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Integer> seen = new HashMap<>();

  /** What each line of the template stands for: every tag and attribute has a line of its own. */
  private final List<Place> lines = new ArrayList<>();

  /**
   * Cuts the HTML that Markdown gave.
   *
   * @param source finds where a tag was written
   * @throws FaultException for an attribute that is no literal, or tags that do not pair up
   */
  ComponentTemplate(String html, Function<Place, Span> source) {
    this.source = source;
    int done = 0;
    Matcher token = TOKEN.matcher(html);
    while (token.find()) {
      if (token.group("name") != null) {
        gap.append(html, done, token.start());
        done = token.end();
        if (token.group("end").isEmpty()) {
          start(token.group());
        } else {
          end(token.group("name").toLowerCase(Locale.ROOT), token.group());
        }
      }
    }
    if (!open.isEmpty()) {
      throw unpaired(open.element().place, "<%s> has no end tag.");
    }
    gap.append(html, done, html.length());
    endGap();
  }

  /** What tells a tag from those that differ from it, wherever it stands. */
  static String identity(Tag tag) {
    return tag.name()
        + tag.attributes().stream().map(one -> one.name() + "=" + one.value().raw()).toList();
  }

  private void start(String markup) {
    Tag tag = TagScanner.scan(markup).get(0);
    Tag.Value slot = tag.value("sc:slot");
    boolean empty = markup.endsWith("/>") || VOID.contains(tag.name());
    if (!isComponent(tag.name()) && slot == null) {
      gap.append(markup);
      count(tag.name(), empty ? 0 : 1);
      return;
    }
    Place place = new Place(tag, seen.merge(identity(tag), 1, Integer::sum) - 1, "");
    endGap();
    if (isComponent(tag.name())) {
      write(tag.name(), tag.attributes(), place);
    } else {
      // The element that fills a slot is the author's HTML, so a block carries the attribute.
      Tag.Attribute marker =
          tag.attributes().stream().filter(one -> one.name().equals("sc:slot")).findAny().get();
      write("th:block", List.of(marker), place);
      if (!tag.name().equals("th:block")) {
        gap.append(
            markup.replaceFirst("(?i)\\s+sc:slot(\\s*=\\s*(\"[^\"]*\"|'[^']*'|[^\\s>]*))?", ""));
      }
    }
    open.push(new Open(place));
    if (empty) {
      close();
    }
  }

  private void end(String name, String markup) {
    Open inner = open.peek();
    if (inner != null && inner.name().equals(name) && inner.namesakes == 0) {
      gap.append(name.contains(":") ? "" : markup);
      close();
    } else if (inner != null
        && (isComponent(name) || (BLOCKS.contains(name) && inner.blocks == 0))) {
      throw unpaired(inner.place, "<%s> does not end in the paragraph or element where it starts.");
    } else if (isComponent(name)) {
      throw unpaired(new Place(new Tag("/" + name, 0, List.of()), 0, ""), "<%s> has no start tag.");
    } else {
      gap.append(markup);
      count(name, -1);
    }
  }

  private static boolean isComponent(String name) {
    return name.startsWith("sc:");
  }

  private void count(String name, int step) {
    Open inner = open.peek();
    if (inner != null) {
      inner.namesakes += inner.name().equals(name) ? step : 0;
      inner.blocks += BLOCKS.contains(name) ? step : 0;
    }
  }

  private void write(String name, List<Tag.Attribute> attributes, Place place) {
    text.append('<').append(name).append('\n');
    lines.add(place);
    for (Tag.Attribute attribute : attributes) {
      Place at = new Place(place.tag(), place.ordinal(), attribute.name());
      if (!LITERAL.matcher(attribute.name()).matches()) {
        throw new FaultException(
            source
                .apply(at)
                .error(
                    FaultCode.NOT_A_TEMPLATE,
                    "Markdown is never evaluated, so %s cannot be used here."
                        .formatted(attribute.name()),
                    "Give the prop a literal value, or compute it inside the component."));
      }
      String value = HtmlEscape.escapeHtml4Xml(attribute.value().text()).replace("\n", "&#10;");
      text.append(attribute.name()).append("=\"").append(value).append("\"\n");
      lines.add(at);
    }
    text.append('>');
  }

  private void close() {
    endGap();
    String name = open.pop().name();
    text.append("</").append(isComponent(name) ? name : "th:block").append('>');
  }

  /** White space needs no gap, and must not count as filling a slot. */
  private void endGap() {
    String html = gap.toString();
    gap.setLength(0);
    if (html.isBlank()) {
      text.append(html.isEmpty() ? "" : " ");
    } else {
      text.append('\uE000').append(gaps.size()).append('\uE001');
      gaps.add(html);
    }
  }

  private FaultException unpaired(Place place, String message) {
    return new FaultException(
        source
            .apply(place)
            .error(
                FaultCode.UNCLOSED_COMPONENT,
                message.formatted(place.tag().name()),
                "Put its start and end tags each on a line of its own, or end the tag with />. To show a tag as text, put it in backticks."));
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** The template, which an edit to the text between the tags does not change. */
  public String text() {
    return text.toString();
  }

  /** The page's HTML, from what the template rendered. */
  String fill(String rendered) {
    return GAP.matcher(rendered)
        .replaceAll(
            found -> {
              int number = Integer.parseInt(found.group(1));
              return number < gaps.size() ? Matcher.quoteReplacement(gaps.get(number)) : "$0";
            });
  }

  /** A fault of the template, at the place in the Markdown that it came from. */
  public Fault place(Fault fault) {
    Place place = lines.get(Math.max(0, Math.min(fault.range().line(), lines.size()) - 1));
    Fault placed = source.apply(place).errorLike(fault);
    return fault.isError() ? placed : placed.asWarning();
  }
}
