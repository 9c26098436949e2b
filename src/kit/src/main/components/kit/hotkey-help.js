import { apple } from "./chords.js";
import { all } from "./dom.js";
import { active } from "./hotkeys.js";

/** @type {Record<string, string>} */
const SIGNS = {
  Up: "↑",
  Down: "↓",
  Left: "←",
  Right: "→",

  ...(apple && { Meta: "⌘", Alt: "⌥" }),
};

/** @type {import("./types.js").Island} */
export default (root, { props }) => {
  const [list] = all(root, "dl");
  const [blank] = all(root, "kbd");
  /** @type {Record<string, string>} The names of keys in the page's language. */
  const words = JSON.parse(list.dataset.keys ?? "{}");
  /** @param {string} name */
  const say = (name) => words[name.toLowerCase()] ?? name;
  /** @param {string} name */
  const cap = (name) => {
    const short = name.replace(/^(Key|Digit|Arrow|Numpad)/, "");
    const key = SIGNS[short] ?? say(short).replace(/^[a-z]$/, (letter) => letter.toUpperCase());
    const text = name.startsWith("Numpad") ? `${say("Numpad")} ${key}` : key;
    return Object.assign(blank.cloneNode(), { textContent: text, ariaHidden: null });
  };
  // A click must not take the focus from an element whose hotkeys should be listed.
  all(root, "button")[0].onmousedown = (event) => event.preventDefault();
  root.addEventListener("sconce:open", () => {
    list.replaceChildren();
    for (const { label, chords } of active().filter((hotkey) => hotkey.label)) {
      list.appendChild(document.createElement("dt")).append(`${label}`);
      list
        .appendChild(document.createElement("dd"))
        .append(...chords.flatMap((chord) => [props.or, ...chord.map(cap)]).slice(1));
    }
  });
};
