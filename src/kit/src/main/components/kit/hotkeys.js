// Runs the hotkeys of scripts, and those that sc:hotkey leaves in the page as data-hotkey.

import { inLatin, matches, parse } from "./chords.js";
import { all, hit, topModal } from "./dom.js";

/**
 * @typedef {object} Options
 * @property {string} [label] What the help dialog calls it. Without one, it is not listed.
 * @property {string} [scope] The scope that must be enabled.
 * @property {Element | null} [within] The element that must have or hold the focus.
 * @property {boolean} [typing] Whether it also works while the user types.
 * @property {AbortSignal} [signal] Removes it.
 */

/** @typedef {Options & {chords: string[][], run: (event: KeyboardEvent) => void, element?: Element}} Hotkey */

const FIELD = "textarea,select,:read-write,[type=range]";

/** @type {Set<Hotkey>} */
const bound = new Set();
/** @type {string[]} In the order in which they were enabled. */
let scopes = [];
/** @type {Map<string, KeyboardEvent>} */
const held = new Map();
let logs = new URLSearchParams(location.search).has("debug-hotkeys");

/**
 * @param {string} keys
 * @param {Hotkey["run"]} run
 * @param {Options} [options]
 * @returns {() => void} what removes it
 */
export function bind(keys, run, options) {
  const hotkey = { ...options, chords: parse(keys), run };
  bound.add(hotkey);
  return () => void bound.delete(hotkey);
}

/**
 * @param {string} scope
 * @param {boolean} [on]
 * @returns {boolean} whether it is now enabled
 */
export function toggle(scope, on) {
  const name = scope.toLowerCase();
  on ??= !scopes.includes(name);
  scopes = scopes.filter((other) => other !== name).concat(on ? name : []);
  if (logs) console.info("Hotkey scopes:", scopes.join());
  return on;
}

/** @param {string} scope */
export const enable = (scope) => toggle(scope, true);

/** @param {string} scope */
export const disable = (scope) => toggle(scope, false);

/** Logs the active hotkeys, and from now on what each key press does. */
export function debug(on = true) {
  logs = on;
  if (on) console.table(active().map(({ chords, label }) => [chords.join(" "), label]));
}

/**
 * @param {HTMLElement} element
 * @returns {Hotkey}
 */
function declared(element) {
  const { hotkey = "", hotkeyLabel, hotkeyTyping } = element.dataset;
  const group = element.closest("[data-hotkey-scope]");
  const scope = group?.getAttribute("data-hotkey-scope") ?? "";
  const { childNodes } = /** @type {HTMLInputElement} */ (element).labels?.[0] ?? element;
  const words = [...childNodes].map((node) => (node.nodeName === "KBD" ? "" : node.textContent));
  return {
    element,
    chords: parse(hotkey),
    label: hotkeyLabel ?? element.ariaLabel ?? words.join("").trim(),
    typing: hotkeyTyping !== undefined,
    ...(scope === ":focus" ? { within: group } : { scope }),
    run() {
      if (element.matches(FIELD)) return element.focus();
      element.click();
      element.dataset.pressed = "";
      setTimeout(() => delete element.dataset.pressed, 100);
    },
  };
}

/** The hotkeys that would work now. While a modal is open, those are the ones inside it. */
export function active() {
  const modal = topModal();
  return all(
    document,
    "[data-hotkey]:not([data-hotkey=''],:disabled,[inert],[inert] *,dialog:not([open]) *)",
  )
    .map(declared)
    .concat([...bound])
    .filter(
      ({ scope, within, element, signal }) =>
        !signal?.aborted &&
        (!scope || scopes.includes(scope.toLowerCase())) &&
        (!within || within.contains(document.activeElement)) &&
        (!modal || modal.contains(element ?? within ?? null)),
    );
}

/**
 * The innermost focus wins, then the scope that was enabled last, then what is global.
 * @param {Hotkey} hotkey
 */
function rank({ within, scope = "" }) {
  let depth = 0;
  for (let outer = within; outer; outer = outer.parentElement) depth++;
  return depth ? scopes.length + depth : scopes.indexOf(scope.toLowerCase());
}

/**
 * The hotkey that a press runs. Of two with one rank, that is the one with more keys.
 * @param {Hotkey[]} hotkeys
 * @param {KeyboardEvent} event
 * @param {KeyboardEvent[]} presses
 */
const best = (hotkeys, event, presses) =>
  hotkeys
    .flatMap((hotkey) =>
      hotkey.chords
        .filter((chord) => matches(chord, event, presses))
        .map(({ length }) => ({ hotkey, length })),
    )
    .sort((a, b) => rank(b.hotkey) - rank(a.hotkey) || b.length - a.length)
    .at(0)?.hotkey;

/**
 * Whether the browser needs this press, to work a control or to close something.
 * @param {KeyboardEvent} event
 */
function isTaken(event) {
  if (event.key === "Escape") return document.querySelector(":modal,:popover-open");
  if (event.ctrlKey || event.metaKey) return false;
  if (/^Arrow/.test(event.key)) return hit(event, "[type=radio]");
  // Enter does nothing on a radio button or a checkbox that has no form to submit.
  const box = /** @type {HTMLInputElement | null} */ (hit(event, "[type=radio],[type=checkbox]"));
  if (event.key === "Enter" && box) return box.form;
  return /^(Enter| )$/.test(event.key) && hit(event, "a,button,summary,input:not(:read-write)");
}

addEventListener("keydown", (event) => {
  held.set(event.code, event);
  // Safari ends a composition before its last keydown, which it marks with the code 229.
  if (event.defaultPrevented || event.isComposing || event.keyCode === 229 || isTaken(event))
    return;
  const [target] = event.composedPath();
  // The field of a modal that has just closed keeps the focus until the next frame.
  const typing = target instanceof Element && target.matches(FIELD) && target.checkVisibility();
  const hotkeys = active().filter((hotkey) => !typing || hotkey.typing);
  const presses = [...held.values()];
  const winner =
    best(hotkeys, event, presses) ?? best(hotkeys, inLatin(event), presses.map(inLatin));
  if (logs) console.info("Hotkey:", event.code, event.key, winner ?? "none");
  if (!winner) return;
  event.preventDefault();
  winner.run(event);
});

// macOS sends no keyup for a key that is let go while Meta is down.
addEventListener(
  "keyup",
  ({ key, code }) => (key === "Meta" ? held.clear() : held.delete(code)),
  true,
);
addEventListener("blur", () => held.clear());

if (logs) debug();

/** @type {import("./types.js").Island} */
export default (root) => {
  for (const element of root.dataset.hotkey ? [root] : all(root, "[data-hotkey]")) {
    // A snapshot of the page may have caught it pressed.
    delete element.dataset.pressed;
    element.ariaKeyShortcuts = declared(element)
      .chords.map((chord) =>
        chord
          .map(
            (name) => ({ Ctrl: "Control", "+": "Plus" })[name] ?? name.replace(/^(Key|Digit)/, ""),
          )
          .join("+"),
      )
      .join(" ");
  }
};
