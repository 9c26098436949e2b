// Gives the tests of a file one jsdom page, under the global names that a browser has. jsdom has no
// layout, top layer or animations. What depends on those is tested in real browsers, in src/e2e.

import assert from "node:assert/strict";
import { afterEach, beforeEach, mock } from "node:test";
import { JSDOM, VirtualConsole } from "jsdom";
import { settled } from "./clock.js";

export { pass, settled, until } from "./clock.js";

const HOME = "https://site.test/";
const BROWSER_NAMES =
  /^(window|[dD]ocument|location|history|navigator|\w+Storage|Storage|Node|\w*Element|\w*Event|FormData|DOMParser|MutationObserver|Abort\w+|getComputedStyle)$/;

/** @type {Error[]} What listeners threw, which a browser only logs. */
const uncaught = [];
const virtualConsole = new VirtualConsole().on("jsdomError", (error) => uncaught.push(error));
const { window } = new JSDOM("<!doctype html>", { url: HOME, virtualConsole });

/**
 * @param {object} owner
 * @param {Record<string, unknown>} members
 */
function define(owner, members) {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(owner, name, { value, configurable: true, writable: true });
  }
}

for (const name of Object.getOwnPropertyNames(window)) {
  if (BROWSER_NAMES.test(name)) define(globalThis, { [name]: window[name] });
}
define(globalThis, {
  addEventListener: window.addEventListener.bind(window),
  PointerEvent: window.MouseEvent,
  CSS: { escape: String },
});

// An attribute stands in for the top layer, and selectors are reworded to match it.
for (const owner of [Element.prototype, Document.prototype]) {
  for (const name of ["matches", "closest", "querySelector", "querySelectorAll"]) {
    const select = Reflect.get(owner, name);
    if (!select) continue;
    define(owner, {
      [name](/** @type {string} */ selector) {
        return select.call(
          this,
          selector.replace(/:(modal|popover-open|user-invalid)/g, "[data-is-$1]"),
        );
      },
    });
  }
}
Object.assign(HTMLDialogElement.prototype, {
  /** @this {HTMLDialogElement} */
  showModal() {
    this.open = this.toggleAttribute("data-is-modal", true);
  },
  /** @this {HTMLDialogElement} */
  close() {
    this.open = this.toggleAttribute("data-is-modal", false);
  },
});
Object.assign(HTMLElement.prototype, {
  /** @type {(this: HTMLElement, open: boolean) => void} */
  togglePopover(open) {
    this.toggleAttribute("data-is-popover-open", open);
  },
  /** @this {HTMLElement} */
  hidePopover() {
    this.togglePopover(false);
  },
  /** @this {HTMLElement} */
  checkVisibility() {
    return !this.closest("[hidden],dialog:not([open])");
  },
  scrollIntoView() {},
});
document.elementFromPoint = () => null;

/** @type {(() => void)[]} */
const cleanUps = [];

beforeEach(() => {
  history.replaceState(null, "", HOME);
  localStorage.clear();
  sessionStorage.clear();
});

afterEach(async () => {
  cleanUps.splice(0).forEach((cleanUp) => cleanUp());
  document.body.replaceChildren();
  await settled();
  assert.deepEqual(uncaught.splice(0), []);
});

/**
 * Gives an object members until the test ends.
 * @param {object} owner
 * @param {Record<string, unknown>} members
 */
export function provide(owner, members) {
  for (const name of Object.keys(members)) {
    const before = Object.getOwnPropertyDescriptor(owner, name);
    cleanUps.unshift(() =>
      before ? Object.defineProperty(owner, name, before) : Reflect.deleteProperty(owner, name),
    );
  }
  define(owner, members);
}

/** @type {(selector: string) => any} */
export const $ = (selector) => document.querySelector(selector);

/** @type {(selector: string) => any[]} */
export const $$ = (selector) => [...document.querySelectorAll(selector)];

/** @param {string} selector */
export const texts = (selector) => $$(selector).map((element) => element.textContent);

/**
 * @param {string} html the page's new body
 * @returns {any} its first element
 */
export function show(html) {
  document.body.innerHTML = html;
  return document.body.firstElementChild;
}

/**
 * Starts an island's script until the test ends. Each class has its own name.
 * @param {(root: any, context: any) => any} script
 * @param {Element} root
 * @param {{props?: object, restored?: boolean}} [context]
 */
export function mount(script, root, context) {
  const controller = new AbortController();
  const classes = new Proxy({}, { get: (_, name) => name });
  const { signal } = controller;
  const cleanUp = script(root, {
    props: {},
    classes,
    signal,
    restored: false,
    kept: {},
    ...context,
  });
  cleanUps.push(() => {
    controller.abort();
    cleanUp?.();
  });
}

/**
 * @param {EventTarget} target
 * @param {string} type
 * @param {unknown} [detail]
 * @returns {boolean} false if a listener cancelled it
 */
export const fire = (target, type, detail) =>
  target.dispatchEvent(new CustomEvent(type, { bubbles: true, cancelable: true, detail }));

/**
 * Presses a key, and lets it go, on the element that has the focus.
 * @param {string} key
 * @param {KeyboardEventInit} [details]
 * @returns {boolean} whether a script took the press from the browser
 */
export function press(key, details) {
  const init = { key, code: key, bubbles: true, cancelable: true, ...details };
  const target = document.activeElement ?? document.body;
  const taken = !target.dispatchEvent(new KeyboardEvent("keydown", init));
  target.dispatchEvent(new KeyboardEvent("keyup", init));
  return taken;
}

/**
 * Types at the end of a field.
 * @param {HTMLInputElement} field
 * @param {string} text
 */
export function type(field, text) {
  field.focus();
  field.setSelectionRange(field.value.length, field.value.length);
  fire(field, "beforeinput");
  field.value += text;
  fire(field, "input");
}

/**
 * Keeps a method of the console quiet until the test ends.
 * @param {"error" | "warn"} level
 * @returns {() => unknown[]} the first argument of each call so far
 */
export function logged(level) {
  const { mock: record } = mock.method(console, level, () => {});
  return () => record.calls.map((call) => call.arguments[0]);
}
