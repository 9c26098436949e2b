package dev.sconce.calculator.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.number.Decimal;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RpnCalculatorTest {
  @ParameterizedTest
  @CsvSource({
    "1 1 <=, 1",
    "1 1 >=, 1",
    "2 2 ==, 1",
    "1 2 + =, 3",
    "6 3 : 4 •, 8",
    "-8 3 root, -2",
    "5 root store root root *, 25",
    "cbrt 5 invstore $cbrt, 5"
  })
  void aLineReadsPastedSignsAndLetsAVariableKeepTheNameOfARoot(String line, String result) {
    assertThat(RpnCalculator.EMPTY.submit(line).machine().stack().numbers())
        .containsExactly(Decimal.parse(result));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 enter 3 0 add                  | 42
          point 1 enter point 2 add          | 0.3
          3 enter 5 subtract                 | -2
          1 point 5 enter 4 multiply         | 6
          2 enter 3 divide                   | 0.6666666666666666666666666666666667
          7 enter enter multiply             | 49
          1 enter 2 enter 3 swap             | 1 3 2
          1 enter 2 enter drop               | 1
          1 enter 2 drop                     | 1
          5 enter chs                        | -5
          0 chs enter                        | 0
          5 point enter                      | 5
          1 enter 2 add undo                 | 1 2
          1 enter 2 add undo undo            | 1
          1 enter 2 3 undo                   | 1
          1 enter 2 swap drop undo undo      | 1 2
          1 enter 2 add undo undo redo redo  | 3
          1 enter 2 enter 3 rollup           | 2 3 1
          1 enter 2 enter 3 rolldown         | 3 1 2
          1 enter 2 clear                    | ''
          1 enter reset undo                 | 1
          3 degrees 0 sin                    | 0.5
          3 enter 4 add 2 answer             | 7 2 7
          1 enter backspace                  | 1
          """)
  void keysLeaveThisStack(String keys, String stack) {
    RpnCalculator calculator = press(keys);
    assertThat(shown(calculator)).isEqualTo(stack);
    assertThat(calculator.entry()).isEqualTo(NumberEntry.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0 7                      | 7
          0 chs 7                    | -7
          point 0 5 0                | 0.050
          exponent 3                 | 1e3
          2 chs exponent chs 3       | -2e-3
          2 exponent 3 chs chs       | 2e3
          1 2 3 backspace            | 12
          1 exponent chs backspace   | 1e
          1 chs backspace            | ''
          """)
  void keysTypeThisNumber(String keys, String entry) {
    assertThat(press(keys).entry().text()).isEqualTo(entry);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 enter 0          | divide   | Cannot divide by zero.
          0 enter 0          | divide   | Cannot divide by zero.
          1                  | add      | Add needs 2 numbers, but there is only 1.
          1 enter            | swap     | Swap needs 2 numbers, but there is only 1.
          1 drop             | drop     | Drop needs a number, but the stack is empty.
          1 drop             | enter    | Enter needs a number, but the stack is empty.
          1 enter undo       | undo     | There is nothing to undo.
          1 point 5          | point    | This number already has a decimal point.
          1 exponent         | point    | An exponent must be a whole number.
          1 exponent         | exponent | This number already has an exponent.
          1 exponent         | enter    | "1e" is not a complete number: it needs a digit.
          exponent 1 2 3 4   | 5        | An exponent can have at most 4 digits.
          1                  | cube     | This calculator has no such key.
          """)
  void aFailureIsAPlainSentence(String before, String key, String sentence) {
    assertRefused(press(before), key, sentence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 4 + 2 *                       | 14
          3 4+ 2× =                       | 14
          3 -4 - +5                       | 7 5
          3\u00a0400 ADD                  | 403
          8 2 blog 7 -3 mod               | 3 1
          5 a store $a $A * a             | 25 5
          2 b store a $b 3 + invstore $a  | 5
          3 4 + @ *                       | 49
          1 2 swap dup drop               | 2 1
          '#pi cos #c #G'                 | -1 299792458 6.6743e-11
          1 2 eq 1 2 gt 1 2 lt 2 2 geq    | 0 0 1 1
          deg 30 sin rad 30° sin          | 0.5 0.5
          """)
  void aCommandLineLeavesThisStack(String line, String stack) {
    assertThat(shown(RpnCalculator.EMPTY.submit(line))).isEqualTo(stack);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 +                  | Add needs 2 numbers, but there is only 1.
          5 a store a purge $a | Column 19: The name "a" is unknown.
          5 pi store           | Column 6: "store" needs a name that is not built in
          a store              | Column 1: Store needs a number, but the stack is empty.
          a b 5 invstore       | Column 1: No invstore takes this name.
          (1 2)                | Column 1: "(" has no meaning in RPN
          """)
  void aFaultyCommandLineSaysWhy(String line, String sentence) {
    assertThatThrownBy(() -> RpnCalculator.EMPTY.submit(line)).hasMessageStartingWith(sentence);
  }

  @Test
  void undoAndRedoCoverTheStackAndTheVariables() {
    RpnCalculator stored = press("7").press("store", " Rate ");
    RpnCalculator purged = stored.submit("1 2 rate purge");
    assertThat(purged.machine().variables()).isEmpty();
    assertThat(purged.submit("undo").machine()).isEqualTo(stored.machine());
    assertThat(shown(purged.press("undo").press("recall", "rate"))).isEqualTo("7");
    assertThat(purged.press("undo").press("redo")).isEqualTo(purged);
    assertRefused(purged.press("undo").submit("3"), "redo", "There is nothing to redo.");
  }

  @Test
  void theThirtyThirdVariableIsRefusedButAnOldOneCanChange() {
    RpnCalculator rpn = RpnCalculator.EMPTY;
    for (int i = 0; i < Limits.VARIABLES; i++) {
      rpn = rpn.submit("1 v" + i + " store");
    }
    RpnCalculator full = rpn;
    assertThat(shown(full.submit("2 v0 store v0"))).isEqualTo("2");
    assertThatThrownBy(() -> full.submit("1 w store")).hasMessageContaining("at most 32 variables");
  }

  @Test
  void aNumberTakesThirtyFourDigitsAndNoMore() {
    RpnCalculator full = press("point 0 0 " + "9 ".repeat(34));
    assertThat(shown(full.press("enter"))).isEqualTo("0.00" + "9".repeat(34));
    assertRefused(full, "9", "A number can have at most 34 significant digits.");
  }

  @Test
  void leadingZerosCannotMakeAnEntryEndless() {
    assertRefused(
        press("point " + "0 ".repeat(46)), "0", "A number can be at most 48 characters long.");
  }

  @Test
  void aFullStackRefusesAnotherNumberButStillCalculates() {
    RpnCalculator full = press("1 " + "enter ".repeat(Limits.DEPTH));
    assertRefused(full, "enter", "The stack is full: it holds 100 numbers.");
    assertThat(full.press("add").machine().stack().level(1)).hasToString("2");
  }

  @Test
  void undoReachesBackFiftySteps() {
    RpnCalculator undone = press("1 " + "enter ".repeat(58) + "undo ".repeat(50));
    assertThat(undone.machine().stack().depth()).isEqualTo(8);
    assertRefused(undone, "undo", "There is nothing to undo.");
  }

  @Test
  void everyOperationHasItsOwnKey() {
    assertThat(Operations.ALL).extracting(Operation::key).doesNotHaveDuplicates();
  }

  private static void assertRefused(RpnCalculator calculator, String key, String sentence) {
    assertThatThrownBy(() -> calculator.press(key))
        .isInstanceOf(CalculatorException.class)
        .hasMessage(sentence);
  }

  private static RpnCalculator press(String keys) {
    RpnCalculator calculator = RpnCalculator.EMPTY;
    for (String key : keys.strip().split(" ", -1)) {
      calculator = calculator.press(key);
    }
    return calculator;
  }

  private static String shown(RpnCalculator calculator) {
    return calculator.machine().stack().numbers().stream()
        .map(Decimal::toString)
        .collect(Collectors.joining(" "));
  }
}
