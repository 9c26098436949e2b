package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.runtime.app.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Compares the calls of the JDK that apps commonly make, on a JVM and in WebAssembly. */
@ExtendWith(Chromium.class)
@UsesMaven
class JdkAgreementIT {
  private static final int FIRST_SEED = Integer.getInteger("seed", 0);
  private static final int SEEDS = 1000;

  /** Gives the answers to one call. Its requests have no state, which the API allows. */
  private static final String ANSWERS =
      """
      const [app, call, first, count] = arguments;
      const script = document.querySelector("form script[src$='/app.js']").src;
      window.engine ??= (async () => {
        const { default: engines } = (await import(script)).sconceJoined["engines.js"]();
        const { load } = await import(new URL("local.js", script));
        return load(new URL(engines[app], script), app);
      })();
      const units = (text) => text.split("").map((unit) => unit.charCodeAt(0)).join();
      return window.engine.then((answer) => Array.from({ length: count }, (_, i) =>
        units(answer({ events: [{ name: `${call}`, value: `${first + i}` }] }).view?.last ?? "trap")).join(";"));
      """;

  @Test
  void everyCallAgreesOrIsWarnedOf(Browser browser, @TempDir Path folder) throws IOException {
    List<JdkProbe> probes = List.of(new AgreeingCalls(), new ExactCalls(), new DifferingCalls());
    Recipe recipe = new Recipe("offline.md", "## Apps in the browser");
    String accept = new Recipe("offline.md", "### What an app can use").block("<accept>");
    Consumer project =
        new Consumer(folder)
            .pom(
                "com.example:probe",
                recipe.block("<dependency>"),
                recipe.block("<plugin>").replace("<executions>", accept + "<executions>"));
    for (Class<?> type :
        List.of(JdkProbe.class, AgreeingCalls.class, ExactCalls.class, DifferingCalls.class)) {
      String source = "java/" + type.getName().replace('.', '/') + ".java";
      project.write("src/main/" + source, Files.readString(Path.of("src/test", source)));
    }
    project.write(
        "src/main/resources/META-INF/services/dev.sconce.runtime.app.App",
        probes.stream().map(probe -> probe.getClass().getName()).collect(Collectors.joining("\n")));
    for (JdkProbe probe : probes) {
      project.write(
          "templates/pages/" + probe.name() + ".html",
          "<form sc:app='" + probe.name() + "'></form>");
    }

    assertThat(project.builds("process-classes"))
        .contains(
            "Math.sin",
            "Math.pow",
            "Math.IEEEremainder",
            "Math.ulp",
            "Float.parseFloat",
            "DoubleStream.sum",
            "Random.nextGaussian",
            "RandomGenerator.nextLong",
            "RandomGenerator.ints",
            "HashSet",
            "Locale.GERMANY",
            "BigInteger.<init>",
            "BigDecimal.divide",
            "DecimalFormat")
        .containsPattern("at dev.sconce.e2e.DifferingCalls.*\\(DifferingCalls.java:\\d+\\)")
        .doesNotContain("at dev.sconce.e2e.AgreeingCalls", "double-text");

    Path out = folder.resolve("target/site");
    new Running(
            Running.sconce(
                folder,
                "build",
                "--class-path=target/classes",
                "--out=" + out,
                "--base=" + FileServer.BASE))
        .awaitExit(0);
    try (FileServer host = new FileServer(out)) {
      assertThat(differences(browser, host, probes.get(0))).isEmpty();
      assertThat(differences(browser, host, probes.get(1))).isEmpty();
      assertThat(differences(browser, host, probes.get(2))).isNotEmpty();
    }
  }

  /** The first seed at which each call differs, with both answers. */
  private static List<String> differences(Browser browser, FileServer host, JdkProbe probe) {
    Page page = browser.open(host.uri(probe.name() + "/"), JavaScript.ON);
    List<String> differences = new ArrayList<>();
    for (int call = 0; call < probe.calls.size(); call++) {
      String[] answers =
          ((String) page.driver().executeScript(ANSWERS, probe.name(), call, FIRST_SEED, SEEDS))
              .split(";", -1);
      for (int i = 0; i < SEEDS; i++) {
        String onJvm = probe.update("", new Event("" + call, "" + (FIRST_SEED + i))).model();
        // As numbers, so that half of a surrogate pair survives the driver.
        if (!answers[i].equals(
            onJvm.chars().mapToObj(String::valueOf).collect(Collectors.joining(",")))) {
          differences.add(
              "call %s, seed %s: %s on the JVM, but the units %s"
                  .formatted(call, FIRST_SEED + i, onJvm, answers[i]));
          break;
        }
      }
    }
    return differences;
  }
}
