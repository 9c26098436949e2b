package dev.sconce.generator.internal.link;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Finds what a strict Content-Security-Policy blocks. */
public final class InlineCode {
  /** The types that a browser runs. A script of any other type is data. */
  private static final Pattern RUNS =
      Pattern.compile("(?i)|module|importmap|speculationrules|.*(java|ecma)script.*");

  private static final Pattern HANDLER = Pattern.compile("on[a-z]{3,}");
  private static final String STYLE_HINT = "Move it to a style module.";
  private static final String SCRIPT_HINT = "Move it to an island, or to site/scripts.";

  record Found(FaultCode code, String message, String hint) {}

  private InlineCode() {}

  /** The findings in a stretch of a user's file. */
  public static List<Fault> in(Span span) {
    List<Fault> all = new ArrayList<>();
    for (Tag tag : TagScanner.scan(span.file().text().substring(span.start(), span.end()))) {
      find(
          tag,
          (offset, found) ->
              all.add(
                  span.file()
                      .span(span.start() + offset, span.start() + offset + 1)
                      .warning(found.code(), found.message(), found.hint())));
    }
    return all;
  }

  /** Gives each finding in a tag, with its offset. */
  static void find(Tag tag, BiConsumer<Integer, Found> findings) {
    if (tag.name().equals("style")) {
      findings.accept(tag.start(), blocked("a <style> element", STYLE_HINT));
    } else if (tag.name().equals("script") && runsInline(tag)) {
      findings.accept(tag.start(), blocked("an inline script", SCRIPT_HINT));
    }
    for (Tag.Attribute attribute : tag.attributes()) {
      String name = LiteralLinks.plain(attribute.name());
      if (name.equals("style") || name.equals("styleappend")) {
        findings.accept(attribute.start(), blocked("a style attribute", STYLE_HINT));
      } else if (name.startsWith("on")
          && !tag.name().startsWith("sc:")
          && HANDLER.matcher(name).matches()) {
        findings.accept(attribute.start(), blocked("the handler " + name, SCRIPT_HINT));
      } else if (tag.urls(attribute).stream()
          .anyMatch(url -> url.text().regionMatches(true, 0, "javascript:", 0, 11))) {
        findings.accept(attribute.start(), blocked("a javascript: URL", SCRIPT_HINT));
      }
    }
  }

  private static boolean runsInline(Tag script) {
    Tag.Value type = script.value("type");
    return script.attributes().stream()
            .map(attribute -> LiteralLinks.plain(attribute.name()))
            .noneMatch(Set.of("src", "sc:script", "data-sc-script", "replace")::contains)
        && (type == null || RUNS.matcher(type.text()).matches());
  }

  private static Found blocked(String what, String hint) {
    return new Found(
        FaultCode.INLINE_CODE, "A strict Content-Security-Policy blocks " + what + ".", hint);
  }
}
