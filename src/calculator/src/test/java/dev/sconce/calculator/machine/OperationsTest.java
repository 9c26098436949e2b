package dev.sconce.calculator.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.calculator.session.PocketCalculator;
import dev.sconce.calculator.session.RpnCalculator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OperationsTest {
  private static final Path MANUAL = Path.of("../../docs/calculator.md");
  private static final String HEADER =
      "| key | name | also typed as | keyboard | on |\n| --- | --- | --- | --- | --- |\n";

  @Test
  void noKeyOrSpellingIsUsedTwice() {
    assertThat(Operations.ALL.stream().flatMap(row -> words(row.key() + " " + row.spellings())))
        .doesNotHaveDuplicates();
  }

  @Test
  void neitherCalculatorUsesAShortcutTwice() {
    for (Predicate<Operation> has :
        List.<Predicate<Operation>>of(RpnCalculator::has, PocketCalculator::has)) {
      assertThat(Operations.ALL.stream().filter(has).flatMap(row -> words(row.shortcuts())))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theManualListsEveryOperation() throws IOException {
    String table =
        Operations.ALL.stream()
            .filter(row -> !row.key().matches("[0-9]"))
            .map(OperationsTest::row)
            .collect(Collectors.joining("", HEADER, "\n"));
    String manual = Files.readString(MANUAL);
    if (System.getProperty("golden.update") != null) {
      int start = manual.indexOf(HEADER);
      manual =
          manual.substring(0, start) + table + manual.substring(manual.indexOf("\n\n", start) + 2);
      Files.writeString(MANUAL, manual);
    }
    assertThat(manual).as("-Dgolden.update rewrites the table").contains(table);
  }

  private static String row(Operation row) {
    String on = RpnCalculator.has(row) ? "RPN" : "scientific";
    return "| `%s` | %s | %s | %s | %s |\n"
        .formatted(
            row.key(),
            row.name(),
            code(row.spellings()),
            code(row.shortcuts()),
            RpnCalculator.has(row) && PocketCalculator.has(row) ? "both" : on);
  }

  private static String code(String words) {
    return words(words).map(word -> "`" + word + "`").collect(Collectors.joining(" "));
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.split(" ", -1)).filter(word -> !word.isEmpty());
  }
}
