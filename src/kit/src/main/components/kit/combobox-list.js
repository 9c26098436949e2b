// The list under a combobox or a picker, with the keys and roles of ARIA's combobox pattern.

import { all, isTab, set } from "./dom.js";
import { onViewChange, place } from "./floating.js";

/** @import { Entry } from "./combobox-search.js" */

/** A longer list is slow to draw, and typing on is quicker than reading it. */
const MOST_OPTIONS = 100;

/**
 * @param {HTMLElement} root holds the listbox and the status
 * @param {HTMLInputElement} input
 * @param {object} owner
 * @param {string} owner.optionClass
 * @param {AbortSignal} owner.signal
 * @param {() => void} owner.open is called when the user asks for the list
 * @param {(entry: Entry) => void} owner.choose
 */
export function attachList(root, input, { optionClass, signal, open, choose }) {
  const [list] = all(root, "[role=listbox]");
  const [status] = all(root, "[role=status]");
  /** @type {Entry[]} */
  let entries = [];
  let active = -1;
  const isOpen = () => list.matches(":popover-open");

  /** @param {number} index */
  function activate(index) {
    active = index;
    const items = [...list.children];
    items.forEach((item, at) => set(item, { "aria-selected": at === index }));
    if (index < 0) return input.removeAttribute("aria-activedescendant");
    set(input, { "aria-activedescendant": items[index].id });
    items[index].scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {Entry} entry
   * @param {number} index
   */
  function itemOf({ value, label, hint }, index) {
    const item = document.createElement("div");
    set(item, {
      id: `${list.id}-${index}`,
      role: "option",
      class: optionClass,
      "data-value": value,
    });
    item.append(label);
    if (hint) item.appendChild(document.createElement("small")).append(hint);
    return item;
  }

  function position() {
    if (!isOpen()) return;
    list.style.cssText = `width:${input.offsetWidth}px`;
    place(list, input);
  }

  /**
   * @param {Entry[]} found
   * @param {string} news what screen readers are told
   * @param {boolean} [showsNews] whether the news stands in for an empty list, which else closes
   */
  function show(found, news, showsNews) {
    entries = found.slice(0, MOST_OPTIONS);
    const items = entries.map(itemOf);
    if (showsNews && items.length === 0) {
      items.push(itemOf({ value: "", label: news }, 0));
      set(items[0], { "aria-disabled": true });
    }
    list.replaceChildren(...items);
    list.togglePopover(items.length > 0);
    set(input, { "aria-expanded": items.length > 0 });
    status.textContent = news;
    activate(-1);
    position();
  }

  const close = () => show([], "");

  /** @param {number} index */
  function take(index) {
    if (entries[index]) choose(entries[index]);
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const { key, altKey, isComposing } = event;
    const sign = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (isComposing) return;
    if (sign) {
      event.preventDefault();
      if (!isOpen()) open();
      const from = active < 0 && sign < 0 ? 0 : active;
      const { length } = entries;
      if (!altKey && length > 0) activate((from + sign + length) % length);
    } else if (key === "Enter" && active >= 0) {
      event.preventDefault();
      take(active);
    } else if (key === "Escape" && isOpen()) {
      event.preventDefault();
      close();
    } else if (isOpen() && (isTab(event) || key === "Enter")) {
      take(active);
      close();
    } else if (/^(Arrow|Home|End)/.test(key)) {
      activate(-1);
    }
  }

  set(input, { role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id });
  close();
  input.addEventListener("keydown", onKey, { signal });
  input.addEventListener("click", () => (isOpen() ? close() : open()), { signal });
  input.addEventListener("blur", close, { signal });
  // The focus stays in the field.
  list.onmousedown = (event) => event.preventDefault();
  list.onclick = ({ target }) =>
    take([...list.children].findIndex((item) => item.contains(/** @type {Node} */ (target))));
  onViewChange(position, signal);
  return { show, close, isOpen, hasActive: () => active >= 0 };
}
