package dev.sconce.check.internal.walk;

import dev.sconce.check.internal.expression.Inferred;
import dev.sconce.check.internal.expression.Literal;
import dev.sconce.check.internal.expression.Verdicts;
import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Span;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one render puts in its page, for the faults that show only in a page as a whole. */
final class PageFacts {
  private final Set<String> ids = new TreeSet<>();
  private final List<Literal.Text> opened = new ArrayList<>();
  private @Nullable Span needsStyles;
  private boolean hasStyles;
  private boolean hasHead;
  private boolean partial;

  void note(MarkupTag tag) {
    hasHead |= tag.name().equals("head");
    for (TagAttribute attribute : tag.attributes()) {
      if (attribute.prefix().isEmpty()) {
        note(tag, attribute.name(), Inferred.text(attribute.value(), attribute));
      } else if (attribute.prefix().equals("sc") && attribute.name().startsWith("class")) {
        needsStyles(attribute.nameSpan());
      }
      // An application may serve the bundle itself.
      hasStyles |=
          tag.name().equals("link") && attribute.value().matches("(?s).*(bundle|sconce).*");
    }
    hasStyles |= tag.has("sc", "styles");
  }

  /** Notes the value that an attribute has in the page. */
  void note(MarkupTag tag, String attribute, Inferred value) {
    if (attribute.equals("id")) {
      value.texts().forEach(text -> ids.add(text.value()));
    } else if (attribute.equals("opens") && tag.name().startsWith("sc:")) {
      opened.addAll(value.texts());
    }
  }

  void needsStyles(Span span) {
    needsStyles = needsStyles == null ? span : needsStyles;
  }

  /** Notes that the page has markup that cannot be seen. */
  void markPartial() {
    partial = true;
  }

  boolean isPartial() {
    return partial;
  }

  void report(Verdicts verdicts) {
    if (partial || !hasHead) {
      return;
    }
    if (needsStyles != null && !hasStyles) {
      verdicts.report(
          needsStyles.warning(
              FaultCode.NO_STYLES,
              "This needs Sconce's styles, but its page does not link them.",
              "Add <link sc:styles> to the page's <head>."));
    }
    for (Literal.Text id : opened) {
      if (id.isWhole()
          && id.at() != null
          && ids.stream().noneMatch(known -> mayBe(known, id.value()))) {
        verdicts.report(
            id.at()
                .find(id.value(), 0)
                .warning(
                    FaultCode.UNKNOWN_ID,
                    "The page has no element with the id \"%s\" to open.".formatted(id.value()),
                    Spelling.hint(
                        id.value(),
                        ids.stream().filter(known -> !known.contains(Literal.COMPUTED)).toList())));
      }
    }
  }

  private static boolean mayBe(String pattern, String id) {
    return id.matches(Pattern.quote(pattern).replace(Literal.COMPUTED, "\\E.*\\Q"));
  }
}
