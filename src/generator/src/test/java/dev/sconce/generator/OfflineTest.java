package dev.sconce.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.Diagnostic;
import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfflineTest {
  private static final String NAMED = "[install]\nname = 'A \"<shop>'\n";

  private TestSite site;

  @BeforeEach
  void begin(@TempDir Path temporary) throws IOException {
    site = new TestSite(temporary).home("<title>Home</title>").file("site/static/note.txt", "a");
    png("big one.png", 512, 512);
    png("small.png", 64, 64);
    png("wide.png", 300, 200);
  }

  @Test
  void theManifestAndEachPagesTagsFollowTheBase() throws IOException {
    site.base = "/shop/";
    site.file(
        "site/site.toml",
        NAMED + "icons = ['/big one.png']\nmaskable-icons = ['small.png']\ntheme-color = '#abc'");
    assertThat(site.build())
        .contains(
            "<link rel=\"manifest\" href=\"/shop/manifest.webmanifest\">",
            "<link rel=\"apple-touch-icon\" href=\"/shop/big%20one.png\">",
            "<script type=\"module\" src=\"/shop/assets/install-");
    assertThat(site.read("manifest.webmanifest"))
        .isEqualTo(
            """
            {"display":"standalone","icons":[\
            {"purpose":"any","sizes":"512x512","src":"big%20one.png","type":"image/png"},\
            {"purpose":"maskable","sizes":"64x64","src":"small.png","type":"image/png"}],\
            "id":"/shop/","name":"A \\"<shop>","scope":"/shop/","start_url":"/shop/",\
            "theme_color":"#abc"}""");
  }

  @Test
  void theWorkerChangesOnlyWithAFileThatItKeeps() throws IOException {
    site.file("site/site.toml", NAMED + "icons = ['big one.png']\nexclude = ['/films/*']").build();
    String first = site.read("service-worker.js");
    site.file("site/static/films/a.txt", "a").file("templates/pages/404.html", "Lost").build();
    assertThat(site.read("service-worker.js")).isEqualTo(first).contains("\"note.txt\"");
    site.file("site/static/note.txt", "b").build();
    assertThat(site.read("service-worker.js")).isNotEqualTo(first);
  }

  @Test
  void aLargeCopyIsWarnedOf() throws IOException {
    site.file("site/site.toml", "precompress = false\n" + NAMED + "icons = ['big one.png']");
    Files.write(site.folder.resolve("site/static/film.mp4"), new byte[21_000_000]);
    assertThat(site.buildInto(site.out).diagnostics())
        .singleElement()
        .asString()
        .contains("warning", "21 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | site.toml:1:1 [install] needs an icon.
          icons = ['big-one.png'] | site.toml:3:1 The icon "big-one.png" is not in site/static. Did you mean "big one.png"?
          icons = ['note.txt'] | site.toml:3:1 The icon "note.txt" is neither a PNG nor an SVG.
          icons = ['wide.png'] | site.toml:3:1 The icon "wide.png" is 300 by 200 pixels.
          icons = ['small.png'] | site.toml:3:1 Every icon is too small
          start = '/shop/' | site.toml:3:1 There is no page at "/shop/"
          theme-color = 'teal-ish' | site.toml:3:1 The value of theme-color is not a colour.
          short_name = 'A' | site.toml:3:1 There is no setting "short_name" in [install]. Did you mean "short-name"?
          """)
  void aWrongSettingIsNamedAtItsLine(String line, String fault) throws IOException {
    assertThat(site.file("site/site.toml", NAMED + line).faults())
        .anySatisfy(found -> assertThat(found).startsWith(fault));
  }

  @Test
  void aStaticFileCannotTakeTheWorkersPath() throws IOException {
    site.file("site/site.toml", NAMED + "icons = ['big one.png']")
        .file("site/static/service-worker.js", "");
    assertThat(site.faults()).singleElement().asString().contains("both need /service-worker.js");
  }

  @Test
  void aModuleOfFormatOneIsAddedOnlyToASiteThatUsesItsApp() throws IOException {
    assertThat(buildWith(new Current())).isEmpty();
    assertThat(modules()).containsExactly("a module");
    site.home("<p>No app</p>");
    assertThat(
            SiteGenerator.of(site.folder)
                .apps(List.of(new Current()))
                .build(site.out)
                .diagnostics())
        .isEmpty();
    assertThat(modules()).isEmpty();
  }

  @Test
  void aModuleThatIsStaleOrOfALaterFormatIsLeftOutWithAWarning() throws IOException {
    assertThat(buildWith(new Stale()))
        .singleElement()
        .asString()
        .contains("warning", "is older than dev/sconce/generator/OfflineTest.class");
    assertThat(modules()).isEmpty();
    assertThat(buildWith(new Later()))
        .singleElement()
        .asString()
        .contains("warning", "another version of Sconce");
    assertThat(modules()).isEmpty();
  }

  private List<Diagnostic> buildWith(App<?> app) throws IOException {
    site.home("<form sc:app='idle'></form>");
    return SiteGenerator.of(site.folder).apps(List.of(app)).build(site.out).diagnostics();
  }

  private List<String> modules() throws IOException {
    List<String> modules = new ArrayList<>();
    try (Stream<Path> files = Files.walk(site.out)) {
      for (Path file : files.filter(each -> each.endsWith("apps.wasm")).toList()) {
        modules.add(Files.readString(file).strip());
      }
    }
    return modules;
  }

  private void png(String name, int width, int height) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(24).putLong(0x89504e470d0a1a0aL).putInt(13);
    header.put("IHDR".getBytes(UTF_8)).putInt(width).putInt(height);
    Files.write(site.folder.resolve("site/static").resolve(name), header.array());
  }

  /** Each subclass has a WebAssembly descriptor among the test's resources. */
  private abstract static class Idle implements App<Boolean> {
    @Override
    public String name() {
      return "idle";
    }

    @Override
    public Boolean init() {
      return true;
    }

    @Override
    public Update<Boolean> update(Boolean model, Event event) {
      return Update.of(model);
    }

    @Override
    public Map<String, ?> view(Boolean model) {
      return Map.of();
    }

    @Override
    public void save(Boolean model, StateWriter state) {
      state.flag(model);
    }

    @Override
    public Boolean restore(StateReader state) {
      return state.flag();
    }
  }

  private static final class Current extends Idle {}

  private static final class Stale extends Idle {}

  private static final class Later extends Idle {}
}
