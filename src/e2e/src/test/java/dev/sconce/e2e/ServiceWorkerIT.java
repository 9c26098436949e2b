package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** An installable site through its releases. */
@ExtendWith(Chromium.class)
class ServiceWorkerIT {
  @TempDir Path sources;
  @TempDir Path out;

  private FileServer host;
  private Page page;

  @BeforeEach
  void installTheFirstRelease(Browser browser) throws IOException {
    new Consumer(sources)
        .write(
            "site/site.toml", "precompress = false\n[install]\nname = 'Shop'\nicons = ['icon.svg']")
        .write("site/static/icon.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
        .write("site/static/_headers", "")
        .write("templates/pages/café (1).html", "<meta charset=utf-8><title>Café</title>");
    release("one");
    // Some hosts read such a file, and do not serve it.
    Files.delete(out.resolve("_headers"));
    host = new FileServer(out);
    page = browser.open(host.uri(""), JavaScript.ON);
    page.read("!!navigator.serviceWorker.controller").is(true);
  }

  @AfterEach
  void stop() {
    host.close();
  }

  @Test
  void aNewReleaseShowsAtOnceAndThenOfflineWhileOpenPagesKeepTheirScripts() throws IOException {
    String first = page.property("#own", "src").now();
    release("two");
    reloaded().is("two two");
    update();
    status(first).is(200L);

    host.requests().clear();
    release("three");
    assertThat(update()).isEqualTo("activated");
    assertThat(host.requests()).noneMatch(path -> path.endsWith("install.js"));
    status(first).is(404L);
    copies().is(2L);

    host.stop();
    reloaded().is("three three");
    page.go(host.uri("") + "café (1)/index.html?from=a");
    page.title().is("Café");
  }

  @Test
  void aReleaseThatIsHalfUploadedLeavesTheLastOneInCharge() throws IOException {
    release("two");
    try (Stream<Path> files = Files.walk(out)) {
      Files.delete(files.filter(file -> file.endsWith("own.js")).findFirst().orElseThrow());
    }
    assertThat(update()).isEqualTo("redundant");
    copies().is(1L);
    host.stop();
    reloaded().is("one one");
  }

  @Test
  void withoutTheSettingTheWorkerRemovesItselfAndItsCopy() throws IOException {
    Files.delete(sources.resolve("site/site.toml"));
    release("two");
    reloaded().is("two two");
    copies().is(0L);
    page.read("!!(await navigator.serviceWorker.getRegistration())").is(false);
  }

  private void release(String word) throws IOException {
    new Consumer(sources)
        .write("site/scripts/own.js", "document.title += ' " + word + "';")
        .write(
            "templates/pages/index.html",
            "<title>" + word + "</title><script id=own sc:script='own.js'></script>");
    assertThat(SiteGenerator.of(sources).base(FileServer.BASE).build(out).diagnostics()).isEmpty();
  }

  /** What the page and its script say. */
  private Reading.Text reloaded() {
    return page.reload().title();
  }

  /** Has the browser look for a new worker now, and gives the state that the newest ends in. */
  private Object update() {
    return page.run(
        """
            return navigator.serviceWorker.ready.then((r) => r.update()).then((r) => new Promise((done) => {
              const worker = r.installing ?? r.waiting ?? r.active;
              worker.onstatechange = () => /activated|redundant/.test(worker.state) && done(worker.state);
              worker.onstatechange();
            }));
            """);
  }

  private Reading<Object> status(String url) {
    return page.read("(await fetch('" + url + "')).status");
  }

  private Reading<Object> copies() {
    return page.read("(await caches.keys()).length");
  }
}
