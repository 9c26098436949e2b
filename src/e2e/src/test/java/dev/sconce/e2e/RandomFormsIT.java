package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.server.SiteServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * Acts on {@link RandomForm}s with real keys and clicks, and after each act compares the page with
 * a {@link FormModel}. Each engine takes its own seeds. {@code -Dseed=N -Dseeds=1} repeats one in
 * every engine.
 */
@ExtendWith(Chromium.class)
class RandomFormsIT {
  private static final int SEEDS = Integer.getInteger("seeds", 5);
  private static final int ACTS = 30;

  private static final String RECORD =
      """
      window.sent = [];
      window.pairs = (entries) => entries.map((pair) => pair.join("=")).join("&");
      addEventListener("submit", (event) => {
        event.preventDefault();
        const data = new FormData(event.target, event.submitter);
        sent.push(data.getAll("do") + ":" + pairs([...data].filter(([name]) => name !== "do")));
      });
      for (const name of ["fast", "normal"]) document.body.style.setProperty(`--sc-duration-${name}`, "0s");
      """;

  private static final String STATE =
      """
      `sent ${sent.join(" ")}; holds ${
        pairs([...document.querySelectorAll("input[name]:is(:checked, :not([type=checkbox]))")].map((one) => [one.name, one.value]))
      }; shows ${[...document.querySelectorAll("[open], [role=tabpanel]:not([hidden])")].map((one) => one.id)}`
      """;

  private record Act(String name, Runnable onPage, Runnable onModel) {}

  private static SiteServer server;

  private static int firstSeed(Engine engine) {
    return Integer.getInteger("seed", List.of(Engine.values()).indexOf(engine) * SEEDS);
  }

  /** The first numbers of neighbouring seeds are alike, unless the seeds are spread. */
  private static Random random(int seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    Consumer source = new Consumer(folder.resolve("source"));
    for (Engine engine : Engine.chosen()) {
      for (int seed = firstSeed(engine); seed < firstSeed(engine) + SEEDS; seed++) {
        source.write(
            "templates/pages/" + seed + ".html",
            "<!doctype html><html lang='en'><head><title>Forms</title><link sc:styles></head><body>%s</body></html>"
                .formatted(RandomForm.page(random(seed)).markup()));
      }
    }
    Path out = folder.resolve("out");
    SiteGenerator site = SiteGenerator.of(folder.resolve("source")).classPath(List.of(KitSite.JAR));
    assertThat(site.build(out).diagnostics()).isEmpty();
    server = SiteServer.builder(out).port(0).start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @InEveryEngine
  void aFormSendsWhatTheModelSays(Browser browser) {
    int first = firstSeed(browser.engine());
    for (int seed = first; seed < first + SEEDS; seed++) {
      Random random = random(seed);
      RandomForm form = RandomForm.page(random);
      FormModel model = new FormModel(form);
      Page page = browser.open(server.uri().resolve(seed + "/"), JavaScript.ON);
      page.run(RECORD);
      List<String> done = new ArrayList<>();
      try {
        while (done.size() < ACTS) {
          List<Act> acts = acts(page, model);
          Act act = acts.get(random.nextInt(acts.size()));
          done.add(act.name());
          act.onPage().run();
          act.onModel().run();
          page.readText(STATE).is(model.state());
          model.takeBlocker().ifPresent(field -> page.await("#" + field.id + ":focus"));
        }
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(
            "With -Dseed=%d -Dseeds=1, after %s on%n%s%n%s"
                .formatted(seed, done, form.markup(), e.getMessage()),
            e);
      }
    }
  }

  /** All that the user can do now. */
  private static List<Act> acts(Page page, FormModel model) {
    List<Act> acts = new ArrayList<>();
    model.inReach().forEach(part -> acts.addAll(actsOn(part, page, model)));
    model
        .top()
        .ifPresent(
            modal -> {
              String actions = "#" + modal.id + " > * > [data-actions] > ";
              acts.add(new Act("Cancel", () -> page.click(actions + "button"), model::dismiss));
              acts.add(new Act("Save", () -> page.click(actions + ":last-child"), model::save));
              // The first click takes away the browser's bubble, which would get the key.
              acts.add(
                  new Act(
                      "Esc",
                      () -> page.click("#" + modal.id + " h2").type(Keys.ESCAPE),
                      model::dismiss));
              acts.add(new Act("click outside", page::clickCorner, model::clickOutside));
            });
    return acts;
  }

  private static List<Act> actsOn(RandomForm part, Page page, FormModel model) {
    String id = "#" + part.id;
    String value = model.value(part);
    return switch (part.kind) {
      case TEXT -> {
        Act type =
            new Act(
                "type in " + id,
                () -> reach(page, id).type(Keys.END, "x"),
                () -> model.set(part, value + "x"));
        Act erase =
            new Act(
                "erase " + id,
                () ->
                    reach(page, id)
                        .type(Keys.END, Keys.BACK_SPACE.toString().repeat(value.length())),
                () -> model.set(part, ""));
        Act enter =
            new Act(
                "Enter in " + id, () -> reach(page, id).type(Keys.ENTER), () -> model.enter(part));
        yield List.of(type, value.isEmpty() ? type : erase, enter);
      }
      case SWITCH -> List.of(click(page, id, () -> model.set(part, value.isEmpty() ? "on" : "")));
      case TAB -> List.of(click(page, "[aria-controls=" + part.id + "]", () -> model.unfold(part)));
      case DISCLOSURE -> List.of(click(page, id + " > summary", () -> model.toggle(part)));
      case BUTTON -> List.of(click(page, id, () -> model.send(part)));
      case MENU ->
          List.of(
              new Act(
                  "choose " + id,
                  () -> reach(page, id + "-menu > button").click(id),
                  () -> model.send(part)));
      case MODAL, CONFIRM -> {
        Act open =
            new Act(
                "open " + id,
                () -> {
                  if (part.opensFromMenu()) {
                    reach(page, id + "-menu > button").click(id + "-opener");
                  } else {
                    reach(page, id + "-opener");
                  }
                },
                () -> model.open(part));
        yield List.of(open, open, open);
      }
      case PAGE, FORM, TABS, HIDDEN -> List.of();
    };
  }

  private static Act click(Page page, String selector, Runnable onModel) {
    return new Act("click " + selector, () -> reach(page, selector), onModel);
  }

  /** Scrolls first, as a user would, since a drawer's actions may cover what is in the window. */
  private static Page reach(Page page, String selector) {
    page.run("document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", selector);
    return page.click(selector);
  }
}
