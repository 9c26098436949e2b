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

  private static boolean isLive(Page page, String id) {
    return new Visitor(page).style(id, "color").equals("rgb(0, 128, 0)");
  }

  private static void awaitLive(Page page, String id) {
    page.await(id + " to be live", () -> isLive(page, id));
  }

  @Test
  void eachIslandLoadsAtItsMomentWithItsPropsAndClasses(Browser browser) {
    Page page = browser.open(server.uri(), JavaScript.ON);
    List.of("#load", "#idle", "#screen").forEach(id -> awaitLive(page, id));
    page.find("#load").click();
    assertThat(page.text("#load")).isEqualTo("6");
    assertThat(List.of("#narrow", "#below", "#plain")).noneMatch(id -> isLive(page, id));

    awaitLive(page.resize(400, 800), "#narrow");
    page.driver().executeScript("document.querySelector('#below').scrollIntoView()");
    awaitLive(page, "#below");
    assertThat(page.console()).isEmpty();
  }

  @InEveryEngine
  void anIslandSurvivesAMoveCleansUpWhenItLeavesAndStartsAgainWhenItReturns(Browser browser) {
    Page page = browser.open(server.uri(), JavaScript.ON);
    awaitLive(page, "#load");
    page.driver().executeScript("window.one = load; one.click(); document.body.append(one)");
    page.driver().executeScript("one.click()");
    assertThat(page.text("#load")).isEqualTo("7");
    assertThat(page.driver().getTitle()).isEqualTo("Islands");

    page.driver().executeScript("one.remove(); one.className = ''");
    page.await("the clean-up", () -> "load left".equals(page.driver().getTitle()));
    assertThat(page.driver().executeScript("one.click(); return one.textContent")).isEqualTo("7");

    page.driver().executeScript("document.body.append(one)");
    awaitLive(page, "#load");
  }

  @InEveryEngine
  void theClicksThatWakeAnIslandEachCountOnce(Browser browser) {
    Page page = browser.open(server.uri().resolve("lazy/"), JavaScript.ON);
    assertThat(page.driver().executeScript("return performance.getEntries().map(one => one.name)"))
        .asString()
        .contains("islands.js")
        .doesNotContain("counter.js");
    page.driver().executeScript("lazy.click(); lazy.click()");
    awaitLive(page, "#lazy");
    page.find("#lazy").click();
    assertThat(page.text("#lazy")).isEqualTo("3");
  }

  @Test
  void aLinkStillLeadsOnWhenItsScriptFails(Browser browser) {
    Page page = browser.open(server.uri().resolve("lazy/"), JavaScript.ON);
    page.driver().executeScript("document.querySelector('a').click()");
    page.await("the next page", () -> page.driver().getCurrentUrl().endsWith("/sub/todo/"));
    assertThat(page.console()).singleElement().asString().contains("This script is broken.");
  }

  @InEveryEngine
  void bindingsOnComponentsFollowTheApp(JavaScript javaScript, Browser browser) {
    Page page = browser.open(server.uri().resolve("todo/"), javaScript);
    page.submit("button");
    page.submit("button");
    assertThat(page.texts("li")).containsExactly("g0 a", "g0 b", "g1 a", "g1 b");
    assertThat(page.text("button")).isEqualTo("g2");
    assertThat(page.find("button").getDomAttribute("title")).isEqualTo("g2");
    assertThat(page.find("button").isEnabled()).isFalse();
    assertThat(page.find("ul").getDomAttribute("id"))
        .isNotEqualTo(page.find("ul + ul").getDomAttribute("id"));
    if (javaScript == JavaScript.ON) {
      page.await("islands in the new rows", () -> page.texts("ul[data-live]").size() == 2);
      assertThat(page.console()).isEmpty();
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
