package dev.sconce.tooling.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.support.Fault;
import dev.sconce.support.Json;
import dev.sconce.support.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What editors make of the files is tested in src/tools/editors.test.js. */
class EditorFolderTest {
  @TempDir Path site;

  @BeforeEach
  void writeAPage() throws IOException {
    write("templates/pages/index.html", "<p>One</p>");
  }

  @Test
  void eachComponentHasTheShortestNameThatMeansIt() throws IOException {
    for (String key : List.of("card", "shop/card", "shop/Basket", "a/row", "b/row")) {
      write("templates/components/" + key + ".html", "<p></p>");
    }
    assertThat(build()).isEmpty();
    assertThat(names("elements"))
        .containsExactly(
            "sc:component",
            "sc:prop",
            "sc:slot",
            "sc:a.row",
            "sc:b.row",
            "sc:card",
            "sc:basket",
            "sc:shop.card");
  }

  @Test
  void aPropWithValuesIsAnEnum() throws IOException {
    write(
        "templates/components/card.html",
        "<sc:component><sc:prop name='tone' values='calm loud' required>Its colour.</sc:prop></sc:component><p></p>");
    build();
    assertThat(Json.array(contributions("elements").get(3).get("attributes"), "props").get(0))
        .isEqualTo(
            Map.of(
                "name",
                "tone",
                "description",
                "Its colour.\nRequired. Type: string.",
                "value",
                Map.of("type", "enum"),
                "values",
                List.of(Map.of("name", "calm"), Map.of("name", "loud"))));
  }

  @Test
  void aPropShowsItsJavaTypeAndAnyTypeMayBeWritten() throws IOException {
    write(
        "templates/components/card.html",
        "<sc:component><sc:prop name='day' type='java.time.LocalDate'/></sc:component><p></p>");
    build();
    assertThat(Json.array(contributions("elements").get(3).get("attributes"), "props").get(0))
        .isEqualTo(Map.of("name", "day", "description", "Type: java.time.LocalDate."));
    assertThat(Json.array(contributions("elements").get(1).get("attributes"), "attributes"))
        .map(attribute -> Json.object(attribute, "an attribute"))
        .filteredOn(attribute -> "type".equals(attribute.get("name")))
        .singleElement()
        .matches(type -> !type.containsKey("values"));
  }

  @Test
  void everyAttributeOfTheDialectIsDescribed() throws IOException {
    build();
    assertThat(names("attributes")).contains("sc:class", "sc:app");
    assertThat(contributions("attributes")).noneMatch(one -> one.get("description").equals(""));
  }

  @Test
  void aMalformedComponentLeavesTheOthersInTheEditor() throws IOException {
    write("templates/components/broken.html", "<p a='1' a='2'>");
    write("templates/components/card.html", "<p></p>");
    assertThat(build()).anyMatch(Fault::isError);
    assertThat(names("elements")).contains("sc:card").doesNotContain("sc:broken");
  }

  @Test
  void aFolderThatCannotBeWrittenIsOnlyAWarning() throws IOException {
    write("target", "A file is in the way.");
    assertThat(build()).singleElement().matches(fault -> !fault.isError());
    assertThat(site.resolve("out/index.html")).exists();
  }

  @Test
  void aPreviewKeepsThemUpToDate() throws IOException {
    try (Preview preview = new Preview(SiteProject.of(site, List.of()), faults -> {})) {
      preview.refresh(Set.of());
      write("templates/components/card.html", "<p></p>");
      preview.refresh(Set.of(site.resolve("templates/components/card.html")));
      assertThat(preview.check()).isEmpty();
    }
    assertThat(names("elements")).contains("sc:card");
  }

  private List<Fault> build() {
    return SiteProject.of(site, List.of()).build(site.resolve("out"), false).faults();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(site.resolve(name).getParent());
    Files.writeString(site.resolve(name), text);
  }

  private List<String> names(String kind) throws IOException {
    return contributions(kind).stream().map(one -> (String) one.get("name")).toList();
  }

  private List<? extends Map<?, ?>> contributions(String kind) throws IOException {
    Object json =
        Json.read(Files.readAllBytes(Place.EDITOR.inSite(site).resolve("web-types.json")));
    for (String key : List.of("contributions", "html", kind)) {
      json = Json.object(json, key).get(key);
    }
    return Json.array(json, kind).stream().map(one -> Json.object(one, kind)).toList();
  }
}
