// The browser applies accept only to its own file picker, and not to a file that is dropped.

import { all } from "./dom.js";
import { errorPlace } from "./invalid.js";

/**
 * @param {File} file
 * @param {string} accept
 */
function isAccepted({ name, type }, accept) {
  const kinds = accept.toLowerCase().match(/(?<![^,\s])(\.|[^,\s]+\/)[^,\s]+/g);
  const fits = (/** @type {string} */ kind) =>
    kind.startsWith(".")
      ? name.toLowerCase().endsWith(kind)
      : ["*/*", type, type.replace(/\/.*/, "/*")].includes(kind);
  return !kinds || kinds.some(fits);
}

/** @type {import("./types.js").Island} */
export default (root, { props, signal }) => {
  const [input] = /** @type {HTMLInputElement[]} */ (all(root, "input"));
  let shown = "";
  const check = () => {
    const wrong = [...(input.files ?? [])].find((file) => !isAccepted(file, input.accept));
    const message = wrong ? props.acceptMessage.replace("{0}", () => wrong.name) : "";
    if (!message && !shown) return;
    input.setCustomValidity((shown = message));
    input.ariaInvalid = wrong ? "true" : null;
    errorPlace(input)?.replaceChildren(message);
  };
  input.addEventListener("change", check, { signal });
  addEventListener("reset", () => setTimeout(check), { signal });
  check();
  return () => void (shown && input.setCustomValidity(""));
};
