// Times `sconce dev` from a save to the frame in which Chromium shows it.
// Usage: node src/bench/edits.mjs
import { execFileSync, spawn } from "node:child_process";
import { on } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { openTab } from "./chromium.mjs";

const EDITS = 20;
const PATIENCE_MILLIS = 60_000;
const JAR = resolve(import.meta.dirname, "../cli/target/sconce.jar");
const PARAGRAPH = `${"Some *plain* words, and a [link](/). ".repeat(8)}\n\n`;

/** @type {[string, string, (text: string, mark: string) => string][]} */
const KINDS = [
  ["CSS", "styles/layout.module.scss", (text, mark) => `${text}.page { --edit: ${mark}; }`],
  ["template", "templates/layouts/default.html", (text, mark) => text.replace("Made with", mark)],
  ["Markdown", "templates/pages/posts/first-steps.md", (text, mark) => `${text}\n${mark}\n`],
];

// Runs in each page. A page or a sheet that has loaded is reported in the frame that draws it.
const PROBE = `
  const report = () => requestAnimationFrame(() =>
    drawn(getComputedStyle(document.body).getPropertyValue("--edit") + document.body.innerText));
  document.addEventListener("load", report, true);
  addEventListener("load", report);`;

/**
 * Waits for an event whose value has some text in it, and gives the value.
 * @param {import("node:events").EventEmitter} source
 * @param {string} event
 * @param {string} text
 * @returns {Promise<string>}
 */
async function awaitText(source, event, text) {
  for await (const [value] of on(source, event, { signal: AbortSignal.timeout(PATIENCE_MILLIS) })) {
    if (value.includes(text)) return value;
  }
  throw new Error(`There was no ${text}.`);
}

/**
 * @param {string} site
 * @param {number} pages how many to add to the starter, of about 3 KB each
 * @param {Awaited<ReturnType<typeof openTab>>} tab
 */
async function measure(site, pages, tab) {
  execFileSync("java", ["-jar", JAR, "new", site], { stdio: "ignore" });
  mkdirSync(join(site, "templates/pages/notes"));
  for (let page = 0; page < pages; page++) {
    const text = `---\ntitle: Note ${page}\n---\n\n${PARAGRAPH.repeat(10)}`;
    writeFileSync(join(site, `templates/pages/notes/${page}.md`), text);
  }
  const dev = spawn("java", ["-jar", JAR, "dev", site, "--port", "0"]);
  try {
    const log = createInterface({ input: dev.stderr });
    const serving = await awaitText(log, "line", "Serving");
    const checked = () => awaitText(log, "line", "up to date");
    const url = `${serving.split(" ")[1]}posts/first-steps/`;
    await Promise.all([checked(), awaitText(tab.events, "drawn", "First steps"), tab.go(url)]);
    for (const [kind, name, edit] of KINDS) {
      const text = readFileSync(join(site, name), "utf8");
      const times = [];
      for (let count = 0; count < EDITS; count++) {
        const mark = `${kind}-${count}-mark`;
        const start = performance.now();
        const drawn = awaitText(tab.events, "drawn", mark).then(() => performance.now() - start);
        writeFileSync(join(site, name), edit(text, mark));
        times.push((await Promise.all([drawn, checked()]))[0]);
      }
      const sorted = times.toSorted((a, b) => a - b);
      const figures = [times[0], sorted[EDITS >> 1], sorted[EDITS - 1]].map(Math.round);
      console.log(`| ${[pages ? `${pages} pages` : "starter", kind, ...figures].join(" | ")} |`);
    }
  } finally {
    dev.kill();
  }
}

const scratch = mkdtempSync(join(tmpdir(), "sconce-bench-"));
const tab = await openTab(join(scratch, "profile"), PROBE);
try {
  console.log("| site | edit | first, ms | median, ms | slowest, ms |");
  console.log("| --- | --- | --- | --- | --- |");
  for (const pages of [0, 1000]) await measure(join(scratch, `site-${pages}`), pages, tab);
} finally {
  await tab.close();
  rmSync(scratch, { recursive: true, maxRetries: 5 });
}
