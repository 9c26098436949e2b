// Builds each example of the GitHub Flavored Markdown specification as a page, and lists those
// whose HTML differs. Usage: node src/bench/gfm.mjs SPEC [JAR]
// SPEC is test/spec.txt of github.com/github/cmark-gfm.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

const EXAMPLE = /^`{32} example.*\n([^]*?)^\.\n([^]*?)^`{32}$/gm;

const jar = resolve(process.argv[3] ?? join(import.meta.dirname, "../cli/target/sconce.jar"));
const spec = readFileSync(process.argv[2] ?? "", "utf8").replaceAll("→", "\t");
const examples = [...spec.matchAll(EXAMPLE)].map(([, markdown = "", html = ""]) => ({
  markdown,
  html,
}));
const site = mkdtempSync(join(tmpdir(), "sconce-gfm-"));

/**
 * @param {string} path
 * @param {string} text
 */
function write(path, text) {
  mkdirSync(dirname(join(site, path)), { recursive: true });
  writeFileSync(join(site, path), text);
}

/**
 * Leaves out what Sconce adds: ids, lazy loading, and the folder ahead of a relative address.
 * Also spellings that a browser reads alike: attribute order, and percent-encoding in an address.
 * @param {string} html
 */
const comparable = (html) =>
  html
    .replace(/(<h\d) id="[^"]*"/g, "$1")
    .replace(/(?<=(?:href|src)=["']?)\/(?!\/)(?:e\d+\/)?/g, "")
    .replaceAll(' loading="lazy"', "")
    .replace(/<input ([^>]*)>/g, (_, all) => `<input ${all.split(" ").sort().join(" ")}>`)
    .replace(/ (?:href|src)="[^"]*"/g, (address) =>
      address.replace(/(?:%[\dA-F]{2})+/g, decodeURIComponent).replace(/(?<=.)"(?=.)/g, "&quot;"),
    )
    .trim();

write("site/site.toml", 'highlight = false\nlinks = "ignore"\ninline = "ignore"\n');
write("templates/layouts/default.html", "<th:block sc:content></th:block>");
// The empty front matter keeps an example that begins with "---" from being taken for one.
examples.forEach(({ markdown }, i) =>
  write(`templates/pages/e${i + 1}.md`, `---\n---\n${markdown}`),
);
execFileSync("java", ["-jar", jar, "build", site, "--no-precompress"], { stdio: "inherit" });

let matching = 0;
examples.forEach(({ markdown, html }, i) => {
  const built = readFileSync(join(site, `target/sconce-site/e${i + 1}/index.html`), "utf8");
  if (comparable(built) === comparable(html)) matching++;
  else console.log({ example: i + 1, markdown, expected: html, built });
});
console.log(`${matching} of ${examples.length} examples match.`);
rmSync(site, { recursive: true });
