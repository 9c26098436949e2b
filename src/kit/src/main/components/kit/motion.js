// Animates a list across a change: items enter, leave, and glide from their old places (FLIP).

import { all } from "./dom.js";
import { enter, finishCopied, isStill, leave, timing } from "./transition.js";

export { define, enter, leave } from "./transition.js";

/** @typedef {import("./transition.js").Options & {appear?: boolean, flip?: boolean, pace?: number, items?: string}} Options */

/** @type {WeakMap<Element, Options>} The props of each sc:motion. */
const settings = new WeakMap();
/** @type {WeakMap<Element, Animation>} */
const glides = new WeakMap();

/**
 * The outermost items only, since those inside move with them.
 * @param {Element} root
 * @param {Options} options
 */
function itemsOf(root, { items = "li,[data-sconce-key]" }) {
  const found = new Set(all(root, items));
  return [...found].filter(
    (item) => !found.has(/** @type {HTMLElement} */ (item.parentElement?.closest(items))),
  );
}

/**
 * Notes where the items are.
 * @param {Element} root
 * @param {Options} options
 */
function record(root, options) {
  const places = new Map(
    itemsOf(root, options).map((item) => [item, item.getBoundingClientRect()]),
  );
  /** @type {Set<HTMLElement>} */
  const leavers = new Set();
  return {
    /** @param {HTMLElement} item */
    leave(item) {
      if (!places.has(item)) return;
      leavers.add(item);
      return leave(item, options);
    },
    play() {
      const items = itemsOf(root, options);
      for (const item of items) if (!places.has(item)) void enter(item, options);
      if (!options.flip || isStill()) return;
      const movers = items.filter((item) => places.has(item) && (!item.inert || leavers.has(item)));
      for (const item of movers) {
        glides.get(item)?.cancel();
        // A leaver gives up its room at once, so that the others close in while it fades.
        if (leavers.has(item))
          item.style.cssText += `;position:absolute;margin:0;top:0;left:0;width:${places.get(item)?.width}px`;
      }
      const shifts = movers.map((item) => {
        const now = item.getBoundingClientRect();
        const { x, y } = places.get(item) ?? now;
        return { item, x: x - now.x, y: y - now.y };
      });
      const { duration, easing } = timing(root, options);
      for (const { item, x, y } of shifts) {
        const transform = `translate(${x}px,${y}px)`;
        const longer = Math.min(Math.hypot(x, y) * (options.pace ?? 0.5), 1000);
        if (leavers.has(item)) item.style.transform = transform;
        else if (x || y)
          glides.set(
            item,
            item.animate(
              { transform: [transform, "none"] },
              { duration: duration + longer, easing },
            ),
          );
      }
    },
  };
}

/**
 * Animates what `change` does to the items of an element.
 * @param {Element} root
 * @param {(remove: (item: HTMLElement) => Promise<void>) => void} change takes items out with `remove`
 * @param {Options} [options] by default, the props of `root` if it is an sc:motion
 */
export function flip(root, change, options) {
  const list = record(root, { flip: true, ...settings.get(root), ...options });
  change(async (item) => {
    item.dataset.removing = "";
    await list.leave(item);
    item.remove();
    delete item.dataset.removing;
  });
  list.play();
}

/** @type {import("./types.js").Island<Options>} */
export default (root, { props, classes, signal, restored }) => {
  if (restored) {
    for (const item of all(root, "[data-removing]")) item.remove();
    finishCopied(root);
  }
  settings.set(root, props);
  /** @type {ReturnType<typeof record> | undefined} */
  let list;
  /**
   * @param {string} type
   * @param {(target: HTMLElement, event: CustomEvent) => void} listener
   */
  const on = (type, listener) =>
    addEventListener(
      `sconce:${type}`,
      (event) =>
        listener(/** @type {HTMLElement} */ (event.target), /** @type {CustomEvent} */ (event)),
      { capture: true, signal },
    );
  on("before-patch", (form) => {
    if (form.contains(root) || root.contains(form)) list = record(root, props);
  });
  on("leave", (item, { detail }) => {
    const done = list?.leave(item);
    if (done) detail.waitUntil(done);
  });
  on("patch", () => {
    list?.play();
    list = undefined;
  });
  if (props.appear && !restored) {
    root.classList.remove(classes.waiting);
    const items = itemsOf(root, props);
    for (const item of items[0] ? items : [root]) void enter(item, props);
  }
};
