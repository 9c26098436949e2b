package dev.sconce.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class WordsTest {
  @ParameterizedTest
  @FieldSource("dev.sconce.support.Words#LANGUAGES")
  void eachLanguageHasEveryWordWithItsPlaceholders(String language) {
    Map<String, String> words = Words.defaults(language);
    assertThat(words).containsOnlyKeys(Words.NAMES).doesNotContainValue("");
    // An app's problems give their exact cause only in English.
    Words.NAMES.stream()
        .filter(name -> !name.startsWith("app."))
        .forEach(
            name ->
                assertThat(placeholders(words.get(name)))
                    .as(name)
                    .isEqualTo(placeholders(Words.ENGLISH.get(name))));
  }

  private static List<String> placeholders(String text) {
    return Pattern.compile("\\{.*?}")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .sorted()
        .toList();
  }

  @Test
  void aMessageComesFirstThenTheLanguageThenEnglish() {
    Map<String, String> own = Map.of("sconce.close", "Zu");
    Words austrian = new Words(Locale.forLanguageTag("de-AT"), own::get);
    assertThat(austrian.get("close")).isEqualTo("Zu");
    assertThat(austrian.get("cancel")).isEqualTo("Abbrechen");
    assertThat(new Words(Locale.ITALIAN, own::get).get("cancel")).isEqualTo("Cancel");
    assertThat(new Words(Locale.GERMAN, key -> key).get("cancel")).isEqualTo("Abbrechen");
  }

  @Test
  void aValueStaysText() {
    assertThat(Words.ENGLISH.get("suggestions", "$1 {0} \\")).isEqualTo("Suggestions: $1 {0} \\");
  }
}
