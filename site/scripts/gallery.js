// What the gallery's examples do. The kit's components need none of this.

import { bind, toggle } from "sconce:kit/hotkeys.js";
import { confirm } from "sconce:kit/modal.js";
import { flip } from "sconce:kit/motion.js";
import { toast } from "sconce:kit/toasts.js";

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/**
 * @param {(list: HTMLElement, remove: (item: HTMLElement) => unknown) => void} change
 * @returns {(button: HTMLElement) => void}
 */
const withList = (change) => (button) => {
  const list = find(`#${button.dataset.list} ul`);
  flip(find(`#${button.dataset.list}`), (remove) => change(list, remove));
};

let count = 4;

/** @type {Record<string, (button: HTMLElement) => unknown>} By the value of data-do. */
const actions = {
  say: (button) => toast(`${button.textContent.trim()}: done.`),
  warn: () => toast("Two remain in brass.", { tone: "warning" }),
  ask: async () => {
    const sure = await confirm("discard", { message: "This question came from a script." });
    toast(sure ? "You agreed." : "You did not agree.");
  },
  scope: () => toggle("Reading"),
  add: withList((list) =>
    list.prepend(Object.assign(document.createElement("li"), { textContent: ++count })),
  ),
  remove: withList((list, remove) => {
    const first = list.querySelector("li:not([inert])");
    if (first instanceof HTMLElement) remove(first);
  }),
  reverse: withList((list) => list.append(...[...list.children].reverse())),
};

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element && target.closest("[data-do]");
  if (button instanceof HTMLElement) actions[button.dataset.do ?? ""](button);
});

find("#keypad").addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  const output = find("#keypad output");
  const digits = output.textContent.replace(/^0$/, "");
  output.textContent =
    { clear: "0", back: digits.slice(0, -1) || "0" }[target.value] ?? digits + target.value;
});

find("#greeting").addEventListener("sconce:close", (event) => {
  const { result, context } = /** @type {CustomEvent} */ (event).detail;
  toast(`Result: ${result ?? "none"}. Context: ${context}.`);
});

bind("KeyG+KeyT", () => scrollTo(0, 0), { label: "Go to the top" });
