// Replaces a datalist's own popup with a listbox, which looks and works alike in every browser.

import { all, hit, isTab, set } from "./dom.js";
import { onViewChange, place } from "./floating.js";

/** A longer list is slow to draw, and typing on is quicker than reading it. */
const MOST_OPTIONS = 100;

/** @param {string} text */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

/** @type {import("./types.js").Island} */
export default (root, { props, classes, signal }) => {
  const [input] = /** @type {HTMLInputElement[]} */ (all(root, "input"));
  const [list] = all(root, "[role=listbox]");
  const [status] = all(root, "[role=status]");
  // They are read at each use, since an app or a script may change them.
  const options = () => /** @type {HTMLOptionElement[]} */ (all(root, "option:enabled"));
  const items = () => all(list, "[role=option]");
  const isOpen = () => list.matches(":popover-open");
  const active = () => items().find((item) => item.ariaSelected === "true");

  /** @param {HTMLElement} [item] */
  function activate(item) {
    for (const one of items()) set(one, { "aria-selected": one === item });
    if (item) set(input, { "aria-activedescendant": item.id });
    else input.removeAttribute("aria-activedescendant");
    item?.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {HTMLOptionElement} option
   * @param {number} index
   */
  function itemOf({ value, label }, index) {
    const item = document.createElement("div");
    set(item, {
      id: `${list.id}-${index}`,
      role: "option",
      class: classes.option,
      "data-value": value,
    });
    item.append(label || value);
    if (label && label !== value) item.appendChild(document.createElement("small")).append(value);
    return item;
  }

  function position() {
    if (!isOpen()) return;
    list.style.cssText = `width:${input.offsetWidth}px`;
    place(list, input);
  }

  /** @param {HTMLOptionElement[]} shown none, to close the list */
  function show(shown) {
    list.replaceChildren(...shown.slice(0, MOST_OPTIONS).map(itemOf));
    list.togglePopover(shown.length > 0);
    set(input, { "aria-expanded": shown.length > 0 });
    activate();
    position();
  }

  function close() {
    show([]);
    status.textContent = "";
  }

  /** @param {string} text Those that begin with it come first. */
  function suggest(text) {
    if (input.readOnly) return;
    const wanted = folded(text);
    const found = options()
      .map((option) => ({ option, texts: [option.label, option.value].map(folded) }))
      .filter(({ texts }) => texts.some((one) => one.includes(wanted)))
      .map(({ option, texts }) => ({ option, late: !texts.some((one) => one.startsWith(wanted)) }))
      .sort((a, b) => Number(a.late) - Number(b.late));
    show(found.map(({ option }) => option));
    status.textContent = props.countMessage.replace(/\{(0|count)\}/, `${found.length}`);
  }

  const isListed = () => options().some(({ value }) => value === input.value);
  const open = () => suggest(isListed() ? "" : input.value);
  const check = () =>
    props.strict && input.setCustomValidity(!input.value || isListed() ? "" : props.strictMessage);

  /** @param {HTMLElement | null | undefined} item */
  function choose(item) {
    if (!item) return;
    input.value = item.dataset.value ?? "";
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    close();
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const { key, altKey, isComposing } = event;
    const sign = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (isComposing) return;
    if (sign) {
      event.preventDefault();
      if (!isOpen()) open();
      const at = items().findIndex((item) => item === active());
      const to = at < 0 ? Math.min(sign, 0) : (at + sign) % items().length;
      if (!altKey) activate(items().at(to));
    } else if (key === "Enter" && active()) {
      event.preventDefault();
      choose(active());
    } else if (key === "Escape" && isOpen()) {
      event.preventDefault();
      close();
    } else if (isTab(event) || key === "Enter") {
      choose(active());
      close();
    } else if (/^(Arrow|Home|End)/.test(key)) {
      activate();
    }
  }

  input.removeAttribute("list");
  set(input, { role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id });
  close();
  check();
  input.addEventListener("keydown", onKey, { signal });
  input.addEventListener("click", () => (isOpen() ? close() : open()), { signal });
  input.addEventListener("blur", close, { signal });
  input.addEventListener(
    "input",
    () => {
      check();
      if (input.matches(":focus")) suggest(input.value);
    },
    { signal },
  );
  // The focus stays in the field.
  list.onmousedown = (event) => event.preventDefault();
  list.onclick = (event) => choose(hit(event, "[role=option]"));
  onViewChange(position, signal);
  // A modal's input, an app and a form's reset change the text without an input event.
  addEventListener("sconce:open", check, { signal });
  addEventListener("sconce:pending", check, { signal });
  addEventListener("reset", () => setTimeout(check), { signal });
};
