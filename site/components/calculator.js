// What a calculator gains from a script: typing and its echo, the clipboard's keys, and motion.
// Every number still comes from the app.

import exposeHotkeys from "sconce:kit/hotkeys.js";
import { echo } from "./echo.js";
import { catchUp, keyboard } from "./keyboard.js";

/** @typedef {{name: string, value: string}} Message */
/**
 * @typedef {object} App
 * @property {(name: string, value: string) => void} send
 * @property {() => Message[]} pending
 * @property {() => void} discardSaved
 */

/**
 * @param {Event} event
 * @param {string} selector
 */
const isWithin = ({ target }, selector) => target instanceof Element && !!target.closest(selector);

/**
 * @param {Element} element
 * @param {string} name a class with an animation, for the element or something inside it
 */
function animate(element, name) {
  element.classList.remove(element.getAttribute("data-playing") ?? name);
  // Reading the animations settles the styles, so that the same one starts again.
  element.getAnimations();
  element.setAttribute("data-playing", name);
  element.classList.add(name);
}

/** @type {import("sconce:kit/types.js").Island} */
export default (root, island) => {
  const { signal } = island;
  const form = /** @type {HTMLFormElement & {sconce: App}} */ (root.closest("form"));
  const line = /** @type {HTMLInputElement} */ (root.querySelector("[name=line]"));
  const screen = /** @type {HTMLElement} */ (root.querySelector("[data-screen]"));
  const app = form.sconce;
  const leaveField = () => /** @type {?HTMLElement} */ (root.querySelector("input:focus"))?.blur();
  /** @param {Event} event */
  const isForCalculator = (event) =>
    !root.querySelector("input:focus, :modal") && !isWithin(event, "input:read-write");
  const type = keyboard(root, app);

  void exposeHotkeys(root, island);
  echo(root, app.pending());
  form.addEventListener("sconce:pending", () => echo(root, app.pending()), { signal });

  form.addEventListener(
    "sconce:effect",
    (event) => {
      const { name, value } = /** @type {CustomEvent<Message>} */ (event).detail;
      if (name === "animate") animate(screen, value);
      // The caret goes to the fault, unless the user has already typed on.
      if (name === "point" && app.pending().length === 0) {
        line.setSelectionRange(Number(value) - 1, Number(value) - 1);
      }
    },
    { signal },
  );

  // This listens on the document so that it comes before the hotkeys, which listen on the window.
  document.addEventListener(
    "keydown",
    (event) => {
      if (!event.defaultPrevented && isForCalculator(event)) type(event);
    },
    { signal },
  );

  // These two answer as the app's clipboard effects would, and need no permission.
  document.addEventListener(
    "copy",
    (event) => {
      if (!isForCalculator(event) || String(getSelection())) return;
      event.preventDefault();
      event.clipboardData?.setData("text/plain", root.dataset.result ?? "");
      app.send("copied", "ok:0:");
    },
    { signal },
  );
  document.addEventListener(
    "paste",
    (event) => {
      if (!isForCalculator(event)) return;
      event.preventDefault();
      app.send("pasted", `ok:0:${event.clipboardData?.getData("text/plain") ?? ""}`);
    },
    { signal },
  );

  root.addEventListener("sconce:close", (event) => {
    const { result } = /** @type {CustomEvent<{result: unknown}>} */ (event).detail;
    if (result && isWithin(event, "#discard")) app.discardSaved();
  });

  // A clicked button does not take the focus, or the next Enter would press it again.
  root.addEventListener("mousedown", (event) => {
    if (!isWithin(event, "button") || isWithin(event, "dialog")) return;
    event.preventDefault();
    if (!isWithin(event, "[value=run]")) leaveField();
  });
  root.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || event.isComposing || !isWithin(event, "input")) return;
    event.preventDefault();
    leaveField();
  });

  catchUp(line);
};
