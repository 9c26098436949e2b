package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.FaultException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What {@code &} stands for in a rule. By CSS Nesting that is {@code :is()} of the rule's
 * selectors, which is written out only where their own text would match other elements or have
 * another specificity.
 */
final class ParentSelector {
  /** Outside any rule, {@code &} is {@code :scope} with no specificity. */
  private static final List<ComplexSelector> ROOT =
      List.of(new ComplexSelector("", "", ":where(:scope)"));

  /** The pseudo-classes whose arguments are whole selectors, not relative or compound ones. */
  private static final Set<String> LOGICAL = Set.of("is", "where", "not");

  private static final int MAX_LENGTH = 100_000;

  private final List<ComplexSelector> selectors;
  private final ComplexSelector whole;
  private final boolean matchesElements;
  private final boolean spreads;
  private final boolean isRoot;
  private boolean wroteIs;

  private ParentSelector(
      List<ComplexSelector> selectors, boolean matchesElements, boolean spreads, boolean isRoot) {
    this.isRoot = isRoot;
    this.selectors = selectors;
    this.whole = ComplexSelector.anyOf(selectors);
    this.matchesElements = matchesElements;
    this.spreads = spreads;
  }

  static ParentSelector root() {
    return new ParentSelector(ROOT, true, false, true);
  }

  /** The parent of the rules inside one with this selector list, which has no {@code &}. */
  static ParentSelector of(List<Value> list, boolean avoidIs) {
    List<List<Value>> all = parts(list);
    // Like :is(), & cannot stand for a pseudo-element.
    List<List<Value>> elements =
        all.stream().filter(each -> !ComplexSelector.hasPseudoElement(each)).toList();
    boolean spreads =
        avoidIs
            && elements.size() > 1
            && elements.stream().map(Specificity::of).distinct().count() == 1;
    return new ParentSelector(
        (elements.isEmpty() ? all : elements).stream().map(ComplexSelector::of).toList(),
        !elements.isEmpty(),
        spreads,
        false);
  }

  /** The first {@code &} in the values, at any depth, or null. */
  static @Nullable Token ampersand(List<Value> values) {
    for (Value value : values) {
      Token found =
          value instanceof Block block
              ? ampersand(block.values())
              : value.isDelim('&') ? value.first() : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** False if every selector ends in a pseudo-element, so that {@code &} matches nothing. */
  boolean matchesElements() {
    return matchesElements;
  }

  /** Whether any selector that {@link #resolve} gave has needed {@code :is()}. */
  boolean wroteIs() {
    return wroteIs;
  }

  /**
   * The text of a nested selector list as it would be written at the top level.
   *
   * @throws FaultException if it grows past the limit
   */
  String resolve(List<Value> list, Token place) {
    List<String> resolved = new ArrayList<>();
    long length = 0;
    for (List<Value> selector : parts(list)) {
      List<Value> absolute = new ArrayList<>();
      if (!isRoot && (ampersand(selector) == null || ComplexSelector.separates(selector.get(0)))) {
        absolute.addAll(Parser.valuesAt(place, "& "));
      }
      absolute.addAll(selector);
      for (String text : complex(absolute, true, spreads, place)) {
        length += text.length();
        limit(length, place);
        resolved.add(text);
      }
    }
    return String.join(", ", resolved);
  }

  /**
   * @param anchored whether the selector is absolute, with no implied {@code &} before it
   * @param spread whether to return one selector for each parent selector, instead of using :is()
   */
  private List<String> complex(
      List<Value> selector, boolean anchored, boolean spread, Token place) {
    List<String> results = List.of("");
    int start = 0;
    while (start < selector.size()) {
      int end = start + 1;
      while (end < selector.size()
          && ComplexSelector.separates(selector.get(end))
              == ComplexSelector.separates(selector.get(start))) {
        end++;
      }
      List<String> forms =
          compound(selector.subList(start, end), anchored && start == 0, spread, place);
      List<String> longer = new ArrayList<>();
      long length = 0;
      for (String head : results) {
        for (String form : forms) {
          length += head.length() + form.length();
          limit(length, place);
          longer.add(head + form);
        }
      }
      results = longer;
      start = end;
    }
    return results;
  }

  private List<String> compound(List<Value> compound, boolean first, boolean spread, Token place) {
    int typeEnd = ComplexSelector.typeEnd(compound, 0);
    String type = Printer.text(compound.subList(0, typeEnd));
    long ampersands = compound.stream().filter(value -> value.isDelim('&')).count();
    boolean inline =
        matchesElements
            && (selectors.size() == 1 || (spread && ampersands == 1))
            && selectors.stream().allMatch(each -> fits(each, type, first, ampersands));
    wroteIs |= ampersands > 0 && !inline;

    List<String> forms = new ArrayList<>();
    for (ComplexSelector parent : ampersands > 0 && inline ? selectors : List.of(whole)) {
      StringBuilder text =
          new StringBuilder(ampersands > 0 ? parent.context() + parent.type() : "").append(type);
      for (Value value : compound.subList(typeEnd, compound.size())) {
        text.append(value.isDelim('&') ? parent.rest() : simple(value, place));
        limit(text.length(), place);
      }
      forms.add(text.toString());
    }
    return forms;
  }

  /** Whether a parent's text can be merged into a compound that has the given type selector. */
  private static boolean fits(ComplexSelector parent, String type, boolean first, long ampersands) {
    return (parent.context().isEmpty() || (first && ampersands == 1))
        && (parent.type().isEmpty() || (type.isEmpty() && ampersands == 1));
  }

  private String simple(Value value, Token place) {
    if (!(value instanceof Block call && call.is(Kind.FUNCTION))
        || ampersand(call.values()) == null) {
      return Printer.text(List.of(value));
    }
    boolean anchored = LOGICAL.contains(call.first().keyword());
    StringJoiner text = new StringJoiner(", ", call.first().text(), ")");
    for (List<Value> argument : parts(call.values())) {
      complex(argument, anchored, false, place).forEach(text::add);
      limit(text.length(), place);
    }
    return text.toString();
  }

  /** The selectors of a list, trimmed and without comments. */
  static List<List<Value>> parts(List<Value> list) {
    return Values.split(list.stream().filter(value -> !value.is(Kind.COMMENT)).toList()).stream()
        .map(Values::trim)
        .toList();
  }

  private static void limit(long length, Token place) {
    if (length > MAX_LENGTH) {
      throw NestedSelectors.tooLarge(
          place, "this selector longer than the limit of 100,000 characters");
    }
  }
}
