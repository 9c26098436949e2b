import { all, hit, step } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root) => {
  const keys = () => all(root, "button:enabled");
  /** @param {Element | null} [stop] the one key that Tab reaches */
  const rove = (stop = root.querySelector(":enabled[tabindex='0']") ?? keys()[0]) => {
    for (const key of all(root, "button")) key.tabIndex = key === stop ? 0 : -1;
  };
  rove();
  new MutationObserver(() => rove()).observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ["disabled"],
  });
  root.addEventListener("focusin", (event) => rove(hit(event, "button")));
  // If a clicked key took the focus, the next Enter would press it again.
  root.onmousedown = (event) => event.preventDefault();
  root.onkeydown = (event) => {
    const from = hit(event, "button");
    const sign = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    let next = step(keys(), event, ["ArrowLeft", "ArrowRight"]);
    if (from && sign) {
      const x = from.offsetLeft;
      const column = keys().filter(
        (key) => key.offsetLeft <= x && x < key.offsetLeft + key.offsetWidth,
      );
      next = column[column.indexOf(from) + sign] ?? from;
    }
    if (next) event.preventDefault();
    next?.focus();
  };
};
