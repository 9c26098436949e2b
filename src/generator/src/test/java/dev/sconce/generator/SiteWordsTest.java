package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteWordsTest {
  private TestSite site;

  @BeforeEach
  void addLanguages(@TempDir Path folder) throws IOException {
    site =
        new TestSite(folder)
            .file("site/site.toml", "languages = ['en', 'de', 'fr']")
            .file("templates/layouts/default.html", "<main sc:content></main>")
            .page("index.md", "> [!NOTE]\n> A[^1]\n\n!!! tip\n    B\n\n!!! lore\n    C\n\n[^1]: D");
  }

  @Test
  void alertsAndFootnotesAreInThePagesLanguage() throws IOException {
    site.file("site/messages/en.properties", "sconce.alert.note=Mind");
    site.file("site/messages/fr.properties", "sconce.alert.tip=L'idée <b>");
    assertThat(site.build()).contains(">Mind<", ">Tip<", ">Lore<", "\"Back to reference 1\"");
    assertThat(site.read("de/index.html"))
        .contains(">Hinweis<", ">Tipp<", ">Lore<", "\"Zurück zum Verweis 1\"");
    assertThat(site.read("fr/index.html")).contains(">Remarque<", ">L'idée &lt;b&gt;<");
  }

  @Test
  void anAppsFormCarriesItsProblemsWords() throws IOException {
    site.page("app.html", "<form sc:app='fixed'></form>").build();
    assertThat(site.read("de/app/index.html")).contains("Der Server antwortet nicht.");
  }

  @Test
  void aMisspeltWordIsWarnedOf() throws IOException {
    site.file("site/messages/de.properties", "sconce.alert.nte=Merke");
    assertThat(site.warnings())
        .singleElement()
        .asString()
        .contains("de.properties", "sconce.alert.nte replaces none", "\"alert.note\"");
  }
}
