import { all } from "./dom.js";

const KEY = "sconce-theme";
const { dataset } = document.documentElement;

/** @type {import("./types.js").Island} */
export default (root, { signal, restored }) => {
  const radios = /** @type {HTMLInputElement[]} */ (all(root, "input"));
  /** @param {string | null | undefined} theme */
  const show = (theme) => {
    dataset.theme = theme ?? "system";
    for (const radio of radios) radio.checked = radio.value === dataset.theme;
  };
  const save = () => {
    show(radios.find((radio) => radio.checked)?.value);
    try {
      localStorage[KEY] = dataset.theme;
    } catch {
      // Storage is blocked, so the choice lasts for this page.
    }
  };
  // The visitor may have chosen before this script came. A snapshot's choice may be out of date.
  if (restored || radios[0]?.checked) show(dataset.theme);
  else save();
  root.addEventListener("change", save);
  addEventListener("storage", ({ key, newValue }) => key === KEY && show(newValue), { signal });
};
