// Shows and hides one element. Either may interrupt the other, and the later one decides.

/**
 * @typedef {object} Options
 * @property {string} [effect] Names of effects, between spaces.
 * @property {number} [duration]
 * @property {number} [delay]
 * @property {string} [easing]
 * @property {string} [enterFrom]
 * @property {string} [enterActive]
 * @property {string} [enterTo]
 * @property {string} [leaveFrom]
 * @property {string} [leaveActive]
 * @property {string} [leaveTo]
 */

/** @type {Record<string, Keyframe[]>} How an element enters. It leaves by the same way back. */
const effects = {
  fade: [{ opacity: 0, offset: 0 }],
  blur: [{ filter: "blur(.5rem)", offset: 0 }],
  slide: [{ translate: "0 .75rem", offset: 0 }],
};

/** Holds "enter" or "leave" and the classes that were added, while a transition runs. */
const RUNNING = "data-transition";

/** @type {WeakMap<Element, {animations: Animation[], entering: boolean, stop: () => void}>} */
const running = new WeakMap();

export const isStill = () => matchMedia("(prefers-reduced-motion:reduce)").matches;

/**
 * @param {string} name
 * @param {Keyframe[]} keyframes from absent to present
 */
export function define(name, keyframes) {
  effects[name] = keyframes;
}

/**
 * The timing that was asked for, or else that of the tokens.
 * @param {Element} element
 * @param {Options} options
 */
export function timing(element, { duration, delay = 0, easing }) {
  const style = getComputedStyle(element);
  const token = style.getPropertyValue("--sc-duration-normal");
  return {
    duration: duration ?? (parseFloat(token) || 0) * (/ms/.test(token) ? 1 : 1000),
    easing: easing ?? (style.getPropertyValue("--sc-ease-out") || "ease"),
    delay,
  };
}

/**
 * @param {HTMLElement} element
 * @param {boolean} entering
 * @param {Options} options
 */
async function run(element, entering, options) {
  const [from, active, to] = ["From", "Active", "To"].map(
    (part) => Reflect.get(options, (entering ? "enter" : "leave") + part)?.match(/\S+/g) ?? [],
  );
  const classes = [...from, ...active, ...to].filter((name) => !element.classList.contains(name));
  const frames = (options.effect ?? (from[0] || active[0] ? "" : "fade"))
    .match(/\S+/g)
    ?.map((name) => {
      if (!effects[name]) throw Error(`There is no effect "${name}".`);
      return effects[name];
    });
  const last = running.get(element);
  const time = timing(element, options);
  const { currentTime, effect } = last?.animations[0] ?? {};
  const { duration, delay = 0 } = effect?.getTiming() ?? {};
  const done = Math.max(0, (Number(currentTime) - delay) / Number(duration));
  last?.stop();
  if (entering) element.hidden = false;
  element.inert = !entering;
  element.setAttribute(RUNNING, [entering ? "enter" : "leave", ...classes].join(" "));

  /** @type {Animation[]} */
  const animations = [];
  const stop = () => {
    running.delete(element);
    element.removeAttribute(RUNNING);
    element.classList.remove(...classes);
    for (const animation of animations) animation.cancel();
  };
  const mine = { animations, entering, stop };
  running.set(element, mine);
  if (!isStill()) {
    for (const keyframes of frames ?? []) {
      const animation = element.animate(keyframes, {
        ...time,
        fill: "both",
        direction: entering ? "normal" : "reverse",
      });
      // It takes over from where the last one had come to.
      if (done >= 0)
        animation.currentTime =
          time.delay + time.duration * (last?.entering === entering ? done : 1 - done);
      animations.push(animation);
    }
    element.classList.add(...from);
    // Asking for animations makes the browser take note of the classes so far.
    const before = element.getAnimations();
    element.classList.remove(
      ...from.filter((/** @type {string} */ name) => classes.includes(name)),
    );
    element.classList.add(...active, ...to);
    for (const animation of element.getAnimations().filter((one) => !before.includes(one))) {
      animation.effect?.updateTiming({ duration: options.duration, delay: options.delay });
      animations.push(animation);
    }
  }
  await Promise.allSettled(animations.map(({ finished }) => finished));
  if (running.get(element) !== mine) return false;
  element.hidden = !entering;
  element.inert = false;
  stop();
  return true;
}

/**
 * Ends the transitions that a snapshot of the page caught half way.
 * @param {Element} root
 */
export function finishCopied(root) {
  for (const element of [root, ...root.querySelectorAll(`[${RUNNING}]`)]) {
    const [direction, ...classes] = element.getAttribute(RUNNING)?.split(" ") ?? [];
    if (!direction || running.has(element)) continue;
    element.removeAttribute(RUNNING);
    element.classList.remove(...classes);
    Object.assign(element, { hidden: direction === "leave", inert: false });
  }
}

/**
 * Shows an element.
 * @param {HTMLElement} element
 * @param {Options} [options]
 * @returns {Promise<boolean>} false if it was interrupted
 */
export const enter = (element, options = {}) => run(element, true, options);

/**
 * Hides an element, once its animations are done.
 * @param {HTMLElement} element
 * @param {Options} [options]
 * @returns {Promise<boolean>} false if it was interrupted
 */
export const leave = (element, options = {}) => run(element, false, options);
