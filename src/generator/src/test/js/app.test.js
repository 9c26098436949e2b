import assert from "node:assert/strict";
import { test } from "node:test";
import { $, fire, pass, provide, settled, show, until } from "../../../../tools/page.js";
import "../../main/resources/dev/sconce/generator/scripts/app.js";

/** @import { AppRequest } from "../../main/resources/dev/sconce/generator/scripts/transport.js" */

const KEY = "sconce:/api/tape";
const WORDS = {
  away: "Der Server antwortet nicht.",
  unreadable: "Unlesbar.",
  failed: "Fehler: {0}",
};

/** Serves an app whose state is "~" and its keys so far. It refuses "!", and has an effect for "?". */
function serve() {
  const server = { up: true, requests: /** @type {string[]} */ ([]) };
  /** @param {AppRequest} request */
  function answer({ state = "", events }) {
    const keys = events.map(({ value }) => value).join("");
    server.requests.push(`${state}+${keys}`);
    if ((state + keys).includes("!")) return Response.json({ detail: "No." }, { status: 422 });
    const effects = keys === "?" ? [{ name: "load", key: "note", answer: "loaded" }] : [];
    return Response.json({ state: state + keys, view: { keys: state.slice(1) + keys }, effects });
  }
  provide(globalThis, {
    fetch: async (/** @type {string} */ _, /** @type {{body: string}} */ { body }) =>
      server.up ? answer(JSON.parse(body)) : Promise.reject(TypeError("Failed to fetch")),
  });
  return server;
}

async function open(attributes = "") {
  const form =
    show(`<form data-sconce-api="/api/tape" data-sconce-words='${JSON.stringify(WORDS)}' ${attributes}>
    <input type="hidden" name="sconce-state" value="~">
    <output data-sconce-text="keys"></output><p data-sconce-text="$problem"></p>
    ${[..."123!?"].map((key) => `<button name="key" value="${key}"></button>`).join("")}
    <button formaction="/elsewhere"></button></form>`);
  await settled();
  return form;
}

/** @param {string} keys */
const click = (keys) => [...keys].forEach((key) => $(`[value="${key}"][name=key]`).click());

/** @param {string} status */
const reaches = (status) => until(() => $("form").dataset.sconceStatus === status);

test("keys that are pressed during a request follow it together, on its state", async () => {
  const server = serve();
  await open();
  click("123");
  assert.equal($("form").dataset.sconceStatus, "busy");
  await reaches("idle");
  assert.deepEqual(server.requests, ["~+1", "~1+23"]);
  assert.deepEqual([$("output").value, $("[name=sconce-state]").value], ["123", "~123"]);
});

test("a refusal loses no other key, and stands until the user acts again", async () => {
  serve();
  await open();
  click("12!3");
  await reaches("refused");
  assert.deepEqual([$("output").value, $("p").textContent], ["123", "Fehler: No."]);
  click("1");
  await reaches("idle");
  assert.equal($("p").textContent, "");
});

test("keys wait while the server is away, and are applied once", async () => {
  const server = serve();
  const form = await open();
  server.up = false;
  click("12");
  await reaches("offline");
  assert.match($("p").textContent, /antwortet nicht/);
  assert.equal(form.sconce.pending().length, 2);
  server.up = true;
  await pass(250);
  await reaches("idle");
  assert.deepEqual([$("output").value, $("p").textContent], ["12", ""]);
});

test("a button with its own action is left to the browser", async () => {
  const server = serve();
  const form = await open();
  const submitter = $("[formaction]");
  assert.ok(form.dispatchEvent(new SubmitEvent("submit", { submitter, cancelable: true })));
  assert.deepEqual(server.requests, []);
});

test("an effect's result comes back as an event", async () => {
  serve();
  localStorage[`${KEY}:note`] = "milk";
  await open();
  click("?");
  await until(() => $("output").value.length > 1);
  assert.equal($("output").value, "?ok:0:milk");
});

test("a saved state is restored, and its unsent keys go before new ones", async () => {
  const server = serve();
  const pending = [[{ name: "key", value: "2" }]];
  sessionStorage[KEY] = JSON.stringify({ format: 1, state: "~1", view: { keys: "1" }, pending });
  server.up = false;
  await open("data-sconce-persist");
  assert.equal($("output").value, "1");
  click("3");
  server.up = true;
  fire(window, "online");
  await reaches("idle");
  assert.deepEqual([$("output").value, JSON.parse(localStorage[KEY]).state], ["123", "~123"]);
});

test("a saved state that the app refuses is kept with its keys, until it is discarded", async () => {
  serve();
  const record = JSON.stringify({
    format: 1,
    state: "!",
    pending: [[{ name: "key", value: "2" }]],
  });
  sessionStorage[KEY] = record;
  const form = await open("data-sconce-persist");
  await reaches("idle");
  assert.match($("p").textContent, /Unlesbar/);
  click("1");
  await reaches("idle");
  assert.deepEqual([$("output").value, sessionStorage[KEY]], ["1", record]);
  form.sconce.discardSaved();
  assert.equal(JSON.parse(sessionStorage[KEY]).state, "~1");
});

test("a snapshot of the page asks for the view of its state", async () => {
  const server = serve();
  await open(`data-sconce-status="offline"`);
  await reaches("idle");
  assert.deepEqual(server.requests, ["~+"]);
});
