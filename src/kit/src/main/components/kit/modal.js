// One modal at a time. Buttons open and close it with no script; this adds inputs and results.

import { all, hit } from "./dom.js";

/**
 * @typedef {object} Opening
 * @property {Record<string, unknown>} [input] Fills the elements whose data-field has each name.
 * @property {unknown} [context] Is handed to the listeners of sconce:open and sconce:close.
 */

/** @type {{dialog: HTMLDialogElement, settle: (result: unknown) => void} | undefined} */
let shown;

/** @type {WeakMap<Element, Node[]>} What each field held before an input replaced it. */
const written = new WeakMap();

/** @returns {HTMLDialogElement | null} */
const current = () => document.querySelector("dialog:modal");

/**
 * @param {HTMLDialogElement} dialog
 * @param {Record<string, unknown>} input
 */
function fill(dialog, input) {
  for (const field of all(dialog, "[data-field]")) {
    const value = input[field.dataset.field ?? ""];
    if (field.matches("input,textarea,select")) {
      Reflect.set(
        field,
        "value",
        value ?? Reflect.get(field, "defaultValue") ?? Reflect.get(field, "value"),
      );
    } else if (value !== undefined || written.has(field)) {
      const own = written.get(field) ?? [...field.childNodes];
      written.set(field, own);
      field.replaceChildren(...(value === undefined ? own : [`${value}`]));
    }
  }
}

/**
 * Opens a modal, in place of any that is open.
 * @param {string | HTMLDialogElement} modal its id, or the element
 * @param {Opening} [opening]
 * @returns {Promise<unknown>} its result, which is undefined if it was dismissed
 */
export function open(modal, { input = {}, context } = {}) {
  const dialog = typeof modal === "string" ? document.getElementById(modal) : modal;
  if (!(dialog instanceof HTMLDialogElement)) throw Error(`There is no modal "${modal}".`);
  /**
   * @param {string} type
   * @param {unknown} [result]
   */
  const tell = (type, result) =>
    dialog.dispatchEvent(
      new CustomEvent(`sconce:${type}`, { bubbles: true, detail: { input, context, result } }),
    );
  close();
  fill(dialog, input);
  dialog.returnValue = "";
  return new Promise((resolve) => {
    tell("open");
    dialog.showModal();
    shown = {
      dialog,
      settle(result) {
        resolve(result);
        tell("close", result);
      },
    };
  });
}

/**
 * Closes whichever modal is open.
 * @param {unknown} [result]
 */
export function close(result) {
  const last = shown;
  shown = undefined;
  current()?.close();
  last?.settle(result ?? (last.dialog.returnValue || undefined));
}

/**
 * Opens an sc:confirm, and says whether the user agreed.
 * @param {string | HTMLDialogElement} modal
 * @param {{title?: string, message?: string}} [input]
 */
export const confirm = async (modal, input) => (await open(modal, { input })) !== undefined;

/** @type {EventTarget | null} */
let pressed;
addEventListener("pointerdown", (event) => (pressed = event.target));

addEventListener("click", (event) => {
  const dialog = current();
  // The panel covers the dialog, so the dialog itself is hit only on its backdrop.
  if (event.target === dialog && pressed === dialog && dialog?.matches("[closedby=any]")) close();
  const button = /** @type {HTMLButtonElement | null} */ (
    hit(event, "[command=show-modal],[command=close]")
  );
  if (!button || event.defaultPrevented || (button.form && button.type === "submit")) return;
  event.preventDefault();
  const { input = "{}", context } = button.dataset;
  if (button.matches("[command=close]")) close(button.value || undefined);
  else void open(`${button.getAttribute("commandfor")}`, { input: JSON.parse(input), context });
});

addEventListener("submit", ({ submitter }) => {
  if (submitter?.matches("[command=close]")) close(submitter.getAttribute("value"));
});

// The event comes late, perhaps after the dialog was opened again.
addEventListener("close", () => shown && !shown.dialog.open && close(), true);

// The page behind is inert already. This keeps Tab from leaving for the browser's own controls.
addEventListener("keydown", (event) => {
  const dialog = event.key === "Tab" && current();
  if (!dialog) return;
  const stops = all(dialog, "a[href],:enabled,summary,[tabindex],[contenteditable]").filter(
    (stop) => stop.tabIndex >= 0 && stop.checkVisibility(),
  );
  const from = /** @type {HTMLInputElement} */ (event.target);
  const side = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  // The radio buttons of one name are one stop.
  const isOnward = (/** @type {HTMLElement} */ stop) =>
    from.compareDocumentPosition(stop) & side &&
    !(from.type === "radio" && stop.getAttribute("name") === from.name);
  if (stops.some(isOnward)) return;
  event.preventDefault();
  stops.at(event.shiftKey ? -1 : 0)?.focus();
});

/** @type {import("./types.js").Island} */
export default (root) => () => {
  if (shown?.dialog === root) close();
};
