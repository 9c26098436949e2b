// Buttons open and close a modal with no script. This adds inputs, results and one rule: while a
// modal is open, keys and validation belong to it; what is dismissed is undone; and what is closed
// blocks nothing unseen.

import { saves, submits } from "./default-button.js";
import { all, hit, restoreRequired, set, topModal } from "./dom.js";
import { isEditing } from "./invalid.js";
import { changedSince, edit, restore, statesOf } from "./modal-edits.js";
import { CONTROL, fill, inputOf, own } from "./modal-input.js";

/** @import { Control } from "./invalid.js" */
/** @import { States } from "./modal-edits.js" */

/**
 * @typedef {object} Opening
 * @property {Record<string, unknown>} [input] Fills the elements whose data-field has each name.
 * @property {unknown} [context] Is handed to the listeners of sconce:open and sconce:close.
 */

/**
 * @typedef {object} Shown
 * @property {HTMLDialogElement} dialog
 * @property {States} agreed What dismissing it goes back to.
 * @property {States} unedited What the user began with, which includes the input.
 * @property {(result: unknown) => void} settle
 */

/** @type {Shown[]} From the bottom up. */
const shown = [];

/** @param {unknown} dialog */
const entryOf = (dialog) => shown.find((one) => one.dialog === dialog);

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
 * A confirmation's fields are checked and sent only while it is open.
 * @param {ParentNode} scope
 * @param {Element} [opening]
 */
function enableFields(scope, opening) {
  for (const fields of all(scope, "[data-while-open]")) {
    const dialog = fields.closest("dialog");
    fields.toggleAttribute("disabled", dialog !== opening && !dialog?.open);
    restoreRequired(fields);
  }
}

/**
 * Whether a modal opens over another, and not in its place.
 * @param {Element} dialog
 * @param {Element} other
 */
const opensOver = (dialog, other) =>
  other.contains(dialog) ||
  (dialog.matches("[role=alertdialog]") && !other.matches("[role=alertdialog]"));

/**
 * @param {HTMLDialogElement} dialog
 * @param {Opening} opening
 * @param {() => void} prepare fills it
 */
function show(dialog, { input = {}, context }, prepare) {
  /**
   * @param {string} type
   * @param {unknown} [result]
   */
  const tell = (type, result) =>
    dialog.dispatchEvent(
      new CustomEvent(`sconce:${type}`, { bubbles: true, detail: { input, context, result } }),
    );
  settleClosed();
  dismiss(dialog);
  for (const other of all(document, "dialog:modal")) {
    if (!opensOver(dialog, other)) dismiss(/** @type {HTMLDialogElement} */ (other));
  }
  const agreed = statesOf(dialog);
  enableFields(dialog, dialog);
  edit(dialog, prepare);
  dialog.returnValue = "";
  return new Promise((resolve) => {
    tell("open");
    dialog.showModal();
    dialog.dataset.opened = "";
    startAtTop(dialog);
    const settle = (/** @type {unknown} */ result) => {
      resolve(result);
      tell("close", result);
    };
    shown.push({ dialog, agreed, unedited: statesOf(dialog), settle });
  });
}

/** @param {string | HTMLDialogElement} modal */
function find(modal) {
  const dialog = typeof modal === "string" ? document.getElementById(modal) : modal;
  if (!(dialog instanceof HTMLDialogElement)) throw Error(`There is no modal "${modal}".`);
  return dialog;
}

/**
 * Opens a modal, in place of any that is open. A confirmation opens over the one that is open, and
 * so does a modal that is written inside it.
 * @param {string | HTMLDialogElement} modal its id, or the element
 * @param {Opening} [opening]
 * @returns {Promise<unknown>} its result, which is undefined if it was dismissed
 */
export function open(modal, opening = {}) {
  const dialog = find(modal);
  return show(dialog, opening, () => fill(dialog, opening.input ?? {}));
}

/**
 * Closes a dialog, after dismissing those that are open over it.
 * @param {HTMLDialogElement} dialog
 * @param {unknown} [given] its result
 * @param {boolean} [keeps] whether its edits stay even without a result
 */
function dismiss(dialog, given, keeps) {
  const entry = entryOf(dialog);
  const [, above] = entry ? shown.slice(shown.indexOf(entry)) : [];
  if (above) dismiss(above.dialog, undefined, keeps);
  dialog.close();
  if (!entry || !shown.includes(entry)) return;
  shown.splice(shown.indexOf(entry), 1);
  const result = given ?? (dialog.returnValue || undefined);
  const isDismissed = !keeps && (result === undefined || result === "cancel");
  if (isDismissed) edit(dialog, () => restore(entry.agreed));
  entry.settle(result);
}

/** Finishes with the modals that the browser has closed, as it does on Esc. */
function settleClosed() {
  const closed = shown.find(({ dialog }) => !dialog.open);
  if (closed) dismiss(closed.dialog);
}

/**
 * Closes the modal that is on top. Without a result, its edits are undone.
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
 * Closes the open modal that a button names, or else the one on top. A button that saves does not
 * while a control is invalid.
 * @param {HTMLButtonElement} button
 * @returns {boolean} whether it did
 */
function closeBy(button) {
  const named = document.getElementById(button.getAttribute("commandfor") ?? "");
  const dialog = named instanceof HTMLDialogElement && named.open ? named : topModal();
  if (!dialog) return false;
  // The browser has checked the form of a submit button.
  const checks =
    saves(button) && !submits(button) && !button.formNoValidate && dialog === topModal();
  const [invalid] = /** @type {Control[]} */ (checks ? own(dialog, CONTROL) : []).filter(
    (control) => !control.form?.noValidate && !control.checkValidity(),
  );
  if (invalid) return invalid.reportValidity();
  dismiss(dialog, button.value || undefined, saves(button));
  return true;
}

/** @param {HTMLButtonElement} button */
function openBy(button) {
  const dialog = find(`${button.getAttribute("commandfor")}`);
  const input = inputOf(button);
  const from = button.closest("dialog:modal");
  // A step's "Next" saves the modal that it leaves.
  if (from && !opensOver(dialog, from) && saves(button) && !closeBy(button)) return;
  void show(dialog, { input, context: button.dataset.context }, () => fill(dialog, input, button));
}

// The close event comes late, perhaps after the next click or after the dialog was opened again.
for (const type of ["close", "click"]) {
  addEventListener(
    type,
    () => {
      settleClosed();
      enableFields(document);
    },
    true,
  );
}

/** @type {EventTarget | null} */
let pressed;
/** @type {Element | undefined} The modal whose edits have kept the last click from closing it. */
let held;

addEventListener("pointerdown", ({ target }) => {
  if (held) set(held, { closedby: "any" });
  pressed = target;
  const entry = entryOf(target);
  const isEdited = entry && changedSince(entry.unedited).length > 0;
  held = isEdited && entry.dialog.matches("[closedby=any]") ? entry.dialog : undefined;
  if (held) set(held, { closedby: "closerequest" });
});

/** @type {Element | null} The modal in which a click is being handled. */
let acting;

addEventListener(
  "click",
  (event) => {
    acting = hit(event, "dialog:modal");
    setTimeout(() => (acting = null));
  },
  true,
);

addEventListener("click", (event) => {
  const top = topModal();
  // The panel covers the dialog, so the dialog itself is hit only on its backdrop.
  if (event.target === top && pressed === top && top?.matches("[closedby=any]")) close();
  const button = /** @type {HTMLButtonElement | null} */ (
    hit(event, "[command=show-modal],[command=close]")
  );
  const closes = button?.matches("[command=close]");
  if (!button || event.defaultPrevented || (closes && submits(button))) return;
  event.preventDefault();
  if (closes) closeBy(button);
  else openBy(button);
});

/**
 * Closes a submit button's modal once the form's listeners have run. Closing moves the focus, which
 * makes htmx forget the button.
 * @param {HTMLButtonElement} button
 */
function closeAfterSubmit(button) {
  const entry = entryOf(button.closest("dialog"));
  if (entry && !saves(button)) edit(entry.dialog, () => restore(entry.agreed));
  const waiting = new AbortController();
  const finish = () => {
    if (!waiting.signal.aborted) closeBy(button);
    waiting.abort();
  };
  addEventListener("submit", finish, { signal: waiting.signal });
  // A listener may stop the event on its way.
  setTimeout(finish);
}

// This comes before any script reads the form, which a button that cancels sends unedited.
addEventListener(
  "submit",
  ({ target, submitter }) => {
    const button = /** @type {HTMLButtonElement | null} */ (submitter);
    if (button?.matches("[command=close]")) closeAfterSubmit(button);
    // What has been sent is no longer an edit.
    for (const entry of !button || saves(button) ? shown : []) {
      for (const [control, state] of statesOf(entry.dialog)) {
        if (control.form !== target) continue;
        entry.agreed.set(control, state);
        entry.unedited.set(control, state);
      }
    }
  },
  true,
);

/** @param {Element} element */
const modalOf = (element) => element.closest("dialog:modal,dialog:not([open])") ?? undefined;

// A form's errors show for one modal at a time, or for the page: first for the one on top. A modal
// that has none makes way, if the form was sent from it.
addEventListener(
  "invalid",
  (event) => {
    const control = /** @type {Control} */ (event.target);
    if (isEditing()) return;
    const wrong = /** @type {Control[]} */ ([...(control.form?.elements ?? [])]).filter(
      (one) => one.willValidate && !one.validity.valid,
    );
    let top = topModal();
    const hasErrors = () => wrong.some((one) => modalOf(one) === top);
    const makesWay = acting === top;
    while (makesWay && top && !top.contains(control) && !hasErrors()) {
      dismiss(top, undefined, true);
      top = topModal();
    }
    // A check that a script makes as the page loads opens nothing.
    const mayOpen = (top ?? document).contains(control) && navigator.userActivation?.hasBeenActive;
    if (modalOf(control) === top || (mayOpen && !hasErrors())) return;
    event.preventDefault();
    event.stopPropagation();
  },
  true,
);

addEventListener("sconce:reveal", (event) => {
  for (const dialog of event.composedPath().reverse()) {
    if (dialog instanceof HTMLDialogElement && !dialog.open) void show(dialog, {}, () => {});
  }
});

/** @type {import("./types.js").Island} */
export default (root) => {
  const dialog = /** @type {HTMLDialogElement} */ (root);
  // Morphing takes these from a modal that stays on top. In a snapshot it is the other way round.
  if (dialog.matches(":modal")) set(dialog, { open: "", "data-opened": "" });
  else if (dialog.matches("[data-opened]")) dialog.close();
  enableFields(dialog);
  return () => void (dialog.isConnected || dismiss(dialog));
};
