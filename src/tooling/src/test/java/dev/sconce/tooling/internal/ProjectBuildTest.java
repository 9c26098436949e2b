package dev.sconce.tooling.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.formats.library.Library;
import dev.sconce.runtime.Manifest;
import dev.sconce.support.Level;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectBuildTest {
  private static final ProjectBuild.Options PUBLISH =
      new ProjectBuild.Options(true, Level.IGNORE, List.of(), List.of());

  @TempDir Path root;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private Project project(Map<Place, Path> moved, Map<String, List<String>> parameters) {
    return Project.of(
        "com.example:shop", Place.Layout.MAVEN, root, moved, null, List.of(), parameters);
  }

  private ProjectBuild build() {
    return ProjectBuild.run(project(Map.of(), Map.of()), PUBLISH);
  }

  @Test
  void aRenamedModuleLeavesNoPublishedFileAndNoClassBehind() throws IOException {
    write("src/main/styles/card.module.css", ".a { top: 0 }");
    write("src/main/components/tile.html", "<p></p>");
    assertThat(build()).isEqualTo(new ProjectBuild(List.of(), true, 1));
    assertThat(build().changed()).isFalse();
    write("target/classes/com/example/styles/CardStyles.class", "");

    Files.move(
        root.resolve("src/main/styles/card.module.css"),
        root.resolve("src/main/styles/box.module.css"));
    Files.delete(root.resolve("src/main/components/tile.html"));

    assertThat(build().changed()).isTrue();
    assertThat(SourceTree.all(root.resolve("target/classes")).keySet())
        .anyMatch(name -> name.contains("/box-"))
        .noneMatch(name -> name.matches("(?i).*(card|tile).*"));
  }

  @Test
  void anUnusedClassIsReportedAtItsLevelUnlessItIsKept() throws IOException {
    write(
        "src/main/styles/card.module.css",
        ".used { top: 0 } .kept { top: 1px } .idle { top: 2px }");
    write("src/main/resources/templates/index.html", "<p sc:module='card' sc:class='used'></p>");

    ProjectBuild build =
        ProjectBuild.run(
            project(Map.of(), Map.of()),
            new ProjectBuild.Options(false, Level.ERROR, List.of("card.k*"), List.of()));

    assertThat(build.faults()).singleElement().asString().contains("error", "\"idle\"");
    assertThat(root.resolve("target/classes")).doesNotExist();
  }

  @Test
  void aRunningApplicationRebuildsFromTheSavedDescription() throws IOException {
    write("src/main/styles/card.module.css", ".a { top: 0 }");
    ProjectBuild.run(project(Map.of(), Map.of("pattern", List.of("x-[name]"))), PUBLISH);
    try (Rebuild rebuild =
        new Rebuild(Files.readAllBytes(root.resolve("target/" + Library.REBUILD)))) {
      write("src/main/styles/card.module.css", ".b { top: 0");
      assertThat(rebuild.call()).contains("card.module.css:1");
      write("src/main/styles/card.module.css", ".b { top: 0 }");
      assertThat(rebuild.call()).isEmpty();
    }
    assertThat(root.resolve("target/classes/META-INF/sconce/com.example/shop/bundle.css"))
        .content()
        .contains(".x-b{");
  }

  @ParameterizedTest
  @ValueSource(strings = {"target/classes", "build/resources/main"})
  void aRebuildCopiesTheTemplatesThatWereEditedOrAdded(String output) throws IOException {
    write("src/main/styles/card.module.css", ".a { top: 0 }");
    for (String name : List.of("edited.html", "filtered.html")) {
      write("src/main/resources/templates/" + name, "source");
      write(output + "/templates/" + name, "copy");
    }
    build();
    age();
    write("src/main/resources/templates/edited.html", "edited");
    write("src/main/resources/templates/more/added.html", "added");
    try (Rebuild rebuild =
        new Rebuild(Files.readAllBytes(root.resolve("target/" + Library.REBUILD)))) {
      assertThat(rebuild.call()).isEmpty();
    }
    assertThat(SourceTree.all(root.resolve(output + "/templates")).values())
        .map(Files::readString)
        .containsExactly("edited", "copy", "added");
  }

  private void age() throws IOException {
    for (Path file : SourceTree.all(root).values()) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
    }
  }

  @Test
  void aRebuildReadsNoFileWhileAllKeepTheirTimes() throws IOException {
    write("src/main/styles/card.module.css", ".a { top: 0 }");
    write("src/main/components/tile.html", "old");
    build();
    Path published =
        root.resolve("target/classes/META-INF/sconce/com.example/shop/components/tile.html");
    try (Rebuild rebuild =
        new Rebuild(Files.readAllBytes(root.resolve("target/" + Library.REBUILD)))) {
      for (int request = 0; request < 2; request++) {
        age();
        assertThat(rebuild.call()).isEmpty();
      }
      write("src/main/components/tile.html", "new");
      age();
      assertThat(rebuild.call()).isEmpty();
      assertThat(published).hasContent("old");

      write("src/main/components/tile.html", "new");
      assertThat(rebuild.call()).isEmpty();
      assertThat(published).hasContent("new");
    }
  }

  @Test
  void aSiteTakesEverySettingOfItsConstantsAndTheirCache() throws IOException {
    write("styles/styles.toml", "pattern = '[name]_[hash]'");
    write("site/site.toml", "[styles]\nhash-length = 4");
    write("styles/card.module.scss", ".a { user-select: none }");
    write("templates/pages/index.html", "<link sc:styles><p sc:module='card' sc:class='a'></p>");
    Map<Place, Path> moved = Map.of(Place.STYLES, root.resolve("styles"));
    Project project = project(moved, Map.of("targets", List.of("safari 15")));
    assertThat(ProjectBuild.run(project, PUBLISH).faults()).isEmpty();
    String name =
        Manifest.read(Files.newInputStream(project.at(Place.GENERATED).resolve("manifest.json")))
            .module("card")
            .className("a");

    // Sass cannot be unpacked into a file, so the site must do without it.
    Project withoutSass =
        project(
            moved,
            Map.of("targets", List.of("safari 15"), "sass-folder", List.of("site/site.toml")));
    assertThat(SiteProject.of(root, withoutSass, true).build(root.resolve("out"), false).faults())
        .isEmpty();

    assertThat(name).matches("a_\\w{4}");
    assertThat(root.resolve("out/index.html")).content().contains(name);
    assertThat(SourceTree.all(root.resolve("out/assets")).values().iterator().next())
        .content()
        .contains(name, "-webkit-user-select");
  }

  @Test
  void theDefaultSaltIsTheProjectsNameUnlessItsStylesAreASites() throws IOException {
    write("styles/card.module.css", "");
    write("templates/pages/index.html", "");
    Path styles = root.resolve("styles");

    assertThat(project(Map.of(Place.STYLES, styles), Map.of()).settings().get(Setting.SALT))
        .isEmpty();
    assertThat(
            project(
                    Map.of(Place.STYLES, styles, Place.TEMPLATES, root.resolve("templates")),
                    Map.of())
                .settings()
                .get(Setting.SALT))
        .isEqualTo("com.example:shop");
  }
}
