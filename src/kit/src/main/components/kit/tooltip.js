import { all, describe } from "./dom.js";
import { keepInView, onViewChange } from "./floating.js";

/** @type {import("./types.js").Island} */
export default (root, { signal }) => {
  const [tip] = all(root, ":scope>[role=tooltip]");
  const [control] = all(root, "a,button,input,select,textarea,[tabindex]");
  if (control) describe(control, tip.id);
  const place = () => root.matches(":hover,:focus-within") && keepInView(tip, root, true);
  const show = () => {
    tip.hidden = false;
    place();
  };
  root.onpointerenter = show;
  root.addEventListener("focusin", show, { signal });
  onViewChange(place, signal);
  /** @param {KeyboardEvent} event */
  const dismiss = (event) => {
    if (event.key !== "Escape" || !tip.offsetWidth) return;
    event.preventDefault();
    tip.hidden = true;
  };
  addEventListener("keydown", dismiss, { signal, capture: true });
};
