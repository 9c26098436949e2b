import { all, hit, topModal } from "./dom.js";
import { enter, finishCopied, leave } from "./transition.js";

const motion = { effect: "fade slide" };

/** @type {Set<Element>} The toasts that were raised over a modal, and stand inside it. */
const lifted = new Set();
/** @type {WeakSet<Element>} What this script made, as against the copies in a snapshot. */
const made = new WeakSet();
/** @type {WeakMap<Element, Element>} The copy that stands in a modal for an app's row. */
const standIns = new WeakMap();
/** @type {HTMLElement | undefined} Where the focus was before it came to a toast. */
let origin;

const home = () => all(document, "[data-toasts]").at(0);

/**
 * @template {HTMLElement} T
 * @param {T} element
 */
function temporary(element) {
  element.dataset.temporary = "";
  made.add(element);
  return element;
}

/**
 * The region that can be seen and heard now. All outside an open modal is inert, so each modal gets
 * a region of its own.
 */
function region() {
  const [page, modal] = [home(), topModal()];
  if (!page || !modal || modal.contains(page)) return page;
  const [own] = all(modal, ":scope>[aria-live][data-temporary]");
  if (own) return own;
  const added = temporary(document.createElement("div"));
  return modal.appendChild(Object.assign(added, { className: page.className, ariaLive: "polite" }));
}

/** Keeps the toasts that were raised over a modal in view, as modals open and close. */
function follow() {
  const now = region();
  for (const notice of lifted) if (notice.parentNode !== now) now?.append(notice);
  if (now === home()) {
    for (const notice of lifted) if (notice.matches("[data-stand-in]")) notice.remove();
    lifted.clear();
  }
}

/** @param {Element} notice has just come into the page's region */
function lift(notice) {
  if (region() === home()) return;
  let shown = notice;
  // An app finds its rows by their place, so they must not move.
  if (notice.matches("[data-sconce-key]")) {
    shown = temporary(/** @type {HTMLElement} */ (notice.cloneNode(true)));
    shown.setAttribute("data-stand-in", "");
    standIns.set(notice, shown);
  }
  lifted.add(shown);
  follow();
}

/** @param {Element | undefined} notice */
function remove(notice) {
  if (notice) lifted.delete(notice);
  notice?.remove();
}

/** @param {HTMLElement} notice */
async function dismiss(notice) {
  if (notice.matches(":focus-within")) {
    const others = all(notice.parentElement ?? notice, "[data-toast]:not([inert]) [data-dismiss]");
    const stops = all(topModal() ?? document, "a[href],button,input,select,textarea").reverse();
    // Each is tried in turn, since one that is gone, hidden or inert takes no focus.
    for (const next of [origin, ...others, ...stops]) {
      if (notice.matches(":focus-within") && !notice.contains(next ?? null)) next?.focus();
    }
  }
  await leave(notice, motion);
  remove(notice);
}

/**
 * Shows a notice, which waits while it is pointed at or has the focus.
 * @param {string} text
 * @param {object} [options]
 * @param {number} [options.duration] in milliseconds; 0 keeps it until it is dismissed
 * @param {"neutral" | "info" | "success" | "warning" | "danger"} [options.tone]
 */
export function toast(text, { duration = 6000, tone = "neutral" } = {}) {
  const [blank] = /** @type {HTMLTemplateElement[]} */ (all(document, "[data-toasts]>template"));
  if (!blank) throw Error("Add <sc:toasts/> to the page.");
  const [notice, words] = all(document.importNode(blank.content, true), "*");
  words.textContent = text;
  notice.dataset.tone = tone;
  region()?.append(duration ? temporary(notice) : notice);
  if (notice.parentNode !== home()) lifted.add(notice);
  void enter(notice, motion);
  const wait = () =>
    setTimeout(() => (notice.matches(":hover,:focus-within") ? wait() : dismiss(notice)), duration);
  if (duration) wait();
}

addEventListener("click", (event) => {
  const notice = hit(event, "[aria-live] [data-toast]>[data-dismiss]")?.parentElement;
  if (notice) void dismiss(notice);
});

addEventListener("focusin", (event) => {
  if (!hit(event, "[data-toast]")) origin = /** @type {HTMLElement} */ (event.target);
});

/** @type {import("./types.js").Island} */
export default (root, { restored }) => {
  if (restored) {
    // No timer would end the copy of a toast.
    for (const copy of all(document, "[aria-live][data-temporary],[data-toast][data-temporary]")) {
      if (!made.has(copy)) copy.remove();
    }
    finishCopied(root);
  }
  const observer = new MutationObserver((changes) => {
    for (const { target, addedNodes, removedNodes } of changes) {
      if (target !== root) continue;
      for (const node of removedNodes) remove(standIns.get(/** @type {Element} */ (node)));
      for (const node of addedNodes) {
        if (node instanceof Element && node.parentNode === root) lift(node);
      }
    }
    follow();
  });
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ["open"] });
  return () => {
    observer.disconnect();
    lifted.clear();
  };
};
