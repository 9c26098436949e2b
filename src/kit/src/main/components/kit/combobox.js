// Replaces a datalist's own popup with a listbox, which looks and works alike in every browser.

import { attachList } from "./combobox-list.js";
import { search } from "./combobox-search.js";
import { all } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root, { props, classes, signal }) => {
  const [input] = /** @type {HTMLInputElement[]} */ (all(root, "input"));
  // They are read at each use, since an app or a script may change them.
  const entries = () =>
    /** @type {HTMLOptionElement[]} */ (all(root, "option:enabled")).map(({ value, label }) => ({
      value,
      label: label || value,
      hint: label && label !== value ? value : undefined,
    }));
  const isListed = () => entries().some(({ value }) => value === input.value);
  const check = () =>
    props.strict && input.setCustomValidity(!input.value || isListed() ? "" : props.strictMessage);

  const list = attachList(root, input, {
    optionClass: classes.option,
    signal,
    open: () => suggest(isListed() ? "" : input.value),
    choose({ value }) {
      input.value = value;
      for (const type of ["input", "change"])
        input.dispatchEvent(new Event(type, { bubbles: true }));
      list.close();
    },
  });

  /** @param {string} text */
  function suggest(text) {
    if (input.readOnly) return;
    const found = search(entries(), text);
    list.show(found, props.countMessage.replace(/\{(0|count)\}/, `${found.length}`));
  }

  input.removeAttribute("list");
  check();
  input.addEventListener(
    "input",
    () => {
      check();
      if (input.matches(":focus")) suggest(input.value);
    },
    { signal },
  );
  // A modal's input, an app and a form's reset change the text without an input event.
  addEventListener("sconce:open", check, { signal });
  addEventListener("sconce:pending", check, { signal });
  addEventListener("reset", () => setTimeout(check), { signal });
};
