// Places what floats beside an anchor, where the browser's anchor positioning is missing or fails.

/** The element that has the window's size, which in a page with no doctype is the body. */
const viewport = () =>
  document.compatMode === "BackCompat" ? document.body : document.documentElement;

/**
 * Puts it on its usual side if it fits there, and otherwise on the side with more room.
 * @param {HTMLElement} floating is being shown
 * @param {Element} anchor
 * @param {boolean} [above] whether that is its usual side
 */
export function place(floating, anchor, above = false) {
  const { clientWidth, clientHeight } = viewport();
  const box = floating.getBoundingClientRect();
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  const room = { above: top, below: clientHeight - bottom };
  const usualFits = box.height <= (above ? room.above : room.below);
  const goesAbove = usualFits ? above : room.above > room.below;
  const height = Math.min(box.height, goesAbove ? room.above : room.below);
  const start = floating.matches(":dir(rtl)") ? right - box.width : left;
  const x = Math.max(0, Math.min(start, clientWidth - box.width));
  floating.style.cssText += `;position:fixed;position-area:none;position-try-fallbacks:none;margin:0;
    inset:${goesAbove ? top - height : bottom}px auto auto ${x}px;max-height:${height}px`;
}

/**
 * Places it only if its CSS has left it out of the window, or away from its anchor.
 * @type {typeof place}
 */
export function keepInView(floating, anchor, above) {
  floating.style.cssText = "";
  const { clientWidth, clientHeight } = viewport();
  const box = floating.getBoundingClientRect();
  const { top, bottom } = anchor.getBoundingClientRect();
  const inView =
    box.top >= 0 && box.left >= 0 && box.bottom <= clientHeight && box.right <= clientWidth;
  const isBeside = Math.min(Math.abs(box.top - bottom), Math.abs(box.bottom - top)) < 16;
  if (box.height && !(inView && isBeside)) place(floating, anchor, above);
}

/**
 * @param {() => void} listener is called whenever the page moves under what floats
 * @param {AbortSignal} signal
 */
export function onViewChange(listener, signal) {
  addEventListener("resize", listener, { signal });
  addEventListener(
    "scroll",
    ({ target }) => (target instanceof Element && target.matches("[popover]")) || listener(),
    { signal, capture: true },
  );
}
