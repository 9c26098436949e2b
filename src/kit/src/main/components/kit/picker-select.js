// Keeps a picker's choice in its select, which is the control that the form sends.

/** @import { Entry } from "./combobox-search.js" */

/** Marks an option that came from the picker's url, and that a reloaded page therefore lacks. */
const FETCHED = "data-fetched";

/**
 * @param {HTMLSelectElement} select
 * @returns {Entry[]} the options that can be sent
 */
export const entriesOf = (select) =>
  [...select.options]
    .filter((option) => option.value && !option.closest("option[disabled],optgroup[disabled]"))
    .map(({ value, label, dataset }) => ({ value, label, hint: dataset.hint }));

/** @param {HTMLSelectElement} select */
export function chosenIn(select) {
  const values = [...select.options].filter((one) => one.selected).map(({ value }) => value);
  return entriesOf(select).filter(({ value }) => values.includes(value));
}

/**
 * Selects these and no others. Options are added but never removed, so that a modal's Cancel and a
 * form's reset find the one to go back to.
 * @param {HTMLSelectElement} select
 * @param {Entry[]} entries
 */
export function selectOnly(select, entries) {
  const values = entries.map(({ value }) => value);
  for (const { value, label, hint } of entries) {
    let option = [...select.options].find((one) => one.value === value);
    if (!option) {
      option = select.appendChild(document.createElement("option"));
      option.value = value;
      option.toggleAttribute(FETCHED);
      if (hint) option.dataset.hint = hint;
    }
    // The server may have renamed the record since the page was rendered.
    if (option.label !== label) option.label = option.text = label;
  }
  if (!select.multiple) select.value = values[0] ?? "";
  else for (const option of select.options) option.selected = values.includes(option.value);
}

/**
 * After Back, a browser restores a select only to options that the page came with. So the choice is
 * also written in a control with no name, whose text it restores.
 * @param {HTMLSelectElement} select
 * @param {HTMLInputElement} memory
 */
export function remember(select, memory) {
  if (select.querySelector(`[${FETCHED}]`)) memory.value = JSON.stringify(chosenIn(select));
}

/** @type {typeof remember} */
export function recall(select, memory) {
  if (memory.value && !select.querySelector(`[${FETCHED}]`)) {
    selectOnly(select, JSON.parse(memory.value));
  }
}
