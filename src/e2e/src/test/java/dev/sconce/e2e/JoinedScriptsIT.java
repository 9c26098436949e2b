package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.server.SiteServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A project's scripts mean the same in a built site, however they were shared out among files. */
@ExtendWith(Chromium.class)
class JoinedScriptsIT {
  @TempDir Path folder;

  private Consumer site() throws IOException {
    return new Consumer(folder.resolve("sources"))
        .write(
            "templates/pages/index.html",
            """
            <!doctype html><title>Scripts</title><link rel="icon" href="data:,">
            <body><sc:first sc:island="load"/><sc:broken sc:island="load"/>
            <script sc:script="main.js"></script></body>
            """)
        .write("templates/components/first.html", "<p id='first'></p>")
        .write("templates/components/broken.html", "<p></p>")
        .write("templates/components/broken.js", "import './log.js'; export default (,) => {};")
        .write("templates/components/log.js", "export const log = ['log']")
        .write(
            "templates/components/a b.js",
            """
            import { log } from "./log.js"
            log.push("a")
            const name = "A"
            export { name as label }
            export { log as shared } from "./log.js"
            export default function () { return name }
            """)
        .write(
            "templates/components/first.js",
            """
            shared.push("first")
            import name, { label as text, shared } from "./a b.js"
            export default (root) => void (root.textContent = name() + text + this)
            """);
  }

  private void assertRuns(Browser browser, String title) throws IOException {
    Path out = folder.resolve("out");
    assertThat(SiteGenerator.of(folder.resolve("sources")).base("/sub/").build(out).diagnostics())
        .isEmpty();
    try (SiteServer server = SiteServer.builder(out).apps(List.of()).port(0).start()) {
      Page page = browser.blank(JavaScript.ON);
      // Browser.open would wait for the broken island, which never starts.
      page.driver().get(server.uri().toString());
      page.text("#first").is("AAundefined");

      page.title().is(title);
    }
  }

  @InEveryEngine
  void eachModuleRunsOnceAndInOrderWhoeverImportsIt(Browser browser) throws IOException {
    site()
        .write("site/scripts/count.js", "export let count = 0; export const up = () => count++")
        .write(
            "site/scripts/main.js",
            """
                import { count, up } from "./count.js";
                import * as all from "../components/a b.js";
                await import("sconce:first.js");
                up();
                document.title = [...all.shared, count, ...Object.keys(all)].join(" ");
                """);
    assertRuns(browser, "log a first 1 default label shared");
  }

  @Test
  void aScriptStillFindsItsNeighboursByItsOwnUrl(Browser browser) throws IOException {
    site()
        .write("site/scripts/word.txt", "first")
        .write(
            "site/scripts/main.js",
            """
                import { log } from "sconce:log.js";
                const word = await (await fetch(new URL("word.txt", import.meta.url))).text();
                await import(`../components/${word}.js`);
                document.title = log.join(" ");
                """);
    assertRuns(browser, "log a first");
  }
}
