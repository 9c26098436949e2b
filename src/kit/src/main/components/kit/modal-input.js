// Puts a modal's input into its elements.

import { all, set } from "./dom.js";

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
    for (const option of all(control, "[data-given]")) option.remove();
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
 * Adds the options that a select lacks, or else it would drop a record's value in silence.
 * @param {HTMLSelectElement} select
 * @param {unknown} value
 * @param {unknown} label one for each value
 */
function addOptions(select, value, label) {
  [value].flat().forEach((one, index) => {
    if (one === "" || [...select.options].some((option) => option.value === `${one}`)) return;
    const option = select.appendChild(document.createElement("option"));
    set(option, { value: `${one}`, "data-given": "" });
    option.text = `${[label].flat()[index] ?? one}`;
  });
}

/**
 * @param {Control} control
 * @param {unknown} value
 * @param {boolean} isOn whether it is a lone checkbox that is to be ticked
 */
function write(control, value, isOn) {
  const texts = [value].flat().map(String);
  if (control instanceof HTMLSelectElement && control.multiple) {
    for (const option of control.options) option.selected = texts.includes(option.value);
  } else if (/^(checkbox|radio)$/.test(control.type)) {
    control.checked = isOn || texts.includes(control.value);
  } else if (control.type !== "file") {
    control.value = `${value}`;
  }
}

/**
 * Replaces an element's content, up to its first field. What the server wrote waits in a template,
 * which a snapshot of the page keeps too.
 * @param {HTMLElement} element
 * @param {unknown} value
 */
function writeText(element, value) {
  const written = document.createElement("template");
  written.dataset.written = "";
  for (const node of [...element.childNodes]) {
    if (node instanceof Element && node.matches("[type=hidden]")) continue;
    if (node instanceof Element && (node.matches(CONTROL) || node.querySelector(CONTROL))) break;
    written.content.append(node);
  }
  element.prepend(`${value}`, written);
}

/** @param {HTMLDialogElement} dialog */
function restoreTexts(dialog) {
  const [written] = /** @type {HTMLTemplateElement[]} */ (own(dialog, "template[data-written]"));
  if (!written) return;
  written.previousSibling?.remove();
  written.replaceWith(written.content);
  restoreTexts(dialog);
}

/**
 * A modal that takes input into a control edits one record after another, so all its controls
 * start afresh. Those that an app binds stay the app's.
 * @param {HTMLDialogElement} dialog
 * @param {Record<string, unknown>} input
 * @param {HTMLElement} [opener] the button that gave it
 */
export function fill(dialog, input, opener) {
  restoreTexts(dialog);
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
    const value = key && input[key];
    if (key === undefined || value === undefined || value === null) return;
    const group = targets[index];
    if (group.length === 0) return writeText(field, value);
    // An app's binding gives true as an empty attribute. Any other empty value is false.
    const attribute = `"data-input-${key.replace(/[A-Z]/g, "-$&").toLowerCase()}"`;
    const isTrue =
      `${value}` === "true" || (value === "" && !!opener?.dataset.sconceAttr?.includes(attribute));
    const isOn = isTrue && group.length === 1 && group[0].type === "checkbox";
    for (const one of group) {
      if (one instanceof HTMLSelectElement) addOptions(one, value, input[`${key}Label`]);
      write(one, value, isOn);
    }
  });
}
