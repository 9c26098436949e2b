import { all, set } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root, { signal }) => {
  const [input, button] = /** @type {HTMLInputElement[]} */ (
    all(root, "[aria-describedby],button")
  );
  /** @param {boolean} on */
  const show = (on) => {
    input.type = on ? "text" : "password";
    set(button, { "aria-pressed": on });
  };
  // A snapshot of the page leaves out a password, unless it was showing.
  if (input.type === "text") input.value = "";
  show(false);
  button.onclick = () => show(input.type === "password");
  // A browser would remember a text that was sent, and offer it in other fields.
  for (const type of ["submit", "reset", "sconce:open"]) {
    addEventListener(
      type,
      ({ target }) => target instanceof Node && target.contains(input) && show(false),
      {
        signal,
        capture: true,
      },
    );
  }
};
