package dev.sconce.showcase.internal;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.number.Decimal;
import dev.sconce.calculator.session.PocketCalculator;
import dev.sconce.calculator.session.TapeLine;
import dev.sconce.calculator.session.Typed;
import dev.sconce.runtime.app.Event;
import dev.sconce.showcase.internal.PageState.Refusal;
import dev.sconce.showcase.internal.styles.ScientificStyles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The calculator at {@code /scientific/}. */
public final class ScientificApp extends CalculatorApp<PocketCalculator> {
  /** A result is rounded to this many characters, with all its digits in small type below. */
  private static final int WIDTH = 16;

  private static final Event EQUALS = new Event("key", "equals");

  private static final Event TYPED_EQUALS = new Event("type", "=");

  /** The start of a comparison with the result. On its own, it is {@code =} pressed twice. */
  private static final String COMPARES = "==";

  @Override
  public String name() {
    return "scientific";
  }

  @Override
  public PageState<PocketCalculator> init() {
    return PageState.of(PocketCalculator.EMPTY);
  }

  /** Since version 3, the typed text can hold any character, and a function can wait. */
  @Override
  public int stateVersion() {
    return 3;
  }

  @Override
  public Map<String, ?> view(PageState<PocketCalculator> page) {
    Map<String, Object> view = new LinkedHashMap<>(super.view(page));
    PocketCalculator before = page.calculator();
    if (hasName(page.typed())) {
      // Half a name means nothing yet, so the history line shows the text itself.
      String start = before.isFinished() ? "" : before.line();
      view.put("history", (start + (before.entry().isEmpty() ? " " : "") + page.typed()).trim());
    }
    return view;
  }

  @Override
  PageState<PocketCalculator> pressed(PageState<PocketCalculator> page, Event event) {
    String text = page.typed();
    if (text.equals(COMPARES)) {
      return super.pressed(page.withTyped(""), event);
    }
    if (!event.equals(EQUALS) || text.isEmpty() || awaitsLine(page)) {
      return super.pressed(page, event);
    }
    try {
      return page.with(page.calculator().enter(text));
    } catch (CalculatorException fault) {
      throw new CalculatorException(describe(fault, text));
    }
  }

  /** Whether the typed text ends in an operator whose operand is in the text field. */
  private static boolean awaitsLine(PageState<PocketCalculator> page) {
    if (page.line().isBlank()) {
      return false;
    }
    Typed<PocketCalculator> typed = page.calculator().type(page.typed(), true);
    return typed.fault() == null && typed.calculator().awaitsOperand();
  }

  @Override
  PageState<PocketCalculator> calculate(PageState<PocketCalculator> page, Event event) {
    PocketCalculator pocket = page.calculator();
    if (event.name().equals("tape")) {
      return page.with(pocket.recall(indexOf(event.value(), pocket.tape())));
    }
    if (event.equals(RUN)) {
      return page.with(pocket.submit(page.line())).withLine("");
    }
    Operation operation = operation(event);
    if (!PocketCalculator.has(operation)) {
      throw unknownEvent();
    }
    if (event.equals(EQUALS)
        && !page.line().isBlank()
        && !pocket.wouldReplaceOperand(page.line())) {
      return page.with(pocket.submit(page.line()).press("equals")).withLine("");
    }
    return page.with(pocket.press(operation.key()));
  }

  @Override
  Typed<PocketCalculator> type(PocketCalculator pocket, String text, boolean finished) {
    return pocket.type(text, finished);
  }

  /** If the + of 1/0+2 were refused and dropped, the rest would be evaluated as 1/02. */
  @Override
  boolean keeps(CalculatorException fault) {
    return true;
  }

  /** A character that was dropped would change the meaning of the rest. */
  @Override
  boolean isTypable(char character) {
    return character >= ' ' && !Character.isSurrogate(character);
  }

  /** The co of cos is an unknown name, and the call in blog(8 is incomplete. */
  @Override
  boolean overlooks(CalculatorException fault, String text) {
    return fault.column() > 0 && hasName(text) && !text.endsWith("=");
  }

  /** This finishes, except where the text field reads it as part of {@code a = 5} or {@code ==}. */
  @Override
  PageState<PocketCalculator> equalsTyped(PageState<PocketCalculator> page) {
    String text = page.typed();
    PocketCalculator pocket = page.calculator();
    Refusal refusal = page.refusal();
    if (pocket.isVariableName(text)) {
      return extended(page, "=");
    }
    boolean second =
        text.isEmpty()
            ? pocket.isFinished() && page.line().isBlank()
            : refusal != null && refusal.event().equals(TYPED_EQUALS) && !text.endsWith("=");
    return second ? extended(page, COMPARES) : pressed(page, EQUALS);
  }

  /** An e on its own does not count, since it is also part of a number. */
  private static boolean hasName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if ((letter && c != 'e' && c != 'E') || c == '$' || c == '#') {
        return true;
      }
    }
    return false;
  }

  @Override
  String motion(PocketCalculator before, PocketCalculator after) {
    return after.tape().equals(before.tape()) ? "" : ScientificStyles.FLASH;
  }

  @Override
  String result(PocketCalculator pocket) {
    return pocket.display(Limits.ENTRY_LENGTH);
  }

  @Override
  Machine machine(PocketCalculator pocket) {
    return pocket.machine();
  }

  @Override
  void show(PocketCalculator pocket, Map<String, Object> view) {
    String whole = result(pocket);
    String current = pocket.entry().isEmpty() ? pocket.display(WIDTH) : whole;
    int brackets = pocket.openBrackets();
    boolean waiting = brackets > 0 || pocket.pendingOperator().isPresent();
    view.put("display", Readout.view(current, pocket.entry()));
    view.put("digits", whole.equals(current) ? "" : whole);
    view.put("digitGroups", Readout.groups(whole.equals(current) ? "" : whole));
    view.put("history", pocket.line());
    view.put(
        "running", waiting ? pocket.runningResult().map(sum -> sum.fit(WIDTH)).orElse("") : "");
    view.put("operator", pocket.pendingOperator().map(Operation::symbol).orElse(""));
    view.put("brackets", brackets == 0 ? "" : Integer.toString(brackets));
    view.put("memory", pocket.memory().isPresent());
    view.put("tape", tape(pocket.tape()));
  }

  @Override
  List<String> fields(PocketCalculator pocket) {
    return pocket.save();
  }

  @Override
  PocketCalculator fromFields(List<String> fields) {
    return PocketCalculator.restore(fields);
  }

  private static List<Map<String, ?>> tape(List<TapeLine> tape) {
    List<Map<String, ?>> lines = new ArrayList<>();
    for (TapeLine line : tape) {
      Decimal result = line.result();
      lines.add(
          Map.of(
              "expression",
              line.expression(),
              "number",
              result.toString(),
              "rounded",
              result.fit(WIDTH),
              "groups",
              Readout.groups(result.fit(WIDTH))));
    }
    return lines;
  }

  /** The page names a line by its result, since keys still queued may change its index. */
  private static int indexOf(String result, List<TapeLine> tape) {
    for (int index = 0; index < tape.size(); index++) {
      if (tape.get(index).result().toString().equals(result)) {
        return index;
      }
    }
    return -1;
  }
}
