package dev.sconce.check.internal.walk;

import dev.sconce.check.internal.expression.Environment;
import dev.sconce.check.internal.expression.Inferred;
import dev.sconce.check.internal.expression.Literal;
import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.support.FaultCode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.expression.FragmentSignatureUtils;

/** Follows a render into fragments. Each is walked once for each set of types that it is given. */
final class Insertions {
  /** The variable that holds the template that a site's layout shows with {@code sc:content}. */
  static final String CONTENT = "sc:content";

  /** How often a fragment is followed inside itself. */
  private static final int MAX_RECURSION = 2;

  /** Bounds the work where fragments multiply each other. */
  private static final int MAX_VISITS = 5_000;

  private record Visit(List<MarkupTag> tags, Environment where) {}

  private final Walk walk;
  private final Set<Visit> visits = new HashSet<>();
  private final Deque<List<MarkupTag>> active = new ArrayDeque<>();

  Insertions(Walk walk) {
    this.walk = walk;
  }

  /** Inserts each fragment that a value may be, or only the content of its outermost elements. */
  void insert(TagAttribute at, Inferred fragment, Environment where, boolean contentOnly) {
    for (Literal literal : fragment.literals()) {
      if (literal instanceof Literal.Markup markup) {
        Environment inner = fragment.literals().size() > 1 ? where.underCondition() : where;
        Optional<Map<String, Inferred>> arguments = bind(markup);
        inner = arguments.map(inner::with).orElse(inner.opened("a fragment's arguments are wrong"));
        if (contentOnly && !markup.isWholeTemplate()) {
          markup.tags().forEach(walk::reach);
          enter(
              markup.tags().stream().flatMap(tag -> tag.children().stream()).toList(),
              inner,
              at.span().place());
        } else {
          enter(markup.tags(), inner, markup.at().span().place());
        }
      } else if (literal instanceof Literal.MissingMarkup missing) {
        walk.page.markPartial();
        // One that was passed on may be optional, and tested for null.
        if (missing.at().equals(at) || (!where.guarded() && fragment.literals().size() == 1)) {
          walk.knowledge.verdicts().report(missing.fault());
        }
      } else if (literal instanceof Literal.Text) {
        walk.page.markPartial();
      }
    }
  }

  /** The variables that inserting a fragment gives to the inserting tag too. */
  Map<String, Inferred> arguments(Inferred fragment) {
    Map<String, Inferred> all = new HashMap<>();
    for (Literal literal : fragment.literals()) {
      if (literal instanceof Literal.Markup markup) {
        bind(markup).ifPresent(all::putAll);
      }
    }
    return all;
  }

  /** Names a fragment's arguments as Thymeleaf does; empty if that fails, which is reported. */
  private Optional<Map<String, Inferred>> bind(Literal.Markup markup) {
    TagAttribute signature =
        markup.tags().isEmpty() ? null : markup.tags().get(0).attribute("th", "fragment");
    if (signature == null || signature.value().isBlank() || markup.isWholeTemplate()) {
      return markup.positional() && !markup.isWholeTemplate()
          ? mismatch(
              markup,
              "The arguments have no names, and the markup declares no parameters.",
              "Name them, as in (title='…').")
          : Optional.of(markup.arguments());
    }
    try {
      Map<String, Object> named =
          FragmentSignatureUtils.processParameters(
              FragmentSignatureUtils.parseFragmentSignature(
                  walk.knowledge.templates().engine(), signature.value()),
              Map.copyOf(markup.arguments()),
              markup.positional());
      Map<String, Inferred> arguments = new HashMap<>();
      if (named != null) {
        named.forEach((name, value) -> arguments.put(name, (Inferred) value));
      }
      return Optional.of(arguments);
    } catch (TemplateProcessingException e) {
      int count = markup.arguments().size();
      return mismatch(
          markup,
          "The fragment %s is given %s."
              .formatted(
                  signature.value().strip(),
                  markup.positional() || count == 0
                      ? count + (count == 1 ? " argument" : " arguments")
                      : String.join(", ", markup.arguments().keySet())),
          "Give one value for each parameter that it declares at %s."
              .formatted(signature.span().place()));
    }
  }

  private Optional<Map<String, Inferred>> mismatch(
      Literal.Markup markup, String message, String hint) {
    if (!markup.at().value().contains("__")) {
      walk.knowledge
          .verdicts()
          .report(markup.at().written().error(FaultCode.FRAGMENT_ARGUMENTS, message, hint));
    }
    return Optional.empty();
  }

  /** Follows {@code sc:content}, which shows the page inside a site's layout, or a listed page. */
  void content(TagAttribute attribute, Environment where) {
    Inferred inner = where.locals().get(CONTENT);
    if (!attribute.value().isEmpty()) {
      walk.read(attribute, where).value();
    }
    if (inner == null
        || inner.literals().stream().noneMatch(Literal.Markup.class::isInstance)
        || !attribute.value().isEmpty()) {
      walk.page.markPartial();
    } else {
      insert(attribute, inner, where, false);
    }
  }

  /** Walks elements of one file, which the place {@code caller} has inserted. */
  void enter(List<MarkupTag> tags, Environment outer, String caller) {
    if (tags.isEmpty()) {
      return;
    } else if (visits.size() >= MAX_VISITS) {
      walk.page.markPartial();
      return;
    }
    Environment where = outer.entering(tags.get(0).span().file(), "");
    if (Collections.frequency(active, tags) < MAX_RECURSION && visits.add(new Visit(tags, where))) {
      active.push(tags);
      boolean isCallersOwn =
          !tags.get(0).has("th", "fragment")
              && caller.startsWith(tags.get(0).span().place().replaceFirst("\\d+$", ""));
      walk.tags(tags, where.entering(tags.get(0).span().file(), isCallersOwn ? "" : caller));
      active.pop();
    }
  }
}
