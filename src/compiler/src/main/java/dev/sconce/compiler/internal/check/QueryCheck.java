package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.internal.media.Condition;
import dev.sconce.compiler.internal.media.Condition.Feature;
import dev.sconce.compiler.internal.media.Condition.MediaType;
import dev.sconce.compiler.internal.media.QueryParser;
import dev.sconce.support.FaultCode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of media queries that can never match. */
record QueryCheck(SheetWarnings findings) {
  /** The media types, including those that Level 4 deprecated, which older sheets still use. */
  private static final Set<String> TYPES =
      Set.of(
          "all",
          "screen",
          "print",
          "speech",
          "aural",
          "braille",
          "embossed",
          "handheld",
          "projection",
          "tty",
          "tv");

  void check(List<Value> prelude) {
    for (List<Value> query : Values.split(prelude)) {
      List<Value> words = Values.words(query);
      // An escape, as in "screen\0", is there to hide the rules from most browsers.
      if (words.isEmpty() || Printer.text(words).contains("\\")) {
        continue;
      }
      Token place = words.get(0).first();
      Condition condition = QueryParser.query(query);
      if (condition == null) {
        findings.dead(
            place,
            FaultCode.DEAD_QUERY,
            "Browsers cannot read this media query, so it never matches.",
            "Write it like screen and (min-width: 40em), with spaces around \"and\".");
      } else {
        condition.map(part -> check(part, words));
      }
    }
  }

  private Condition check(Condition part, List<Value> words) {
    if (part instanceof MediaType type && !TYPES.contains(type.name())) {
      findings.dead(
          words.stream()
              .filter(word -> word.isIdent(type.name()))
              .findFirst()
              .orElseThrow()
              .first(),
          FaultCode.DEAD_QUERY,
          "There is no media type \"" + type.name() + "\", so it never matches.",
          Set.of("screen", "print"),
          "If it names a query, define it with @value or import it from the module that does.");
    } else if (part instanceof Feature feature) {
      check(feature.brackets());
    }
    return part;
  }

  private void check(Block brackets) {
    List<Value> words = Values.words(brackets.values());
    Value function = brackets.is(Kind.FUNCTION) ? brackets : foreignCall(words);
    if (function != null) {
      findings.dead(
          function.first(),
          FaultCode.DEAD_QUERY,
          "A media query cannot use " + function.first().keyword() + "(), so it never matches.",
          "Write the value out, or name the query with @custom-media.");
      return;
    }
    boolean named = words.size() == 1 || (words.size() > 1 && words.get(1).is(Kind.COLON));
    if (named
        && words.get(0).is(Kind.IDENT)
        && !Vocabulary.isMediaFeature(words.get(0).first().keyword())) {
      Token name = words.get(0).first();
      findings.dead(
          name,
          FaultCode.DEAD_QUERY,
          "There is no media feature \"" + name.value() + "\", so it never matches.",
          Vocabulary.mediaFeatures(),
          "The name of a custom media query starts with two hyphens.");
    }
  }

  private static @Nullable Value foreignCall(List<Value> values) {
    for (Value value : values) {
      if (value instanceof Block block) {
        boolean foreign =
            block.isFunction("var")
                || (block.is(Kind.FUNCTION) && !Vocabulary.isFunction(block.first().keyword()));
        Value found = foreign ? block : foreignCall(block.values());
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }
}
