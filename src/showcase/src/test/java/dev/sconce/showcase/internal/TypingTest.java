package dev.sconce.showcase.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.session.RpnCalculator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys that are typed on a page, which arrive one by one as {@code type} events. */
class TypingTest {
  private static final int TEXTS = 1_000;

  private static final List<String> NUMBERS =
      List.of(
          "0|1|2|3|7|12|007|.5|5.|2.25|3,14|0,125|1,234.5|1.234,5|1,000,000|1'234|1,000|1.2.3|1e3|1e-3|2.5e+2|1e00002|9999999999999999999999999999999999999|π|e|@"
              .split("\\|"));

  private static final List<String> NAMES =
      List.of("pi", "PI", "tau", "c", "g", "#e", "ans", "rate", "$rate", "q", "(1==1)");

  private static final List<String> FUNCTIONS =
      Operations.ALL.stream()
          .filter(row -> row.calculates() && row.arity() == 1)
          .map(Operation::key)
          .toList();

  private final Random random = new Random(Long.getLong("seed", 1));
  private final Session<?> pocket = new Session<>(new ScientificApp());
  private final Session<PageState<RpnCalculator>> rpn = new Session<>(new RpnApp());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2^3=      | 8      | 2 ^ 3 =
          1e-3=     | 0.001  | 0.001 =
          3*-3=     | -9     | 3 × -3 =
          1,234.5   | 1234.5 | 1234.5
          (1+2)3=   | 9      | (1 + 2) × 3 =
          -2^2=     | -4     | -2 ^ 2 =
          2*3**2=   | 18     | 2 × 3 ^ 2 =
          1<=1=     | 1      | 1 ≤ 1 =
          2*-(      | 0      | 2 × -(
          2e-       | 2e-    | 2e-
          cos(60)=  | 0.5    | cos(60) =
          sin(30)=  | 0.5    | sin(30) =
          log(100)= | 2      | log(100) =
          sqrt(16)= | 4      | sqrt(16) =
          2x3=      | 6      | 2 × 3 =
          2pi=      | 6.28318530717959 | 2 × π =
          7=SIN 30= | 0.5    | SIN 30 =
          2+sq      | 2      | 2+sq
          blog(8,   | 0      | blog(8,
          y=3=2y=   | 6      | 2 × 3 =
          2==3=     | 0      | 2 == 3 =
          6*7===    | 42     | 6 × 7 =
          6*7=-2=   | 40     | 42 − 2 =
          6*7=2=    | 2      | 2 =
          """)
  void textLeavesThisDisplayAndHistoryLine(String text, String display, String history) {
    pocket.type(text);
    assertThat(List.of(pocket.current(), pocket.shows("history"), pocket.shows("error")))
        .containsExactly(display, history, "");
  }

  @ParameterizedTest
  @CsvSource({"3 multiply subtract 3 equals, 0", "open 1 add 2 close 3 equals, 9"})
  void theKeysOfTheApiKeepTheirMeaning(String keys, String result) {
    assertThat(pocket.press(keys).current()).isEqualTo(result);
  }

  @Test
  void typingAndTheKeypadTakeTurnsWithinANumber() {
    assertThat(pocket.press("1").type("2e").press("chs 1").type("0=").current())
        .isEqualTo("1.2e-9");
    assertThat(pocket.press("1 chs").type("2^2=").current()).isEqualTo("144");
    assertThat(pocket.press("open 2 close").type("3+-9").press("abs equals").current())
        .isEqualTo("15");
    assertThat(rpn.press("1 chs").type("2e-").press("1 enter").current()).isEqualTo("-1.2");
  }

  @Test
  void aFaultStaysUntilItIsDeletedSoThatLaterKeysGiveNoWrongAnswer() {
    assertThat(pocket.type("1/0+2=").shows("error"))
        .isEqualTo("Cannot divide by zero. You typed \"1/0+2\".");
    assertThat(pocket.column("tape", "number")).isEmpty();
    assertThat(pocket.press("backspace backspace backspace").type("4=").current())
        .isEqualTo("0.25");
    assertThat(pocket.type("1.2.3").press("undo").shows("error")).isEqualTo("");
    assertThat(pocket.type("))").press("ac").type("5=").current()).isEqualTo("5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2+*(4 | Expected a number, but found "*".
          5*    | Expected a number, but the line ends.
          (1+2  | This bracket is never closed.
          9r    | The name "r" is unknown.
          2&3   | "&" has no meaning here.
          """)
  void whatTheFieldRefusesIsRefused(String text, String reason) {
    assertThat(pocket.type(text + "=").shows("error"))
        .isEqualTo(reason + " You typed \"" + text + "\".");
  }

  @Test
  void typingAndTheKeypadTakeTurnsWithinACall() {
    assertThat(pocket.type("sin(3").press("0 close equals").current()).isEqualTo("0.5");
    assertThat(pocket.press("ac sqrt").type("9+1=").current()).isEqualTo("4");
    assertThat(pocket.press("9 sqrt").type("2=").current()).isEqualTo("6");
    assertThat(pocket.type("sq").press("4").shows("error")).asString().contains("unknown");
  }

  @Test
  void undoTakesBackOneTypedKey() {
    assertThat(pocket.type("1+234").press("undo").shows("history")).isEqualTo("1 + 23");
    assertThat(pocket.press("redo equals").current()).isEqualTo("235");
  }

  @Test
  void inRpnASpaceEntersANumberAndAnOperatorActsAtOnce() {
    assertThat(rpn.type("1e-3").press("enter").current()).isEqualTo("0.001");
    assertThat(rpn.type("2 3 4**").current()).isEqualTo("24");
    assertThat(rpn.press("dup").type("-1+").current()).isEqualTo("1");
    assertThat(rpn.type(" 0/").shows("error")).isEqualTo("Cannot divide by zero.");
    assertThat(rpn.press("backspace").type("4/").current()).isEqualTo("0.25");
  }

  @Test
  void aTextThatIsTooLongIsRefusedAndCanStillBeFinished() {
    pocket.type("1+".repeat(Limits.TYPED_LENGTH / 2 - 1) + "100");
    assertThat(pocket.shows("error")).asString().contains("At most 200");
    assertThat(pocket.type("=").current()).isEqualTo("109");
  }

  @Test
  void typedInfixGivesWhatTheSameTextGivesInTheField() {
    int results = 0;
    for (int i = 0; i < TEXTS; i++) {
      String text = pick(List.of("", "", "", "", "", "y=", "rate = ", "*")) + expression(3);
      results += agreesWithField(text, "=") ? 1 : 0;
    }
    assertThat(results).isBetween(TEXTS / 3, TEXTS * 9 / 10);
  }

  @Test
  void anyRunOfWordsAndSignsGivesTheFieldsResultOrItsError() {
    List<String> parts =
        List.of(
            "1|2|30|.|,|;| | |+|-|*|/|^|(|(|)|)|!|%|²|°|<|x|e|pi|rate|r|$|#|@|sin|sqrt|√|neg|±|mod|blog|deg|purge|×|[|&"
                .split("\\|"));
    int results = 0;
    for (int i = 0; i < 3 * TEXTS; i++) {
      String text =
          Stream.generate(() -> pick(parts))
              .limit(random.nextInt(1, 6))
              .collect(Collectors.joining());
      results += agreesWithField(text, "") ? 1 : 0;
    }
    assertThat(results).isBetween(TEXTS / 4, 2 * TEXTS);
  }

  @Test
  void textThatIsTypedInAPressedBracketHasTheValueThatItHasInTheField() {
    for (int i = 0; i < TEXTS; i++) {
      String text = expression(3).replace("==", "<");
      Session<?> field = used().run("(" + text + ")");
      Session<?> keys = used().press("open").type(text + ")").press("equals");
      boolean worked = field.shows("error").equals("");
      assertThat(keys.shows("error").equals("")).as(text).isEqualTo(worked);
      if (worked) {
        assertThat(keys.shows("result")).as(text).isEqualTo(field.shows("result"));
      }
    }
  }

  /** Types the text and its ending, or Enter if that is empty. Returns whether it had a result. */
  private static boolean agreesWithField(String text, String ending) {
    Session<?> field = used().run(text);
    Session<?> keys = used().type(text + ending);
    if (ending.isEmpty()) {
      keys.press("equals");
    }
    String error = field.shows("error").toString().replaceFirst("^Column \\d+: ", "");
    assertThat(keys.shows("error").toString().replaceFirst(" You typed .*", ""))
        .as(text)
        .isEqualTo(error);
    if (error.isEmpty()) {
      for (String name : List.of("result", "variables", "degrees")) {
        assertThat(keys.shows(name)).as(text).isEqualTo(field.shows(name));
      }
    }
    return error.isEmpty();
  }

  /** A cleared calculator that has a variable and a previous answer. */
  private static Session<?> used() {
    return new Session<>(new ScientificApp()).run("rate = 7").press("ac");
  }

  @Test
  void typedRpnLeavesTheStackThatTheSameTextLeavesInTheField() {
    int results = 0;
    for (int i = 0; i < TEXTS; i++) {
      String text = postfix(3);
      var field = new Session<>(new RpnApp()).run(text);
      if (field.shows("error").equals("")) {
        // An empty line ends the text. After an operator, Enter would duplicate its result.
        var keys = new Session<>(new RpnApp()).type(text).run("");
        assertThat(keys.model().calculator().machine().stack())
            .as(text)
            .isEqualTo(field.model().calculator().machine().stack());
        results++;
      }
    }
    assertThat(results).isGreaterThan(TEXTS / 3);
  }

  @Test
  void anyKeysThatTheFieldCanReadGiveItsResult() {
    List<String> characters = List.of("0112233459.,' e+--*/:^(())%!²<π".split(""));
    int results = 0;
    for (int i = 0; i < 10 * TEXTS; i++) {
      String text =
          Stream.generate(() -> pick(characters))
              .limit(random.nextInt(2, 8))
              .collect(Collectors.joining());
      Session<?> field = new Session<>(new ScientificApp()).run(text);
      if (field.shows("error").equals("")) {
        Session<?> keys = new Session<>(new ScientificApp()).type(text).press("equals");
        assertThat(List.of(keys.shows("result"), keys.shows("error")))
            .as(text)
            .containsExactly(field.shows("result"), "");
        results++;
      }
    }
    assertThat(results).isGreaterThan(TEXTS);
  }

  private String expression(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(13)) {
      case 0, 1 -> pick(random.nextInt(4) == 0 ? NAMES : NUMBERS);
      case 9, 10 -> pick(FUNCTIONS) + "(" + expression(depth - 1) + ")";
      case 11 -> pick(List.of("", "2")) + pick(FUNCTIONS) + " " + expression(depth - 1);
      case 12 ->
          pick(List.of("blog(", "root(", "mod(", "pow("))
              + expression(depth - 1)
              + pick(List.of(",", ", ", ";"))
              + expression(0)
              + ")";
      case 2 -> "-" + expression(depth - 1);
      case 3 -> "(" + expression(depth - 1) + ")" + pick(List.of("", "", "3", "π", "(2)"));
      case 4 -> pick(NUMBERS) + pick(List.of("!", "%", "²", "°", "π", "pi", "rate", "e", "(4)"));
      default ->
          expression(depth - 1)
              + pick(List.of("+|-|*|/|^|**| + | - |*+| : |<|>=|x| x |×| mod ".split("\\|")))
              + expression(depth - 1);
    };
  }

  private String postfix(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> pick(List.of("", "", "-")) + pick(NUMBERS);
      case 1 -> postfix(depth - 1) + pick(List.of("!", " %", "²"));
      default ->
          postfix(depth - 1)
              + " "
              + postfix(depth - 1)
              + pick(List.of("+|-| +| -| *|/| ^| <| >=".split("\\|")));
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
