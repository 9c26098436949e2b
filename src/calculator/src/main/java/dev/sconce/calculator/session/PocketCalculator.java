package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.internal.text.Infix;
import dev.sconce.calculator.internal.text.Lexer;
import dev.sconce.calculator.internal.text.LineToken;
import dev.sconce.calculator.internal.text.Postfix;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operation.Kind;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.number.AngleUnit;
import dev.sconce.calculator.number.Decimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The pocket calculator. Operators keep their usual precedence, and a function key acts at once on
 * the number before it, or else waits for one. It is immutable: a key or a line returns the next
 * state, or throws {@link CalculatorException}.
 *
 * <pre>{@code
 * var sum = PocketCalculator.EMPTY.press("2").press("add").press("9").press("sqrt").press("equals");
 * sum.line(); // 2 + √(9) =
 * sum.display(12); // 5
 * }</pre>
 *
 * @param state the variables and the calculation, which undo restores
 * @param tape the finished calculations, newest first; undo does not remove them
 * @param history the steps that undo and redo reach
 */
public record PocketCalculator(PocketState state, List<TapeLine> tape, History history) {
  /** A calculator that has just been switched on. It starts in degrees, as most do. */
  public static final PocketCalculator EMPTY =
      new PocketCalculator(
          new PocketState(Machine.EMPTY.with(AngleUnit.DEGREES), Calculation.NONE, ""),
          List.of(),
          History.NONE);

  /** A leading minus can be pending since version 2. Version 3 adds functions, and factors. */
  private static final int FORMAT = 3;

  /** Copies the tape. */
  public PocketCalculator {
    tape = List.copyOf(tape);
  }

  /** Whether this calculator has a key for the operation. */
  public static boolean has(Operation operation) {
    return operation.kind() != Kind.STACK
        && operation.kind() != Kind.VARIABLE
        && !operation.key().equals("enter");
  }

  /** After the operation with this {@linkplain Operation#key() key}. */
  public PocketCalculator press(String key) {
    Operation operation = Operations.get(key);
    if (!has(operation)) {
      throw new CalculatorException("This calculator has no such key.");
    }
    return switch (key) {
      case "undo" -> moved(history.undo(state.fields()));
      case "redo" -> moved(history.redo(state.fields()));
      case "ac" -> step(state.with(Calculation.NONE), tape);
      case "reset" ->
          step(
              new PocketState(Machine.EMPTY.with(machine().angle()), Calculation.NONE, ""),
              List.of());
      case "equals" -> equalsKey();
      default -> step(state.press(operation), tape);
    };
  }

  /**
   * After text from a keyboard, which means what it means to {@link #submit}. Unless it is {@code
   * finished}, its last number may be incomplete.
   */
  public Typed<PocketCalculator> type(String text, boolean finished) {
    return text.isEmpty() ? new Typed<>(this, null) : PocketKeyboard.type(this, text, finished);
  }

  /**
   * After text from a keyboard, and then {@code equals}. The result or the error is that of {@link
   * #submit}, unless the text goes on with a calculation that keys began.
   */
  public PocketCalculator enter(String text) {
    String plain = Postfix.normalize(text);
    if (Infix.isCommand(plain) || Infix.assigns(text, machine())) {
      return submit(text);
    }
    Calculation calculation = state.calculation();
    if (plain.isEmpty()
        || !calculation.pending().isEmpty()
        || !entry().isEmpty()
        || calculation.endsInFactor()) {
      return type(text, true).orThrow().equalsKey();
    }
    boolean continues =
        calculation.hasOperand()
            && (plain.startsWith("-") || Infix.continuesResult(text, machine()));
    Machine after =
        continues
            ? Infix.run("@ " + text, machine().withAnswer(calculation.current().value()))
            : Infix.run(text, machine());
    // The keys only supply the steps for undo and the wording for the tape.
    Typed<PocketCalculator> keys = type(text, true);
    if (keys.fault() != null) {
      return finish(after, new TapeLine(Infix.asTyped(text), after.requireAnswer()));
    }
    String wording = keys.calculator().state.calculation().finish(machine()).text();
    return keys.calculator().finish(after, new TapeLine(wording, after.requireAnswer()));
  }

  /** Whether an {@code =} after this text would make it an assignment, as in {@code a = 5}. */
  public boolean isVariableName(String text) {
    try {
      List<LineToken> tokens = Lexer.tokens(text, false, machine());
      return entry().isEmpty() && tokens.size() == 2 && tokens.get(0).isName();
    } catch (CalculatorException unreadable) {
      return false;
    }
  }

  /** Whether an operator, a function or a bracket has nothing after it yet. */
  public boolean awaitsOperand() {
    return !state.calculation().hasOperand() && !state.calculation().pending().isEmpty();
  }

  /** Whether the display shows the result of a finished calculation. */
  public boolean isFinished() {
    return !state.finished().isEmpty();
  }

  /** Whether {@link #submit} would put this line in place of the operand of an operator. */
  public boolean wouldReplaceOperand(String line) {
    Calculation calculation = state.calculation();
    return calculation.hasOperand()
        && !calculation.pending().isEmpty()
        && !Infix.continuesResult(line, machine());
  }

  /** After a typed or pasted expression. If an operator or bracket waits, it is their operand. */
  public PocketCalculator submit(String line) {
    String plain = Postfix.normalize(line);
    if (plain.isEmpty()) {
      return this;
    }
    if (Infix.isCommand(plain)) {
      return step(
          new PocketState(Postfix.run(line, machine()), state.calculation(), state.finished()),
          tape);
    }
    Calculation calculation = state.calculation();
    // A line such as "/ 2" continues from the number on the display.
    boolean continuesResult = calculation.hasOperand() && Infix.continuesResult(line, machine());
    Machine after =
        Infix.run(
            line,
            continuesResult ? machine().withAnswer(calculation.current().value()) : machine());
    if (calculation.pending().isEmpty()) {
      return finish(after, new TapeLine(Infix.asTyped(line), after.requireAnswer()));
    }
    return step(new PocketState(after, calculation, "").put(after.requireAnswer()), tape);
  }

  /** With the result at this index of the {@link #tape} as the current operand. */
  public PocketCalculator recall(int index) {
    if (index < 0 || index >= tape.size()) {
      throw new CalculatorException("The tape has no such line.");
    }
    return step(state.recall(tape.get(index).result()), tape);
  }

  /** The number being typed, whole, or else the current one rounded to {@code width} characters. */
  public String display(int width) {
    return entry().isEmpty() ? state.calculation().current().value().fit(width) : entry().text();
  }

  /** The number being typed. */
  public NumberEntry entry() {
    return state.calculation().entry();
  }

  /** The history line: the calculation so far, or the one just finished followed by {@code =}. */
  public String line() {
    return state.finished().isEmpty() ? state.calculation().text() : state.finished() + " =";
  }

  /** The value of the calculation so far, without a trailing operator, if it can be evaluated. */
  public Optional<Decimal> runningResult() {
    try {
      return Optional.of(state.calculation().withoutTrailingOperators().finish(machine()).value());
    } catch (CalculatorException undefinedSoFar) {
      return Optional.empty();
    }
  }

  /** The operator that waits for the current operand. */
  public Optional<Operation> pendingOperator() {
    Calculation calculation = state.calculation();
    if (calculation.signWaits()) {
      return Optional.of(Operations.get("subtract"));
    }
    return calculation.operatorWaits()
        ? Optional.of(calculation.last().operation())
        : Optional.empty();
  }

  /** How many brackets are open. */
  public int openBrackets() {
    return state.calculation().openBrackets();
  }

  /** What the memory holds. */
  public Optional<Decimal> memory() {
    return Optional.ofNullable(machine().find(PocketState.MEMORY));
  }

  /** The variables, the last result and the unit of angles. */
  public Machine machine() {
    return state.machine();
  }

  /** The whole state, as at most {@link Limits#FIELDS} texts of {@link Limits#FIELD_LENGTH}. */
  public List<String> save() {
    List<String> out = new ArrayList<>(List.of(Integer.toString(FORMAT)));
    out.addAll(state.fields());
    for (TapeLine line : tape) {
      out.add(line.expression());
      out.add(line.result().toString());
    }
    out.add(FieldReader.END);
    history.write(out);
    return out;
  }

  /**
   * Reads what {@link #save} wrote in this or any earlier release.
   *
   * @throws CalculatorException if it is damaged, or from a later release
   */
  public static PocketCalculator restore(List<String> saved) {
    FieldReader fields = FieldReader.versioned(saved, FORMAT);
    PocketState state = PocketState.read(fields);
    List<TapeLine> tape = new ArrayList<>();
    while (fields.more()) {
      tape.add(new TapeLine(fields.text(), fields.decimal()));
    }
    FieldReader.check(tape.size() <= Limits.TAPE);
    PocketCalculator pocket = new PocketCalculator(state, tape, History.read(fields));
    fields.finish();
    return pocket;
  }

  PocketCalculator with(Calculation next) {
    return step(state.with(next), tape);
  }

  private PocketCalculator equalsKey() {
    if (!state.finished().isEmpty() || state.calculation().text().isEmpty()) {
      return this;
    }
    Term result = state.calculation().finish(machine());
    return finish(machine(), new TapeLine(result.text(), result.value()));
  }

  private PocketCalculator finish(Machine after, TapeLine line) {
    List<TapeLine> longer = new ArrayList<>(List.of(line));
    longer.addAll(tape.subList(0, Math.min(tape.size(), Limits.TAPE - 1)));
    return step(state.finish(after, line), longer);
  }

  private PocketCalculator step(PocketState next, List<TapeLine> nextTape) {
    return new PocketCalculator(next, nextTape, history.record(state.fields(), next.fields()));
  }

  private PocketCalculator moved(History.Move move) {
    PocketState reached = PocketState.read(move.state());
    move.state().finish();
    return new PocketCalculator(reached, tape, move.history());
  }
}
