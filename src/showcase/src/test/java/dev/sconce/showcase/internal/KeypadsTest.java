package dev.sconce.showcase.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.session.PocketCalculator;
import dev.sconce.calculator.session.RpnCalculator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The pages take their keys from a data file, so that no answer of the apps need carry them. */
class KeypadsTest {
  private static final Path DATA = Path.of("../../site/data/operations.yaml");

  @Test
  void theSitesDataIsTheTableOfOperations() throws IOException {
    String table =
        Operations.ALL.stream()
            .map(KeypadsTest::row)
            .collect(
                Collectors.joining(
                    "",
                    "# Written from Operations.java by KeypadsTest, with -Dgolden.update.\n",
                    ""));
    if (System.getProperty("golden.update") != null) {
      Files.writeString(DATA, table);
    }
    assertThat(DATA)
        .as("-Dgolden.update rewrites it")
        .content(StandardCharsets.UTF_8)
        .isEqualTo(table);
  }

  @Test
  void everyOperationOfACalculatorHasOneKeyOnItsPage() throws IOException {
    String layout = Files.readString(DATA.resolveSibling("keypads.yaml"));
    List<String> functions = keys(layout, "order");
    assertThat(Stream.concat(functions.stream(), keys(layout, "rpn").stream()))
        .containsExactlyInAnyOrderElementsOf(needingKeys(RpnCalculator::has));
    assertThat(Stream.concat(functions.stream(), keys(layout, "scientific").stream()))
        .containsExactlyInAnyOrderElementsOf(needingKeys(PocketCalculator::has));
  }

  private static List<String> keys(String layout, String list) {
    return Pattern.compile(list + ": \\[([^]]*)]")
        .matcher(layout)
        .results()
        .flatMap(match -> Arrays.stream(match.group(1).replace("\"", "").split(",\\s*", -1)))
        .toList();
  }

  /** The unit of angles, the variables and clearing everything have controls of their own. */
  private static List<String> needingKeys(Predicate<Operation> has) {
    return Operations.ALL.stream()
        .filter(has)
        .filter(row -> row.kind() != Operation.Kind.MODE && row.kind() != Operation.Kind.VARIABLE)
        .map(Operation::key)
        .filter(key -> !key.equals("reset"))
        .toList();
  }

  private static String row(Operation row) {
    return "\"%s\": {symbol: \"%s\", name: \"%s\", label: \"%s\", tone: %s, hotkey: \"%s\", letterless: \"%s\"}\n"
        .formatted(
            row.key(),
            row.symbol(),
            row.name(),
            label(row),
            tone(row),
            hotkey(row),
            letterless(row));
  }

  /** For the page on which letters are text. */
  private static String letterless(Operation row) {
    return hotkey(row).replaceFirst("^[a-z](, |$)", "");
  }

  /**
   * Someone who steers by voice says what a key shows, so its name starts with that (WCAG 2.5.3).
   */
  private static String label(Operation row) {
    return (row.name() + " ").startsWith(row.symbol() + " ")
        ? row.name()
        : row.symbol() + " " + row.name();
  }

  private static String tone(Operation row) {
    return switch (row.kind()) {
      case NUMBER -> "number";
      case ENTER -> "enter";
      case ARITHMETIC -> row.symbol().length() == 1 ? "operation" : "function";
      default -> "function";
    };
  }

  private static String hotkey(Operation row) {
    String keys =
        Arrays.stream(row.shortcuts().split(" ", -1))
            .map(
                key ->
                    key.length() > 1
                        ? Character.toUpperCase(key.charAt(0)) + key.substring(1)
                        : key)
            .collect(Collectors.joining(", "));
    return switch (row.key()) {
      case "undo" -> keys + ", Mod+z";
      case "redo" -> keys + ", Mod+Shift+z";
      default -> keys;
    };
  }
}
