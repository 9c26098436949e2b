package dev.sconce.calculator.session;

import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Precedence;
import dev.sconce.calculator.number.Decimal;
import java.util.List;

/**
 * An operand of the pocket calculator.
 *
 * @param value its value
 * @param text the infix expression that gave the value
 * @param precedence that of the outermost operator in the text
 */
record Term(Decimal value, String text, Precedence precedence) {
  /** A longer text is replaced by its value, to keep the history line short. */
  private static final int LONGEST_TEXT = 80;

  /** A precedence is saved as its place in this list. */
  private static final List<Precedence> SAVED =
      List.of(
          Precedence.COMPARISON,
          Precedence.SUM,
          Precedence.PRODUCT,
          Precedence.SIGN,
          Precedence.POWER,
          Precedence.POSTFIX,
          Precedence.ATOM);

  static Term of(Decimal value) {
    return new Term(
        value, value.toString(), value.signum() < 0 ? Precedence.SIGN : Precedence.ATOM);
  }

  /** What an operation gives for these operands, as computed by the machine. */
  static Term of(Operation operation, Machine machine, Term... operands) {
    Machine loaded = machine;
    for (Term operand : operands) {
      loaded = loaded.push(operand.value);
    }
    Decimal value = operation.apply(loaded).stack().level(1);
    return switch (operands.length) {
      case 0 ->
          operation.key().equals("answer")
              ? of(value)
              : new Term(value, operation.symbol(), Precedence.ATOM);
      case 1 -> operands[0].asArgumentOf(operation, value);
      default -> operands[0].joined(operation, operands[1], value);
    };
  }

  static Term read(FieldReader fields) {
    Decimal value = fields.decimal();
    String text = fields.text();
    FieldReader.check(!text.isEmpty() && text.length() <= LONGEST_TEXT);
    return new Term(value, text, SAVED.get(fields.number(0, SAVED.size() - 1)));
  }

  /** How an operator is written between its operands. */
  static String sign(Operation operator) {
    return switch (operator.key()) {
      case "power" -> "^";
      case "eq" -> "==";
      case "blog", "root" -> operator.key();
      default -> operator.symbol();
    };
  }

  void write(List<String> out) {
    out.add(value.toString());
    out.add(text);
    out.add(Integer.toString(SAVED.indexOf(precedence)));
  }

  Term shortened() {
    return text.length() > LONGEST_TEXT ? of(value) : this;
  }

  Term bracketed() {
    return isBracketed() ? this : new Term(value, "(" + text + ")", Precedence.ATOM);
  }

  /** The text as it stands to the left of an operator. */
  String before(Operation operator) {
    return bracketedFor(
        operator.precedence() == Precedence.POWER ? Precedence.POSTFIX : operator.precedence());
  }

  private Term asArgumentOf(Operation function, Decimal result) {
    if (function.key().equals("chs")) {
      return new Term(result, "-" + bracketedFor(Precedence.POWER), Precedence.SIGN);
    }
    if (function.precedence() == Precedence.POSTFIX) {
      return new Term(
          result,
          bracketedFor(Precedence.ATOM) + function.symbol().replace("x", ""),
          Precedence.POSTFIX);
    }
    String name =
        function.key().equals("sqrt") || function.key().equals("cbrt")
            ? function.symbol()
            : function.key();
    return new Term(result, name + (isBracketed() ? text : "(" + text + ")"), Precedence.ATOM);
  }

  private Term joined(Operation operator, Term right, Decimal result) {
    Precedence outer = operator.precedence();
    if (outer == Precedence.ATOM) {
      return new Term(result, operator.key() + "(" + text + "; " + right.text + ")", outer);
    }
    boolean bare = outer.isLooserThan(right.precedence) || right.precedence == Precedence.POWER;
    String after = bare ? right.text : "(" + right.text + ")";
    return new Term(result, before(operator) + " " + sign(operator) + " " + after, outer);
  }

  private String bracketedFor(Precedence outer) {
    return precedence.isLooserThan(outer) ? "(" + text + ")" : text;
  }

  boolean isBracketed() {
    return precedence == Precedence.ATOM && text.startsWith("(");
  }
}
