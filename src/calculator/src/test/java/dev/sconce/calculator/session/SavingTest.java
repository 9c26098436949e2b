package dev.sconce.calculator.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Operations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SavingTest {
  private static final RpnCalculator RPN =
      RpnCalculator.EMPTY
          .submit("deg 1 3 / third store 1e40 -42")
          .submit("2 *")
          .submit("swap")
          .press("undo")
          .press("2")
          .press("point");

  private static final PocketCalculator POCKET =
      PocketCalculatorTest.press(
          PocketCalculator.EMPTY.submit("a = √16"),
          "memory-store 1 add 2 gt 2 multiply 3 add open 2 power 2 multiply open pi chs multiply 3 square power 5 6 undo");

  private final Random random = new Random(1);

  @Test
  void statesSavedInVersionOneOpenWhole() throws IOException {
    assertThat(RpnCalculator.restore(fixture("rpn-1.txt"))).isEqualTo(RPN);
    assertThat(PocketCalculator.restore(fixture("pocket-1.txt"))).isEqualTo(POCKET);
  }

  @Test
  void aPocketCalculatorSavedInVersionTwoOpensWhole() throws IOException {
    assertThat(PocketCalculator.restore(fixture("pocket-2.txt")))
        .isEqualTo(PocketCalculator.EMPTY.type("3*-(2", false).orThrow());
  }

  @Test
  void aPocketCalculatorSavedInVersionThreeOpensWhole() throws IOException {
    assertThat(PocketCalculator.restore(fixture("pocket-3.txt")))
        .isEqualTo(PocketCalculatorTest.press(PocketCalculator.EMPTY, "7 equals sin 2 answer"));
  }

  @Test
  void aStateFromALaterVersionIsRefused() {
    assertThatThrownBy(() -> RpnCalculator.restore(List.of("2")))
        .hasMessageContaining("later version");
    assertThatThrownBy(() -> PocketCalculator.restore(List.of("4")))
        .hasMessageContaining("later version");
  }

  @Test
  void everyStateOfALongRandomSessionSurvivesSaving() {
    RpnCalculator rpn = RPN;
    PocketCalculator pocket = POCKET;
    for (int i = 0; i < 10_000; i++) {
      String key = Operations.ALL.get(random.nextInt(Operations.ALL.size())).key();
      rpn = unlessRefused(rpn, before -> before.press(key));
      pocket = unlessRefused(pocket, before -> before.press(key));
      assertThat(RpnCalculator.restore(rpn.save())).isEqualTo(rpn);
      assertThat(PocketCalculator.restore(pocket.save())).isEqualTo(pocket);
    }
  }

  @Test
  void aDamagedStateIsRefusedWithASentenceWhenItIsReadOrUndone() {
    int refused = 0;
    for (int i = 0; i < 5_000; i++) {
      try {
        if (i % 2 == 0) {
          RpnCalculator.restore(damaged(RPN.save()))
              .press("undo")
              .press("undo")
              .press("redo")
              .press("add");
        } else {
          PocketCalculatorTest.press(
              PocketCalculator.restore(damaged(POCKET.save())), "redo undo undo undo equals");
        }
      } catch (CalculatorException refusal) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(2_500);
  }

  @Test
  void theLargestStatesFitAStateToken() {
    String longest = "-1.234567890123456789012345678901234e-7";
    RpnCalculator rpn = RpnCalculator.EMPTY;
    PocketCalculator pocket = PocketCalculator.EMPTY;
    for (int i = 0; i < Limits.VARIABLES; i++) {
      String name = "a" + "_".repeat(Limits.NAME_LENGTH - 3) + (10 + i);
      rpn = rpn.submit(longest + " " + name + " store");
      pocket = pocket.submit(name + "=" + "−".repeat(30) + "\u00a0".repeat(99) + longest);
    }
    for (int i = 0; i < Limits.DEPTH; i++) {
      rpn = rpn.submit(longest.replace("901234e", (100 + i) + "234e"));
    }
    for (int i = 0; i < Limits.PENDING; i++) {
      pocket = PocketCalculatorTest.press(pocket, "tau " + "sqrt ".repeat(26) + "power");
    }
    for (int i = 0; i < Limits.HISTORY; i++) {
      rpn = rpn.press("rollup");
      // This changes fields at both ends, which makes each step as large as it can be.
      pocket = pocket.submit("a_____________10 = " + i);
    }
    assertThat(rpn.history().past()).isNotEmpty();
    // Of a token's 65,536 characters, a page's texts may take 4,000 and a full tape 13,000.
    assertThat(tokenLength(rpn.save())).isBetween(30_000, 61_000);
    assertThat(tokenLength(pocket.save())).isBetween(40_000, 48_000);
  }

  /** A token has a separator for each field, and five characters for each that it escapes. */
  private static int tokenLength(List<String> fields) {
    return fields.stream()
        .mapToInt(field -> 1 + field.replaceAll("[^a-zA-Z0-9.-]", "_0000").length())
        .sum();
  }

  private List<String> damaged(List<String> saved) {
    List<String> fields = new ArrayList<>(saved);
    List<String> junk =
        List.of("", "0", "7", "999", "-1", "sin", "open", "1e99999", "x".repeat(200));
    int place = random.nextInt(fields.size());
    switch (random.nextInt(3)) {
      case 0 -> fields.remove(place);
      case 1 -> fields.add(place, junk.get(random.nextInt(junk.size())));
      default -> fields.set(place, junk.get(random.nextInt(junk.size())));
    }
    return fields;
  }

  private static <C> C unlessRefused(C calculator, UnaryOperator<C> key) {
    try {
      return key.apply(calculator);
    } catch (CalculatorException refusal) {
      return calculator;
    }
  }

  /** One line, with {@code ~} between the fields. */
  private static List<String> fixture(String name) throws IOException {
    return List.of(
        Files.readString(Path.of("src/test/resources/fixtures", name)).strip().split("~", -1));
  }
}
