// Sends what is typed on the page to the app as text, where a hotkey would press a key. As text,
// the minus of "3*-3" or "1e-3" can be a sign, and the comma of "1,234.5" a separator.

/** Characters that stand for another, where letters are hotkeys. */
const ALIASES = /** @type {Record<string, string>} */ ({ E: "e", p: "π", P: "π", "−": "-" });

const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;

/**
 * A dead key does not say which accent it is, and only ^ means something here. Quote on its own
 * is left out, because on the US International layout it is the apostrophe of 1'000.
 * @param {KeyboardEvent} event
 */
const isDeadCaret = (event) =>
  event.key === "Dead" &&
  (event.code !== "Quote" || event.shiftKey || event.getModifierState("AltGraph"));

/**
 * The key after a dead ^, without what the system may have made of the two: ³ is 3, and ê is e.
 * @param {string} key
 */
const withoutCaret = (key) => key.normalize("NFKD").replace(/^\^|\u0302/g, "");

/**
 * Shows that a key was pressed, as its hotkey does.
 * @param {HTMLElement} root
 * @param {string} character
 */
function flash(root, character) {
  for (const key of root.querySelectorAll("[name=key][data-hotkey]")) {
    if (!key.getAttribute("data-hotkey")?.split(", ").includes(character)) continue;
    key.setAttribute("data-pressed", "");
    setTimeout(() => key.removeAttribute("data-pressed"), 100);
  }
}

/**
 * @param {HTMLElement} root the calculator, whose data-typable lists the characters that it takes,
 *   if it does not take them all
 * @param {import("./calculator.js").App} app
 * @returns {(event: KeyboardEvent) => void} the listener for keys that are meant for the calculator
 */
export function keyboard(root, app) {
  let afterDeadKey = false;
  let afterCharacter = false;
  const { typable } = root.dataset;
  const isTyping = () => !!(root.dataset.typed || root.dataset.entry) || app.pending().length > 0;

  /**
   * Where every character is text, two hotkeys remain. The k yields to a text that is begun, and to
   * a variable that starts with it.
   * @param {string} character
   */
  function isText(character) {
    if (typable) return typable.includes(character);
    if (character !== "k") return character !== "?";
    const last = app.pending().at(-1);
    const begun = last ? last.name === "type" && last.value !== "=" : !!root.dataset.typed;
    return begun || !!root.querySelector("[data-variable^=k]");
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {string} the character that it types, which is empty if it only completes a dead key
   */
  function characterOf(event) {
    const completes = afterDeadKey;
    afterDeadKey = !completes && isDeadCaret(event);
    if (afterDeadKey) return "^";
    // This key is the decimal point, even where the layout makes it a comma.
    if (event.code === "NumpadDecimal" && event.key === ",") return ".";
    return completes ? withoutCaret(event.key).replace(/^( |Dead)$/, "") : event.key;
  }

  return (event) => {
    const { key, target } = event;
    const shortcut = event.metaKey || (event.ctrlKey && !event.getModifierState("AltGraph"));
    // On a Mac, Option types signs. Elsewhere, Alt with a digit or a letter is the browser's.
    const menu = event.altKey && !event.getModifierState("AltGraph") && /^\w$/.test(key);
    if (MODIFIER.test(key) || shortcut || menu) return;
    const typed = characterOf(event);
    const character = (typable && ALIASES[typed]) || typed;
    const inText = afterCharacter;
    afterCharacter = false;
    // A space presses the control that has the focus, or scrolls the page, unless it is in a text.
    const control = target instanceof Element && target.matches("a,button,input,summary");
    if (character === " " && ((control && !inText) || !isTyping())) return;
    if (character.length > 1 || !isText(character)) return;
    event.preventDefault();
    if (character === "") return;
    afterCharacter = character !== "=";
    app.send("type", character);
    flash(root, typed);
  };
}

/**
 * Presses the keys that early-keys.js has kept, in their order.
 * @param {HTMLInputElement} line the text field, to which one of them may move the focus
 */
export function catchUp(line) {
  /** @type {Event[]} */
  const early = [];
  dispatchEvent(new CustomEvent("calculator:start", { detail: early }));
  // The user may since have gone on in a field, where these keys do not belong.
  const focused = document.activeElement;
  const field = early.length > 0 && focused instanceof HTMLInputElement ? focused : undefined;
  field?.blur();
  for (const event of early) {
    if (!(event instanceof KeyboardEvent)) {
      /** @type {Element} */ (event.target).closest("button")?.click();
    } else if (document.activeElement === line) {
      edit(line, event.key);
    } else {
      const { key, code, shiftKey, ctrlKey, altKey } = event;
      const modifierAltGraph = event.getModifierState("AltGraph");
      const press = { key, code, shiftKey, ctrlKey, altKey, modifierAltGraph };
      for (const type of ["keydown", "keyup"]) {
        document.body.dispatchEvent(
          new KeyboardEvent(type, { ...press, bubbles: true, cancelable: true }),
        );
      }
    }
  }
  field?.focus();
}

/**
 * Does what a key does in the text field, which ignores events that a script makes.
 * @param {HTMLInputElement} line
 * @param {string} key
 */
function edit(line, key) {
  if (key === "Escape") return line.blur();
  const run = /** @type {HTMLElement | null} */ (line.form?.querySelector("[value=run]"));
  if (key === "Enter") return line.form?.requestSubmit(run);
  if (key === "Backspace") line.value = line.value.slice(0, -1);
  else if (key !== "Delete") line.value += key === "Dead" ? "^" : key;
  line.dispatchEvent(new InputEvent("input", { bubbles: true }));
}
