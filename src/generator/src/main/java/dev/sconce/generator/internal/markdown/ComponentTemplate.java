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
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/**
 * The components in a page's Markdown, as a Thymeleaf template. It has only their tags, rewritten
 * with literal values, and a numbered placeholder for each run of HTML between them. The
 * placeholders are filled after rendering, so Thymeleaf never sees the author's text and cannot
 * evaluate it.
 */
final class ComponentTemplate {
  private static final int MAX_DEPTH = 1000;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)<(?<opaque>!--|(?:script|style|textarea)(?=[\\s>]))"
              + "|<(?<end>/?)(?<name>[a-z][^\\s/<>]*+)(?:[^<>\"']++|\"[^\"]*+\"|'[^']*+')*+>");

  /** A placeholder is its number between two private-use characters. */
  private static final Pattern PLACEHOLDER = Pattern.compile("\uE000(\\d{1,9})\uE001");

  private static final Pattern LITERAL_ATTRIBUTE =
      Pattern.compile("sc:slot|sc:island|(?!data-(th|sc)-)[a-z][\\w.-]*");
  static final Set<String> VOID_ELEMENTS = Set.of("img", "input", "br", "hr", "source");

  /** The block elements that Markdown generates. A component that starts in one must end in it. */
  private static final Set<String> BLOCKS =
      Set.of("p", "li", "blockquote", "td", "th", "h1", "h2", "h3", "h4", "h5", "h6");

  /**
   * Identifies a tag, so that it can be found again in the Markdown source.
   *
   * @param ordinal how many tags with the same {@link #identity} precede it
   * @param attribute the name of one of its attributes; empty for the tag itself
   */
  record TagRef(Tag tag, int ordinal, String attribute) {}

  /** A component or slot element whose end tag has not been read yet. */
  private static final class OpenElement {
    final TagRef ref;

    /** The depth of nested tags of the same name. */
    int sameNameDepth;

    /** The depth of nested {@link #BLOCKS}. */
    int blockDepth;

    OpenElement(TagRef ref) {
      this.ref = ref;
    }

    String name() {
      return ref.tag().name();
    }
  }

  private final Function<TagRef, Span> source;
  private final StringBuilder text = new StringBuilder();
  private final List<String> htmlRuns = new ArrayList<>();
  private final StringBuilder currentRun = new StringBuilder();
  private final Deque<OpenElement> open = new ArrayDeque<>();
  private final Map<String, Integer> seen = new HashMap<>();
  private int depth;

  /** What the rest of the HTML has been searched for in vain. */
  private final Set<String> absentClosers = new HashSet<>();

  /** The origin of each line of the template. Every tag and attribute is on a line of its own. */
  private final List<TagRef> lines = new ArrayList<>();

  /**
   * Splits the HTML that the Markdown was rendered to.
   *
   * @param source finds where a tag was written
   * @throws FaultException for an attribute that is not a literal, or for unbalanced tags
   */
  ComponentTemplate(String html, Function<TagRef, Span> source) {
    this.source = source;
    int done = 0;
    Matcher token = TOKEN.matcher(html);
    for (int at = 0; token.find(at); at = after(token, html)) {
      if (token.group("name") != null) {
        currentRun.append(html, done, token.start());
        done = token.end();
        if (token.group("end").isEmpty()) {
          start(token.group());
        } else {
          end(token.group("name").toLowerCase(Locale.ROOT), token.group());
        }
      }
    }
    if (!open.isEmpty()) {
      throw unbalanced(open.element().ref, "<%s> has no end tag.");
    }
    currentRun.append(html, done, html.length());
    endRun();
  }

  /** The end of a tag, or of a comment or raw text, in which no tag counts. */
  private int after(Matcher token, String html) {
    String opaque = token.group("opaque");
    if (opaque != null) {
      String closer = opaque.equals("!--") ? "-->" : "</" + opaque.toLowerCase(Locale.ROOT);
      Matcher end = Pattern.compile(closer, Pattern.CASE_INSENSITIVE).matcher(html);
      if (!absentClosers.contains(closer) && end.find(token.end())) {
        return end.end();
      }
      absentClosers.add(closer);
    }
    return token.end();
  }

  /** A key that is equal for tags with the same name and attributes, whatever their position. */
  static String identity(Tag tag) {
    return tag.name()
        + tag.attributes().stream().map(one -> one.name() + "=" + one.value().raw()).toList();
  }

  private void start(String markup) {
    Tag tag = TagScanner.scan(markup).get(0);
    Tag.Value slot = tag.value("sc:slot");
    boolean empty = markup.endsWith("/>") || VOID_ELEMENTS.contains(tag.name());
    if (!isComponent(tag.name()) && slot == null) {
      currentRun.append(markup);
      trackDepth(tag.name(), empty ? 0 : 1);
      return;
    }
    TagRef ref = new TagRef(tag, seen.merge(identity(tag), 1, Integer::sum) - 1, "");
    endRun();
    if (isComponent(tag.name())) {
      write(tag.name(), tag.attributes(), ref);
    } else {
      // The element that fills a slot is the author's HTML, so a th:block gets the attribute.
      Tag.Attribute marker =
          tag.attributes().stream().filter(one -> one.name().equals("sc:slot")).findAny().get();
      write("th:block", List.of(marker), ref);
      if (!tag.name().equals("th:block")) {
        currentRun.append(
            markup.replaceFirst("(?i)\\s+sc:slot(\\s*=\\s*(\"[^\"]*\"|'[^']*'|[^\\s>]*))?", ""));
      }
    }
    open.push(new OpenElement(ref));
    depth = Math.max(depth, open.size());
    if (depth > MAX_DEPTH) {
      throw new FaultException(
          source
              .apply(ref)
              .error(
                  FaultCode.MARKDOWN,
                  "Components are nested more than %d deep here.".formatted(MAX_DEPTH),
                  "End each component before the next one starts."));
    }
    if (empty) {
      close();
    }
  }

  private void end(String name, String markup) {
    OpenElement inner = open.peek();
    if (inner != null && inner.name().equals(name) && inner.sameNameDepth == 0) {
      currentRun.append(name.contains(":") ? "" : markup);
      close();
    } else if (inner != null
        && (isComponent(name) || (BLOCKS.contains(name) && inner.blockDepth == 0))) {
      throw unbalanced(inner.ref, "<%s> does not end in the paragraph or element where it starts.");
    } else if (isComponent(name)) {
      throw unbalanced(
          new TagRef(new Tag("/" + name, 0, List.of()), 0, ""), "<%s> has no start tag.");
    } else {
      currentRun.append(markup);
      trackDepth(name, -1);
    }
  }

  private static boolean isComponent(String name) {
    return name.startsWith("sc:");
  }

  private void trackDepth(String name, int step) {
    OpenElement inner = open.peek();
    if (inner != null) {
      inner.sameNameDepth += inner.name().equals(name) ? step : 0;
      inner.blockDepth += BLOCKS.contains(name) ? step : 0;
    }
  }

  private void write(String name, List<Tag.Attribute> attributes, TagRef ref) {
    text.append('<').append(name).append('\n');
    lines.add(ref);
    for (Tag.Attribute attribute : attributes) {
      TagRef at = new TagRef(ref.tag(), ref.ordinal(), attribute.name());
      if (!LITERAL_ATTRIBUTE.matcher(attribute.name()).matches()) {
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
    endRun();
    String name = open.pop().name();
    text.append("</").append(isComponent(name) ? name : "th:block").append('>');
  }

  /**
   * Ends the current run of HTML. White space gets no placeholder, as it must not count as filling
   * a slot.
   */
  private void endRun() {
    String html = currentRun.toString();
    currentRun.setLength(0);
    if (html.isBlank()) {
      text.append(html.isEmpty() ? "" : " ");
    } else {
      text.append('\uE000').append(htmlRuns.size()).append('\uE001');
      htmlRuns.add(html);
    }
  }

  private FaultException unbalanced(TagRef ref, String message) {
    return new FaultException(
        source
            .apply(ref)
            .error(
                FaultCode.UNCLOSED_COMPONENT,
                message.formatted(ref.tag().name()),
                "Put its start and end tags each on a line of its own, or end the tag with />. To show a tag as text, put it in backticks."));
  }

  /** How deeply the components are nested. */
  int depth() {
    return depth;
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** The template's text. Editing the Markdown between the tags does not change it. */
  String text() {
    return text.toString();
  }

  /** Replaces the placeholders in the rendered template with their HTML. */
  String fill(String rendered) {
    return PLACEHOLDER
        .matcher(rendered)
        .replaceAll(
            found -> {
              int number = Integer.parseInt(found.group(1));
              return number < htmlRuns.size()
                  ? Matcher.quoteReplacement(htmlRuns.get(number))
                  : "$0";
            });
  }

  /** A copy of a fault in the template, with its range in the Markdown source. */
  Fault locate(Fault fault) {
    TagRef ref = lines.get(Math.max(0, Math.min(fault.range().line(), lines.size()) - 1));
    Fault located = source.apply(ref).errorLike(fault);
    return fault.isError() ? located : located.asWarning();
  }
}
