// Brings into sight the controls that keep a form from being sent, and finds their errors' places.

import { reveal } from "./dom.js";

/** @typedef {HTMLInputElement} Control Also a textarea or a select, for what they have alike. */

/** @type {Event | undefined} */
let edit;
for (const type of ["input", "change", "focusout"]) {
  addEventListener(type, (event) => (edit = event), true);
}

/** A check that a script makes after each edit is passed over, since the user is not done yet. */
export const isEditing = () => !!edit?.eventPhase;

/**
 * Calls `listener` for each invalid control, when the browser checks a form.
 * @param {(control: Control, isFirst: boolean, event: Event) => void} listener
 * @param {AbortSignal} [signal]
 */
export function onInvalid(listener, signal) {
  /** @type {Set<EventTarget | null>} */
  const seen = new Set();
  /** @param {Event} event */
  const note = (event) => {
    if (isEditing()) return;
    if (seen.has(event.target)) seen.clear();
    seen.add(event.target);
    setTimeout(() => seen.clear());
    listener(/** @type {Control} */ (event.target), seen.size === 1, event);
  };
  // On the window, modal.js has already stopped those that belong to another modal.
  document.addEventListener("invalid", note, { capture: true, signal });
}

// The browser looks for a control to focus only after these events.
onInvalid((control, isFirst) => isFirst && reveal(control));

/**
 * The element that shows a control's error: that of its own description, or else of its group's.
 * @param {Element} control
 * @returns {HTMLElement | undefined}
 */
export function errorPlace(control) {
  return [control.closest("fieldset"), control]
    .flatMap((one) => one?.getAttribute("aria-describedby")?.split(/\s+/) ?? [])
    .map((id) => document.getElementById(id))
    .map((notes) => (notes?.matches("[data-error]") ? notes : notes?.querySelector("[data-error]")))
    .filter((place) => place instanceof HTMLElement)
    .at(-1);
}
