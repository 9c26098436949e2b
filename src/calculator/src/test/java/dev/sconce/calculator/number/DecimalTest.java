package dev.sconce.calculator.number;

import static dev.sconce.calculator.number.Decimal.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.calculator.CalculatorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
  @ParameterizedTest
  @CsvSource({
    "1.500, 1.5",
    "-0.000, 0",
    "0e9999, 0",
    "1e3, 1000",
    "1e33, 1000000000000000000000000000000000",
    "12e33, 1.2e34",
    "1e-7, 0.0000001",
    "-25e-9, -2.5e-8",
    "-1.234567890123456789012345678901234e-7, -0.0000001234567890123456789012345678901234",
    "-9.999999999999999999999999999999999e-9999, -9.999999999999999999999999999999999e-9999"
  })
  void aNumberHasOneWrittenFormThatReadsBack(String text, String written) {
    assertThat(parse(text)).hasToString(written).isEqualTo(parse(written));
    assertThat(parse(text)).hasSameHashCodeAs(parse(written));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "e5", ".e5", "1e", "1e-", "1.2.3", "1e2e3", "--1", "１", "1 "})
  void textThatIsNoNumberIsRefused(String text) {
    assertThatThrownBy(() -> parse(text)).isInstanceOf(CalculatorException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 8, 0",
    "-1234.5, 7, -1234.5",
    "0.666666666666, 8, 0.666667",
    "123456789012, 10, 1.23457e11",
    "99999999.9, 8, 1e8",
    "0.000000123456, 9, 1.2346e-7",
    "-1.5e-9999, 8, -2e-9999",
    "-9.99e9999, 8, -1e10000"
  })
  void aNumberIsRoundedToFitAWidth(String text, int width, String shown) {
    assertThat(parse(text).fit(width)).isEqualTo(shown);
  }

  @Test
  void aTieRoundsToTheEvenDigit() {
    String head = "1" + "0".repeat(32);
    assertThat(parse(head + "1").add(parse("0.5"))).hasToString(head + "2");
    assertThat(parse(head + "2").add(parse("0.5"))).hasToString(head + "2");
  }

  @Test
  void numbersOfVeryDifferentSizesAdd() {
    assertThat(parse("1e9999").subtract(parse("1e-9999"))).hasToString("1e9999");
  }

  @Test
  void aResultThatRoundsUpPastTheLimitIsTooLarge() {
    assertThatThrownBy(() -> parse("9." + "9".repeat(33) + "e9999").add(parse("5e9965")))
        .hasMessage("That number is too large: its size must be below 1e10000.");
  }

  @Test
  void aTinyResultIsRefusedRatherThanTurnedIntoZero() {
    assertThatThrownBy(() -> parse("1e-9999").divide(parse("2")))
        .hasMessage("That number is too close to zero: its size must be at least 1e-9999.");
  }
}
