// Derives the compiler's tables of CSS names and browser support from mdn-data and
// @mdn/browser-compat-data, both by MDN's contributors and under CC0.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { aliasesOf, BROWSERS, missingBelow, neededBelow, version } from "./css-support.js";
import { nameLines, propertyLines } from "./css-vocabulary.js";

/** @typedef {import("./css-support.js").Feature} Feature */

const require = createRequire(import.meta.url);
const { api, browsers, css } = /** @type {Record<string, any>} */ (
  require("@mdn/browser-compat-data")
);
const RESOURCES = new URL(
  "../compiler/src/main/resources/dev/sconce/compiler/internal/",
  import.meta.url,
);

/** Older browsers have prefixes whose syntax and meaning differ too much from the standard's. */
const EARLIEST_RELEASE = "2014";

/** Features whose prefixed form has another syntax or meaning. They get a warning instead. */
const UNLIKE_THEIR_ALIASES = [
  /^(line-clamp|ruby-position|text-combine-upright|forced-color-adjust|scroll-snap-.*|grid-.*)$/,
  /^(font-family|list-style-type|mask-origin|clip-path|overflow(-[xy])?|writing-mode): /,
  /^(display: (inline-)?grid|flex-basis: auto)$/,
  /^(.*gradient|cross-fade|path)\(\)$/,
  /^:(is|focus-visible|placeholder-shown)$/,
  /^@font-face /,
];

/** Aliases from the drafts of flexbox and grid. */
const DRAFT_ALIAS = /^-(ms-(flex|grid|inline-flex)|(webkit|moz)-(inline-)?box$)/;

/** @type {Map<string, Feature>} */
const features = new Map();

/**
 * @param {Feature} parent
 * @returns {[string, Feature][]} the standard features under it
 */
function children(parent) {
  return Object.entries(parent).filter(
    ([name, child]) =>
      /^[a-z][a-z0-9-]*$/.test(name) && child.__compat?.status?.standard_track !== false,
  );
}

/** @param {Feature} feature */
function codeName(feature) {
  return feature.__compat?.description?.replaceAll(/<\/?code>/g, "") ?? "";
}

/** @param {Feature} type */
function addFunctions(type) {
  for (const [name, child] of children(type)) {
    const call = codeName(child)
      .match(/^[\w-]+\(\)/)?.[0]
      .toLowerCase();
    if (call && !features.has(call) && (name + "()" === call || name.endsWith("-function"))) {
      features.set(call, child);
      if (child.relative_syntax) features.set(`${name}(from)`, child.relative_syntax);
    }
    addFunctions(child);
  }
}

addFunctions(css.types);
// These names have older uses too, as in clip: rect().
for (const call of ["rect()", "style()", "type()"]) features.delete(call);
for (const [name, property] of children(css.properties)) {
  features.set(name, property);
  for (const [keyword, value] of children(property)) {
    // The shorthand's keywords are covered by its prefix, and a function by its own row.
    if (name !== "text-decoration" && !codeName(value).includes("()"))
      features.set(`${name}: ${keyword}`, value);
  }
}
for (const [, selector] of children(css.selectors)) {
  const name = codeName(selector).match(/^::?[\w-]+/)?.[0];
  if (name && !features.has(name)) features.set(name, selector);
}
for (const [name, rule] of children(css["at-rules"])) features.set(`@${name}`, rule);
for (const [name, query] of children(css["at-rules"].media))
  features.set(`@media (${name})`, query);

const { length } = css.types;
for (const [name, unit] of children(length)) features.set(`unit ${name}`, unit);
for (const axis of ["w", "h", "i", "b", "min", "max"]) {
  features.set(`unit cq${axis}`, length.container_query_length_units);
  for (const size of ["small", "large", "dynamic"]) {
    features.set(`unit ${size[0]}v${axis}`, length[`viewport_percentage_units_${size}`]);
  }
}
features.set("var()", css.types.var);
features.set(":nth-child(of)", css.selectors["nth-child"].of_syntax);
features.set(":nth-last-child(of)", css.selectors["nth-last-child"].of_syntax);
features.set(":not(list)", css.selectors.not.selector_list);
features.set("@media (or)", css["at-rules"].media.or_syntax);
features.set("@container scroll-state()", css["at-rules"].container["scroll-state_queries"]);
features.set("@container style()", css["at-rules"].container.style_queries_for_custom_properties);
for (const rule of ["font-face", "page"]) {
  for (const [name, descriptor] of children(css["at-rules"][rule]))
    features.set(`@${rule} ${name}`, descriptor);
}

// Newer forms of older features. ValueForms.java recognises them under the same names.
const { properties } = css;
const { color, gradient } = css.types;
features.set("hex (alpha)", color.rgb_hexadecimal_notation.alpha_hexadecimal_notation);
features.set("rgb (fractions)", color.rgb.float_values);
for (const name of ["rgb", "hsl"]) {
  features.set(`${name} (spaces)`, color[name].space_separated_parameters);
  features.set(`${name} (alpha)`, color[name].alpha_parameter);
}
for (const name of ["rgb", "hsl", "hwb", "lab", "lch", "oklab", "oklch"])
  features.set(`${name} (mixed)`, color[name].mixed_type_parameters);
features.set("color-mix (many)", color["color-mix"].variadic_color_arguments);
features.set("gradient (in)", gradient["linear-gradient"].interpolation_color_space);
features.set("gradient (positions)", gradient["linear-gradient"].doubleposition);
features.set("attr (type)", css.types.attr.type_function);
features.set("content (alternative)", properties.content.alt_text);
features.set("gap (flex)", properties.gap.flex_context);
features.set("text-decoration (thickness)", properties["text-decoration"].includes_thickness);
features.set("size (fit-content)", properties.width["fit-content_function"]);
features.set("attribute (i)", css.selectors.attribute.case_insensitive_modifier);
features.set("attribute (s)", css.selectors.attribute.case_sensitive_modifier);
for (const name of ["align-items", "align-self"])
  features.set(`${name}: last`, properties[name].last_baseline);
for (const [name, form] of Object.entries({
  "background-position-x": "side-relative_values",
  "background-position-y": "side-relative_values",
  display: "multi-keyword_values",
  "font-size-adjust": "two-values",
  overflow: "multiple_keywords",
  "text-overflow": "two_value_syntax",
  "white-space": "shorthand_values",
})) {
  features.set(`${name} (several)`, properties[name][form]);
}

/** @type {Map<string, number[]>} a feature, a tab and an alias, to the version in each browser */
const rows = new Map();

/** @param {(browser: string) => number} below */
const each = (below) => Object.values(BROWSERS).map(below);

for (const [name, feature] of features) {
  const plain = name.replace(/^.*: |^:+|^@|\(\)$/g, "");
  const aliases = UNLIKE_THEIR_ALIASES.some((pattern) => pattern.test(name))
    ? []
    : aliasesOf(feature, plain).filter((alias) => !DRAFT_ALIAS.test(alias));
  rows.set(
    `${name}\t`,
    each((browser) => missingBelow(feature, browser, plain, aliases)),
  );
  for (const alias of aliases) {
    rows.set(
      `${name}\t${alias}`,
      each((browser) => neededBelow(feature, browser, plain, alias)),
    );
  }
}

// A keyword that is as old as its property, with or without a prefix, needs no row.
for (const [key, versions] of rows) {
  const name = key.match(/^(.*): .*\t$/)?.[1];
  if (!name) continue;
  const prefixed = rows.get(`${name}\t`) ?? [];
  const plain = each((browser) => missingBelow(css.properties[name], browser, name, []));
  rows.set(
    key,
    versions.map((below, i) => (below > prefixed[i] && below !== plain[i] ? below : 0)),
  );
}

// A phone has no pointer, and only a phone inflates text: nothing is lost where these are ignored.
const onPhone = Object.keys(BROWSERS).map((name) => ["ios", "samsung", "android"].includes(name));
for (const [key, versions] of rows) {
  if (/^text-size-adjust.*\t$/.test(key)) rows.delete(key);
  if (/^(cursor|resize).*\t$/.test(key))
    rows.set(
      key,
      versions.map((below, i) => (onPhone[i] ? 0 : below)),
    );
}

/**
 * The version from which a feature works in full, for what MDN tells only in its notes.
 * @param {Feature} feature
 * @param {RegExp} [among] the browsers concerned
 */
function fullFrom(feature, among = /./) {
  return each((browser) =>
    among.test(browser) ? missingBelow(feature, browser, "", [], true) : 0,
  );
}

const WEBKIT = /^(?!firefox)/;
const composite = fullFrom(properties["mask-composite"], WEBKIT);
rows.set("@media (range)\t", fullFrom(css["at-rules"].media.range_syntax));
rows.set("nesting\t", fullFrom(css.selectors.nesting));
rows.set("nested declarations\t", fullFrom(api.CSSNestedDeclarations));
rows.set(
  "background-clip (text)\t-webkit-background-clip",
  fullFrom(properties["background-clip"].text, WEBKIT),
);
rows.set(
  "text-decoration (styled)\t-webkit-text-decoration",
  fullFrom(properties["text-decoration"]["includes_color-and-style"], /^safari/),
);
rows.set(
  "@media (resolution)\tdevice-pixel-ratio",
  fullFrom(css["at-rules"].media.resolution, /^safari/),
);
rows.delete("@media (resolution)\t");
rows.set("mask-composite\t-webkit-mask-composite", composite);
rows.set("mask-composite\t", fullFrom(properties["mask-composite"], /^firefox/));
for (const operator of ["add", "subtract", "intersect", "exclude"]) {
  rows.set(`mask: ${operator}\t`, composite);
}
for (const name of ["width", "min-width", "max-width"]) {
  rows.set(`${name}: stretch\t-moz-available`, fullFrom(properties[name].stretch, /^firefox/));
  rows.delete(`${name}: stretch\t`);
}

/** @param {number} number */
function print(number) {
  if (number === Infinity) return "*";
  return number % 100 ? `${Math.floor(number / 100)}.${number % 100}` : `${number / 100}`;
}

/**
 * @param {string} path
 * @param {string[]} lines
 */
function write(path, lines) {
  const file = new URL(path, RESOURCES);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, lines.join("\n") + "\n");
}

write("check/properties.txt", propertyLines());
write("check/names.txt", nameLines());

/** @param {string} browser */
function releases(browser) {
  return Object.entries(browsers[browser].releases)
    .filter(([, release]) => !(release.release_date < EARLIEST_RELEASE))
    .map(([name]) => version(name));
}

const oldest = each((browser) => Math.min(...releases(browser)));
const newest = each((browser) => Math.max(...releases(browser)));
write("targets/support.tsv", [
  ["feature", "alias", ...Object.keys(BROWSERS)].join("\t"),
  ["oldest", "", ...oldest.map(print)].join("\t"),
  ["newest", "", ...newest.map(print)].join("\t"),
  ...[...rows]
    .filter(([, versions]) => versions.some((below, i) => below > oldest[i]))
    .map(([key, versions]) =>
      [key, ...versions.map((below, i) => (below > oldest[i] ? print(below) : "0"))].join("\t"),
    )
    .sort(),
]);
