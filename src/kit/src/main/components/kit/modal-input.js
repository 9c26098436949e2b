// Puts a modal's input into its elements.

import { all } from "./dom.js";

/** @import { Control } from "./invalid.js" */

export const CONTROL = "input,textarea,select";

/**
 * The matches that belong to a dialog, and not to another one inside it.
 * @param {HTMLDialogElement} dialog
 * @param {string} selector
 */
export const own = (dialog, selector) =>
  all(dialog, selector).filter((element) => element.closest("dialog") === dialog);

/**
 * The input that a button gives: the JSON in data-input, and a member for each data-input-*.
 * @param {HTMLElement} button
 * @returns {Record<string, unknown>}
 */
export function inputOf({ dataset }) {
  let input;
  try {
    input = JSON.parse(dataset.input ?? "{}");
  } catch {
    throw Error(`data-input is not JSON: ${dataset.input}. Give each value as data-input-NAME.`);
  }
  for (const [key, value] of Object.entries(dataset)) {
    if (/^input[A-Z]/.test(key)) input[key[5].toLowerCase() + key.slice(6)] = value;
  }
  return input;
}

/**
 * Does what a form's reset does, for a control that may have no form or share it with the page.
 * @param {Control} control
 */
function reset(control) {
  if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.selected = option.defaultSelected;
    if (control.selectedIndex < 0 && !control.multiple && control.size < 2) {
      control.selectedIndex = [...control.options].findIndex((option) => !option.disabled);
    }
  } else if (/^(checkbox|radio)$/.test(control.type)) {
    control.checked = control.defaultChecked;
  } else if (control.type === "hidden") {
    // A hidden input has no default apart from its value.
    if (control.dataset.field) control.value = control.dataset.written ??= control.value;
  } else if (!/^(submit|reset|button|image)$/.test(control.type)) {
    control.value = control.type === "file" ? "" : control.defaultValue;
  }
}

/**
 * @param {Control} control
 * @param {unknown} value
 * @param {boolean} alone whether no other control shares its field
 */
function write(control, value, alone) {
  const texts = [value].flat().map(String);
  if (control instanceof HTMLSelectElement && control.multiple) {
    for (const option of control.options) option.selected = texts.includes(option.value);
  } else if (/^(checkbox|radio)$/.test(control.type)) {
    // An app's binding gives true as an empty attribute.
    const isOn = alone && control.type === "checkbox" && ["true", ""].includes(texts[0]);
    control.checked = isOn || texts.includes(control.value);
  } else if (control.type !== "file") {
    control.value = `${value}`;
  }
}

/**
 * Replaces an element's content. What the server wrote waits in a template, which a snapshot of
 * the page keeps too.
 * @param {HTMLElement} element
 * @param {unknown} value
 */
function writeText(element, value) {
  let [written] = /** @type {HTMLTemplateElement[]} */ (all(element, ":scope>[data-written]"));
  if (value === undefined) return written && element.replaceChildren(written.content);
  if (!written) {
    written = document.createElement("template");
    written.dataset.written = "";
    written.content.append(...element.childNodes);
  }
  element.replaceChildren(`${value}`, written);
}

/**
 * A modal that takes input into a control edits one record after another, so all its controls
 * start afresh. Those that an app binds stay the app's.
 * @param {HTMLDialogElement} dialog
 * @param {Record<string, unknown>} input
 */
export function fill(dialog, input) {
  const controls = /** @type {Control[]} */ (own(dialog, CONTROL));
  const fields = own(dialog, "[data-field]");
  /** @param {HTMLElement} field */
  const controlsOf = (field) => {
    if (field.matches("fieldset")) {
      return controls.filter(
        (one) =>
          field.contains(one) &&
          one.type !== "hidden" &&
          !field.contains(one.closest("[data-sconce-revealed]")),
      );
    }
    const { name, type } = /** @type {Control} */ (field);
    const isGroup = name && /^(checkbox|radio)$/.test(type);
    return controls.filter(
      (one) => one === field || (isGroup && one.name === name && one.type === type),
    );
  };
  const targets = fields.map(controlsOf);
  if (targets.flat().length > 0) {
    controls.filter((one) => one.dataset.field || !one.dataset.sconceValue).forEach(reset);
  }
  fields.forEach((field, index) => {
    const name = field.dataset.field ?? "";
    const key = [name, name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())].find((one) =>
      Object.hasOwn(input, one),
    );
    const value = key === undefined ? undefined : (input[key] ?? undefined);
    const group = targets[index];
    if (group.length === 0) writeText(field, value);
    else if (value !== undefined) group.forEach((one) => write(one, value, group.length === 1));
  });
}
