package dev.sconce.tooling.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.formats.library.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecheckTest {
  @TempDir Path folder;

  private void compile(String property) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Pet.java"),
            "package shop; public record Pet(String %s) {}".formatted(property));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", folder + "/classes", source.toString()))
        .isZero();
  }

  private void page(String markup) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("resources/templates")).resolve("page.html"),
        "<!--/* @model pet: shop.Pet */-->" + markup);
  }

  @Test
  void itFollowsEditedTemplatesAndRecompiledClassesWithTheBuildsSettings() throws IOException {
    compile("name");
    page("<p th:iff='${pet.name}'></p>");
    new ProjectCheck(
            List.of(folder.resolve("classes")),
            List.of(folder.resolve("resources")),
            List.of(),
            folder.resolve("components"),
            List.of(),
            List.of("unknown-attribute"))
        .describe(List.of());
    List<String> warnings = new ArrayList<>();
    Recheck check =
        new Recheck(Files.readAllBytes(folder.resolve(Library.RECHECK)), warnings::addAll);
    assertThat(check.call()).isEmpty();

    compile("title");
    assertThat(check.call()).contains("page.html:1:", "Pet has no property \"name\".");
    assertThat(warnings).isEmpty();

    page("<p th:text='${pet.title}' title='${pet.title}'></p>");
    assertThat(check.call()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("Write th:title.");
  }
}
