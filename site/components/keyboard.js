// Sends what is typed on the page to the app as text, where a hotkey would press a key. As text,
// the minus of "3*-3" or "1e-3" can be a sign, and the comma of "1,234.5" a separator.

/** Characters that stand for another. */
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
 * @param {HTMLElement} root the calculator, whose data-typable lists the characters that it takes
 * @param {import("./calculator.js").App} app
 * @returns {(event: KeyboardEvent) => void} the listener for keys that are meant for the calculator
 */
export function keyboard(root, app) {
  let afterDeadKey = false;
  const isTyping = () => !!(root.dataset.typed || root.dataset.entry) || app.pending().length > 0;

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
    const character = ALIASES[typed] ?? typed;
    // A space presses the control that has the focus, and scrolls the page unless a text is begun.
    const control = target instanceof Element && target.matches("a,button,input,summary");
    if (character === " " && (control || !isTyping())) return;
    if (character.length > 1 || !root.dataset.typable?.includes(character)) return;
    event.preventDefault();
    if (character === "") return;
    app.send("type", character);
    flash(root, typed);
  };
}
