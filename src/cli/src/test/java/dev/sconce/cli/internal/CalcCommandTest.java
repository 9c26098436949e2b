package dev.sconce.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @CsvSource({
    "calc 1/3, 0.3333333333333333333333333333333333",
    "calc -2^2, -4",
    "calc -pi + pi, 0",
    "calc 5 - 2, 3",
    "calc --degrees sin(30), 0.5",
    "calc --rpn 3 -4 + 2 *, -2"
  })
  void anExpressionPrintsItsResult(String call, String result) {
    assertThat(sconce("", call.split(" ", -1))).isZero();
    assertThat(out.toString().lines()).containsExactly(result);
  }

  @Test
  void aSyntaxErrorGetsACaretOnStandardError() {
    assertThat(sconce("", "calc", "2 + * 3")).isEqualTo(1);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString().lines())
        .containsExactly(
            "error: Column 5: Expected a number, but found \"*\".", "  2 + * 3", "      ^");
  }

  @Test
  void eachLineInGivesALineOutAndAnyFailureSetsTheStatus() {
    assertThat(sconce("a = 6\r\n\n1/0\n" + "1".repeat(100_000) + "\n* a", "calc")).isEqualTo(1);
    assertThat(out.toString().lines())
        .containsExactly(
            "6",
            "",
            "error: Cannot divide by zero.",
            "error: A line can be at most 500 characters long.",
            "36");
  }

  @Test
  void theStackLastsFromLineToLine() {
    assertThat(sconce("3\n4\n+\nundo\nclear\n", "calc", "--rpn")).isZero();
    assertThat(out.toString().lines()).containsExactly("3", "4", "7", "4", "");
  }

  @Test
  void anUnknownFlagIsAWrongCall() {
    assertThat(sconce("", "calc", "--rnp", "1")).isEqualTo(2);
    assertThat(err.toString()).contains("--rnp");
  }

  private int sconce(String input, String... args) {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(Terminal.inputCharset())));
    try {
      return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    } finally {
      System.setIn(original);
    }
  }
}
