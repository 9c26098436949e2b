import { all } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root, { signal }) => {
  const [tip] = all(root, ":scope>[role=tooltip]");
  const [control] = all(root, "a,button,input,select,textarea,[tabindex]");
  const name = "aria-describedby";
  control?.setAttribute(name, `${control.getAttribute(name) ?? ""} ${tip.id}`.trim());
  root.onpointerenter = () => (tip.hidden = false);
  root.addEventListener("focusin", () => (tip.hidden = false));
  /** @param {KeyboardEvent} event */
  const dismiss = (event) => {
    if (event.key !== "Escape" || !tip.offsetWidth) return;
    event.preventDefault();
    tip.hidden = true;
  };
  addEventListener("keydown", dismiss, { signal, capture: true });
};
