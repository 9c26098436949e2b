// The pipeline that a user would pick instead: Dart Sass, then Lightning CSS for the modules.
// Usage: node src/bench/peers/styles.mjs DIR OUT
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const COMPILATIONS_AT_ONCE = 4;

// Loaded this way, the packages need not be installed for the type check.
const load = createRequire(import.meta.url);
const starting = load("sass-embedded").initAsyncCompiler();
const { transform } = load("lightningcss");
const sass = await starting;

const [folder, out] = process.argv.slice(2);
const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".module.scss"))
  .sort();
/** @type {{ code: Buffer, exports: object }[]} */
const results = [];
let next = 0;

async function compileTheRest() {
  for (let i = next++; i < files.length; i = next++) {
    const { css } = await sass.compileAsync(`${folder}/${files[i]}`, { style: "compressed" });
    const code = Buffer.from(css);
    results[i] = transform({ filename: files[i], code, cssModules: true, minify: true });
  }
}

await Promise.all(Array.from({ length: COMPILATIONS_AT_ONCE }, compileTheRest));
await sass.dispose();

mkdirSync(out, { recursive: true });
writeFileSync(`${out}/bundle.css`, results.map((result) => result.code).join(""));
const names = Object.fromEntries(files.map((file, i) => [file, results[i].exports]));
writeFileSync(`${out}/names.json`, JSON.stringify(names));
