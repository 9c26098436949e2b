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
 * @param factor whether a number that follows multiplies it, and does not replace it
 */
record Term(Decimal value, String text, Precedence precedence, boolean factor) {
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

  /** As a rule, everything but a plain number is a factor. */
  Term(Decimal value, String text, Precedence precedence) {
    this(value, text, precedence, !text.equals(value.toString()));
  }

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
              ? of(value).asFactor(true)
              : new Term(value, operation.symbol(), Precedence.ATOM);
      case 1 -> operands[0].asArgumentOf(operation, value);
      default -> operands[0].joined(operation, operands[1], value);
    };
  }

  static Term read(FieldReader fields) {
    Decimal value = fields.decimal();
    String text = fields.text();
    FieldReader.check(!text.isEmpty() && text.length() <= LONGEST_TEXT);
    int code = fields.number(0, 2 * SAVED.size() - 1);
    Term usual = new Term(value, text, SAVED.get(code % SAVED.size()));
    return code < SAVED.size() ? usual : usual.asFactor(!usual.factor);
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
    // An unusual factor has no field of its own, because saved undo steps count the fields.
    boolean usual = equals(new Term(value, text, precedence));
    out.add(Integer.toString(SAVED.indexOf(precedence) + (usual ? 0 : SAVED.size())));
  }

  Term asFactor(boolean multiplies) {
    return new Term(value, text, precedence, multiplies);
  }

  /** Whether this is written as the function of that argument. */
  boolean isCall(Operation function, Term argument) {
    return text.equals(argument.asArgumentOf(function, value).text);
  }

  /** How a function is written before its argument. */
  static String name(Operation function) {
    return isRootSign(function) ? function.symbol() : function.key();
  }

  static boolean isRootSign(Operation function) {
    return function.key().equals("sqrt") || function.key().equals("cbrt");
  }

  Term shortened() {
    return text.length() > LONGEST_TEXT ? of(value).asFactor(factor) : this;
  }

  Term bracketed() {
    return isBracketed() ? asFactor(true) : new Term(value, "(" + text + ")", Precedence.ATOM);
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
    return new Term(
        result, name(function) + (isBracketed() ? text : "(" + text + ")"), Precedence.ATOM);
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

  private boolean isBracketed() {
    return precedence == Precedence.ATOM && text.startsWith("(");
  }
}
