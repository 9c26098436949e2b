// Notes what a modal's controls hold, so that dismissing it can undo the edits.

import { all } from "./dom.js";

/** @import { Control } from "./invalid.js" */

/** @typedef {Map<Control, ReturnType<typeof stateOf>>} States */

/** Sconce's own controls, such as the theme switch, are no part of a record. */
const EDITABLE = ":is(input,textarea,select):not([name^=sconce-])";

/** @param {Control} control */
function stateOf(control) {
  const { value, checked, validity } = control;
  const files = [...(control.files ?? [])];
  const options = /** @type {HTMLOptionElement[]} */ (all(control, "option")).filter(
    (option) => option.selected,
  );
  const chosen = [...files.map((file) => file.name), ...options.map((option) => option.value)];
  const text = JSON.stringify([value, checked, validity.badInput, chosen]);
  return { value, checked, files, options, text };
}

/**
 * @param {HTMLElement} dialog
 * @returns {States}
 */
export const statesOf = (dialog) =>
  new Map(/** @type {Control[]} */ (all(dialog, EDITABLE)).map((one) => [one, stateOf(one)]));

/** @param {States} states */
export const changedSince = (states) =>
  [...states].filter(([one, { text }]) => stateOf(one).text !== text).map(([one]) => one);

/**
 * Changes a modal's controls, and then dispatches the events of a user's edit, so that apps and
 * custom controls follow.
 * @param {HTMLElement} dialog
 * @param {() => void} change
 */
export function edit(dialog, change) {
  const before = statesOf(dialog);
  change();
  const changed = changedSince(before);
  for (const control of changed) {
    // The radio button that is now chosen speaks for its group.
    const isLeft = control.type === "radio" && !control.checked;
    if (isLeft && changed.some((one) => one.checked && one.name === control.name)) continue;
    for (const type of ["input", "change"]) {
      control.dispatchEvent(new Event(type, { bubbles: true }));
    }
  }
}

/** @param {States} states */
export function restore(states) {
  for (const control of changedSince(states)) {
    const state = /** @type {ReturnType<typeof stateOf>} */ (states.get(control));
    if (control instanceof HTMLSelectElement) {
      control.selectedIndex = -1;
      for (const option of state.options) {
        // A script may have replaced the options meanwhile.
        const now = [...control.options].find((one) => one.value === option.value);
        (now ?? control.appendChild(option)).selected = true;
      }
    } else if (/^(checkbox|radio)$/.test(control.type)) {
      control.checked = state.checked;
    } else if (control.type === "file") {
      const transfer = new DataTransfer();
      for (const file of state.files) transfer.items.add(file);
      control.files = transfer.files;
    } else {
      control.value = state.value;
    }
  }
}
