package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.color.Color;
import dev.sconce.compiler.internal.color.ColorFunction;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Units;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Warns of a keyword, number, colour or function for which browsers skip a declaration. Each value
 * is judged alone, so a wrong order or count of valid ones passes.
 */
record ValueCheck(SheetWarnings findings) {
  void check(Declaration declaration) {
    List<Value> words = declaration.withoutImportant();
    for (Value word : words) {
      // An escape or a "!" is a hack for old browsers. A colon is a hack or was already reported.
      if (word.is(Kind.COLON)
          || word.isDelim('!')
          || ((word.is(Kind.IDENT) || word.is(Kind.DIMENSION) || word.is(Kind.HASH))
              && Checker.isHack(word.first()))) {
        return;
      }
    }
    Set<String> allowed = Vocabulary.valueWords(declaration.name());
    for (Value word : words) {
      if (word.isBlank()) {
        continue;
      }
      if (word.is(Kind.OPEN_BRACE)
          || (!allowed.isEmpty()
              && (word.is(Kind.OPEN_PAREN)
                  || word.isDelim('*')
                  || word.isDelim('+')
                  || word.isDelim('-')))) {
        findings.dead(
            word.first(),
            FaultCode.DEAD_VALUE,
            "Plain CSS has no \""
                + word.first().text()
                + "\" here, so browsers skip the declaration.",
            "Put arithmetic in calc(), and write nested properties out. Or rename the file to .scss.");
        return;
      } else if (!allowed.isEmpty() && word instanceof Token token && !fits(token, allowed)) {
        misfit(declaration, token, allowed);
      } else {
        colorsAndCalls(word);
      }
    }
  }

  private static boolean fits(Token token, Set<String> allowed) {
    return switch (token.kind()) {
      case IDENT ->
          allowed.contains(token.keyword())
              || allowed.contains("<name>")
              || token.text().startsWith("-")
              || Values.isCssWideKeyword(token)
              || (allowed.contains("<color>") && Vocabulary.colors().contains(token.keyword()));
      case HASH -> allowed.contains("<color>");
      case NUMBER ->
          allowed.contains("<number>")
              || (allowed.contains(Units.LENGTH) && Double.parseDouble(token.number()) == 0);
      case PERCENTAGE -> allowed.contains("<percentage>");
      case DIMENSION -> {
        String type = Units.typeOf(token);
        yield type.isEmpty() || allowed.contains(type);
      }
      default -> true;
    };
  }

  private void misfit(Declaration declaration, Token token, Set<String> allowed) {
    String message =
        "\"%s\" is not a value of %s, so browsers skip the declaration."
            .formatted(token.text(), declaration.name());
    List<String> choices = allowed.stream().sorted().toList();
    String takes = "It takes " + String.join(", ", choices) + ".";
    if (token.is(Kind.IDENT)) {
      List<String> known = new ArrayList<>(choices);
      known.addAll(allowed.contains("<color>") ? Vocabulary.colors() : Set.of());
      findings.dead(token, FaultCode.DEAD_VALUE, message, known, takes);
    } else if (token.is(Kind.NUMBER)
        && (allowed.contains(Units.LENGTH) || allowed.contains("<time>"))) {
      String unit = allowed.contains(Units.LENGTH) ? "px" : "ms";
      findings.dead(
          token,
          FaultCode.DEAD_VALUE,
          message,
          "Give it a unit, as in " + token.text() + unit + ".");
    } else {
      findings.dead(token, FaultCode.DEAD_VALUE, message, takes);
    }
  }

  private void colorsAndCalls(Value value) {
    if (value.is(Kind.HASH) && Color.of(value) == null) {
      notAColor(value, "A hex colour has 3, 4, 6 or 8 digits from 0 to f.");
    }
    if (!(value instanceof Block block)
        || Checker.holdsAnyTokens(block)
        || Values.takesIds(block)) {
      return;
    }
    String name = block.first().keyword();
    // CSS's own rem() is the remainder of two values; PostCSS plugins have one that takes pixels.
    boolean convertsPixels =
        name.equals("rem")
            && Values.split(block.values()).size() == 1
            && !Values.substitutes(block.values());
    if (block.is(Kind.FUNCTION) && (convertsPixels || !Vocabulary.isFunction(name))) {
      findings.dead(
          block.first(),
          FaultCode.DEAD_FUNCTION,
          "No browser knows %s()%s, so the declaration is skipped."
              .formatted(name, convertsPixels ? " with one argument" : ""),
          convertsPixels ? Set.of() : Vocabulary.functions(),
          "Write the value out, or define the function in Sass and load it with @use.");
    } else if (ColorFunction.isMalformed(block)) {
      notAColor(
          block,
          "Write three values and perhaps an alpha, as in rgb(0, 128, 255, 0.5) or hsl(210 100% 50% / 0.5).");
    } else if (!name.startsWith("-") && !name.equals("expression")) {
      block.values().forEach(this::colorsAndCalls);
    }
  }

  private void notAColor(Value value, String hint) {
    findings.dead(
        value.first(),
        FaultCode.DEAD_VALUE,
        "\""
            + Printer.text(List.of(value))
            + "\" is not a colour, so browsers skip the declaration.",
        hint);
  }
}
