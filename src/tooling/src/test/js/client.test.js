import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { $, $$, fire, pass, provide, settled } from "../../../../tools/page.js";
import { noteBlockedRequests } from "../../main/resources/dev/sconce/tooling/internal/notes.js";
import { showErrors } from "../../main/resources/dev/sconce/tooling/internal/overlay.js";

let pages = 0;

describe("the client", () => {
  /** @type {(stamp: string, sheet: string) => string} */
  const head = (stamp, sheet) =>
    `<script data-sconce-stamp="${stamp}"></script><link rel="stylesheet" href="/assets/${sheet}">`;
  const sheets = () => $$("head link").map((link) => link.href.split("/").at(-1));

  /** Runs the client in a new page, with a server that the test speaks for. */
  async function start() {
    document.head.innerHTML = head("1", "a.css");
    const seen = { sockets: /** @type {EventTarget[]} */ ([]), reloads: 0, reads: 0 };
    provide(globalThis, {
      location: { href: location.href, reload: () => seen.reloads++ },
      WebSocket: function () {
        return seen.sockets[seen.sockets.push(document.createElement("p")) - 1];
      },
    });
    await import(`../../main/resources/dev/sconce/tooling/internal/client.js?${pages++}`);
    /** @type {(build: number, html: string, status?: number) => Promise<unknown>} */
    function announce(build, html, status = 200) {
      provide(globalThis, {
        fetch: async () => (seen.reads++, { status, text: async () => html }),
      });
      const data = JSON.stringify({ build, errors: [], count: 0 });
      seen.sockets.at(-1)?.dispatchEvent(new MessageEvent("message", { data }));
      return settled();
    }
    return { seen, announce };
  }

  for (const [outcome, left] of [
    ["load", "b.css"],
    ["error", "a.css"],
  ]) {
    test(`a new sheet stands beside the old one, and after its ${outcome} only ${left} is left`, async () => {
      const { seen, announce } = await start();
      await announce(1, head("1", "b.css"));
      assert.deepEqual(sheets(), ["a.css", "b.css"]);
      fire($("[href$='b.css']"), outcome);
      await settled();
      assert.deepEqual([sheets(), seen.reloads], [[left], 0]);
    });
  }

  test("a changed page is reloaded, but not a broken one, and a build is looked at once", async () => {
    const { seen, announce } = await start();
    await announce(1, head("2", "a.css"), 500);
    await announce(1, head("2", "a.css"));
    assert.deepEqual([seen.reads, seen.reloads], [1, 0]);
    await announce(2, head("2", "a.css"));
    assert.equal(seen.reloads, 1);
  });

  test("it connects again, and then heeds a build of the same number", async () => {
    const { seen, announce } = await start();
    await announce(1, head("1", "a.css"));
    fire(seen.sockets[0], "close");
    await pass(500);
    await announce(1, head("2", "a.css"));
    assert.deepEqual([seen.sockets.length, seen.reloads], [2, 1]);
  });
});

describe("the overlay", () => {
  /** @type {(selector: string) => any} */
  const inOverlay = (selector) => $("sconce-overlay")?.shadowRoot.querySelector(selector);

  test("errors show as text, with the count of all, until they are mended", () => {
    showErrors(["a.html: <b>\n  line"], 3, false);
    fire(inOverlay("link"), "load");
    assert.equal(inOverlay("dialog").open, true);
    assert.deepEqual(
      ["h2", "p", "pre"].map((name) => inOverlay(name).textContent),
      ["The site has 3 errors", "a.html: <b>", "  line"],
    );
    assert.match(inOverlay("small").textContent, /The terminal lists the rest/);
    showErrors([], 0, false);
    assert.equal($("sconce-overlay"), null);
  });

  test("errors that were closed stay so on the next page, until they change", async () => {
    showErrors(["a"], 1, false);
    inOverlay("button").click();
    $("sconce-overlay").remove();
    const next = await import(
      `../../main/resources/dev/sconce/tooling/internal/overlay.js?${pages++}`
    );
    next.showErrors(["a"], 1, false);
    assert.equal($("sconce-overlay"), null);
    next.showErrors(["b"], 1, false);
    assert.equal(inOverlay("p").textContent, "b");
  });
});

test("a blocked request is noted once, with the directive that would allow it", () => {
  noteBlockedRequests();
  for (const [effectiveDirective, blockedURI] of [
    ["font-src", "https://fonts.test/a.woff2"],
    ["font-src", "https://fonts.test/b.woff2"],
    ["script-src-elem", "https://cdn.test/a.js"],
    ["script-src-elem", "inline"],
  ]) {
    document.dispatchEvent(
      Object.assign(new Event("securitypolicyviolation"), { effectiveDirective, blockedURI }),
    );
  }
  assert.deepEqual(
    [...$("sconce-notes").shadowRoot.querySelectorAll("span")].map(
      (note) => note.textContent.split("site.toml: ")[1],
    ),
    ["font-src 'self' data: https://fonts.test", "script-src 'self' https://cdn.test"],
  );
});
