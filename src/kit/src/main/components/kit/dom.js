// Small steps that several of the kit's scripts take.

/**
 * @param {ParentNode} root
 * @param {string} selector
 */
export const all = (root, selector) =>
  /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

/**
 * The nearest match at or around an event's target.
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export const hit = ({ target }, selector) =>
  target instanceof Element ? target.closest(selector) : null;

/**
 * @param {Element} element
 * @param {Record<string, unknown>} attributes
 */
export function set(element, attributes) {
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
}

/**
 * With Shift, WebKitGTK does not give this key its name.
 * @param {KeyboardEvent} event
 */
export const isTab = ({ key, code }) => key === "Tab" || code === "Tab";

/**
 * Adds an id to an element's description, unless it is there.
 * @param {Element} element
 * @param {string} id
 */
export function describe(element, id) {
  const ids = element.getAttribute("aria-describedby")?.match(/\S+/g) ?? [];
  set(element, { "aria-describedby": [...new Set([...ids, id])].join(" ") });
}

/**
 * The modal dialog that is above all others, if any is open.
 * @returns {HTMLDialogElement | undefined}
 */
export function topModal() {
  const open = /** @type {HTMLDialogElement[]} */ (all(document, "dialog:modal"));
  // The page does not list their order, but only the top one can be hit.
  const hit = open[1] && document.elementFromPoint(0, 0)?.closest("dialog");
  return hit || open.at(-1);
}

/**
 * Opens the disclosures, tabs and modals that hide an element.
 * @param {Element} element
 */
export function reveal(element) {
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) outer.open = true;
  }
  element.dispatchEvent(new Event("sconce:reveal", { bubbles: true }));
}

/**
 * The item that Home, End or one of two arrows leads to. The arrows wrap around.
 * @param {HTMLElement[]} items
 * @param {KeyboardEvent} event
 * @param {string[]} arrows back, then forward
 */
export function step(items, event, [back = "", forward = ""]) {
  const at = items.findIndex((item) => item === event.target);
  const to = { Home: 0, End: -1, [back]: at - 1, [forward]: (at + 1) % items.length }[event.key];
  return to === undefined || event.altKey ? undefined : items.at(to);
}

/**
 * Makes controls required again. Where a required one could block its form unseen with JavaScript
 * off, the server renders another attribute.
 * @param {HTMLElement} scope
 */
export function restoreRequired(scope) {
  for (const control of all(scope, "[data-sconce-required]")) {
    control.removeAttribute("data-sconce-required");
    control.toggleAttribute("required", true);
  }
}
