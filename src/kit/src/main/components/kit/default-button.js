// Chooses the button that Enter in a field presses. The browser would take the form's first submit
// button, even one in a closed menu or tab, or behind the open modal.

import { all, hit } from "./dom.js";

const FIELD =
  "select,input:not([type=submit],[type=image],[type=reset],[type=button],[type=file],[type=color])";

/** What is closed, and the hidden button that takes its press with JavaScript off. */
const PASSED_OVER = `[popover]:not(:popover-open),dialog:not([open]),[role=tabpanel][hidden],
  details:not([open])>:not(summary),[data-default-button]`;

/** @param {HTMLButtonElement} button */
export const submits = ({ form, type }) => !!form && /^(submit|image)$/.test(type);

/**
 * Whether a button agrees to a modal's edits.
 * @param {HTMLButtonElement} button
 */
export const saves = (button) =>
  button.value !== "cancel" &&
  !!(button.value || button.dataset.primary || (submits(button) && !button.formNoValidate));

/**
 * @param {Element} dialog
 * @param {HTMLButtonElement[]} buttons
 * @param {HTMLFormElement | null} form the field's
 */
function mainButton(dialog, buttons, form) {
  const saving = buttons.filter(
    (one) =>
      one.closest("dialog") === dialog &&
      one.checkVisibility() &&
      saves(one) &&
      (submits(one) || one.matches("[command=close],[data-primary]:not([popovertarget])")),
  );
  // A form inside the modal, such as a search, has the first say.
  const own = saving.filter((one) => dialog.contains(form) && one.form === form && submits(one));
  const choice = own.length > 0 ? own : saving;
  return choice.find((one) => one.dataset.primary) ?? choice[0];
}

// Browsers submit on keypress, which does not come if a hotkey, a combobox or an input method took
// the key.
addEventListener("keypress", (event) => {
  const field = /** @type {HTMLInputElement | null} */ (hit(event, FIELD));
  if (event.key !== "Enter" || event.defaultPrevented || !field) return;
  const { form } = field;
  const dialog = field.closest("dialog:modal");
  const buttons = /** @type {HTMLButtonElement[]} */ (all(document, "button,input"));
  const inSight = (/** @type {Element} */ one) => !one.closest(PASSED_OVER);
  const main = dialog && mainButton(dialog, buttons.filter(inSight), form);
  if (main || (dialog && !dialog.contains(form))) {
    event.preventDefault();
    return main?.click();
  }
  const own = buttons.filter((one) => one.form === form && submits(one));
  if (!own[0] || inSight(own[0]) || field.matches("select")) return;
  event.preventDefault();
  const meant = own.find(inSight);
  if (meant) meant.click();
  else form?.requestSubmit();
});
