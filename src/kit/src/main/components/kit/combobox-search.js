// Finds options by a text, however its user writes capitals, accents and spaces.

/** @typedef {{ value: string, label: string, hint?: string }} Entry */

/**
 * Unicode does not split these letters into a plain one and a mark.
 * @type {Record<string, string>}
 */
// prettier-ignore
const PLAIN = {
  ß: "ss", æ: "ae", œ: "oe", þ: "th", ø: "o", đ: "d", ð: "d", ł: "l", ħ: "h", ŧ: "t", ı: "i", ŋ: "n",
  ə: "e", ς: "σ", "’": "'",
};

/** @param {string} text */
const tidied = (text) => text.normalize("NFKC").replace(/\s+/g, " ").trim();

/** @param {string} text */
const lowered = (text) => tidied(text).toLowerCase();

/** @param {string} text */
const folded = (text) =>
  lowered(text)
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);

/**
 * The entries whose label or hint holds the text. Those that begin with it come first.
 * @param {Entry[]} entries
 * @param {string} text
 */
export function search(entries, text) {
  const wanted = folded(text);
  return entries
    .map((entry) => ({ entry, texts: [entry.label, entry.hint ?? ""].map(folded) }))
    .filter(({ texts }) => texts.some((one) => one.includes(wanted)))
    .map(({ entry, texts }) => ({ entry, late: !texts.some((one) => one.startsWith(wanted)) }))
    .sort((a, b) => Number(a.late) - Number(b.late))
    .map(({ entry }) => entry);
}

/**
 * The entry that a text names. The closest spelling wins, and a label that two share names neither.
 * @param {Entry[]} entries
 * @param {string} text
 */
export function named(entries, text) {
  for (const spell of [tidied, lowered, folded]) {
    const wanted = spell(text);
    const found = entries.filter(({ label }) => wanted && spell(label) === wanted);
    if (found.length > 0) {
      return found.every(({ value }) => value === found[0].value) ? found[0] : undefined;
    }
  }
  return undefined;
}
