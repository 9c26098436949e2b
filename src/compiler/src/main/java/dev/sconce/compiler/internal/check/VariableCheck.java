package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.SyntaxCheck;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.FaultCode;
import java.util.List;

/** Warns of a {@code $name} that has reached the CSS, where it means nothing. */
record VariableCheck(SheetWarnings findings) {
  /** Returns true if the values contain no variable at any depth. */
  boolean check(List<Value> values) {
    boolean free = true;
    for (int i = 0; i < values.size(); i++) {
      String name = Values.variableAt(values, i);
      if (name != null) {
        Token dollar = values.get(i).first();
        boolean plainCss = dollar.span().file().path().toString().endsWith(".css");
        findings.dead(
            dollar,
            FaultCode.DEAD_VARIABLE,
            "Nothing replaces " + name + ", and browsers cannot read it.",
            plainCss
                ? SyntaxCheck.VARIABLE_HINT
                : "Here Sass replaces a variable only if it is written as #{$name}.");
        free = false;
      } else if (values.get(i) instanceof Block block) {
        free &= check(block.values());
      }
    }
    return free;
  }
}
