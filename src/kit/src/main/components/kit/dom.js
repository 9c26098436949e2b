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
