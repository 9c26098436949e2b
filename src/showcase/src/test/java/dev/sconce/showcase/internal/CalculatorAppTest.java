package dev.sconce.showcase.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.session.PocketCalculator;
import dev.sconce.calculator.session.RpnCalculator;
import dev.sconce.runtime.app.Answer;
import dev.sconce.runtime.app.Answer.Outcome;
import dev.sconce.runtime.app.Effect;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.runtime.app.StateToken;
import dev.sconce.showcase.internal.styles.CalculatorStyles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalculatorAppTest {
  private static final Effect SHAKE = new Effect.Custom("animate", CalculatorStyles.SHAKE);

  private final Session<PageState<RpnCalculator>> rpn = new Session<>(new RpnApp());
  private final Session<PageState<PocketCalculator>> pocket = new Session<>(new ScientificApp());

  @Test
  void aRefusedKeySaysWhyChangesNothingAndShakesTheDisplay() {
    RpnCalculator before = rpn.press("1 enter 0").model().calculator();
    assertThat(rpn.press("divide").shows("error")).isEqualTo("Cannot divide by zero.");
    assertThat(rpn.model().calculator()).isEqualTo(before);
    assertThat(rpn.effects).containsExactly(SHAKE);
    assertThat(rpn.press("1").shows("error")).isEqualTo("");
  }

  @Test
  void aRefusedLineStaysInItsFieldWithTheCaretAtTheFault() {
    assertThat(pocket.run("2 + * 3").shows("error")).asString().startsWith("Column 5: ");
    assertThat(pocket.shows("line")).isEqualTo("2 + * 3");
    assertThat(pocket.effects).containsExactly(SHAKE, new Effect.Custom("point", "5"));
    assertThat(pocket.run("2 + 3").shows("line")).isEqualTo("");
  }

  @Test
  void aLineThatIsTooLongIsRefusedAndNotShortened() {
    assertThat(pocket.run("1+".repeat(300) + "1").shows("error")).asString().contains("500");
    assertThat(pocket.current()).isEqualTo("0");
  }

  @Test
  void copyingTakesEveryDigitAndSaysHowItWent() {
    assertThat(pocket.run("2^64").send("copy", "").effects)
        .containsExactly(new Effect.Copy("copied", "18446744073709551616"));
    assertThat(pocket.send(answer("copied", Outcome.OK, "")).shows("notice")).isEqualTo("Copied.");
    assertThat(pocket.send(answer("copied", Outcome.DENIED, "")).shows("notice"))
        .asString()
        .contains("did not allow copying");
  }

  @Test
  void aPastedColumnGoesOnTheStackAndLeavesTheField() {
    rpn.send("line", "3 4").send(answer("pasted", Outcome.OK, "1,234.5\r\n2\r\n")).press("add");
    assertThat(List.of(rpn.current(), rpn.shows("line"))).containsExactly("1236.5", "3 4");
  }

  @Test
  void aPasteThatIsRefusedWaitsInTheField() {
    assertThat(pocket.send(answer("pasted", Outcome.OK, "1,000")).shows("line")).isEqualTo("1,000");
    assertThat(pocket.shows("error")).isNotEqualTo("");
  }

  @ParameterizedTest
  @CsvSource({
    "key, cube",
    "key, ''",
    "key, equals",
    "button, 1",
    "tape, 1",
    "pasted, 1",
    "type, q",
    "type, 12",
    "type, ''"
  })
  void anEventThatThePageNeverSendsIsRefused(String name, String value) {
    assertThatThrownBy(() -> rpn.send(name, value)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void statesSavedInVersionOneOpenWhole() throws IOException {
    opens("rpn-state-1", rpn.run("1 3 / third store 1e40 -42").press("2 point").run("5 0 /"));
    opens("scientific-state-1", pocket.run("a = √2").press("memory-store 1 add open 2").run("1/0"));
  }

  @Test
  void statesSavedInVersionTwoOpenWhole() throws IOException {
    opens("rpn-state-2", rpn.run("7 root store").type("3 1,234."));
    opens("scientific-state-2", pocket.type("3*-(").press("pi").type("+1,2"));
  }

  @Test
  void aStateSavedInVersionThreeOpensWhole() throws IOException {
    opens("scientific-state-3", pocket.run("7").press("answer 2 add sqrt").type("co"));
  }

  @Test
  void aVariableThatWasSavedUnderTheNameOfALaterOperationStillWorks() {
    rpn.token = "1~rpn~1~10~1~~rad~root~7~~~~~~~~NONE~0";
    assertThat(rpn.run("root 2 *").current()).isEqualTo("14");
  }

  @Test
  void thousandsAreGroupedFromFiveDigitsUp() {
    assertThat(Readout.groups("-1234567.8901")).containsExactly("-1", "234", "567.8901");
    assertThat(Readout.groups("123456")).containsExactly("123", "456");
    assertThat(Readout.groups("12345e-")).containsExactly("12", "345e-");
    assertThat(Readout.groups("1234.5678")).containsExactly("1234.5678");
  }

  @Test
  void everyStateOfALongRandomSessionSurvivesSaving() {
    wander(new RpnApp(), RpnCalculator::has);
    wander(new ScientificApp(), PocketCalculator::has);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1~rpn~1~8~1~1..2~rad~~~~~~~~NONE~0",
        "1~rpn~1~9~1~~rad~~1e999999999~~~~~~~NONE~0",
        "1~rpn~1~8~2~~rad~~~~~~~~NONE~0",
        "1~rpn~1~0~~~NONE~0",
        "1~rpn~1~8~1~~rad~~~~~~~~HELLO~0"
      })
  void aDamagedStateIsRefused(String token) {
    rpn.token = token;
    assertThatThrownBy(rpn::model)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("The state cannot be read");
  }

  private static Event answer(String name, Outcome outcome, String text) {
    return new Answer(outcome, 0, text).toEvent(name);
  }

  private static void opens(String name, Session<?> session) throws IOException {
    Object expected = session.model();
    Path fixture = Path.of("src/test/resources/fixtures", name + ".txt");
    session.token = Files.readString(fixture).strip();
    assertThat(session.model()).isEqualTo(expected);
  }

  private static <C> void wander(CalculatorApp<C> app, Predicate<Operation> has) {
    List<String> keys = Operations.ALL.stream().filter(has).map(Operation::key).toList();
    Random random = new Random(1);
    PageState<C> page = app.init();
    for (int i = 0; i < 2_000; i++) {
      page = app.update(page, new Event("key", keys.get(random.nextInt(keys.size())))).model();
      assertThat(StateToken.decode(app, StateToken.encode(app, page))).isEqualTo(page);
      assertThat(app.view(page).keySet()).isEqualTo(app.view(app.init()).keySet());
    }
  }
}
