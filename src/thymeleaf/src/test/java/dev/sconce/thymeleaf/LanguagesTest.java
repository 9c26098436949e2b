package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguagesTest {
  private SpringViews views;

  @BeforeEach
  void addComponent(@TempDir Path folder) throws IOException {
    String component =
        "<sc:component><sc:prop name='label' word='close'/></sc:component><b>[[${label}]]</b>";
    Projects projects =
        new Projects(folder).add(APP, List.of()).file(APP, "components/closer.html", component);
    views = new SpringViews(projects.dialect().build());
  }

  private String render(Locale locale, String page) throws Exception {
    views.locale = locale;
    return views.template("page", page).render("page", Map.of());
  }

  @Test
  void aPropOverridesAMessageWhichOverridesTheDefault() throws Exception {
    views.message(Locale.FRENCH, "sconce.close", "Quitter <vite>");
    String page = "<sc:closer/><sc:closer label='X'/>";
    assertThat(render(Locale.GERMANY, page)).isEqualTo("<b>Schließen</b><b>X</b>");
    assertThat(render(Locale.FRENCH, page)).isEqualTo("<b>Quitter &lt;vite&gt;</b><b>X</b>");
    assertThat(render(Locale.KOREAN, page)).isEqualTo("<b>Close</b><b>X</b>");
  }

  @Test
  void anExpressionFillsAWordAndRefusesAnUnknownOne() throws Exception {
    assertThat(render(Locale.JAPAN, "[[${#sc.word('suggestions', 3)}]]")).isEqualTo("候補: 3件");
    assertThatThrownBy(() -> render(Locale.ENGLISH, "[[${#sc.word('clse')}]]"))
        .rootCause()
        .hasMessageContainingAll("Sconce has no word \"clse\"", "Did you mean \"close\"?");
  }
}
