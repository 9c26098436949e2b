// Enter in a field presses its form's first submit button, even one in a closed menu or dialog.
// So those begin with a hidden button that has no name, and this hands its press on.

import { hit } from "./dom.js";

const STAND_IN = "[data-default-button]";

addEventListener(
  "click",
  (event) => {
    const form = /** @type {HTMLInputElement | null} */ (hit(event, STAND_IN))?.form;
    if (!form) return;
    const buttons = /** @type {HTMLInputElement[]} */ ([...form.elements]).filter(
      (control) =>
        control.type === "submit" &&
        !control.matches(STAND_IN) &&
        !control.closest("[popover]:not(:popover-open),dialog:not([open])"),
    );
    const meant = buttons.find((button) => button.closest("dialog:modal")) ?? buttons[0];
    if (!meant) return;
    event.preventDefault();
    event.stopPropagation();
    meant.click();
  },
  true,
);
