import { all, hit } from "./dom.js";
import { enter, leave } from "./transition.js";

const motion = { effect: "fade slide" };

/** @param {HTMLElement} notice */
const dismiss = (notice) => leave(notice, motion).then(() => notice.remove());

/**
 * Shows a notice, which waits while it is pointed at or has the focus.
 * @param {string} text
 * @param {{duration?: number}} [options] in milliseconds; 0 keeps it until it is dismissed
 */
export function toast(text, { duration = 6000 } = {}) {
  const [blank] = /** @type {HTMLTemplateElement[]} */ (all(document, "[data-toasts]>template"));
  if (!blank) throw Error("Add <sc:toasts/> to the page.");
  const [notice, words] = all(document.importNode(blank.content, true), "*");
  words.textContent = text;
  blank.parentNode?.append(notice);
  void enter(notice, motion);
  const wait = () =>
    setTimeout(() => (notice.matches(":hover,:focus-within") ? wait() : dismiss(notice)), duration);
  if (duration) wait();
}

/** @type {import("./types.js").Island} */
export default (root) => {
  root.onclick = (event) => {
    const notice = hit(event, "[data-dismiss]")?.parentElement;
    if (notice) void dismiss(notice);
  };
};
