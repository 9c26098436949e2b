import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { provide } from "../../../../tools/page.js";
import {
  releaseClipboard,
  reserveClipboard,
  takeClipboard,
} from "../../main/resources/dev/sconce/generator/scripts/clipboard.js";
import { carryOut } from "../../main/resources/dev/sconce/generator/scripts/shell.js";

/** @type {(name: string, members?: object) => Promise<string>} */
const effect = (name, members) => carryOut({ name, ...members }, "tape:");

describe("effects", () => {
  test("an app stores, loads and forgets under its own prefix", async () => {
    assert.equal(await effect("store", { key: "a", value: "1:2" }), "ok:0:");
    assert.equal(localStorage["tape:a"], "1:2");
    assert.equal(await effect("load", { key: "a" }), "ok:0:1:2");
    assert.equal(await effect("forget", { key: "a" }), "ok:0:");
    assert.equal(await effect("load", { key: "a" }), "missing:0:");
  });

  test("what the browser lacks is unsupported", async () => {
    for (const name of ["copy", "paste", "share", "vibrate", "unheard-of"]) {
      assert.equal(await effect(name), "unsupported:0:");
    }
  });

  test("a denial is told from a failure", async () => {
    const writeText = (/** @type {string} */ name) => Promise.reject(new DOMException("No.", name));
    provide(navigator, { clipboard: { writeText } });
    assert.equal(await effect("copy", { text: "NotAllowedError" }), "denied:0:No.");
    assert.equal(await effect("copy", { text: "DataError" }), "failed:0:No.");
  });

  test("a response gives its status, and its text if that fits in a request", async () => {
    /** @type {(text: string, status: number) => Promise<string>} */
    const fetched = (text, status) => {
      provide(globalThis, { fetch: async () => new Response(text, { status }) });
      return effect("http", { method: "GET", url: "/a" });
    };
    assert.equal(await fetched("Hello", 200), "ok:200:Hello");
    assert.equal(await fetched("Gone", 410), "failed:410:Gone");
    assert.match(await fetched("x".repeat(30_000), 200), /^ok:200:x+$/);
    assert.equal(
      await fetched("x".repeat(30_001), 200),
      "failed:200:The text is longer than 30000 characters.",
    );
  });
});

describe("the clipboard", () => {
  /** @param {string} vendor */
  function clipboardOf(vendor) {
    /** @type {string[]} */
    const copied = [];
    const write = async (/** @type {Record<string, Promise<Blob>>[]} */ [item]) =>
      void copied.push(await (await item["text/plain"]).text());
    provide(navigator, { vendor, clipboard: { write } });
    provide(globalThis, { ClipboardItem: Object });
    return copied;
  }

  test("WebKit begins a write with the submission, and gives it the text later", async () => {
    const copied = clipboardOf("Apple Computer, Inc.");
    reserveClipboard();
    await takeClipboard("42");
    assert.deepEqual(copied, ["42"]);
    reserveClipboard();
    releaseClipboard();
    assert.equal(takeClipboard("43"), undefined);
  });

  test("other browsers reserve nothing", () => {
    clipboardOf("Google Inc.");
    reserveClipboard();
    assert.equal(takeClipboard("42"), undefined);
  });
});
