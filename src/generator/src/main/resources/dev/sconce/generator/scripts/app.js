// Sends the events of an sc:app form to its app, in order, and patches the form from the answers.

import { releaseClipboard, reserveClipboard, takeClipboard } from "./clipboard.js";
import { STATE_FIELD, controlsOf } from "./controls.js";
import engines from "./engines.js";
import { withFallback } from "./fallback.js";
import { watchFields } from "./fields.js";
import { LEAVING, announce, patch } from "./patch.js";
import { advance } from "./queue.js";
import { openSaved } from "./saved.js";
import { insist, overHttp, wordOf } from "./transport.js";

/** @import { Submission } from "./queue.js" */
/** @import { Effect, Frame, Message, Outcome } from "./transport.js" */

const STATUS = "data-sconce-status";

// A post from before the script ran left a state in the address, which would soon be out of date.
const address = new URL(location.href);
const posted = address.searchParams.has(STATE_FIELD);
if (posted) {
  address.searchParams.delete(STATE_FIELD);
  history.replaceState(history.state, "", address);
}

/**
 * @param {HTMLFormElement} form
 * @param {string} api
 */
function transportOf(form, api) {
  const name = api.slice(api.lastIndexOf("/") + 1);
  if (!Object.hasOwn(engines, name)) return overHttp(api);
  return withFallback(
    overHttp(api),
    async () => (await import("./local.js")).load(new URL(engines[name], import.meta.url), name),
    (engine) => form.setAttribute("data-sconce-engine", engine),
  );
}

/** @param {HTMLFormElement} form */
function hydrate(form) {
  const api = form.getAttribute("data-sconce-api") ?? "";
  const storageKey = `sconce:${api}`;
  // The field always has the latest state, so that a snapshot of the page can go on from there.
  const [stateField] = controlsOf(form, `[name=${STATE_FIELD}]`);
  /** @type {Record<string, string>} */
  const words = JSON.parse(form.getAttribute("data-sconce-words") ?? "{}");
  /** @type {(word: string, cause?: string) => string} */
  const say = (word, cause = "") => (words[word] ?? cause).replace("{0}", () => cause);
  const copied = form.hasAttribute(STATUS);
  let state = stateField.value;
  /** @type {Frame["view"] | undefined} */
  let view;
  /** @type {Submission[]} Those that are not yet answered. */
  const queue = [];
  /** @type {ReturnType<typeof openSaved> | undefined} */
  let saved;
  let restoring = form.hasAttribute("data-sconce-persist");
  let working = restoring;
  let away = false;
  let refusal = "";
  let notice = "";
  const fields = watchFields(form, enqueue);

  /** What other scripts see, as `form.sconce`. */
  const app = {
    transport: transportOf(form, api),
    /** @type {(name: string, value?: string) => void} */
    send: (name, value = "") => enqueue([{ name: String(name), value: String(value) }]),
    pending: () => queue.flat().map((event) => ({ ...event })),
    discardSaved() {
      saved?.discard();
      notice = "";
      save(!restoring);
      show();
    },
  };

  function showStatus() {
    const settled = refusal ? "refused" : "idle";
    const busy = restoring || queue.length > 0;
    form.setAttribute(STATUS, away ? "offline" : busy ? "busy" : settled);
    announce(form, "pending", app.pending());
  }

  /**
   * @param {Message[]} settled the events that have just had their outcome
   * @param {boolean} refused
   */
  function show(settled = [], refused = false) {
    const $problem = away ? say("away") : refusal || notice;
    const own = { $problem, $unreadable: !!saved?.unreadable() };
    stateField.value = state;
    patch(form, { ...view, ...own }, restoring || view === undefined);
    fields.settle(settled, refused, queue.flat());
    showStatus();
  }

  /** @param {boolean} shared */
  function save(shared) {
    // A form that has left the page must not overwrite the record of the copy that took its place.
    if (form.isConnected) saved?.write({ state, view, pending: queue }, shared);
  }

  /**
   * @param {string} token
   * @param {Message[]} events
   */
  async function ask(token, events = []) {
    const outcome = await insist(
      () => app.transport({ state: token, events }),
      () => {
        if (away) return;
        away = true;
        show();
      },
    );
    away = false;
    return outcome;
  }

  /** @param {Submission} submission */
  function enqueue(submission) {
    // A problem stands until the user acts again, with nothing left to hear of.
    if (!working) refusal = notice = "";
    queue.push(submission);
    save(false);
    if (!working) void work();
    showStatus();
  }

  async function work() {
    working = true;
    while (queue.length > 0) {
      await advance(queue, fields.submitsText, (events) => ask(state, events), settle);
    }
    working = false;
    releaseClipboard();
  }

  /**
   * @param {Outcome} outcome
   * @param {Message[]} events
   */
  function settle(outcome, events) {
    const refused = "refusal" in outcome;
    if (refused) refusal = say(wordOf(outcome), outcome.refusal);
    else ({ state, view } = outcome);
    const before = notice;
    show(events, refused);
    save(true);
    if (notice !== before) show();
    if (!refused) outcome.effects.forEach(carryOut);
  }

  /** @param {Effect} effect */
  async function carryOut(effect) {
    if (effect.answer === undefined) return announce(form, "effect", effect);
    const written = effect.name === "copy" ? takeClipboard(effect.text) : undefined;
    const value = await import("./shell.js").then(
      (shell) => shell.carryOut(effect, `${storageKey}:`, written),
      () => "failed:0:The script for effects did not load.",
    );
    app.send(effect.answer, value);
  }

  async function restore() {
    const fresh = state;
    saved = openSaved(storageKey, (word, cause) => (notice = say(word, cause)));
    const { first } = saved;
    if (first) {
      ({ state, view } = first);
      queue.unshift(...first.pending);
      show();
      if (queue.length > first.pending.length) save(false);
      const outcome = (await saved.check(ask)) ?? (await ask(fresh));
      // Events that were meant for a state which cannot be read stay with its record.
      if (saved.refused(first)) queue.splice(0, first.pending.length);
      ({ state, view } = "refusal" in outcome ? { state: fresh, view: undefined } : outcome);
    }
    restoring = false;
    if (posted || queue.length > 0) save(false);
    if (first || notice) show();
    else showStatus();
    await work();
  }

  form.addEventListener("submit", (event) => {
    const action = event.submitter?.getAttribute("formaction") ?? "#";
    const method = event.submitter?.getAttribute("formmethod") ?? "post";
    if (event.defaultPrevented || !action.startsWith("#") || !/^post$/i.test(method)) return;
    event.preventDefault();
    reserveClipboard();
    fields.submit(event.submitter);
  });
  for (const row of form.querySelectorAll(`[${LEAVING}]`)) row.remove();
  Object.assign(form, { sconce: app });
  announce(form, "ready", app);
  showStatus();
  fields.catchUp();
  if (restoring) void restore();
  // A snapshot may lack the controls' values, or show a problem that is over. The app knows both.
  else if (copied) enqueue([]);
}

/** @type {WeakSet<HTMLFormElement>} */
const hydrated = new WeakSet();

function scan() {
  for (const form of document.forms) {
    if (hydrated.has(form) || !form.hasAttribute("data-sconce-api")) continue;
    hydrated.add(form);
    hydrate(form);
  }
}

// This module runs once, though libraries such as htmx and Turbo swap pages in and out.
new MutationObserver(scan).observe(document, { childList: true, subtree: true });
scan();
