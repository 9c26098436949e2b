package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A user follows the manual to run an app of their own in the browser. */
@ExtendWith(Chromium.class)
@UsesMaven
class WasmPluginIT {
  private static final String APP = "src/main/java/com/example/Root.java";
  private static final String SERVICES =
      "src/main/resources/META-INF/services/dev.sconce.runtime.app.App";

  private static final String ROOT =
      """
      package com.example;

      import dev.sconce.runtime.app.*;
      import java.util.*;
      import java.util.stream.*;

      public final class Root implements App<String> {
        public String name() { return "root"; }
        public String init() { return ""; }
        public Update<String> update(String last, Event event) {
          String text = event.value();
          if (text.equals("fault")) return Update.of("" + last.toCharArray()[last.length()]);
          if (text.isBlank()) return Update.of("%s: %03d".formatted("Blank", 7));
          if (!text.matches("[0-9 ]+")) throw new InvalidInputException("Not \\"" + text + "\\".");
          return Update.of(Stream.of(text.split(" ")).map(Double::valueOf)
              .map(n -> "√" + Math.sqrt(n) + "/" + Math.round(Math.pow(n, 2))).collect(Collectors.joining(" ")).toUpperCase());
        }
        public Map<String, ?> view(String last) { return Map.of("last", last); }
        public void save(String last, StateWriter state) { state.text(last); }
        public String restore(StateReader state) { return state.text(100); }
      }
      """;

  private Consumer project;

  @BeforeEach
  void followTheManual(@TempDir Path folder) throws IOException {
    Recipe recipe = new Recipe("offline.md", "## Apps in the browser");
    project =
        new Consumer(folder)
            .pom("com.example:roots", recipe.block("<dependency>"), recipe.block("<plugin>"))
            .write(APP, ROOT)
            .write(SERVICES, "# Ours\r\ncom.example.Root\r\n")
            .write(
                "templates/pages/index.html",
                """
                <meta charset="utf-8">
                <form sc:app="root"><output sc:bind-text="last"></output><p sc:bind-text="$problem"></p></form>
                """);
  }

  @Test
  void aDamagedModuleIsNotPublishedAndIsCompiledAgain() throws IOException {
    project.builds("process-classes");
    Path classes = project.folder().resolve("target/classes");
    SiteGenerator site = SiteGenerator.of(project.folder()).classPath(List.of(classes));
    Path out = project.folder().resolve("target/site");
    Collection<Path> files = SourceTree.all(classes.resolve("META-INF/sconce/wasm")).values();
    assertThat(files).hasSize(2);

    for (Path file : files) {
      byte[] whole = Files.readAllBytes(file);
      CachesIT.Damage.ONE_BYTE_CHANGED.to(file);
      if (file.toString().endsWith(".wasm")) {
        assertThat(site.build(out).diagnostics()).singleElement().asString().contains("is damaged");
      }

      assertThat(project.builds("process-classes")).contains("Compiled com.example.Root to");
      assertThat(file).hasBinaryContent(whole);
    }
  }

  @Test
  void anAppRunsOnAStaticHostAndIsCompiledOnlyOnce(Browser browser) throws IOException {
    assertThat(project.builds("process-classes", "sconce-wasm:compile"))
        .containsOnlyOnce("Compiled com.example.Root to")
        .contains("The WebAssembly module is up to date.");
    Path out = project.folder().resolve("target/site");
    SiteGenerator site = SiteGenerator.of(project.folder()).base(FileServer.BASE);
    assertThat(
            site.classPath(List.of(project.folder().resolve("target/classes")))
                .build(out)
                .diagnostics())
        .isEmpty();
    try (FileServer host = new FileServer(out)) {
      Page page = browser.open(host.uri(""), JavaScript.ON);
      send(page, "2 9", "output", "√1.4142135623730951/4 √3.0/81");
      send(page, "x\\😀", "p", "Not \"x\\😀\".");
      send(page, "fault", "p", "The app \"root\" failed. The browser's console has the cause.");
      page.console()
          .satisfies(
              lines -> assertThat(lines).anyMatch(line -> line.contains("IndexOutOfBounds")));
      send(page, "\t\u2003", "output", "Blank: 007");
      send(page, "16", "output", "√4.0/256");
    }
  }

  @Test
  void javaThatTeaVmCannotOptimizeStillCompiles() throws IOException {
    project
        .edit(APP, "String text = event.value();", "String text = gaps(event.value(), null);")
        .edit(
            APP,
            "public String name()",
            """
            static boolean isGap(char c, char[] gaps) {
              if (gaps == null) return c == ' ';
              for (char gap : gaps) if (gap == c) return true;
              return false;
            }
            static String gaps(String text, char[] gaps) {
              int count = 0;
              for (int i = 0; i < text.length(); i++) if (isGap(text.charAt(i), gaps)) count++;
              return "" + count;
            }
            public String name()""");
    assertThat(project.builds("process-classes")).contains("Compiled com.example.Root to");
  }

  @Test
  void javaThatTeaVmLacksFailsTheBuildAndNamesTheLine() throws IOException {
    project.edit(APP, "return \"\";", "return new javax.naming.CompositeName().toString();");
    assertThat(project.fails("process-classes"))
        .contains(
            "javax.naming.CompositeName",
            "com.example.Root.init(Root.java:9)",
            "TeaVM cannot compile");
  }

  private static void send(Page page, String value, String selector, String expected) {
    page.run("document.forms[0].sconce.send('key', arguments[0])", value);
    page.read("document.forms[0].sconce.pending().length").is(0L);
    page.text(selector)
        .satisfies(
            text -> assertThat(text).as(() -> page.console().now().toString()).isEqualTo(expected));
  }
}
