package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.check.internal.syntax.Syntax;
import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One expression in braces, as one render reaches it. It places and records what is found. */
final class Occurrence {
  private static final Set<FaultCode> DEPEND_ON_CALLER =
      Set.of(
          FaultCode.UNKNOWN_VARIABLE,
          FaultCode.UNKNOWN_MEMBER,
          FaultCode.UNKNOWN_NAME,
          FaultCode.NO_FORM_OBJECT,
          FaultCode.ENUM_COMPARISON,
          FaultCode.UNSAFE_HANDLER);

  private record Key(TagAttribute attribute, String text, Word word) {}

  private final Verdicts verdicts;
  private final TagAttribute attribute;
  private final String text;
  private final List<TagAttribute> sources;
  private final Set<Word> optional = new HashSet<>();
  private String unchecked = "";

  /**
   * An expression of an attribute.
   *
   * @param sources collects the attributes whose literals have flowed into this one
   */
  Occurrence(Verdicts verdicts, TagAttribute attribute, String text, List<TagAttribute> sources) {
    this.verdicts = verdicts;
    this.attribute = attribute;
    this.text = text;
    this.sources = sources;
  }

  TagAttribute attribute() {
    return attribute;
  }

  /** Notes where a value's literals were written, since a misspelling in one is reported there. */
  Inferred uses(Inferred value) {
    for (Literal literal : value.literals()) {
      if (literal instanceof Literal.Text written && written.at() != null) {
        sources.add(written.at());
      }
    }
    return value;
  }

  /** Notes that a part cannot be checked, and gives its value. */
  Inferred unchecked(String reason) {
    unchecked = unchecked.isEmpty() ? reason : unchecked;
    return Inferred.unknown(reason);
  }

  /** Notes that an expression has a default, so that its variable, if it is one, may be absent. */
  void hasDefault(Syntax value) {
    if (value instanceof Syntax.Property variable) {
      optional.add(variable.name());
    }
  }

  boolean isOptional(Word variable) {
    return optional.contains(variable);
  }

  void count(int ordinal) {
    verdicts.count(attribute, ordinal, text, unchecked);
  }

  /** What identifies a name of this expression in every render. */
  Object key(Word word) {
    return new Key(attribute, text, word);
  }

  void passed(Word word) {
    verdicts.pass(key(word));
  }

  /** Reports a wrong name, and gives a value that draws no further report. */
  Inferred error(Environment where, Word word, FaultCode code, String message, String hint) {
    Fault fault = fault(where, word, code, message, hint);
    if (where.guarded() || where.detached()) {
      verdicts.report(fault, key(word));
    } else {
      verdicts.report(fault);
    }
    return Inferred.unknown("it depends on a name that is reported");
  }

  void warning(Environment where, Word word, FaultCode code, String message, String hint) {
    verdicts.report(fault(where, word, code, message, hint).asWarning(), key(word));
  }

  Fault fault(Environment where, Word word, FaultCode code, String message, String hint) {
    Span span = span(word);
    boolean isHere = span.file() == attribute.written().file();
    String caller =
        where.caller().isEmpty() || !isHere || !DEPEND_ON_CALLER.contains(code)
            ? ""
            : "This is inserted at " + where.caller() + ".";
    return span.error(
        code,
        message,
        Stream.of(hint, caller).filter(part -> !part.isEmpty()).collect(Collectors.joining(" ")));
  }

  private Span span(Word word) {
    if (!attribute.spells(word.text())) {
      for (TagAttribute source : sources) {
        if (source.spells(word.text())) {
          return source.find(word.text(), 0);
        }
      }
    }
    return attribute.find(word.text(), Math.max(0, attribute.value().indexOf(text)) + word.at());
  }

  /** A sentence that says where a value came from; or nothing. */
  static String origin(Inferred value) {
    return value.origin().isEmpty() ? "" : " It comes from " + value.origin() + ".";
  }
}
