package dev.sconce.showcase.internal;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.machine.Variable;
import dev.sconce.calculator.number.AngleUnit;
import dev.sconce.calculator.session.Typed;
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
import org.jspecify.annotations.Nullable;

/**
 * The base of both calculators' pages: the typed line, the clipboard, errors and saving.
 *
 * @param <C> the kind of calculator
 */
abstract class CalculatorApp<C> implements App<PageState<C>> {
  /** Evaluates the typed line. */
  static final Event RUN = new Event("key", "run");

  /** The keys that clear or undo, and so must work while the typed text has a fault. */
  private static final List<String> CLEARING = List.of("undo", "ac", "clear", "reset");

  /** How much of a faulty typed text the page shows. */
  private static final int SHOWN_LENGTH = 20;

  /** The longest value of an event that calculates is a number from the tape. */
  private static final int WORD_LENGTH = Limits.ENTRY_LENGTH;

  /**
   * The page after a key, or another event that calculates.
   *
   * @throws CalculatorException if the calculator refuses it
   */
  abstract PageState<C> calculate(PageState<C> page, Event event);

  /** What text from the keyboard does. Unless it is finished, its last number may be incomplete. */
  abstract Typed<C> type(C calculator, String text, boolean finished);

  /** Whether a character with this fault stays in the typed text, or else is refused. */
  abstract boolean keeps(CalculatorException fault);

  /** Whether a {@code type} event can carry this character. */
  abstract boolean isTypable(char character);

  /** Whether to say nothing yet of a fault, because more characters may mend it. */
  abstract boolean overlooks(CalculatorException fault, String text);

  /** The page after a typed {@code =}. */
  abstract PageState<C> equalsTyped(PageState<C> page);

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
          Update.of(page.with(Notice.NONE), new Effect.Copy("copied", result(shown(page))));
      case "copied" ->
          Update.of(page.with(Answer.of(event).ok() ? Notice.COPIED : Notice.NOT_COPIED));
      case "paste" -> Update.of(page, new Effect.Paste("pasted"));
      case "pasted" -> pasted(page, Answer.of(event));
      default -> animated(page, attempt(page, event));
    };
  }

  @Override
  public Map<String, ?> view(PageState<C> page) {
    Typed<C> typed = type(page.calculator(), page.typed(), false);
    CalculatorException fault = shownFault(typed, page.typed());
    Machine machine = machine(typed.calculator());
    Refusal refusal = page.refusal();
    List<Map<String, ?>> variables = new ArrayList<>();
    for (Variable variable : machine.variables()) {
      variables.add(Map.of("key", variable.name(), "number", variable.value().toString()));
    }
    Map<String, Object> view = new LinkedHashMap<>();
    show(typed.calculator(), view);
    view.put("result", result(typed.calculator()));
    view.put("typed", page.typed());
    view.put("degrees", machine.angle() == AngleUnit.DEGREES);
    view.put("variables", variables);
    view.put("line", page.line());
    view.put("name", page.name());
    view.put(
        "error",
        refusal != null ? refusal.sentence() : fault != null ? describe(fault, page.typed()) : "");
    view.put("notice", page.notice().sentence);
    return view;
  }

  /** Since version 2, the state has the typed text. */
  @Override
  public int stateVersion() {
    return 2;
  }

  @Override
  public void save(PageState<C> page, StateWriter state) {
    List<String> fields = fields(page.calculator());
    state.number(fields.size());
    for (String field : fields) {
      state.text(field);
    }
    state.text(page.typed()).text(page.line()).text(page.name()).text(page.notice().name());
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
            state.version() >= 2 ? typable(state.text(Limits.TYPED_LENGTH)) : "",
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
      return event.name().equals("type") ? typed(page, event.value()) : pressed(page, event);
    } catch (CalculatorException refused) {
      return page.with(new Refusal(event, refused.sentence(), refused.column()));
    }
  }

  private PageState<C> typed(PageState<C> page, String character) {
    if (typable(character).length() != 1) {
      throw unknownEvent();
    }
    String text = page.typed();
    if (character.equals("=") && !text.endsWith("<") && !text.endsWith(">")) {
      return equalsTyped(page);
    }
    return extended(page, character);
  }

  /** With more typed text. */
  final PageState<C> extended(PageState<C> page, String more) {
    String text = page.typed() + more;
    if (text.length() > Limits.TYPED_LENGTH) {
      throw new CalculatorException(
          "At most " + Limits.TYPED_LENGTH + " characters can be typed before Enter.");
    }
    CalculatorException fault = type(page.calculator(), text, false).fault();
    if (fault != null && !keeps(fault)) {
      throw fault;
    }
    return page.withTyped(text);
  }

  /** Applies the typed text, and then an event that calculates. */
  PageState<C> pressed(PageState<C> page, Event event) {
    String text = page.typed();
    if (text.isEmpty()) {
      return calculate(page, event);
    }
    String key = event.name().equals("key") ? event.value() : "";
    if (key.equals("backspace")) {
      return page.withTyped(text.substring(0, text.length() - 1));
    }
    boolean clears = CLEARING.contains(key);
    boolean editsNumber =
        !key.isEmpty() && !event.equals(RUN) && operation(event).kind() == Operation.Kind.NUMBER;
    Typed<C> typed = type(page.calculator(), text, !clears && !editsNumber);
    CalculatorException fault = typed.fault();
    if (fault != null && !clears) {
      // The error's column does not refer to the text field.
      throw new CalculatorException(describe(fault, text));
    }
    PageState<C> applied = page.with(typed.calculator());
    // Undo first takes back the part that has the fault.
    return fault != null && key.equals("undo") ? applied : calculate(applied, event);
  }

  private @Nullable CalculatorException shownFault(Typed<C> typed, String text) {
    CalculatorException fault = typed.fault();
    return fault == null || overlooks(fault, text) ? null : fault;
  }

  private C shown(PageState<C> page) {
    return type(page.calculator(), page.typed(), false).calculator();
  }

  /** The display stops before the fault, so the message shows what Backspace would delete. */
  static String describe(CalculatorException fault, String text) {
    String end =
        text.length() > SHOWN_LENGTH ? "…" + text.substring(text.length() - SHOWN_LENGTH) : text;
    return fault.reason() + " You typed \"" + end + "\".";
  }

  private String typable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isTypable(text.charAt(i))) {
        throw unknownEvent();
      }
    }
    return text;
  }

  /**
   * Pasted text is evaluated as a line. If it is refused, it stays in the field to be corrected.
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
    Typed<C> typed = type(after.calculator(), after.typed(), false);
    String motion =
        refusal == null && shownFault(typed, after.typed()) == null
            ? motion(shown(before), typed.calculator())
            : CalculatorStyles.SHAKE;
    Effect animate = new Effect.Custom("animate", motion);
    if (refusal != null && refusal.column() > 0) {
      return Update.of(
          after, animate, new Effect.Custom("point", Integer.toString(refusal.column())));
    }
    return motion.isEmpty() ? Update.of(after) : Update.of(after, animate);
  }
}
