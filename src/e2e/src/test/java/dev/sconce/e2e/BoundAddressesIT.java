package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import dev.sconce.server.SiteServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(Chromium.class)
class BoundAddressesIT {
  /** What the app's view has, and what the page must make of it. */
  private static final List<List<String>> ADDRESSES =
      List.of(
          List.of("/about/?a=1#b", "/shop/de/about/?a=1#b"),
          List.of("/a.png", "/shop/a.png"),
          List.of("//example.org/a", "//example.org/a"),
          List.of("about/", "about/"),
          List.of(" Java\tScript:alert(1)", "about:invalid#javascript-refused"));

  private static final class Links implements App<Integer> {
    @Override
    public String name() {
      return "links";
    }

    @Override
    public Integer init() {
      return -1;
    }

    @Override
    public Update<Integer> update(Integer index, Event event) {
      return Update.of(index + 1);
    }

    @Override
    public Map<String, ?> view(Integer index) {
      return Map.of(
          "index", index.toString(), "url", index < 0 ? "#" : ADDRESSES.get(index).get(0));
    }

    @Override
    public void save(Integer index, StateWriter state) {
      state.number(index);
    }

    @Override
    public Integer restore(StateReader state) {
      return state.number(-1, ADDRESSES.size());
    }
  }

  @ParameterizedTest
  @EnumSource
  void theServerAndTheScriptMakeTheSameOfABoundAddress(
      JavaScript javaScript, Browser browser, @TempDir Path folder) throws IOException {
    new Consumer(folder)
        .write("site/site.toml", "languages = ['en', 'de']")
        .write("templates/pages/about.html", "")
        .write(
            "templates/pages/index.html",
            """
            <form sc:app="links">
              <a sc:bind-attr="href: url">Link</a><button name="next">Next</button>
              <button disabled sc:bind-attr="formaction: url">Send</button>
              <output sc:bind-text="index"></output>
            </form>
            """);
    Path out = folder.resolve("out");
    List<Links> apps = List.of(new Links());
    assertThat(SiteGenerator.of(folder).base("/shop/").apps(apps).build(out).diagnostics())
        .isEmpty();

    try (SiteServer server = SiteServer.builder(out).apps(apps).port(0).start()) {
      Page page = browser.open(server.uri().resolve("de/"), javaScript);
      for (int i = 0; i < ADDRESSES.size(); i++) {
        page.submit("button").text("output").is(String.valueOf(i));
        page.attribute("a", "href").is(ADDRESSES.get(i).get(1));
        page.attribute("[formaction]", "formaction").is(ADDRESSES.get(i).get(1));
      }
    }
  }
}
