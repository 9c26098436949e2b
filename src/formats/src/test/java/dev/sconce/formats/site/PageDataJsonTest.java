package dev.sconce.formats.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PageDataJsonTest {
  private static final String FORMAT_1 =
      """
      {"/de/":{"locale":"de","stylesheets":["list","/a.css"],"messages":{"hi":"Hallo"},\
      "variables":{"a":["list",7,["decimal","1.50"],["date","2024-02-29"]]}}}""";

  private final PageData data =
      new PageData(
          "/de/",
          Map.of("a", List.of(7, new BigDecimal("1.50"), LocalDate.of(2024, 2, 29))),
          Locale.GERMAN,
          Map.of("hi", "Hallo"),
          List.of("/a.css"));

  @Test
  void theFirstFormatIsReadAndWritten() {
    assertThat(PageDataJson.read(FORMAT_1.getBytes(UTF_8))).isEqualTo(Map.of("/de/", data));
    assertThat(PageDataJson.write(Map.of("/de/", new BuiltSite.AppPage("t", "app", data))))
        .asString()
        .isEqualTo(FORMAT_1);
  }

  @Test
  void aFileThatIsCutShortAnywhereIsRefused() {
    for (int length = 0; length < FORMAT_1.length(); length++) {
      byte[] part = FORMAT_1.substring(0, length).getBytes(UTF_8);
      assertThatIllegalArgumentException().isThrownBy(() -> PageDataJson.read(part));
    }
  }
}
