// Reads the words of CSS out of the grammars in mdn-data and the names in @mdn/browser-compat-data.
import { createRequire } from "node:module";

/** @typedef {Record<string, { syntax: string }>} Grammars */

const require = createRequire(import.meta.url);
const { css } = /** @type {Record<string, any>} */ (require("@mdn/browser-compat-data"));
const properties = /** @type {Grammars} */ (require("mdn-data/css/properties.json"));
const types = /** @type {Grammars} */ (require("mdn-data/css/syntaxes.json"));

/** The types that the compiler tells apart, by what it calls them. It does not check strings. */
const BASIC_TYPES = new Map([
  ...["length", "percentage", "number", "time", "angle", "color"].map(
    (name) => /** @type {[string, string]} */ ([name, `<${name}>`]),
  ),
  ["integer", "<number>"],
  ["x", "<number>"],
  ["y", "<number>"],
  ["custom-ident", "<name>"],
  ["ident", "<name>"],
  ...["dashed-ident", "string", "url", "image", "flex", "resolution", "zero"].map(
    (name) => /** @type {[string, string]} */ ([name, ""]),
  ),
]);

/**
 * What Chromium accepts beyond those grammars.
 * @type {[RegExp, string][]}
 */
const ALSO_ACCEPTED = [
  [/^(align|justify|place)-content$/, "flow-start flow-end"],
  [/^(alignment-baseline|resize)$/, "auto"],
  [/^(animation-range|timeline-trigger)/, "scroll"],
  [/^(baseline-shift|[cr]?[xy]|r)$/, "<number>"],
  [/^dominant-baseline$/, "text-after-edge text-before-edge"],
  [/^grid-(column-|row-)?gap$/, "normal"],
  [/^(letter|word)-spacing$/, "<percentage>"],
  [/^overflow(-[xy])?$/, "overlay"],
  [/^overflow-anchor$/, "visible"],
  [/^text-justify$/, "distribute"],
  [/^text-orientation$/, "sideways-right"],
  [/^word-wrap$/, "anywhere"],
  // No browser accepts these, but Bulma and Tailwind generate them, and their users cannot help it.
  [/^padding/, "auto"],
  [/^justify-content$/, "baseline"],
];

/**
 * Adds every keyword and basic type that a grammar allows outside a function's brackets.
 * @param {string | undefined} grammar
 * @param {Set<string>} words gains "?" if a part of the grammar is not in the data
 * @param {Set<string>} seen
 */
function collect(grammar, words, seen) {
  const outside = grammar?.replaceAll(/<[\w-]+\(\)>/g, "").replaceAll(/[\w-]+\([^()]*\)/g, "");
  if (outside === undefined || outside.includes("(")) words.add("?");
  for (const [part, property, type] of outside?.matchAll(
    /<'([\w-]+)'>|<([\w-]+)[^>]*>|\{[\d,]+\}|[\w-]+/g,
  ) ?? []) {
    if (seen.has(part) || part.startsWith("{")) continue;
    seen.add(part);
    if (property) {
      collect(properties[property]?.syntax, words, seen);
      keywordsInBrowsers(property).forEach((keyword) => words.add(keyword));
    } else if (!type) {
      words.add(/^\d+$/.test(part) ? "<number>" : /^\d+deg$/.test(part) ? "<angle>" : part);
    } else if (BASIC_TYPES.has(type)) {
      words.add(BASIC_TYPES.get(type) ?? "");
    } else {
      collect(types[type]?.syntax, words, seen);
    }
  }
}

/** @param {string} property */
function keywordsInBrowsers(property) {
  return Object.entries(css.properties[property] ?? {})
    .filter(
      ([name, value]) =>
        /^[a-z][a-z\d-]*$/i.test(name) && !/\(\)|&lt;/.test(value.__compat?.description ?? ""),
    )
    .map(([name]) => name);
}

/**
 * Every word that may stand somewhere in a property's value; none if that is not known.
 * @param {string} property
 */
function valueWords(property) {
  /** @type {Set<string>} */
  const words = new Set();
  collect(`<'${property}'>`, words, new Set());
  for (const [pattern, more] of ALSO_ACCEPTED) {
    if (pattern.test(property)) more.split(" ").forEach((word) => words.add(word));
  }
  return words.has("?") ? [] : sorted(words);
}

/** @param {Iterable<string>} words */
function sorted(words) {
  const plain = [...words].filter((word) => word && !word.startsWith("-"));
  return [...new Set(plain.map((word) => word.toLowerCase()))].sort();
}

/** A line for each property: its name, then the words of its values. */
export function propertyLines() {
  return sorted([...Object.keys(properties), ...Object.keys(css.properties), "app-region"])
    .filter((name) => name !== "custom-property")
    .map((name) => [name, ...valueWords(name)].join(" "));
}

/** A line for each other kind of name: the kind, then the names. */
export function nameLines() {
  const atRules = require("mdn-data/css/at-rules.json");
  const selectors = require("mdn-data/css/selectors.json");
  const functions = require("mdn-data/css/functions.json");
  const grammars = [properties, types, functions].flatMap(Object.values).map((each) => each.syntax);
  const described = JSON.stringify([css.types, css.properties]).match(/<code>[\w-]+\(/g) ?? [];
  const pseudos = Object.keys(selectors).filter((name) => name.startsWith(":"));
  /** @type {Set<string>} */
  const colors = new Set(Object.keys(css.types.color["system-color"]));
  collect("<system-color> <deprecated-system-color> currentcolor", colors, new Set());
  const kinds = {
    "at-rule": [...Object.keys(atRules), ...Object.keys(css["at-rules"])],
    color: [...colors],
    function: [...grammars, ...described].join(" ").match(/[\w-]+(?=\()/g) ?? [],
    "media-feature": Object.keys(css["at-rules"].media),
    pseudo: [...pseudos, ...Object.keys(css.selectors)],
  };
  return Object.entries(kinds).map(([kind, names]) => {
    const bare = names.map((name) => name.replaceAll(/^[@:]+|\(\)$/g, ""));
    return [kind, ...sorted(bare.filter((name) => /^[a-z][a-z\d-]*$/i.test(name)))].join(" ");
  });
}
