// Reads hotkeys such as "Mod+KeyK, ?", and matches them against key presses.

export const apple = /Mac|iP/.test(navigator.platform);

const MODIFIERS = ["Ctrl", "Alt", "Shift", "Meta"];
const HELD = /^(.$|Key|Digit|Numpad|Arrow|Space)/;

/** @param {string} name */
const isModifier = (name) => MODIFIERS.includes(name);

/**
 * Names and signs take turns, so a plus or a comma can be a key too.
 * @param {string} keys
 * @returns {string[][]} the names in each alternative
 */
export function parse(keys) {
  const words = keys.match(/\w+|\S/gu) ?? [];
  /** @type {string[][]} */
  const chords = [[]];
  words.forEach((word, index) => {
    if (index % 2 === 0) chords.at(-1)?.push(word === "Mod" ? (apple ? "Meta" : "Ctrl") : word);
    else if (word === ",") chords.push([]);
    else if (word !== "+") chords.push([], []);
  });
  // Only the last name is taken on trust, or a misspelt modifier would pass for a key to hold.
  const bad = (/** @type {string[]} */ chord) =>
    chord.every(isModifier) ||
    chord.slice(0, -1).some((name) => !isModifier(name) && !HELD.test(name));
  if (words.length % 2 === 0 || chords.some(bad))
    throw Error(`"${keys}" is no hotkey. Write it as "Mod+KeyK, ?".`);
  return chords;
}

/**
 * @param {string} name
 * @param {KeyboardEvent} event
 */
const names = (name, { code, key = "" }) =>
  name === code || name.toLowerCase() === key.toLowerCase();

/**
 * A press of a letter of another script, such as Cyrillic, as that of the Latin letter which is
 * printed on the same key. Any other press stays as it is.
 * @param {KeyboardEvent} event
 */
export function inLatin(event) {
  const { key, code, ctrlKey, altKey, shiftKey, metaKey } = event;
  if (!/^Key/.test(code) || !/^(?!\p{sc=Latin})[\p{L}\p{M}]$/u.test(key)) return event;
  return new KeyboardEvent("keydown", { key: code[3], code, ctrlKey, altKey, shiftKey, metaKey });
}

/**
 * @param {string[]} chord
 * @param {KeyboardEvent} event
 * @param {KeyboardEvent[]} held the presses of the keys that are down, this one among them
 */
export function matches(chord, event, held) {
  const keys = chord.filter((name) => !isModifier(name));
  const typed = event.key?.length === 1 && keys.some((name) => name.length === 1);
  const sign = typed && !/\p{L}/u.test(event.key);
  // What it takes to type a sign depends on the layout. Windows calls AltGr Ctrl and Alt.
  const altGr = typed && event.getModifierState("AltGraph");
  const free = [altGr, altGr || (sign && apple), sign];
  const down = [event.ctrlKey, event.altKey, event.shiftKey, event.metaKey];
  return (
    MODIFIERS.every((name, i) => (chord.includes(name) ? down[i] : !down[i] || free[i])) &&
    keys.some((name) => names(name, event)) &&
    keys.every((name) => held.some((press) => names(name, press)))
  );
}
