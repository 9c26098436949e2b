package dev.sconce.generator.internal.link;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds inline scripts and styles, which a strict Content-Security-Policy blocks. */
public final class InlineCode {
  /** The script types that a browser executes. A script of any other type is data. */
  private static final Pattern EXECUTABLE_TYPE =
      Pattern.compile("(?i)|module|importmap|speculationrules|.*(java|ecma)script.*");

  private static final Pattern HANDLER = Pattern.compile("on[a-z]{3,}");
  private static final String STYLE_HINT = "Move it to a style module.";
  private static final String SCRIPT_HINT = "Move it to an island, or to site/scripts.";

  /** What is blocked, such as "an inline script", and its offset in the scanned text. */
  record Found(int offset, String what, String hint) {}

  private InlineCode() {}

  /** The warnings for a template, in every branch. */
  public static List<Fault> in(SourceFile template) {
    return in(template.span(0, template.text().length()));
  }

  /** The warnings for the inline code that a rendered page got from its Markdown or from data. */
  public static List<Fault> inContent(
      PageScan scan, Optional<Markdown> markdown, List<SourceFile> data) {
    if (scan.inline().isEmpty()) {
      return List.of();
    }
    List<Span> spans = new ArrayList<>(markdown.map(Markdown::rawSpans).orElse(List.of()));
    for (String markup : scan.inline()) {
      for (SourceFile file : data) {
        int start = file.text().indexOf(markup);
        if (start >= 0) {
          int tagStart = Math.max(0, file.text().lastIndexOf('<', start));
          spans.add(file.span(tagStart, start + markup.length()));
        }
      }
    }
    return spans.stream().flatMap(span -> in(span).stream()).toList();
  }

  private static List<Fault> in(Span span) {
    List<Fault> all = new ArrayList<>();
    for (Tag tag : TagScanner.scan(span.file().text().substring(span.start(), span.end()))) {
      for (Found found : find(tag)) {
        int start = span.start() + found.offset();
        String message = "A strict Content-Security-Policy blocks " + found.what() + ".";
        all.add(
            span.file()
                .span(start, start + 1)
                .warning(FaultCode.INLINE_CODE, message, found.hint()));
      }
    }
    return all;
  }

  /** The inline code in one start tag. */
  static List<Found> find(Tag tag) {
    List<Found> found = new ArrayList<>();
    if (tag.name().equals("style")) {
      found.add(new Found(tag.start(), "a <style> element", STYLE_HINT));
    } else if (tag.name().equals("script") && runsInline(tag)) {
      found.add(new Found(tag.start(), "an inline script", SCRIPT_HINT));
    }
    for (Tag.Attribute attribute : tag.attributes()) {
      String name = LiteralLinks.withoutPrefix(attribute.name());
      if (name.equals("style") || name.equals("styleappend")) {
        found.add(new Found(attribute.start(), "a style attribute", STYLE_HINT));
      } else if (name.startsWith("on")
          && !tag.name().startsWith("sc:")
          && HANDLER.matcher(name).matches()) {
        found.add(new Found(attribute.start(), "the handler " + name, SCRIPT_HINT));
      } else if (tag.urls(attribute).stream()
          .anyMatch(url -> url.text().regionMatches(true, 0, "javascript:", 0, 11))) {
        found.add(new Found(attribute.start(), "a javascript: URL", SCRIPT_HINT));
      }
    }
    return found;
  }

  private static boolean runsInline(Tag script) {
    Tag.Value type = script.value("type");
    return script.attributes().stream()
            .map(attribute -> LiteralLinks.withoutPrefix(attribute.name()))
            .noneMatch(Set.of("src", "sc:script", "data-sc-script", "replace")::contains)
        && (type == null || EXECUTABLE_TYPE.matcher(type.text()).matches());
  }
}
