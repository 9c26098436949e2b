package dev.sconce.calculator.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.number.Decimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PocketCalculatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 add 3 0 equals                          | 42   | 12 + 30 =
          2 add 3 multiply 4 equals                   | 14   | 2 + 3 × 4 =
          2 multiply 3 add                            | 6    | 2 × 3 +
          2 power 3 power 2 equals                    | 512  | 2 ^ 3 ^ 2 =
          2 add 9 sqrt                                | 3    | 2 + √(9)
          2 add sqrt 9 equals                         | 5    | 2 + √(9) =
          sin 3 0                                     | 30   | sin 30
          sin 3 0 equals                              | 0.5  | sin(30) =
          sin subtract 3 0 add 1 equals               | 0.5  | sin(-30) + 1 =
          sin open 3 0 close square                   | 0.25 | sin(30)²
          sqrt sqrt 1 6 multiply 3 equals             | 6    | √(√(16)) × 3 =
          chs sqrt 9 equals                           | -3   | -√(9) =
          radians cos 2 pi equals                     | 1    | cos(2 × π) =
          9 equals sqrt add 1 equals                  | 4    | √(9) + 1 =
          9 equals sin 3 0 equals                     | 0.5  | sin(30) =
          open 1 add 2 close 4 equals                 | 12   | (1 + 2) × 4 =
          pi 2 equals                                 | 6.2831853072 | π × 2 =
          9 sqrt 2 equals                             | 6    | √(9) × 2 =
          7 equals answer point 5 equals              | 3.5  | 7 × 0.5 =
          pi memory-store 2                           | 2    | 2
          4 memory-store open 2 close memory-recall   | 4    | 4 × (2) × 4
          3 0 sin                                     | 0.5  | sin(30)
          radians pi cos                              | -1   | cos(π)
          open 1 add 2 close square                   | 9    | (1 + 2)²
          3 open 4 add 5 equals                       | 27   | 3 × (4 + 5) =
          2 add multiply 4 equals                     | 8    | 2 × 4 =
          2 multiply chs 4 equals                     | -8   | 2 × -4 =
          2 chs power 2 equals                        | 4    | (-2) ^ 2 =
          5 multiply equals                           | 25   | 5 × 5 =
          8 blog 2 equals                             | 3    | blog(8; 2) =
          2 add 3 equals multiply 2 equals equals     | 10   | 5 × 2 =
          2 add 3 equals 7                            | 7    | 7
          2 add 3 equals open answer                  | 5    | (5
          2 add 3 equals backspace                    | 5    | 2 + 3 =
          2 add 3 ac                                  | 0    | ''
          2 add 3 ac undo                             | 3    | 2 + 3
          2 add 3 equals undo undo redo               | 3    | 2 + 3
          5 memory-add 2 memory-subtract memory-recall | 3   | 3
          5 memory-store ac memory-clear memory-recall | 0   | 0
          """)
  void keysLeaveThisDisplayAndHistoryLine(String keys, String display, String line) {
    PocketCalculator pocket = press(PocketCalculator.EMPTY, keys);
    assertThat(pocket.display(12)).isEqualTo(display);
    assertThat(pocket.line()).isEqualTo(line);
  }

  @Test
  void theIndicatorsFollowTheCalculation() {
    PocketCalculator pocket = press(PocketCalculator.EMPTY, "2 multiply open open 3 add");
    assertThat(pocket.openBrackets()).isEqualTo(2);
    assertThat(pocket.pendingOperator()).contains(Operations.get("add"));
    assertThat(pocket.runningResult()).contains(Decimal.of(6));
    assertThat(pocket.press("4").runningResult()).contains(Decimal.of(14));
    assertThat(press(pocket, "4 divide 0").runningResult()).isEmpty();
    assertThat(press(pocket, "4 close memory-store").memory()).contains(Decimal.of(7));
  }

  @Test
  void aTypedExpressionGoesOnTheTapeOrElseIsTheOperandThatIsAwaited() {
    PocketCalculator typed = PocketCalculator.EMPTY.submit("a = 3(4+5) =");
    assertThat(typed.tape()).containsExactly(new TapeLine("a = 3(4+5)", Decimal.of(27)));
    assertThat(press(typed, "2 multiply").submit("a + 1").press("equals").display(9))
        .isEqualTo("56");
    assertThat(typed.submit("/ 9").display(9)).isEqualTo("3");
    assertThat(press(typed, "8").submit("/ 2").display(9)).isEqualTo("4");
  }

  @Test
  void theTapeKeepsTheNewestLinesForRecallUntilEverythingIsCleared() {
    PocketCalculator pocket = PocketCalculator.EMPTY;
    for (int i = 1; i <= 25; i++) {
      pocket = pocket.submit(i + "²");
    }
    assertThat(pocket.tape()).hasSize(Limits.TAPE);
    assertThat(press(pocket, "ac 1 add").recall(1).press("equals").display(9)).isEqualTo("577");
    assertThat(pocket.press("reset").tape()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1 divide 0 equals, Cannot divide by zero.",
    "9 0 tan, The tangent of 90° is undefined.",
    "1 close, There is no open bracket to close.",
    "2 add sqrt equals, Square root needs a number.",
    "sin multiply, Sine needs a number.",
    "swap, This calculator has no such key."
  })
  void aFailureIsAPlainSentence(String keys, String sentence) {
    assertThatThrownBy(() -> press(PocketCalculator.EMPTY, keys)).hasMessage(sentence);
  }

  @Test
  void whatTheTapeSaysGivesTheSameResultWhenTyped() {
    String[] keys =
        "2 3 7 7 point chs add subtract multiply divide power mod gt blog sqrt square invert percent factorial sin pi open close equals equals"
            .split(" ", -1);
    Random random = new Random(1);
    PocketCalculator pocket = PocketCalculator.EMPTY;
    int checked = 0;
    for (int i = 0; i < 30_000; i++) {
      try {
        pocket = pocket.press(keys[random.nextInt(keys.length)]);
      } catch (CalculatorException refusal) {
        pocket = pocket.press("ac");
      }
      if (pocket.line().endsWith(" =") && !pocket.line().contains("…")) {
        assertThat(PocketCalculator.EMPTY.submit(pocket.line()).display(50))
            .as(pocket.line())
            .isEqualTo(pocket.display(50));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(1_000);
  }

  static PocketCalculator press(PocketCalculator start, String keys) {
    PocketCalculator pocket = start;
    for (String key : keys.split(" ", -1)) {
      pocket = pocket.press(key);
    }
    return pocket;
  }
}
