package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.runtime.app.Answer;
import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Effect;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import dev.sconce.server.SiteServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Serves {@code src/test/resources/kit} with the kit's jar, for the class that registers it. */
final class KitSite implements BeforeAllCallback, AfterAllCallback {
  static final Path JAR =
      Checkout.ROOT.resolve("src/kit/target/sconce-kit-" + Repository.VERSION + ".jar");

  private static boolean built;

  private SiteServer server;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    List<Queue> apps = List.of(new Queue());
    Path out = Path.of("target/kit-site");
    if (!built) {
      SiteGenerator site = SiteGenerator.of(withLibraries());
      assertThat(site.classPath(List.of(JAR)).apps(apps).build(out).diagnostics()).isEmpty();
      built = true;
    }
    server = SiteServer.builder(out).apps(apps).port(0).start();
  }

  /** A fresh copy of the site's sources, with htmx and Turbo from their WebJars. */
  private static Path withLibraries() throws IOException {
    Path source = Path.of("src/test/resources/kit");
    Path copy = Files.createTempDirectory(Path.of("target"), "kit-source");
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, copy.resolve(source.relativize(file)));
      }
    }
    Path vendor = Files.createDirectories(copy.resolve("site/static/vendor"));
    Files.write(vendor.resolve("htmx.js"), WebJars.read("htmx.org", "dist/htmx.min.js"));
    Files.write(
        vendor.resolve("turbo.js"), WebJars.read("hotwired__turbo", "dist/turbo.es2017-umd.js"));
    return copy;
  }

  @Override
  public void afterAll(ExtensionContext context) {
    server.close();
  }

  Page open(Browser browser, JavaScript javaScript) {
    return open(browser, "", javaScript);
  }

  Page open(Browser browser, String path, JavaScript javaScript) {
    return browser.open(server.uri().resolve(path), javaScript);
  }

  /** Three numbers in a row. The model is the first, and is negative while they are reversed. */
  private static final class Queue implements App<Integer> {
    @Override
    public String name() {
      return "queue";
    }

    @Override
    public Integer init() {
      return 1;
    }

    @Override
    public Update<Integer> update(Integer first, Event event) {
      if (event.value().equals("copy")) {
        return Update.of(first, new Effect.Copy("copied", "Number " + first));
      } else if (event.name().equals("copied")) {
        return Update.of(Answer.of(event).ok() ? first : 0);
      }
      return Update.of(
          switch (event.value()) {
            case "reverse" -> -first;
            case "skip" -> first + 10;
            default -> first + 1;
          });
    }

    @Override
    public Map<String, ?> view(Integer first) {
      List<?> rows =
          IntStream.range(0, 3)
              .mapToObj(i -> Map.of("key", String.valueOf(first < 0 ? 2 - first - i : first + i)))
              .toList();
      List<?> keys = List.of(Map.of("key", "next", "tone", "enter", "hotkey", "n"));
      return Map.of("rows", rows, "keys", keys, "first", first.toString(), "reversed", first < 0);
    }

    @Override
    public void save(Integer first, StateWriter state) {
      state.number(first);
    }

    @Override
    public Integer restore(StateReader state) {
      return state.number(-99, 99);
    }
  }
}
