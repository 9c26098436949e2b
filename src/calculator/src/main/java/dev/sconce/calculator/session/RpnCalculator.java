package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.internal.text.Postfix;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operation.Kind;
import dev.sconce.calculator.machine.Operations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The RPN calculator. It is immutable: a key or a line returns the next state, or throws {@link
 * CalculatorException}.
 *
 * <pre>{@code
 * var sum = RpnCalculator.EMPTY.press("2").press("enter").press("3").press("add").submit("2 *");
 * sum.machine().stack().level(1); // 10
 * }</pre>
 *
 * @param machine the stack, the variables and the unit of angles
 * @param entry the number being typed, which is not on the stack yet
 * @param history the steps of the machine that undo and redo reach
 */
public record RpnCalculator(Machine machine, NumberEntry entry, History history) {
  /** A calculator that has just been switched on. */
  public static final RpnCalculator EMPTY =
      new RpnCalculator(Machine.EMPTY, NumberEntry.NONE, History.NONE);

  private static final int FORMAT = 1;

  /** Whether this calculator has a key for the operation. */
  public static boolean has(Operation operation) {
    return operation.kind() != Kind.BRACKET
        && operation.kind() != Kind.MEMORY
        && !operation.key().equals("equals")
        && !operation.key().equals("ac");
  }

  /** After the operation with this {@linkplain Operation#key() key}. */
  public RpnCalculator press(String key) {
    Operation operation = Operations.get(key);
    if (entry.isEditedBy(operation)) {
      return new RpnCalculator(machine, entry.press(key), history);
    }
    if (operation.kind() == Kind.MODE) {
      return step(operation.apply(machine), entry);
    }
    return switch (key) {
      case "enter" -> enter();
      case "undo" ->
          entry.isEmpty()
              ? moved(history.undo(fields(machine)))
              : new RpnCalculator(machine, NumberEntry.NONE, history);
      case "redo" -> moved(history.redo(fields(machine)));
      case "reset" -> step(Machine.EMPTY.with(machine.angle()), NumberEntry.NONE);
      case "clear" -> step(operation.apply(machine), NumberEntry.NONE);
      default -> change(operation::apply);
    };
  }

  /** After {@code store}, {@code invstore}, {@code recall} or {@code purge} with a typed name. */
  public RpnCalculator press(String key, String name) {
    return change(m -> Postfix.use(Operations.get(key), Postfix.normalize(name), m));
  }

  /**
   * After text from a keyboard, which means what it means to {@link #submit}. Unless it is {@code
   * finished}, its last number may be incomplete.
   */
  public Typed<RpnCalculator> type(String text, boolean finished) {
    return text.isEmpty() ? new Typed<>(this, null) : RpnKeyboard.type(this, text, finished);
  }

  /** After a command line, which is applied atomically, and is one step for undo. */
  public RpnCalculator submit(String line) {
    String plain = Postfix.normalize(line);
    return plain.equals("undo") || plain.equals("redo")
        ? press(plain)
        : change(m -> Postfix.run(line, m));
  }

  /** The whole state, as at most {@link Limits#FIELDS} texts of {@link Limits#FIELD_LENGTH}. */
  public List<String> save() {
    List<String> out = new ArrayList<>(List.of(Integer.toString(FORMAT), entry.text()));
    FieldReader.write(machine, out);
    history.write(out);
    return out;
  }

  /**
   * Reads what {@link #save} wrote in this or any earlier release.
   *
   * @throws CalculatorException if it is damaged, or from a later release
   */
  public static RpnCalculator restore(List<String> saved) {
    FieldReader fields = FieldReader.versioned(saved, FORMAT);
    NumberEntry entry = new NumberEntry(fields.text());
    RpnCalculator rpn = new RpnCalculator(fields.machine(), entry, History.read(fields));
    fields.finish();
    return rpn;
  }

  /** Enters the number being typed or, with none, a copy of level 1. */
  private RpnCalculator enter() {
    if (entry.isEmpty() && machine.stack().depth() == 0) {
      throw new CalculatorException("Enter needs a number, but the stack is empty.");
    }
    return entry.isEmpty() ? press("dup") : entered();
  }

  RpnCalculator with(NumberEntry typed) {
    return new RpnCalculator(machine, typed, history);
  }

  RpnCalculator entered() {
    return entry.isEmpty() ? this : step(machine.push(entry.value()), NumberEntry.NONE);
  }

  RpnCalculator change(UnaryOperator<Machine> action) {
    RpnCalculator ready = entered();
    return ready.step(action.apply(ready.machine), NumberEntry.NONE);
  }

  private RpnCalculator step(Machine next, NumberEntry typed) {
    return new RpnCalculator(next, typed, history.record(fields(machine), fields(next)));
  }

  private RpnCalculator moved(History.Move move) {
    Machine reached = move.state().machine();
    move.state().finish();
    return new RpnCalculator(reached, entry, move.history());
  }

  private static List<String> fields(Machine machine) {
    List<String> fields = new ArrayList<>();
    FieldReader.write(machine, fields);
    return fields;
  }
}
