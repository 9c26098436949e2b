// Buttons open and close a modal with no script. This adds inputs, results and validation.

import "./default-button.js";
import { all, hit, isTab, topModal } from "./dom.js";
import { CONTROL, fill, inputOf, own } from "./modal-input.js";

/** @import { Control } from "./invalid.js" */

/**
 * @typedef {object} Opening
 * @property {Record<string, unknown>} [input] Fills the elements whose data-field has each name.
 * @property {unknown} [context] Is handed to the listeners of sconce:open and sconce:close.
 */

/** @type {{dialog: HTMLDialogElement, settle: (result: unknown) => void}[]} From the bottom up. */
const shown = [];

/**
 * The browser scrolls to the first control, which in a long text is at its end.
 * @param {HTMLDialogElement} dialog
 */
function startAtTop(dialog) {
  const [panel] = own(dialog, "[data-panel]");
  if (!panel) return;
  panel.scrollTop = 0;
  const focused = document.activeElement?.getBoundingClientRect();
  if (!focused || focused.top < panel.getBoundingClientRect().bottom) return;
  const [title] = all(panel, "h2");
  title.tabIndex = -1;
  title.focus();
}

/**
 * Opens a modal, in place of any that is open. A confirmation opens over the one that is open, and
 * so does a modal that is written inside it.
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
  const isQuestion = (/** @type {Element} */ one) => one.matches("[role=alertdialog]");
  settleClosed();
  dismiss(dialog);
  for (const other of all(document, "dialog:modal")) {
    const stays = other.contains(dialog) || (isQuestion(dialog) && !isQuestion(other));
    if (!stays) dismiss(/** @type {HTMLDialogElement} */ (other));
  }
  fill(dialog, input);
  dialog.returnValue = "";
  return new Promise((resolve) => {
    tell("open");
    dialog.showModal();
    dialog.dataset.opened = "";
    startAtTop(dialog);
    shown.push({
      dialog,
      settle(result) {
        resolve(result);
        tell("close", result);
      },
    });
  });
}

/**
 * Closes a dialog, after those that are open over it.
 * @param {HTMLDialogElement} dialog
 * @param {unknown} [result]
 */
function dismiss(dialog, result) {
  const index = shown.findIndex((one) => one.dialog === dialog);
  const [entry, ...above] = index < 0 ? [] : shown.splice(index);
  for (const one of above.reverse()) {
    one.dialog.close();
    one.settle(undefined);
  }
  dialog.close();
  entry?.settle(result ?? (dialog.returnValue || undefined));
}

/** Gives their results to the modals that the browser has closed, as it does on Esc. */
function settleClosed() {
  const closed = shown.find(({ dialog }) => !dialog.open);
  if (closed) dismiss(closed.dialog);
}

/**
 * Closes the modal that is on top.
 * @param {unknown} [result]
 */
export function close(result) {
  const dialog = topModal() ?? shown.at(-1)?.dialog;
  if (dialog) dismiss(dialog, result);
}

/**
 * Opens an sc:confirm, and says whether the user agreed.
 * @param {string | HTMLDialogElement} modal
 * @param {{title?: string, message?: string}} [input]
 */
export const confirm = async (modal, input) => (await open(modal, { input })) !== undefined;

/**
 * The open modal that a button names, or else the one on top.
 * @param {Element} button
 */
function closedBy(button) {
  const named = document.getElementById(button.getAttribute("commandfor") ?? "");
  return named instanceof HTMLDialogElement && named.open ? named : topModal();
}

/**
 * Whether a button may close a dialog. One that saves may not while a control is invalid.
 * @param {HTMLButtonElement} button
 * @param {HTMLDialogElement} dialog
 */
function mayClose({ value, dataset, formNoValidate }, dialog) {
  const saves = !formNoValidate && value !== "cancel" && (value || dataset.primary);
  if (!saves || dialog !== topModal()) return true;
  const [first] = /** @type {Control[]} */ (own(dialog, CONTROL)).filter(
    (control) => !control.form?.noValidate && !control.checkValidity(),
  );
  first?.reportValidity();
  return !first;
}

/** @type {EventTarget | null} */
let pressed;
addEventListener("pointerdown", (event) => (pressed = event.target));

addEventListener("click", (event) => {
  const top = topModal();
  // The panel covers the dialog, so the dialog itself is hit only on its backdrop.
  if (event.target === top && pressed === top && top?.matches("[closedby=any]")) close();
  const button = /** @type {HTMLButtonElement | null} */ (
    hit(event, "[command=show-modal],[command=close]")
  );
  if (!button || event.defaultPrevented || (button.form && button.type === "submit")) return;
  event.preventDefault();
  if (button.matches("[command=close]")) {
    const dialog = closedBy(button);
    if (dialog && mayClose(button, dialog)) dismiss(dialog, button.value || undefined);
  } else {
    const { context } = button.dataset;
    void open(`${button.getAttribute("commandfor")}`, { input: inputOf(button), context });
  }
});

addEventListener("submit", ({ submitter }) => {
  const dialog = submitter?.matches("[command=close]") && closedBy(submitter);
  if (dialog) dismiss(dialog, submitter?.getAttribute("value"));
});

// The event comes late, perhaps after the dialog was opened again.
addEventListener("close", settleClosed, true);

// The page behind is inert already. This keeps Tab from leaving for the browser's own controls.
addEventListener("keydown", (event) => {
  const dialog = isTab(event) && topModal();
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
export default (root) => {
  const dialog = /** @type {HTMLDialogElement} */ (root);
  // In a snapshot of the page, a modal that was open is still open, but no longer modal.
  if (dialog.matches("[data-opened]:not(:modal)")) dialog.close();
  return () => dismiss(dialog);
};
