// Shows the browser's validation in the fields' own error places, in place of its bubbles.

import { all, describe, set } from "./dom.js";
import { errorPlace, onInvalid } from "./invalid.js";

/** @import { Control } from "./invalid.js" */

/** Marks an error that came from the browser, and so goes when the browser is content. */
const FOUND = "data-found";

/**
 * The browser's own sentence, unless the control has one in an attribute such as data-too-short.
 * @param {Control} control
 */
function messageOf({ validity, dataset, validationMessage }) {
  for (const kind in validity) {
    if (kind !== "valid" && Reflect.get(validity, kind) && dataset[kind]) return dataset[kind];
  }
  return validationMessage;
}

/** @param {Control} control */
function isAsRendered(control) {
  if (control instanceof HTMLSelectElement) {
    return [...control.options].every((one) => !one.value || one.selected === one.defaultSelected);
  }
  return /^(checkbox|radio)$/.test(control.type)
    ? control.checked === control.defaultChecked
    : control.value === control.defaultValue;
}

/** @type {import("./types.js").Island} */
export default (root, { classes, signal }) => {
  const controls = () => /** @type {Control[]} */ (all(root, "input,textarea,select"));

  /**
   * @param {HTMLElement} place
   * @param {boolean} [clear] whether to drop the error even if it still holds
   */
  function update(place, clear) {
    const own = controls().filter((one) => one.willValidate && errorPlace(one) === place);
    const wrong = clear ? undefined : own.find((one) => !one.validity.valid);
    const message = wrong ? messageOf(wrong) : "";
    if (place.textContent !== message) place.textContent = message;
    place.toggleAttribute(FOUND, !!wrong);
    for (const one of own) one.ariaInvalid = wrong ? "true" : null;
  }

  /**
   * Gives an error place to a control that has none, such as a checkbox by itself.
   * @param {Control} control
   */
  function addPlace(control) {
    const isRadio = control.type === "radio";
    const own = controls().filter(
      (one) => one === control || (isRadio && one.name === control.name),
    );
    const last = own.at(-1) ?? control;
    const group = isRadio ? last.closest("fieldset") : null;
    const place = document.createElement("div");
    const id = `sc-error-${Math.random().toString(36).slice(2)}`;
    set(place, { id, class: classes.error, "data-error": "" });
    (group ?? last.closest("label") ?? last).after(place);
    for (const one of group ? [group] : own) describe(one, id);
    return place;
  }

  /** @param {Node} [cleared] what starts afresh, with no errors */
  function refresh(cleared) {
    // HTML can require one checkbox, but not one of several.
    for (const group of all(root, "fieldset[data-required]")) {
      const boxes = /** @type {Control[]} */ (all(group, "[type=checkbox]:enabled"));
      const message = boxes.some((box) => box.checked) ? "" : `${group.dataset.required}`;
      boxes.forEach((box, index) => box.setCustomValidity(index === 0 ? message : ""));
    }
    for (const place of all(root, `[${FOUND}]`)) update(place, cleared?.contains(place));
  }

  onInvalid((control, isFirst, event) => {
    if (!root.contains(control)) return;
    event.preventDefault();
    update(errorPlace(control) ?? addPlace(control));
    if (!isFirst) return;
    // By then every invalid control has had its event. A summary takes the focus by cancelling.
    setTimeout(() => {
      const news = new Event("sconce:invalid", { bubbles: true, cancelable: true });
      if (control.dispatchEvent(news)) control.focus();
    });
  }, signal);

  for (const type of ["input", "change", "sconce:pending"]) {
    addEventListener(type, () => refresh(), { signal });
  }
  addEventListener("reset", ({ target }) => setTimeout(refresh, 0, target), { signal });
  addEventListener("sconce:open", ({ target }) => refresh(/** @type {Node} */ (target)), {
    signal,
  });
  // The server's error is about a value that is now gone. An app takes its own errors back.
  root.addEventListener(
    "input",
    ({ target }) => {
      const place = errorPlace(/** @type {Element} */ (target));
      if (!place || place.matches(`[${FOUND}],[data-sconce-text]`)) return;
      const own = controls().filter((one) => errorPlace(one) === place);
      // A picker's text only shows what its select holds.
      const values = own.filter((one) => !one.matches(":has(+ select)"));
      const { corrected } = place.dataset;
      if (corrected && values.every(isAsRendered)) {
        // The value is back, as after a modal's Cancel.
        delete place.dataset.corrected;
        place.textContent = corrected;
        for (const one of own) one.ariaInvalid = "true";
      } else if (place.textContent) {
        place.dataset.corrected = place.textContent;
        update(place, true);
      }
    },
    { signal },
  );
  refresh();
};
