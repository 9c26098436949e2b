import { all } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root) => {
  const [value] = all(root, ":scope>output");
  const { style } = value;
  const fit = () => {
    style.cssText = "white-space:nowrap;overflow:hidden";
    const ratio = value.clientWidth / value.scrollWidth;
    // Small type is a little wider than its share.
    style.cssText = ratio < 1 ? `--fit:${ratio * 0.92}` : "";
  };
  const resizes = new ResizeObserver(() => requestAnimationFrame(fit));
  resizes.observe(root);
  new MutationObserver(fit).observe(value, { subtree: true, childList: true, characterData: true });
  fit();
  return () => resizes.disconnect();
};
