package dev.sconce.calculator.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.session.LineCalculator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfixTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4 / 2        | 5
          10 - 3 - 2               | 5
          2^3^2                    | 512
          -2^2                     | -4
          2^-1 * 4                 | 2
          2**3!                    | 64
          3(4+5)                   | 27
          (1+1)(2+2)3              | 24
          6/2(1+2)                 | 9
          2pi                      | 6.283185307179586476925286766559006
          2sqrt(9)^2               | 18
          cos 2pi + 1              | 2
          200 * 10%                | 20
          -3!                      | -6
          -7 mod 3                 | 2
          7 mod -3                 | 1
          7 mod (2,5)              | 2
          mod(7,3)                 | 1
          1e9999 mod 7             | 6
          round(2.5) - round(-0.5) | 4
          abs(chs(square(3)))      | 9
          invert(8)                | 0.125
          0^0 + 0!                 | 2
          (-1)^1e50 - (-2)^3       | 9
          5^49                     | 1.776356839400250464677810668945312e34
          1 + 1 == 2               | 1
          (2 ≤ 1) + geq(2, 1)      | 1
          2 * #c                   | 599584916
          """)
  void anExpressionFollowsTheUsualRules(String line, String result) {
    assertThat(last(line)).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sin(pi)                  | 0
          cos(pi/2)                | 0
          sin(pi/6)                | 0.5
          tan(-pi/4)               | -1
          sin(30°)                 | 0.5
          sin(179°) - sin(1°)      | 0
          sec(60°)                 | 2
          cos(asin(1))             | 0
          acos(1)                  | 0
          deg \\\\ acos(-0.5)        | 120
          deg \\\\ sin(9e9999)       | 0
          log(1000)                | 3
          log(1e-9999)             | -9999
          ln(1)                    | 0
          blog(8,2)                | 3
          sqrt(16)                 | 4
          1024^0.1                 | 2
          pow10(9999)              | 1e9999
          exp(1e-9999)             | 1
          sin(1e-9999)             | 1e-9999
          25!                      | 15511210043330985984000000
          cbrt(-27) + ∛1e9999/1e3333 | -2
          root(-32, 5)             | -2
          root(0.0016, -4)         | 5
          root(3, 0.5)             | 9
          root(0, 7) + root(7, 1e9999) | 1
          """)
  void anExactCaseIsExact(String line, String result) {
    assertThat(last(line)).isEqualTo(result);
  }

  @Test
  void theNeighbourOfPiIsNotTakenForIt() {
    assertThat(last("sin(pi - 1e-33)")).isEqualTo("8.841971693993751058209749445923078e-34");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .5 + 5.                  | 5.5
          1E-3 + 1e+3              | 1000.001
          6 × 4 ÷ 3 − 1            | 7
          √16 + 3² + 10⁻¹          | 13.1
          COS(Π) + Cos(π)          | -2
          1\u00a0+\u00a02 =        | 3
          1,234.5                  | 1234.5
          1.234,5                  | 1234.5
          3,14                     | 3.14
          0,125 + 1234,567         | 1234.692
          1,000,000 + 1.000.000    | 2000000
          12,34,567                | 1234567
          1\u00a0234,567           | 1234.567
          1'234.5 + 1_000          | 2234.5
          1.000                    | 1
          sqrt(2,25)               | 1.5
          blog(2,25; 1,5)          | 2
          blog(1,048,576, 2)       | 20
          \ufeff[１２＋３]         | 15
          0e999999999999           | 0
          1920x1080 x 3            | 6220800
          (1+2)X(3) x sqrt(4)      | 18
          10x2.5 x -4              | -100
          2 • 3•4                  | 24
          100:25 + 12 : 30 + 9:3   | 7.4
          """)
  void textIsReadAsPeopleTypeAndPasteIt(String line, String result) {
    assertThat(last(line)).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = 5 \\\\ 2A + $a         | 15
          a = 5 \\\\ a = a + 1       | 6
          5 \\\\ * 2 + 1             | 11
          5 \\\\ + 2 \\\\ ^2           | 49
          5 \\\\ - 2                 | 3
          5 \\\\ -2^2                | -4
          5 \\\\ mod 3               | 2
          3 \\\\ !                   | 6
          5 \\\\ @ * 2 + @ + ans     | 20
          5 \\\\ 6 \\\\ undo \\\\ @      | 5
          x = 5 \\\\ 3x(4) + 3x -4   | 71
          x = 5 \\\\ 3 x 4           | 12
          x4 = 5 \\\\ 3x4            | 15
          root = 5 \\\\ root(2) + $root | 15
          """)
  void aLineGoesOnFromThoseBeforeIt(String lines, String result) {
    assertThat(last(lines)).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 + * 3              | Column 5: Expected a number, but found "*".
          2 +                  | Column 4: Expected a number, but the line ends.
          1/0 + (2             | Column 7: This bracket is never closed.
          2)                   | Column 2: This bracket was never opened.
          2 3                  | Column 3: Expected an operator, but found "3".
          2 & 3                | Column 3: "&" has no meaning here.
          10 % 3               | Column 4: "%" means percent.
          1 + 1,000            | Column 5: "1,000" is ambiguous, because its comma could mark
          1.2.3                | Column 1: "1.2.3" is not a number
          1e2.5                | Column 4: An exponent must be a whole number.
          2 * rate             | Column 5: The name "rate" is unknown.
          a=1 \\\\ a purge \\\\ a  | Column 2: The name "a" is unknown.
          pi = 3               | Column 1: "pi" is built in
          sin(1, 2)            | Column 6: "sin" takes only one argument.
          blog(8)              | Column 7: Expected a comma and the second argument of blog
          @                    | Column 1: There is no previous answer yet.
          1 mod 0              | Cannot divide by zero.
          0^-1                 | Cannot divide by zero.
          tan(90°)             | The tangent of 90° is undefined.
          tan(pi/2)            | The tangent of 1.570796326794896619231321691639752 is undefined.
          csc(0)               | The cosecant of 0 is undefined.
          sqrt(-1)             | The square root of a negative number is undefined.
          ln(0)                | The logarithm is defined only for numbers above 0.
          blog(2, 1)           | The base of a logarithm must be above 0, and not 1.
          asin(1.1)            | The arcsine is defined only from -1 to 1.
          (-8)^0.5             | A negative number can be raised only to a whole power.
          root(-16, 4)         | A negative number has only odd roots
          root(-8, 1.5)        | A negative number has only odd roots
          root(8, 0)           | The 0th root is undefined.
          root(0, -1)          | Cannot divide by zero.
          root(2, 1e-9999)     | That number is too large
          root(0.5, 1e-40)     | That number is too close to zero
          12:30                | Column 3: "12:30" could be a time.
          0x10                 | Column 2: The name "x10" is unknown.
          3x - 4               | Column 2: The name "x" is unknown.
          x = 5 \\\\ 3x4         | Column 3: The name "x4" is unknown.
          5 \\\\ • 2             | Column 2: "•" has no meaning here.
          2.5!                 | The factorial is defined only for whole numbers from 0 up.
          9^9^9^9              | That number is too large
          1e999999999 + 1      | Column 1: That number is too large
          sin(1e100000)        | Column 5: That number is too large
          sin(1e1000)          | An angle in radians must be below 1e1000
          1000000!             | That number is too large
          3249!                | That number is too large
          exp(-1e50)           | That number is too close to zero
          """)
  void aFailureIsAPlainSentence(String line, String sentence) {
    assertThatThrownBy(() -> last(line))
        .isInstanceOf(CalculatorException.class)
        .hasMessageStartingWith(sentence);
  }

  @Test
  void theLengthAndNestingOfALineAreLimited() {
    assertThat(last("(".repeat(32) + "1" + ")".repeat(32))).isEqualTo("1");
    for (String opener : List.of("(", "-", "√", "1^")) {
      assertThatThrownBy(() -> last(opener.repeat(33) + "1")).hasMessageContaining("32 deep");
    }
    assertThat(last("1+".repeat(249) + "10")).isEqualTo("259");
    assertThatThrownBy(() -> last("1".repeat(501))).hasMessageContaining("500 characters");
  }

  @Test
  void anyTextGivesAResultOrASentence() {
    List<String> pieces = new ArrayList<>(List.of("1,2.5e-3 ()$#;=²⁻'_😀\ud800".split("", -1)));
    Operations.ALL.forEach(operation -> pieces.add(operation.key() + " "));
    pieces.addAll(List.of("+-*/^!%°√@<a()()99".split("", -1)));
    Random random = new Random(1);
    int results = 0;
    for (int i = 0; i < 40_000; i++) {
      StringBuilder line = new StringBuilder();
      random.ints(random.nextInt(1, 7), 0, pieces.size()).forEach(n -> line.append(pieces.get(n)));
      try {
        LineCalculator.start(i % 2 == 0).submit("7").submit(line.toString());
        results++;
      } catch (CalculatorException refusal) {
        assertThat(refusal.sentence()).endsWith(".");
        assertThat(refusal.column()).isBetween(0, line.length() + 1);
      }
    }
    assertThat(results).isGreaterThan(2_000);
  }

  /** The reply to the last of some lines, which have backslashes between them. */
  private static String last(String lines) {
    LineCalculator prompt = LineCalculator.start(false);
    for (String line : lines.split("\\\\+", -1)) {
      prompt = prompt.submit(line);
    }
    return prompt.reply();
  }
}
