package dev.sconce.calculator.internal.text;

import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operation.Kind;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.machine.Precedence;
import dev.sconce.calculator.machine.Stack;
import dev.sconce.calculator.number.Decimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles an expression such as {@code 2pi + 3(4 + 5)} by precedence climbing, and runs it. */
public final class Infix {
  private final List<LineToken> tokens;
  private final Machine start;
  private final Program program = new Program();
  private int position;
  private int nesting;

  private Infix(String line, Machine start) {
    this(Lexer.tokens(line, false, start), start);
  }

  private Infix(List<LineToken> tokens, Machine start) {
    this.tokens = tokens;
    this.start = start;
  }

  /**
   * A function with its arguments, which has been read but not evaluated.
   *
   * @param end the index of the token after it
   * @param value evaluates it
   */
  public record Call(int end, Supplier<Decimal> value) {}

  /**
   * Reads the call that starts at this index, in tokens that include the line's end.
   *
   * @throws CalculatorException if it is malformed or incomplete
   */
  public static Call call(List<LineToken> tokens, int index, Machine machine) {
    Infix infix = new Infix(tokens, machine);
    infix.position = index;
    infix.operand();
    return new Call(
        infix.position, () -> infix.program.run(machine.with(Stack.EMPTY)).stack().level(1));
  }

  /** Whether the line sets a variable. */
  public static boolean assigns(String line, Machine machine) {
    return new Infix(line, machine).assigns();
  }

  private boolean assigns() {
    LineToken first = tokens.get(0);
    return (first.type() == LineToken.Type.WORD || first.isName()) && tokens.get(1).is("=");
  }

  /**
   * The machine after a line, with its stack as it was and the result as its answer.
   *
   * @throws CalculatorException saying why, if the line cannot be read or evaluated
   */
  public static Machine run(String line, Machine machine) {
    Infix infix = new Infix(line, machine);
    infix.statement();
    Machine end = infix.program.run(machine.with(Stack.EMPTY));
    return end.withAnswer(end.stack().level(1)).with(machine.stack());
  }

  /**
   * Whether a {@linkplain Postfix#normalize normalized} line is no expression but {@code deg},
   * {@code rad} or {@code a purge}.
   */
  public static boolean isCommand(String plain) {
    Operation operation = Operations.spelled(plain);
    boolean purges =
        plain.endsWith(" purge") && Lexer.tokens(plain, true, Machine.EMPTY).size() == 3;
    return purges || (operation != null && operation.kind() == Kind.MODE);
  }

  /** A line as it was typed, without a trailing {@code =}. */
  public static String asTyped(String line) {
    return line.substring(0, Typography.fold(line).length()).trim();
  }

  static boolean endsOperand(LineToken token) {
    Operation operation = token.operation();
    if (operation == null) {
      return token.type() != LineToken.Type.SIGN || token.is(")");
    }
    return operation.kind() == Kind.CONSTANT || isPostfix(token);
  }

  private void statement() {
    LineToken first = peek();
    boolean assigns = assigns();
    position = assigns ? 2 : 0;
    if (!assigns && start.answer() != null && continuesResult(tokens)) {
      answer(first);
      operators(Precedence.COMPARISON);
    } else {
      expression(Precedence.COMPARISON);
    }
    if (peek().type() != LineToken.Type.END) {
      throw peek().is(")")
          ? peek().fault("This bracket was never opened.")
          : peek().expected("an operator");
    }
    if (assigns) {
      program.add(first, machine -> machine.set(first.text(), machine.stack().level(1)));
    }
  }

  /**
   * Whether the line continues from the last result: {@code * 2} and {@code - 2}, not {@code -2}.
   */
  public static boolean continuesResult(String line, Machine machine) {
    return continuesResult(Lexer.tokens(line, false, machine));
  }

  /** The same, for a line's tokens. */
  public static boolean continuesResult(List<LineToken> tokens) {
    LineToken first = tokens.get(0);
    if (first.type() == LineToken.Type.END) {
      return false;
    }
    if (first.is("-")) {
      return tokens.get(1).column() > first.column() + 1;
    }
    boolean call = first.type() == LineToken.Type.WORD && tokens.get(1).is("(");
    return !call && (isPostfix(first) || operator(first) != null);
  }

  private void expression(Precedence loosest) {
    if (nesting++ > Limits.NESTING) {
      throw peek().fault("An expression can be nested at most " + Limits.NESTING + " deep.");
    }
    operand();
    operators(loosest);
    nesting--;
  }

  private void operators(Precedence loosest) {
    while (true) {
      LineToken token = peek();
      Operation written = operator(token);
      Operation operator = written == null && multiplies() ? Operations.get("multiply") : written;
      if (isPostfix(token)) {
        postfix(take());
      } else if (operator == null || operator.precedence().isLooserThan(loosest)) {
        return;
      } else {
        position += written == null ? 0 : 1;
        expression(
            switch (operator.precedence()) {
              case COMPARISON -> Precedence.SUM;
              case SUM -> Precedence.PRODUCT;
              default -> Precedence.SIGN;
            });
        program.call(operator);
      }
    }
  }

  private void postfix(LineToken token) {
    Operation operation = token.operation();
    if (operation == null) {
      program.push(token.number());
    } else if (token.is("%") && peek().type() == LineToken.Type.NUMBER) {
      throw token.fault("\"%\" means percent. For a remainder, write \"mod\".");
    }
    program.call(operation == null ? Operations.get("power") : operation);
  }

  /**
   * Whether an operand comes next with no operator before it, as in {@code 2pi} but not {@code 2
   * 3}.
   */
  private boolean multiplies() {
    LineToken token = peek();
    Operation operation = token.operation();
    if (token.type() == LineToken.Type.NUMBER) {
      return tokens.get(position - 1).is(")");
    }
    return token.is("(") || token.isName() || (operation != null && isCall(token, operation));
  }

  private void operand() {
    LineToken token = take();
    Operation operation = token.operation();
    if (token.type() == LineToken.Type.NUMBER) {
      program.push(token.number());
    } else if (token.is("(")) {
      expression(Precedence.COMPARISON);
      close(token);
    } else if (token.is("-") || token.is("+")) {
      expression(Precedence.SIGN);
      if (token.is("-")) {
        program.call(Operations.get("chs"));
      }
    } else if (token.isName()) {
      program.add(token, machine -> machine.recall(token.text()));
    } else if (operation == null || !isCall(token, operation)) {
      throw token.expected("a number");
    } else if (operation.key().equals("answer")) {
      answer(token);
    } else {
      arguments(token, operation);
      program.call(operation);
    }
  }

  private void arguments(LineToken name, Operation function) {
    if (function.arity() == 0) {
      return;
    }
    if (peek().is("(")) {
      LineToken open = take();
      expression(Precedence.COMPARISON);
      if (function.arity() == 2) {
        if (!separatorIsNext()) {
          throw peek().expected("a comma and the second argument of " + name.text());
        }
        position++;
        expression(Precedence.COMPARISON);
      }
      if (separatorIsNext()) {
        throw peek()
            .fault(
                "\""
                    + name.text()
                    + "\" takes only "
                    + (function.arity() == 1 ? "one argument." : "two arguments."));
      }
      close(open);
    } else if (function.arity() == 2) {
      throw peek().expected("\"(\" after " + name.text());
    } else {
      expression(Precedence.SIGN);
      // "sin 2pi" is sin(2pi), but a root sign covers only its own operand.
      while (name.type() == LineToken.Type.WORD && endsOperand(peek()) && multiplies()) {
        expression(Precedence.SIGN);
        program.call(Operations.get("multiply"));
      }
    }
  }

  private void close(LineToken open) {
    if (peek().type() == LineToken.Type.END) {
      throw open.fault("This bracket is never closed.");
    }
    if (!peek().is(")")) {
      throw peek().expected("an operator or \")\"");
    }
    position++;
  }

  /**
   * Pushes the answer from before the line, since each step of the line overwrites the machine's.
   */
  private void answer(LineToken token) {
    program.add(token, machine -> machine.push(start.requireAnswer()));
  }

  private static @Nullable Operation operator(LineToken token) {
    Operation operation = token.operation();
    boolean between = token.type() == LineToken.Type.SIGN || token.text().equals("mod");
    return operation != null && operation.arity() == 2 && between ? operation : null;
  }

  /** Whether the token acts on the operand before it. */
  public static boolean isPostfix(LineToken token) {
    return token.type() == LineToken.Type.SUPERSCRIPT
        || token.is("!")
        || token.is("%")
        || token.is("°");
  }

  /** Whether the token, which spells this operation, is a constant or the name of a function. */
  public static boolean isCall(LineToken token, Operation operation) {
    return operation.calculates()
        && (token.type() == LineToken.Type.WORD
            || operation.arity() == 0
            || token.is("√")
            || token.is("∛"));
  }

  private boolean separatorIsNext() {
    return peek().is(",") || peek().is(";");
  }

  private LineToken peek() {
    return tokens.get(position);
  }

  private LineToken take() {
    return tokens.get(position++);
  }
}
