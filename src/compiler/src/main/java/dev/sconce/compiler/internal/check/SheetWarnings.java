package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.css.Token;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The warnings of one sheet, up to a limit for each group of them. */
final class SheetWarnings {
  /** Spelling suggestions are slow to find, so their number is limited for each sheet. */
  private static final int MAX_UNKNOWN_NAMES = 100;

  private static final int MAX_DEAD_SYNTAX = 1000;

  /** A set, as a mixin repeats its mistake wherever it is included. */
  private final Set<Fault> warnings = new LinkedHashSet<>();

  private int unknownNames;
  private int deadSyntax;

  Collection<Fault> warnings() {
    return warnings;
  }

  /** Reports a {@code kind} of name, "property" or "unit", that CSS does not have. */
  void unknown(Token token, FaultCode code, String name, Supplier<Optional<String>> nearest) {
    if (++unknownNames <= MAX_UNKNOWN_NAMES) {
      String kind = code == FaultCode.UNKNOWN_UNIT ? "unit" : "property";
      String otherwise = "It stays in the output, and browsers that do not know it will skip it.";
      warn(
          token,
          code,
          "There is no " + kind + " \"" + name + "\".",
          hint(nearest.get(), otherwise));
    } else if (unknownNames == MAX_UNKNOWN_NAMES + 1) {
      tooMany(token, MAX_UNKNOWN_NAMES + " unknown properties and units");
    }
  }

  /** Reports syntax that no browser reads. {@link RepeatedWarnings} sums these up. */
  void dead(Token token, FaultCode code, String message, String hint) {
    if (++deadSyntax <= MAX_DEAD_SYNTAX) {
      warn(token, code, message, hint);
    } else if (deadSyntax == MAX_DEAD_SYNTAX + 1) {
      tooMany(token, MAX_DEAD_SYNTAX + " pieces of syntax that no browser reads");
    }
  }

  /** As above, but offers the nearest of the {@code known} names in place of the hint. */
  void dead(Token token, FaultCode code, String message, Collection<String> known, String hint) {
    boolean shown = deadSyntax < MAX_DEAD_SYNTAX;
    dead(token, code, message, shown ? hint(Spelling.nearest(token.keyword(), known), hint) : hint);
  }

  private static String hint(Optional<String> nearest, String otherwise) {
    return nearest.map(near -> "Did you mean \"" + near + "\"?").orElse(otherwise);
  }

  private void tooMany(Token token, String what) {
    warn(
        token,
        FaultCode.UNKNOWN_NAMES,
        "This sheet has more than " + what + ".",
        "Mend those above to see the rest.");
  }

  private void warn(Token token, FaultCode code, String message, String hint) {
    warnings.add(token.span().warning(code, message, hint));
  }
}
