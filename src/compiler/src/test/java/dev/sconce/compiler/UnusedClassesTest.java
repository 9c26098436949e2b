package dev.sconce.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusedClassesTest {
  @TempDir Path scratch;

  private List<Diagnostic> unused(Folder folder, String... used) {
    return folder.compile(StyleSettings.builder()).unusedClasses(List.of(used), List.of(scratch));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      A.java  | String s = CardStyles . IS_ON;                      | true
      A.java  | import static s.CardStyles.*; String s = IS_ON;     | true
      A.java  | manifest.module("ui/card").className("is-on")       | true
      A.java  | String url = "http://a", s = CardStyles.IS_ON;      | true
      card.js | element.classList.add(classes["is-on"])             | true
      A.kt    | val s = CardStyles.IS_ON                            | true
      A.kt    | val s = "<p class='${CardStyles.IS_ON}'>"           | true
      A.kt    | val s = "${if (a) "b" else CardStyles.IS_ON}"       | true
      A.kt    | val s = \"""http://a ${CardStyles.IS_ON}\"""          | true
      A.kt    | import s.CardStyles as Card; val s = Card.IS_ON     | true
      A.kt    | import s.CardStyles.IS_ON as ON                     | true
      A.groovy | def s = "${CardStyles.IS_ON}"                      | true
      card.js | element.className = `a ${classes["is-on"]}`         | true
      A.kt    | val s = "CardStyles.IS_ON" // CardStyles.IS_ON      | false
      A.java  | /* CardStyles.IS_ON */ // CardStyles.IS_ON          | false
      A.java  | String s = TagStyles.IS_ON + CardStyles.IS_ON_TOP;  | false
      tag.js  | element.classList.add(classes["is-on"])             | false
      """)
  void codeUsesAClassByItsConstantOrItsName(String file, String code, boolean used) {
    Folder folder =
        new Folder(scratch).write("ui/card.module.css", ".is-on { top: 0 }").write(file, code);
    assertThat(unused(folder)).hasSize(used ? 0 : 1);
  }

  @Test
  void keptAndComposedClassesAreUsedAndTheRestAreReportedAtTheirRules() {
    Folder folder =
        new Folder(scratch)
            .write(
                "a.module.scss",
                """
        .base { top: 0 }
        .level-1 { composes: base }
        .root { top: 1px;
          &__title { top: 2px } }
        .alias { composes: root }
        """);
    assertThat(unused(folder, "a.level-*", "a.root"))
        .map(warning -> warning.range().line() + " " + warning.hint().replaceAll(".*keep ", ""))
        .containsExactlyInAnyOrder("4 \"a.root__title\".", "5 \"a.alias\".");
  }
}
