package dev.sconce.calculator.machine;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.machine.Operation.Kind;
import dev.sconce.calculator.number.AngleUnit;
import dev.sconce.calculator.number.Arithmetic;
import dev.sconce.calculator.number.Decimal;
import dev.sconce.calculator.number.Exponentials;
import dev.sconce.calculator.number.Factorial;
import dev.sconce.calculator.number.InverseTrigonometry;
import dev.sconce.calculator.number.Trigonometry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one table of all that the calculators can do. It feeds the keypads, the help and the docs.
 */
public final class Operations {
  /** Every operation, in the order of the manual. */
  public static final List<Operation> ALL = List.copyOf(new Operations().rows);

  private static final Map<String, Operation> BY_KEY = new HashMap<>();
  private static final Map<String, Operation> BY_SPELLING = new HashMap<>();

  static {
    for (Operation operation : ALL) {
      BY_KEY.put(operation.key(), operation);
      if (operation.action() != null || operation.kind() == Kind.VARIABLE) {
        String words = (operation.key() + " " + operation.spellings()).trim() + " ";
        for (int start = 0; start < words.length(); start = words.indexOf(' ', start) + 1) {
          BY_SPELLING.put(words.substring(start, words.indexOf(' ', start)), operation);
        }
      }
    }
  }

  private final List<Operation> rows = new ArrayList<>();

  private Operations() {
    for (int digit = 0; digit <= 9; digit++) {
      String key = Integer.toString(digit);
      key(Kind.NUMBER, key, key, key, key);
    }
    key(Kind.NUMBER, "point", ".", "Decimal point", ". ,");
    key(Kind.NUMBER, "exponent", "Exp", "Exponent", "e");
    unary(Kind.NUMBER, "chs", "±", "Change sign", "neg ±", "n", (x, unit) -> x.negate());
    key(Kind.ENTER, "enter", "Enter", "Enter", "enter");
    key(Kind.ENTER, "equals", "=", "Equals", "enter =");

    binary(Kind.ARITHMETIC, "add", "+", "Add", "+", "+", Decimal::add);
    binary(Kind.ARITHMETIC, "subtract", "−", "Subtract", "-", "-", Decimal::subtract);
    binary(Kind.ARITHMETIC, "multiply", "×", "Multiply", "*", "*", Decimal::multiply);
    binary(Kind.ARITHMETIC, "divide", "÷", "Divide", "/", "/", Decimal::divide);
    binary(Kind.ARITHMETIC, "power", "yˣ", "Power", "^ ** pow", "^", Exponentials::power);
    binary(Kind.ARITHMETIC, "mod", "mod", "Modulo", "", "m", Arithmetic::mod);

    function("sqrt", "√", "Square root", "√", "r", Arithmetic::sqrt);
    function("cbrt", "∛", "Cube root", "∛", "", x -> Exponentials.root(x, Decimal.of(3)));
    binary(Kind.FUNCTION, "root", "ˣ√y", "Root", "", "", Exponentials::root);
    function("square", "x²", "Square", "", "q", x -> x.multiply(x));
    function("invert", "1/x", "Reciprocal", "inv", "i", Decimal.ONE::divide);
    function("abs", "|x|", "Absolute value", "", "a", Decimal::abs);
    function("round", "round", "Round", "", "", Arithmetic::round);
    function("percent", "%", "Percent", "%", "%", x -> x.divide(Decimal.of(100)));
    function("factorial", "x!", "Factorial", "!", "!", Factorial::of);
    function("exp", "eˣ", "Power of e", "", "x", Exponentials::exp);
    function("pow10", "10ˣ", "Power of ten", "", "", x -> Exponentials.power(Decimal.of(10), x));
    function("ln", "ln", "Natural logarithm", "", "l", Exponentials::ln);
    function("log", "log", "Logarithm to base 10", "log10", "g", Exponentials::log);
    binary(Kind.FUNCTION, "blog", "logₓ", "Logarithm to a base", "", "b", Exponentials::log);

    unary(Kind.CIRCULAR, "sin", "sin", "Sine", "", "j", Trigonometry.SIN::of);
    unary(Kind.CIRCULAR, "cos", "cos", "Cosine", "", "c", Trigonometry.COS::of);
    unary(Kind.CIRCULAR, "tan", "tan", "Tangent", "", "t", Trigonometry.TAN::of);
    unary(Kind.CIRCULAR, "sec", "sec", "Secant", "", "", Trigonometry.SEC::of);
    unary(Kind.CIRCULAR, "csc", "csc", "Cosecant", "", "", Trigonometry.CSC::of);
    unary(Kind.CIRCULAR, "cot", "cot", "Cotangent", "", "", Trigonometry.COT::of);
    unary(Kind.FUNCTION, "asin", "sin⁻¹", "Arcsine", "arcsin", "", InverseTrigonometry::asin);
    unary(Kind.FUNCTION, "acos", "cos⁻¹", "Arccosine", "arccos", "", InverseTrigonometry::acos);
    unary(Kind.FUNCTION, "atan", "tan⁻¹", "Arctangent", "arctan", "", InverseTrigonometry::atan);
    unary(Kind.FUNCTION, "degree", "°", "Angle in degrees", "°", "", Trigonometry::fromDegrees);
    row(Kind.MODE, "degrees", "Deg", "Use degrees", "deg", "", 0, m -> m.with(AngleUnit.DEGREES));
    row(Kind.MODE, "radians", "Rad", "Use radians", "rad", "", 0, m -> m.with(AngleUnit.RADIANS));

    comparison("eq", "=?", "Equal to", "==", "", order -> order == 0);
    comparison("gt", ">", "Greater than", ">", ">", order -> order > 0);
    comparison("lt", "<", "Less than", "<", "<", order -> order < 0);
    comparison("geq", "≥", "At least", ">= ≥", "", order -> order >= 0);
    comparison("leq", "≤", "At most", "<= ≤", "", order -> order <= 0);

    constant("pi", "π", "Pi", "π", "p", "3.141592653589793238462643383279503");
    constant("e", "e", "Euler's number", "", "", "2.718281828459045235360287471352662");
    constant("tau", "τ", "Tau", "τ", "", "6.283185307179586476925286766559006");
    constant("phi", "φ", "Golden ratio", "φ ϕ", "", "1.618033988749894848204586834365638");
    constant("c", "c", "Speed of light", "", "", "299792458");
    constant("g", "G", "Gravitational constant", "", "", "6.6743e-11");
    row(
        Kind.CONSTANT,
        "answer",
        "Ans",
        "Previous answer",
        "@ ans",
        "@",
        0,
        m -> m.push(m.requireAnswer()));

    stack("drop", "Drop", "Drop", "d delete", 1, s -> s.replace(1));
    stack("swap", "Swap", "Swap", "s", 2, s -> s.replace(2, s.level(1), s.level(2)));
    stack("dup", "Dup", "Duplicate", "", 1, s -> s.replace(0, s.level(1)));
    stack("rollup", "R↑", "Roll up", "]", 1, s -> s.rotate(1));
    stack("rolldown", "R↓", "Roll down", "[", 1, s -> s.rotate(s.depth() - 1));
    stack("clear", "Clear", "Clear the stack", "", 0, s -> Stack.EMPTY);
    key(Kind.VARIABLE, "store", "Store", "Store", "");
    key(Kind.VARIABLE, "invstore", "Store⁻¹", "Store, name first", "");
    key(Kind.VARIABLE, "recall", "Recall", "Recall", "");
    key(Kind.VARIABLE, "purge", "Purge", "Purge", "");

    key(Kind.BRACKET, "open", "(", "Open bracket", "(");
    key(Kind.BRACKET, "close", ")", "Close bracket", ")");
    key(Kind.MEMORY, "memory-store", "MS", "Store in memory", "");
    key(Kind.MEMORY, "memory-add", "M+", "Add to memory", "");
    key(Kind.MEMORY, "memory-subtract", "M−", "Subtract from memory", "");
    key(Kind.MEMORY, "memory-recall", "MR", "Recall memory", "");
    key(Kind.MEMORY, "memory-clear", "MC", "Clear memory", "");

    key(Kind.EDIT, "backspace", "⌫", "Backspace", "backspace");
    key(Kind.EDIT, "undo", "Undo", "Undo", "u");
    key(Kind.EDIT, "redo", "Redo", "Redo", "y");
    key(Kind.EDIT, "ac", "AC", "Clear the calculation", "escape delete");
    key(Kind.EDIT, "reset", "Reset", "Clear everything", "");
  }

  /**
   * The operation with this key.
   *
   * @throws CalculatorException if there is none
   */
  public static Operation get(String key) {
    Operation operation = BY_KEY.get(key);
    if (operation == null) {
      throw new CalculatorException("This calculator has no such key.");
    }
    return operation;
  }

  /** The operation that this lower-case word or sign stands for in a typed line, if any. */
  public static @Nullable Operation spelled(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  /**
   * Whether a variable may have this name although an operation has it too. These operations came
   * after the first release, so saved states and scripts may already use their names.
   */
  public static boolean yieldsToVariable(String name) {
    return name.equals("cbrt") || name.equals("root");
  }

  private void key(Kind kind, String key, String symbol, String name, String shortcuts) {
    row(kind, key, symbol, name, "", shortcuts, 0, null);
  }

  private void stack(
      String key,
      String symbol,
      String name,
      String shortcuts,
      int arity,
      UnaryOperator<Stack> change) {
    row(Kind.STACK, key, symbol, name, "", shortcuts, arity, m -> m.with(change.apply(m.stack())));
  }

  private void constant(
      String key, String symbol, String name, String spellings, String shortcuts, String digits) {
    Decimal value = Decimal.parse(digits);
    row(Kind.CONSTANT, key, symbol, name, spellings, shortcuts, 0, m -> m.push(value));
  }

  private void comparison(
      String key,
      String symbol,
      String name,
      String spellings,
      String shortcuts,
      IntPredicate holds) {
    binary(
        Kind.COMPARISON,
        key,
        symbol,
        name,
        spellings,
        shortcuts,
        (x, y) -> holds.test(x.compareTo(y)) ? Decimal.ONE : Decimal.ZERO);
  }

  private void function(
      String key,
      String symbol,
      String name,
      String spellings,
      String shortcuts,
      UnaryOperator<Decimal> f) {
    unary(Kind.FUNCTION, key, symbol, name, spellings, shortcuts, (x, unit) -> f.apply(x));
  }

  private void unary(
      Kind kind,
      String key,
      String symbol,
      String name,
      String spellings,
      String shortcuts,
      BiFunction<Decimal, AngleUnit, Decimal> f) {
    row(
        kind,
        key,
        symbol,
        name,
        spellings,
        shortcuts,
        1,
        m -> result(m, 1, f.apply(m.stack().level(1), m.angle())));
  }

  private void binary(
      Kind kind,
      String key,
      String symbol,
      String name,
      String spellings,
      String shortcuts,
      BinaryOperator<Decimal> f) {
    row(
        kind,
        key,
        symbol,
        name,
        spellings,
        shortcuts,
        2,
        m -> result(m, 2, f.apply(m.stack().level(2), m.stack().level(1))));
  }

  private void row(
      Kind kind,
      String key,
      String symbol,
      String name,
      String spellings,
      String shortcuts,
      int arity,
      @Nullable UnaryOperator<Machine> action) {
    rows.add(new Operation(key, symbol, name, kind, spellings, shortcuts, arity, action));
  }

  private static Machine result(Machine machine, int arity, Decimal result) {
    return machine.with(machine.stack().replace(arity, result)).withAnswer(result);
  }
}
