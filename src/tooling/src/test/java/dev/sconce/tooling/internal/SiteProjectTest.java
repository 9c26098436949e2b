package dev.sconce.tooling.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.runtime.app.App;
import dev.sconce.support.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteProjectTest {
  @TempDir Path folder;

  @Test
  void aSiteIsBuiltOnlyWhenItsSourcesItsBaseOrItsOutputChanged() throws IOException {
    Path pages = Files.createDirectories(folder.resolve("templates/pages"));
    Files.writeString(pages.resolve("index.html"), "<p>One</p>");
    Path out = folder.resolve(Place.DEFAULT_SITE_OUTPUT);
    SiteProject project = SiteProject.of(folder, List.of());
    assertThat(project.buildIfNeeded(out).summary()).startsWith("Built 1 page");
    assertThat(project.buildIfNeeded(out)).isEqualTo(new SiteProject.Outcome(List.of(), ""));

    Files.writeString(folder.resolve("target/sconce-site.digest"), "");
    assertThat(project.buildIfNeeded(out).summary()).startsWith("Built 1 page");

    Files.move(pages.resolve("index.html"), pages.resolve("about.html"));
    assertThat(project.buildIfNeeded(out).summary()).startsWith("Built 1 page");
    Files.delete(out.resolve("about/index.html"));
    assertThat(project.buildIfNeeded(out).summary()).startsWith("Built 1 page");
    assertThat(project.base("/shop/").buildIfNeeded(out).summary()).startsWith("Built 1 page");

    Files.writeString(pages.resolve("about.html"), "<sc:missing/>");
    assertThat(project.base("/shop/").buildIfNeeded(out).faults()).isNotEmpty();
    assertThat(project.base("/shop/").buildIfNeeded(out).faults()).isNotEmpty();
  }

  @Test
  void anAppThatCannotBeLoadedIsNamed() throws IOException {
    Path services = Files.createDirectories(folder.resolve("classes/META-INF/services"));
    Files.writeString(services.resolve(App.class.getName()), "com.example.Gone\n");
    SiteProject project = SiteProject.of(folder, List.of(folder.resolve("classes")));
    Files.writeString(
        Files.createDirectories(folder.resolve("templates/pages")).resolve("index.html"), "");
    assertThat(project.build(folder.resolve("out"), null).faults())
        .singleElement()
        .asString()
        .contains("com.example.Gone");
  }
}
