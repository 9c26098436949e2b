package dev.sconce.showcase.internal;

import dev.sconce.calculator.internal.CalculatorException;
import dev.sconce.calculator.internal.Limits;
import dev.sconce.calculator.internal.machine.Machine;
import dev.sconce.calculator.internal.machine.Operation;
import dev.sconce.calculator.internal.machine.Operations;
import dev.sconce.calculator.internal.machine.Variable;
import dev.sconce.calculator.internal.number.AngleUnit;
import dev.sconce.runtime.app.Answer;
import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Effect;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import dev.sconce.showcase.internal.PageState.Notice;
import dev.sconce.showcase.internal.PageState.Refusal;
import dev.sconce.showcase.internal.styles.CalculatorStyles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What both calculators' pages do alike: the typed line, the clipboard, refusals and saving.
 *
 * @param <C> the kind of calculator
 */
abstract class CalculatorApp<C> implements App<PageState<C>> {
  /** Works out the typed line. */
  static final Event RUN = new Event("key", "run");

  /** The longest value of an event that calculates is a number from the tape. */
  private static final int WORD_LENGTH = Limits.ENTRY_LENGTH;

  /**
   * The page after a key, or another event that calculates.
   *
   * @throws CalculatorException if the calculator refuses it
   */
  abstract PageState<C> calculate(PageState<C> page, Event event);

  /** The class that animates the display after a change, or nothing. */
  abstract String motion(C before, C after);

  /** The current number, with all its digits. */
  abstract String result(C calculator);

  abstract Machine machine(C calculator);

  /** Adds what only this calculator shows. */
  abstract void show(C calculator, Map<String, Object> view);

  abstract List<String> fields(C calculator);

  abstract C fromFields(List<String> fields);

  @Override
  public Update<PageState<C>> update(PageState<C> page, Event event) {
    return switch (event.name()) {
      case "line" -> Update.of(page.withLine(event.value()));
      case "name" -> Update.of(page.withName(event.value()));
      case "copy" ->
          Update.of(page.with(Notice.NONE), new Effect.Copy("copied", result(page.calculator())));
      case "copied" ->
          Update.of(page.with(Answer.of(event).ok() ? Notice.COPIED : Notice.NOT_COPIED));
      case "paste" -> Update.of(page, new Effect.Paste("pasted"));
      case "pasted" -> pasted(page, Answer.of(event));
      default -> animated(page, attempt(page, event));
    };
  }

  @Override
  public Map<String, ?> view(PageState<C> page) {
    Machine machine = machine(page.calculator());
    Refusal refusal = page.refusal();
    List<Map<String, ?>> variables = new ArrayList<>();
    for (Variable variable : machine.variables()) {
      variables.add(Map.of("key", variable.name(), "number", variable.value().toString()));
    }
    Map<String, Object> view = new LinkedHashMap<>();
    show(page.calculator(), view);
    view.put("result", result(page.calculator()));
    view.put("degrees", machine.angle() == AngleUnit.DEGREES);
    view.put("variables", variables);
    view.put("line", page.line());
    view.put("name", page.name());
    view.put("error", refusal == null ? "" : refusal.sentence());
    view.put("notice", page.notice().sentence);
    return view;
  }

  @Override
  public void save(PageState<C> page, StateWriter state) {
    List<String> fields = fields(page.calculator());
    state.number(fields.size());
    for (String field : fields) {
      state.text(field);
    }
    state.text(page.line()).text(page.name()).text(page.notice().name());
    Refusal refusal = page.refusal();
    state.flag(refusal != null);
    if (refusal != null) {
      state.text(refusal.event().name()).text(refusal.event().value());
    }
  }

  @Override
  public PageState<C> restore(StateReader state) {
    PageState<C> page =
        new PageState<>(
            restoreCalculator(state),
            state.text(PageState.LINE_LENGTH),
            state.text(PageState.NAME_LENGTH),
            null,
            Notice.named(state.text(WORD_LENGTH)));
    if (!state.flag()) {
      return page;
    }
    // The message is not saved, since a crafted link could then put any text on the page. The
    // refused
    // event changed nothing, so running it again gives the same message.
    Refusal again =
        attempt(page, new Event(state.text(WORD_LENGTH), state.text(WORD_LENGTH))).refusal();
    return again == null ? page : page.with(again);
  }

  /** The operation that a key's event names. */
  static Operation operation(Event event) {
    try {
      return Operations.get(event.name().equals("key") ? event.value() : "");
    } catch (CalculatorException unknown) {
      throw unknownEvent();
    }
  }

  static InvalidInputException unknownEvent() {
    return new InvalidInputException("This calculator has no such key.");
  }

  private C restoreCalculator(StateReader state) {
    List<String> fields = new ArrayList<>();
    for (int left = state.number(0, Limits.FIELDS); left > 0; left--) {
      fields.add(state.text(Limits.FIELD_LENGTH));
    }
    try {
      return fromFields(fields);
    } catch (CalculatorException refusal) {
      throw new InvalidInputException("The state cannot be read. " + refusal.sentence());
    }
  }

  private PageState<C> attempt(PageState<C> page, Event event) {
    if (event.value().length() > WORD_LENGTH) {
      throw unknownEvent();
    }
    try {
      return calculate(page, event);
    } catch (CalculatorException refused) {
      return page.with(new Refusal(event, refused.sentence(), refused.column()));
    }
  }

  /**
   * Pasted text is worked out as a line. If it is refused, it stays in the field to be corrected.
   */
  private Update<PageState<C>> pasted(PageState<C> page, Answer answer) {
    if (!answer.ok() || answer.text().isBlank()) {
      return Update.of(page.with(answer.ok() ? Notice.NONE : Notice.NOT_PASTED));
    }
    PageState<C> next = attempt(page.withLine(answer.text()), RUN);
    return animated(page, next.refusal() == null ? next.withLine(page.line()) : next);
  }

  /**
   * Animation is an effect, because the same error twice gives the same view but must shake twice.
   */
  private Update<PageState<C>> animated(PageState<C> before, PageState<C> after) {
    Refusal refusal = after.refusal();
    String motion =
        refusal == null ? motion(before.calculator(), after.calculator()) : CalculatorStyles.SHAKE;
    Effect animate = new Effect.Custom("animate", motion);
    if (refusal != null && refusal.column() > 0) {
      return Update.of(
          after, animate, new Effect.Custom("point", Integer.toString(refusal.column())));
    }
    return motion.isEmpty() ? Update.of(after) : Update.of(after, animate);
  }
}
