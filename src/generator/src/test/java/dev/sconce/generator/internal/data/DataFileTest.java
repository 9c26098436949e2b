package dev.sconce.generator.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.support.SourceFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
  private static Object read(String name, String text) {
    return DataFile.parse(SourceFile.of(Path.of(name).toAbsolutePath(), text)).value();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,watts\n\"Wall, \"\"brass\"\"\",40\nCafé,60",
        "\uFEFFname;watts\r\nWall, \"brass\";40\r\nCafé;60\r\n;\r\n\u001A",
        "name\twatts\t\nWall, \"brass\"\t40\t\n\nCafé\t60\t\n",
        "sep=;\nname;watts\nWall, \"brass\";40\nCafé;60\n",
        "\n\"name\" , \"watts\"\n \"Wall, \"\"brass\"\"\", \"40\"\nCafé\u00A0, 60 \n"
      })
  void aTableIsReadHoweverASpreadsheetSavedIt(String text) {
    assertThat(read("a.csv", text))
        .isEqualTo(
            List.of(
                Map.of("name", "Wall, \"brass\"", "watts", 40),
                Map.of("name", "Café", "watts", 60)));
  }

  @Test
  void aColumnHasATypeOnlyIfAllItsCellsDo() {
    List<?> rows =
        (List<?>)
            read(
                "a.csv",
                "zip;price;day;on;sum;note\n10115;1.50;2025-03-31;TRUE;1.234;\"a\nb\"\n01067;2;;FALSE;5");
    assertThat(rows.get(0))
        .isEqualTo(
            Map.of(
                "zip",
                "10115",
                "price",
                new BigDecimal("1.50"),
                "day",
                LocalDate.of(2025, 3, 31),
                "on",
                true,
                "sum",
                "1.234",
                "note",
                "a\nb"));
    assertThat(rows.get(1))
        .hasToString("{zip=01067, price=2, day=null, on=false, sum=5, note=null}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Lamps\\na;b\\n1;2 | 2:3: error: This cell is in column 2, which has no name on line 1
          a,b\\n1,2,3       | 2:5: error: This cell is in column 3
          a,a\\n1,2         | 1:3: error: Two columns are named "a"
          a,b\\n1,"2\\n3,4  | 2:3: error: This quotation never ends
          a,b\\n"1"x,2      | 2:4: error: More follows
          """)
  void aFaultyTableIsRefusedAtItsCell(String text, String fault) {
    assertThatThrownBy(() -> read("a.csv", text.replace("\\n", "\n")))
        .hasMessageContaining("a.csv:" + fault);
  }

  private static String chain(String first, String link, int length) {
    return "l0: &l0 "
        + first
        + "\n"
        + IntStream.range(1, length)
            .mapToObj(i -> "l%d: &l%d %s\n".formatted(i, i, link.replace("*", "*l" + (i - 1))))
            .collect(Collectors.joining());
  }

  @Test
  void aliasesThatMultiplyOrNestWithoutEndAreRefused() {
    assertThatThrownBy(() -> read("a.yaml", chain("[a]", "[*, *, *, *]", 40)))
        .hasMessageContaining("a.yaml:10:")
        .hasMessageContaining("aliases");
    assertThatThrownBy(() -> read("a.yaml", chain("x".repeat(9000), "[*, *, *, *]", 6)))
        .hasMessageContaining("aliases");
    assertThatThrownBy(() -> read("a.yaml", chain("[]", "[*]", 200)))
        .hasMessageContaining("nested too deeply");
  }

  @Test
  void manyItemsMayShareTheirDefaults() {
    String text = "- &base {note: " + "x".repeat(400) + "}\n" + "- {<<: *base}\n".repeat(10_000);
    assertThat((List<?>) read("a.yaml", text)).hasSize(10_001);
  }
}
