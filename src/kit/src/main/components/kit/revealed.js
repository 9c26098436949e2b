// A style hides the fields. This disables them meanwhile, so that they are neither checked nor sent.

import { restoreRequired } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root, { signal }) => {
  let before = root.previousElementSibling;
  if (before?.matches("[data-error]")) before = before.previousElementSibling;
  const choice = before?.matches("label") && before.querySelector("[type=radio],[type=checkbox]");
  if (!(choice instanceof HTMLInputElement)) {
    throw Error("<sc:revealed> follows no choice. Put it right after a radio, checkbox or switch.");
  }

  const follow = () => {
    root.toggleAttribute("disabled", !choice.checked);
    restoreRequired(root);
  };
  follow();
  // A radio button gets no event when another is chosen. This runs before a listener that submits.
  for (const type of ["input", "change", "sconce:open", "sconce:pending"]) {
    addEventListener(type, follow, { signal, capture: true });
  }
  for (const type of ["reset", "pageshow"]) {
    addEventListener(type, () => setTimeout(follow), { signal });
  }
};
