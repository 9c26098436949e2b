package dev.sconce.showcase.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScientificAppTest {
  private final Session<?> pocket = new Session<>(new ScientificApp());

  @Test
  void anUnfinishedCalculationShowsWhereItStands() {
    pocket.press("2 multiply open 3 add 1 6 sqrt");
    assertThat(Stream.of("history", "result", "running", "operator", "brackets").map(pocket::shows))
        .containsExactly("2 × (3 + √(16)", "4", "14", "+", "1");
    pocket.press("equals");
    assertThat(Stream.of("result", "running", "operator", "brackets").map(pocket::shows))
        .containsExactly("14", "", "", "");
  }

  @Test
  void aLongResultIsRoundedWithAllItsDigitsBelow() {
    assertThat(pocket.run("2^64").current()).isEqualTo("1.84467440737e19");
    assertThat(pocket.shows("digits")).isEqualTo("18446744073709551616");
    assertThat(pocket.run("2^10").shows("digits")).isEqualTo("");
  }

  @Test
  void aTapeLineIsRecalledWholeEvenIfTheTapeHasMovedOn() {
    String third = pocket.run("-1e-7/3").column("tape", "number").get(0);
    pocket.run("5").press("3 multiply").send("tape", third).press("equals");
    assertThat(pocket.shows("result")).isEqualTo("-9.999999999999999999999999999999999e-8");
    assertThat(pocket.send("tape", "77").shows("error")).isEqualTo("The tape has no such line.");
  }

  @Test
  void equalsRunsALineThatWaitsInTheField() {
    assertThat(pocket.send("line", "6*7").press("equals").current()).isEqualTo("42");
    assertThat(pocket.shows("line")).isEqualTo("");
    assertThat(pocket.type("2*").send("line", "1+2").type("=").current()).isEqualTo("6");
  }

  @Test
  void equalsFirstFinishesACalculationWhoseOperandTheLineWouldReplace() {
    assertThat(pocket.send("line", "6*7").type("2+3=").current()).isEqualTo("5");
    assertThat(pocket.type("=").current()).isEqualTo("42");
  }

  @Test
  void theMemoryIsSignalledWhileItHoldsANumber() {
    assertThat(pocket.press("4 memory-add").shows("memory")).isEqualTo(true);
    assertThat(pocket.press("memory-clear").shows("memory")).isEqualTo(false);
  }
}
