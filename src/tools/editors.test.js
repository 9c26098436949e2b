// Gives the files that a build writes for editors to what the editors read them with.
// It needs the jars of `mvn package`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import Ajv from "ajv-draft-04";
import html from "vscode-html-languageservice";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SCHEMA = process.env.WEB_TYPES_SCHEMA;
const SITE = "blog/target/sconce-editor";
const APPLICATION = "shop/build/sconce/editor";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sconce-editors-"));

/** @param {string[]} words */
const sconce = (...words) =>
  execFileSync("java", ["-jar", path.join(ROOT, "src/cli/target/sconce.jar"), ...words], {
    cwd: scratch,
  });

/** @param {string} file */
const read = (file) => JSON.parse(fs.readFileSync(path.resolve(scratch, file), "utf8"));

/**
 * @param {string} file
 * @param {string} text
 */
function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(scratch, file)), { recursive: true });
  fs.writeFileSync(path.join(scratch, file), text);
}

/**
 * What VS Code offers and explains in a project, with the caret at the bar in `markup`.
 * @param {string} folder
 * @param {string} markup
 */
function at(folder, markup) {
  const data = html.newHTMLDataProvider("sconce", read(`${folder}/html-data.json`));
  const service = html.getLanguageService({ customDataProviders: [data] });
  const document = html.TextDocument.create("page.html", "html", 1, markup.replace("|", ""));
  const caret = document.positionAt(markup.indexOf("|"));
  const tree = service.parseHTMLDocument(document);
  const { items } = service.doComplete(document, caret, tree);
  const hover = /** @type {{value: string} | undefined} */ (
    service.doHover(document, caret, tree)?.contents
  );
  return { items, labels: items.map(({ label }) => label), hover: hover?.value ?? "" };
}

/**
 * @param {string[]} labels
 * @param {string[]} wanted
 */
const assertOffers = (labels, ...wanted) =>
  assert.deepEqual(
    wanted.filter((label) => labels.includes(label)),
    wanted,
  );

before(() => {
  sconce("new", "blog");
  sconce("build", "blog");
  write(
    "shop/src/main/components/card.html",
    `<sc:component>
      An order, as in &lt;b&gt; or *this*.
      <sc:prop name="tone" values="calm loud" default="calm">How much it stands out.</sc:prop>
      <sc:prop name="paid" type="boolean"/>
    </sc:component>
    <div><sc:slot name="total" description="The sum."/></div>`,
  );
  const jars = path.join(ROOT, "src/kit/target");
  const kit = fs
    .readdirSync(jars)
    .find((name) => /^sconce-kit-[\d.]+(-SNAPSHOT)?\.jar$/.test(name));
  sconce(
    "project",
    "shop",
    "--name=com.example:shop",
    `--dependencies=${path.join(jars, `${kit}`)}`,
  );
});

after(() => fs.rmSync(scratch, { recursive: true }));

test("VS Code offers an application's components and its libraries'", () => {
  assertOffers(at(APPLICATION, "<sc:|").labels, "sc:card", "sc:kit.card", "sc:button", "sc:prop");
  assert.match(at(APPLICATION, "<sc:but|ton>").hover, /From dev\.sconce:sconce-kit\./);
  assertOffers(at(APPLICATION, '<sc:button variant="|">').labels, "primary", "quiet");
});

test("VS Code offers props and their values, and a boolean without one", () => {
  const { items, labels } = at(APPLICATION, "<sc:card |>");
  assertOffers(labels, "tone", "th:tone", "paid", "class", "sc:class");
  assert.equal(items.find(({ label }) => label === "paid")?.textEdit?.newText, "paid");
  assert.deepEqual(at(APPLICATION, '<sc:card tone="|">').labels, ["calm", "loud"]);
  assertOffers(at(APPLICATION, '<p sc:slot="|">').labels, "total");
});

test("VS Code shows descriptions as they were written", () => {
  assert.equal(
    at(APPLICATION, "<sc:ca|rd>").hover,
    'An order, as in \\<b\\> or \\*this\\*.\n\nSlot "total". The sum.',
  );
  assert.equal(
    at(APPLICATION, '<sc:card to|ne="loud">').hover,
    'How much it stands out.\n\nType: string. Default: "calm".',
  );
});

test("VS Code offers a site its own components and the attributes that only sites have", () => {
  assertOffers(at(SITE, "<sc:|").labels, "sc:counter");
  assertOffers(at(SITE, "<main |>").labels, "sc:module", "sc:content", "sc:app");
  assertOffers(at(SITE, '<main sc:module="|">').labels, "home");
  assert.ok(!at(APPLICATION, "<main |>").labels.includes("sc:content"));
});

test(
  "web-types.json follows its schema",
  { skip: !SCHEMA && "WEB_TYPES_SCHEMA is not set" },
  () => {
    const validate = new Ajv({ strict: false }).compile(read(`${SCHEMA}`));
    for (const folder of [SITE, APPLICATION]) {
      const types = read(`${folder}/web-types.json`);
      const [attribute] = types.contributions.html.elements[0].attributes;
      assert.ok(validate(types), JSON.stringify(validate.errors));
      attribute.value = { kind: "unheard of" };
      assert.ok(!validate(types), "the schema reaches the attributes of elements");
    }
  },
);
