// Compares the size of Bootstrap and Bulma as minified by Sconce and by esbuild.
// Usage: node src/bench/minify-size.mjs, after npm --prefix src/bench/peers install
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";

const JAR = resolve(import.meta.dirname, "../cli/target/sconce.jar");
const SHEETS = ["bootstrap/dist/css/bootstrap.css", "bulma/css/bulma.css"];
const ALLOWED_RATIO = 1.03;

const peers = createRequire(resolve(import.meta.dirname, "peers/package.json"));

/** @param {string} file */
function sconce(file) {
  const scratch = mkdtempSync(join(tmpdir(), "sconce-bench-"));
  const out = join(scratch, "out");
  try {
    const settings = ["--global", file, "--source-maps", "none"];
    execFileSync("java", ["-jar", JAR, "styles", scratch, "--out", out, ...settings]);
    return readFileSync(join(out, "bundle.css"), "utf8");
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** @param {string} css */
const esbuild = (css) => peers("esbuild").transformSync(css, { loader: "css", minify: true }).code;

/** @param {string} css */
const sizes = (css) => ({
  bytes: Buffer.byteLength(css),
  gzipped: gzipSync(css, { level: 9 }).length,
});

for (const sheet of SHEETS) {
  const file = peers.resolve(sheet);
  const css = readFileSync(file, "utf8");
  const rows = { source: sizes(css), esbuild: sizes(esbuild(css)), sconce: sizes(sconce(file)) };
  const ratio = rows.sconce.gzipped / rows.esbuild.gzipped;
  console.log(`${sheet}: ${ratio.toFixed(3)} times esbuild's gzipped size`);
  console.table(rows);
  if (ratio > ALLOWED_RATIO) process.exitCode = 1;
}
