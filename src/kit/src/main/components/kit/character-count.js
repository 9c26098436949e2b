import { all } from "./dom.js";

/** How many milliseconds the typing must pause before screen readers are told the count. */
const PAUSE = 1000;

/**
 * As maxlength and Java do, this counts UTF-16 units. A form sends a line break as two of them,
 * though maxlength takes it for one.
 * @param {string} text
 */
const lengthOf = (text) => text.replaceAll("\n", "\r\n").length;

/** @type {import("./types.js").Island} */
export default (root, { props, signal }) => {
  const [text, status] = all(root, "span");
  const control = /** @type {HTMLInputElement | null} */ (document.getElementById(props.for));
  if (!control)
    throw Error(`<sc:character-count> finds no "${props.for}". Give a control that id.`);
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  let ownError = "";

  /** @param {string} error An empty one clears this script's error, but not another script's. */
  const setError = (error) => {
    if (error || ownError) control.setCustomValidity(error);
    ownError = error;
  };

  const count = () => {
    const left = Number(props.limit) - lengthOf(control.value);
    const isOver = left < 0;
    const message = isOver ? props.overMessage : props.leftMessage;
    text.textContent = message.replace("{0}", `${Math.abs(left)}`);
    setError(isOver ? text.textContent : "");
    root.toggleAttribute("data-over", isOver);
  };

  count();
  control.addEventListener(
    "input",
    () => {
      count();
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (document.activeElement === control) status.textContent = text.textContent;
      }, PAUSE);
    },
    { signal },
  );
  for (const type of ["change", "sconce:open", "sconce:pending"]) {
    addEventListener(type, count, { signal, capture: true });
  }
  for (const type of ["reset", "pageshow"]) {
    addEventListener(type, () => setTimeout(count), { signal });
  }
  return () => {
    clearTimeout(timer);
    setError("");
  };
};
