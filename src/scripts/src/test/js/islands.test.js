import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, mock, test } from "node:test";
import { pathToFileURL } from "node:url";
import { $, fire, logged, pass, provide, settled, show, until } from "../../../../tools/page.js";

// The loader finds scripts beside its own folder, as in a built site.
const assets = fs.mkdtempSync(path.join(os.tmpdir(), "sconce-islands-"));
after(() => fs.rmSync(assets, { recursive: true }));
for (const [file, text] of Object.entries({
  "package.json": `{"type": "module"}`,
  "loader/islands.js": fs.readFileSync(
    new URL("../../main/resources/dev/sconce/scripts/islands.js", import.meta.url),
  ),
  "scripts-1/probe.js": `export const sconceClasses = { root: "root-1" };
    export default (root, context) => { root.context = context; return () => (root.ended = true); };`,
  "scripts-1/joined.js": `export const sconceJoined = { b: () => ({ default(root) { root.part = "b"; } }) };`,
  "scripts-1/broken.js": `export default () => { throw Error("Broken."); };`,
  "scripts-1/stalled.js": `export default () => new Promise(() => {});`,
  "uploads/other.js": `export default (root) => { root.part = "other"; };`,
})) {
  fs.mkdirSync(path.dirname(path.join(assets, file)), { recursive: true });
  fs.writeFileSync(path.join(assets, file), text);
}
await import(pathToFileURL(path.join(assets, "loader/islands.js")).href);
// With the modules loaded, a start that is not held back takes no real time.
for (const file of ["scripts-1/probe.js", "uploads/other.js"]) {
  await import(pathToFileURL(path.join(assets, file)).href);
}

/** @type {(moment: string, ...files: string[]) => string} */
const island = (moment, ...files) =>
  `<p data-sconce-island='${JSON.stringify(files.map((file) => [`../${file}`, moment, { step: 2 }]))}'><button></button></p>`;

/** @param {string} html */
async function add(html) {
  show(html);
  await settled();
  return $("p");
}

test("an island gets its props and classes, and is cleaned up when it leaves", async () => {
  const root = await add(island("load", "scripts-1/probe.js"));
  await until(() => root.context);
  const { signal, ...context } = root.context;
  assert.deepEqual(context, {
    props: { step: 2 },
    classes: { root: "root-1" },
    restored: false,
    kept: {},
  });
  document.body.append(root);
  await settled();
  assert.equal(signal.aborted, false);
  root.remove();
  await settled();
  assert.deepEqual([signal.aborted, root.ended], [true, true]);
});

test("a copy of a started island is told that it is restored", async () => {
  const root = await add(island("load", "scripts-1/probe.js"));
  await until(() => root.context);
  const copy = await add(root.outerHTML);
  await until(() => copy.context);
  assert.equal(copy.context.restored, true);
});

/**
 * Does to a root what a morph does, which gives it the server's attributes again.
 * @param {Element} root
 */
async function morph(root) {
  root.removeAttribute("data-sconce-started");
  await settled();
}

test("a morphed island is cleaned up, and starts again at once with what it kept", async () => {
  const root = await add(island("interaction", "scripts-1/probe.js"));
  fire(root, "focusin");
  await until(() => root.context);
  const first = root.context;
  first.kept.count = 3;
  root.dataset.sconceIsland = root.dataset.sconceIsland.replace('"step":2', '"step":5');
  await morph(root);
  await until(() => root.context !== first);
  const { props, restored, kept, signal } = root.context;
  assert.deepEqual([first.signal.aborted, root.ended, signal.aborted], [true, true, false]);
  assert.deepEqual([props, restored, kept], [{ step: 5 }, false, { count: 3 }]);
});

test("an element that is morphed into a plain one is cleaned up", async () => {
  const root = await add(island("load", "scripts-1/probe.js"));
  await until(() => root.context);
  root.removeAttribute("data-sconce-island");
  await morph(root);
  assert.deepEqual([root.ended, root.hasAttribute("data-sconce-started")], [true, false]);
});

for (const [last, expected] of [
  ["input", "typed"],
  ["submit", "served"],
  ["focusout", "served"],
]) {
  test(`after ${last}, a morph leaves a field with the ${expected} text`, async () => {
    const root = await add(island("load", "scripts-1/probe.js") + "<input>");
    await until(() => root.context);
    $("input").value = "typed";
    fire($("input"), "input");
    fire($("input"), last);
    $("input").value = "served";
    await morph(root);
    assert.equal($("input").value, expected);
  });
}

test("a broken script is logged, and stops no other, such as a part of a joined file", async () => {
  const errors = logged("error");
  const root = await add(island("load", "scripts-1/broken.js", "scripts-1/joined.js#b"));
  await until(() => root.part && errors().length > 0);
  assert.deepEqual([root.part, errors()], ["b", ["../scripts-1/broken.js"]]);
});

test("a script outside the folders of scripts is not run", async () => {
  const root = await add(island("load", "scripts-1/../uploads/other.js", "scripts-1/probe.js"));
  await until(() => root.context);
  await settled();
  assert.equal(root.part, undefined);
});

test("an island in an app that was swapped in waits for the app", async () => {
  const root = await add(
    `<form data-sconce-api="/api/a">${island("load", "scripts-1/probe.js")}</form>`,
  );
  await settled();
  assert.equal(root.context, undefined);
  fire($("form"), "sconce:ready");
  await until(() => root.context);
});

test("a click wakes an island, and arrives once the script has started", async () => {
  const root = await add(island("interaction", "scripts-1/probe.js"));
  /** @type {boolean[]} */
  const started = [];
  $("button").onclick = () => started.push("context" in root);
  $("button").click();
  await until(() => started.length > 0);
  await pass(3000);
  assert.deepEqual(started, [true]);
});

test("a click waits three seconds at most", async () => {
  await add(island("interaction", "scripts-1/stalled.js"));
  let clicks = 0;
  $("button").onclick = () => clicks++;
  $("button").click();
  await pass(2999);
  assert.equal(clicks, 0);
  await pass(1);
  assert.equal(clicks, 1);
});

for (const [moment, expected] of [
  ["media(width > 40em)", "(width > 40em)"],
  ["media(prefers-reduced-motion)", "(prefers-reduced-motion)"],
  ["media(print)", "print"],
  ["media(screen and (min-width: 1px))", "screen and (min-width: 1px)"],
]) {
  test(`${moment} waits for the query ${expected}`, async () => {
    const query = Object.assign(document.createTextNode(""), { matches: false });
    const matchMedia = mock.fn(() => query);
    provide(globalThis, { matchMedia });
    const root = await add(island(moment, "scripts-1/probe.js"));
    assert.deepEqual([matchMedia.mock.calls[0].arguments, root.context], [[expected], undefined]);
    query.matches = true;
    fire(query, "change");
    await until(() => root.context);
  });
}
