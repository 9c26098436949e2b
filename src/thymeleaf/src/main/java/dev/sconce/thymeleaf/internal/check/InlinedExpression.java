package dev.sconce.thymeleaf.internal.check;

import dev.sconce.support.Fault;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Pass;
import org.thymeleaf.model.IText;

/** The pass for one {@code [[…]]}. It relocates faults from the enclosing tag to the expression. */
record InlinedExpression(TemplateFindings findings, Element around, IText text, int offset)
    implements Pass {
  @Override
  public void fault(Fault fault) {
    if (fault.range().line() != around.tag().getLine()
        || fault.range().column() != around.tag().getCol()) {
      findings.fault(fault);
      return;
    }
    String before = text.getText().substring(0, offset);
    int breaks = (int) before.chars().filter(c -> c == '\n').count();
    int column = breaks == 0 ? text.getCol() + offset : offset - before.lastIndexOf('\n');
    int line = text.getLine() + breaks;
    findings.fault(
        fault.asError().at(fault.file(), new Fault.Range(line, column, line, column), ""));
  }

  @Override
  public void uses(String module, String name) {
    findings.uses(module, name);
  }

  @Override
  public void loads(String script) {
    findings.loads(script);
  }
}
