package dev.sconce.formats.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibraryFormatTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/fixtures/library-format-1");

  @Test
  void formatOneOpensWhole() throws IOException {
    Library library =
        new Library(
            "com.acme:ui", List.of("com.acme:base"), List.of("components/box.html"), List.of());
    try (URLClassLoader loader = new URLClassLoader(new URL[] {FORMAT_1.toUri().toURL()}, null)) {
      assertThat(Library.on(loader)).containsExactly(library);
      assertThat(library.read(loader, Library.DESCRIPTOR)).isEqualTo(library.toJson());
    }
  }

  @Test
  void aLaterFormatAsksForAnUpgradeAndADamagedOneForABuild() {
    assertThatThrownBy(() -> Library.parse("a:b", "{\"format\": 2}".getBytes(UTF_8)))
        .hasMessageContainingAll("a:b", "Upgrade Sconce");
    assertThatThrownBy(() -> Library.parse("a:b", "{\"format\": 1}".getBytes(UTF_8)))
        .hasMessageContainingAll("a:b", "Build it again");
  }
}
