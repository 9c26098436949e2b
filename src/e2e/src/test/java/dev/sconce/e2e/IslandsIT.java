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
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs the site in {@code src/test/resources/islands}, under a base and the server's policy. */
@ExtendWith(Chromium.class)
class IslandsIT {
  private static final String LIVE = "rgb(0, 128, 0)";

  private static SiteServer server;

  @BeforeAll
  static void serve(@TempDir Path out) throws IOException {
    List<Todo> apps = List.of(new Todo());
    SiteGenerator site = SiteGenerator.of(Path.of("src/test/resources/islands"));
    assertThat(site.base("/sub/").apps(apps).build(out).diagnostics()).isEmpty();
    server = SiteServer.builder(out).apps(apps).port(0).start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static void awaitLive(Page page, String id) {
    page.style(id, "color").is(LIVE);
  }

  @Test
  void eachIslandLoadsAtItsMomentWithItsPropsAndClasses(Browser browser) {
    Page page = browser.open(server.uri(), JavaScript.ON);
    List.of("#load", "#idle", "#screen").forEach(id -> awaitLive(page, id));
    page.click("#load");
    page.text("#load").is("6");
    List.of("#narrow", "#below", "#plain").forEach(id -> page.style(id, "color").isNot(LIVE));

    awaitLive(page.resize(400, 800), "#narrow");
    page.run("document.querySelector('#below').scrollIntoView()");
    awaitLive(page, "#below");
    page.console().isEmpty();
  }

  @InEveryEngine
  void anIslandSurvivesAMoveCleansUpWhenItLeavesAndStartsAgainWhenItReturns(Browser browser) {
    Page page = browser.open(server.uri(), JavaScript.ON);
    awaitLive(page, "#load");
    page.run("window.one = load; one.click(); document.body.append(one)");
    page.run("one.click()");
    page.text("#load").is("7");
    page.title().is("Islands");

    page.run("one.remove(); one.className = ''");
    page.title().is("load left");
    assertThat(page.run("one.click(); return one.textContent")).isEqualTo("7");

    page.run("document.body.append(one)");
    awaitLive(page, "#load");
  }

  @InEveryEngine
  void theClicksThatWakeAnIslandEachCountOnce(Browser browser) {
    Page page = browser.open(server.uri().resolve("lazy/"), JavaScript.ON);
    page.readText("performance.getEntries().map(({ name }) => name).join()")
        .satisfies(names -> assertThat(names).contains("islands.js").doesNotContain("counter.js"));
    page.dropLongTimers(true).run("lazy.click(); lazy.click()");
    awaitLive(page, "#lazy");
    page.click("#lazy");
    page.text("#lazy").is("3");
  }

  @Test
  void aLinkStillLeadsOnWhenItsScriptFails(Browser browser) {
    Page page = browser.open(server.uri().resolve("lazy/"), JavaScript.ON);
    page.run("document.querySelector('a').click()");
    page.address().endsWith("/sub/todo/");
    page.console()
        .satisfies(
            lines ->
                assertThat(lines).singleElement().asString().contains("This script is broken."));
  }

  @InEveryEngine
  void bindingsOnComponentsFollowTheApp(JavaScript javaScript, Browser browser) {
    Page page = browser.open(server.uri().resolve("todo/"), javaScript);
    page.submit("button");
    page.submit("button");
    page.texts("li").are("g0 a", "g0 b", "g1 a", "g1 b");
    page.text("button").is("g2");
    page.attribute("button", "title").is("g2");
    page.property("button", "disabled").is("true");
    page.attribute("ul", "id").isNot(page.attribute("ul + ul", "id").now());
    if (javaScript == JavaScript.ON) {
      page.count("ul[data-live]").is(2L);
      page.console().isEmpty();
    }
  }

  /** Any event adds a group. */
  private static final class Todo implements App<Integer> {
    @Override
    public String name() {
      return "todo";
    }

    @Override
    public Integer init() {
      return 0;
    }

    @Override
    public Update<Integer> update(Integer count, Event event) {
      return Update.of(count + 1);
    }

    @Override
    public Map<String, ?> view(Integer count) {
      List<?> groups =
          IntStream.range(0, count)
              .mapToObj(i -> Map.of("key", "g" + i, "names", List.of("a", "b")))
              .toList();
      return Map.of("groups", groups, "next", "g" + count, "full", count >= 2);
    }

    @Override
    public void save(Integer count, StateWriter state) {
      state.number(count);
    }

    @Override
    public Integer restore(StateReader state) {
      return state.number(0, 9);
    }
  }
}
