// Times `sconce build` beside Hugo and Eleventy, as whole processes, on the same Markdown pages.
// Usage: node src/bench/pages.mjs [RUNS] [LABEL]..., after npm --prefix src/bench/peers install
// `hugo` must be on the path, and GNU time in /usr/bin.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

const JAR = resolve(import.meta.dirname, "../cli/target/sconce.jar");
const WORDS = `lamp wall brass shade light warm glass wire room evening plaster candle hall mirror
  stair oak linen switch amber corner`.split(/\s+/);

/** Code is highlighted by Sconce and Hugo, each with no cache. Eleventy would need a plugin. */
const WORKLOADS = [
  { label: "1,000", count: 1000, code: false },
  { label: "10,000", count: 10000, code: false },
  { label: "10,000 with code", count: 10000, code: true },
];

const eleventy = resolve(import.meta.dirname, "peers/node_modules/@11ty/eleventy/cmd.cjs");
const runs = Number(process.argv[2] ?? 5);
const labels = process.argv.slice(3);
const scratch = mkdtempSync(join(tmpdir(), "sconce-bench-"));

/**
 * @param {string} title
 * @param {string} main
 */
const layout = (title, main) => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8">${title}</head>
<body><header><a href="/p0/">Home</a></header>${main}</body>
</html>
`;

const TOOLS = [
  {
    name: "Sconce",
    pages: "templates/pages",
    command: ["java", "-jar", JAR, "build", "--out", "out", "--no-precompress"],
    files: {
      "templates/layouts/default.html": layout(
        '<title th:text="${page.title}"></title>',
        "<main sc:content></main>",
      ),
    },
  },
  {
    name: "Hugo",
    pages: "content",
    command: ["hugo", "--quiet", "--destination", "out"],
    files: {
      "config.toml": 'disableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap"]',
      "layouts/_default/single.html": layout(
        "<title>{{ .Title }}</title>",
        "<main>{{ .Content }}</main>",
      ),
    },
  },
  {
    name: "Eleventy",
    pages: "pages",
    command: ["node", eleventy, "--quiet", "--input=pages", "--output=out"],
    files: {
      // Sconce and Hugo do not run Markdown through a template engine first.
      "eleventy.config.mjs": "export const config = { markdownTemplateEngine: false };",
      "pages/pages.json": '{ "layout": "default.njk" }',
      "pages/_includes/default.njk": layout(
        "<title>{{ title }}</title>",
        "<main>{{ content | safe }}</main>",
      ),
    },
  },
];

/**
 * About 3 KB, the same on every run.
 *
 * @param {number} page
 * @param {number} count
 * @param {boolean} code whether it ends with three blocks of code that no other page has
 */
function markdown(page, count, code) {
  let seed = page + 1;
  const next = () => (seed = (seed * 48271) % 2147483647);
  /** @param {number} length */
  const words = (length) => Array.from({ length }, () => WORDS[next() % WORDS.length]).join(" ");
  const section = () => `## ${words(3)}

${words(45)} **${words(2)}** ${words(20)} [${words(2)}](/p${next() % count}/) \`${words(1)}\` ${words(25)}.

- ${words(8)}
- *${words(2)}* ${words(8)}
`;
  const text = Array.from({ length: 4 }, section).join("\n");
  const blocks = [
    `java\nString ${words(1)}${page}(int size) {\n  // ${words(4)}\n  return "${words(2)}" + size;\n}`,
    `yaml\n${words(1)}:\n  page: ${page}\n  items: [${words(1)}, "${words(2)}"]`,
    `css\n.${words(1)}-${page} {\n  margin: 0 ${next() % 9}px;\n  color: #${(next() % 900) + 100};\n}`,
  ].map((block) => `\n~~~${block}\n~~~\n`);
  return `---\ntitle: Page ${page}\n---\n${text}${code ? blocks.join("") : ""}`;
}

/**
 * @param {string} file
 * @param {string} text
 */
function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/**
 * Builds into an empty folder, and gives seconds, seconds of CPU, and the largest process's KB.
 *
 * @param {string[]} command
 * @param {string} cwd
 * @param {number} count
 */
function measure(command, cwd, count) {
  rmSync(join(cwd, "out"), { recursive: true, force: true });
  rmSync(join(cwd, "target"), { recursive: true, force: true });
  const log = join(scratch, "time");
  execFileSync("/usr/bin/time", ["-f", "%e %U %S %M", "-o", log, ...command], {
    cwd,
    stdio: "pipe",
  });
  if (!existsSync(join(cwd, `out/p${count - 1}/index.html`))) {
    throw new Error(`${command.join(" ")} left out a page.`);
  }
  const [wall, user, system, memory] = readFileSync(log, "utf8").split(" ").map(Number);
  return [wall, user + system, memory];
}

try {
  console.log(
    "| pages | tool | seconds | CPU seconds | peak MB |\n| --- | --- | --- | --- | --- |",
  );
  for (const { label, count, code } of WORKLOADS) {
    if (labels.length > 0 && !labels.includes(label)) continue;
    const sites = TOOLS.filter((tool) => !code || tool.name !== "Eleventy").map((tool) => {
      const folder = join(scratch, `${tool.name}-${count}-${code}`);
      Object.entries(tool.files).forEach(([path, text]) => write(join(folder, path), text));
      for (let page = 0; page < count; page++) {
        write(join(folder, tool.pages, `p${page}.md`), markdown(page, count, code));
      }
      return { ...tool, folder, results: /** @type {number[][]} */ ([]) };
    });
    // In turns, so that a busy spell of the machine falls on all alike.
    for (let run = 0; run < runs; run++) {
      sites.forEach((site) => site.results.push(measure(site.command, site.folder, count)));
    }
    for (const { name, results } of sites) {
      const [wall, cpu, memory] = [0, 1, 2].map(
        (i) => results.map((result) => result[i]).toSorted((a, b) => a - b)[runs >> 1],
      );
      const figures = [wall.toFixed(2), cpu.toFixed(2), Math.round(memory / 1024)];
      console.log(`| ${label} | ${name} | ${figures.join(" | ")} |`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
