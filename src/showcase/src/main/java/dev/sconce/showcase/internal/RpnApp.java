package dev.sconce.showcase.internal;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Stack;
import dev.sconce.calculator.session.RpnCalculator;
import dev.sconce.calculator.session.Typed;
import dev.sconce.runtime.app.Event;
import dev.sconce.showcase.internal.styles.RpnStyles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The calculator at {@code /rpn/}. */
public final class RpnApp extends CalculatorApp<RpnCalculator> {
  /** The rows above the current line, which are labelled even while they are empty. */
  private static final int ROWS = 3;

  /** The characters that fit such a row on the narrowest phone. */
  private static final int NARROW = 18;

  /** Other letters are the hotkeys of operations. */
  private static final String TYPABLE = "0123456789.,' e+-*/:^()%!°²³<>=@π";

  @Override
  public String name() {
    return "rpn";
  }

  @Override
  public PageState<RpnCalculator> init() {
    return PageState.of(RpnCalculator.EMPTY);
  }

  @Override
  PageState<RpnCalculator> calculate(PageState<RpnCalculator> page, Event event) {
    RpnCalculator rpn = page.calculator();
    if (event.name().equals("recall") || event.name().equals("purge")) {
      return page.with(rpn.press(event.name(), event.value()));
    }
    if (event.equals(RUN)) {
      // With JavaScript off, Enter in the field for a name presses this button, the form's first.
      return page.line().isBlank() && !page.name().isBlank()
          ? calculate(page, new Event("key", "store"))
          : page.with(rpn.submit(page.line())).withLine("");
    }
    Operation operation = operation(event);
    if (!RpnCalculator.has(operation)) {
      throw unknownEvent();
    }
    return operation.kind() == Operation.Kind.VARIABLE
        ? page.with(rpn.press(operation.key(), page.name())).withName("")
        : page.with(rpn.press(operation.key()));
  }

  @Override
  Typed<RpnCalculator> type(RpnCalculator rpn, String text, boolean finished) {
    return rpn.type(text, finished);
  }

  /** An operator that fails is refused, as its key would be. A number that is misspelt stays. */
  @Override
  boolean keeps(CalculatorException fault) {
    return fault.column() > 0;
  }

  @Override
  boolean isTypable(char character) {
    return TYPABLE.indexOf(character) >= 0;
  }

  @Override
  boolean overlooks(CalculatorException fault, String text) {
    return false;
  }

  @Override
  PageState<RpnCalculator> equalsTyped(PageState<RpnCalculator> page) {
    return page.line().isBlank() ? page : pressed(page, RUN);
  }

  @Override
  String motion(RpnCalculator before, RpnCalculator after) {
    if (!after.entry().isEmpty() || after.machine().stack().equals(before.machine().stack())) {
      return "";
    }
    int lines = before.machine().stack().depth() + (before.entry().isEmpty() ? 0 : 1);
    return after.machine().stack().depth() > lines ? RpnStyles.RISE : RpnStyles.FALL;
  }

  @Override
  String result(RpnCalculator rpn) {
    Stack stack = rpn.machine().stack();
    if (!rpn.entry().isEmpty()) {
      return rpn.entry().text();
    }
    return stack.depth() == 0 ? "0" : stack.level(1).toString();
  }

  @Override
  Machine machine(RpnCalculator rpn) {
    return rpn.machine();
  }

  @Override
  void show(RpnCalculator rpn, Map<String, Object> view) {
    Stack stack = rpn.machine().stack();
    boolean typing = !rpn.entry().isEmpty();
    view.put("display", Readout.view(result(rpn), rpn.entry()));
    view.put("empty", !typing && stack.depth() == 0);
    view.put("levels", levels(stack, typing ? 1 : 2));
  }

  @Override
  List<String> fields(RpnCalculator rpn) {
    return rpn.save();
  }

  @Override
  RpnCalculator fromFields(List<String> fields) {
    return RpnCalculator.restore(fields);
  }

  /**
   * From the deepest level down to {@code nearest}, as they stand on the page. A row's key comes
   * from its number and not its level, so that the row moves with the number.
   */
  private static List<Map<String, ?>> levels(Stack stack, int nearest) {
    List<Map<String, ?>> levels = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int level = Math.max(stack.depth(), nearest + ROWS - 1); level >= nearest; level--) {
      String number = level <= stack.depth() ? stack.level(level).toString() : "";
      int earlier = seen.getOrDefault(number, 0);
      seen.put(number, earlier + 1);
      String rounded = number.length() > NARROW ? stack.level(level).fit(NARROW) : "";
      levels.add(
          Map.of(
              "key",
              earlier + ":" + number,
              "label",
              Integer.toString(level),
              "number",
              number,
              "groups",
              Readout.groups(number),
              "rounded",
              rounded,
              "roundedGroups",
              Readout.groups(rounded)));
    }
    return levels;
  }
}
