// Measures WCAG's contrast ratios, from the pixels that a canvas paints for computed colours.
const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

/** @param {string[]} layers colours, the lowest first */
function pixel(layers) {
  for (const color of ["white", ...layers]) {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
  }
  return [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

/** @type {Map<string, number[]>} Reading the canvas is slow. */
const pixels = new Map();

/** @param {string[]} layers */
function luminance(layers) {
  const key = layers.join();
  if (!pixels.has(key)) pixels.set(key, pixel(layers));
  const [r, g, b] = pixels
    .get(key)
    .map((byte) => byte / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/**
 * @param {Element | null} element
 * @returns {string[]}
 */
const backgrounds = (element) =>
  element ? [...backgrounds(element.parentElement), getComputedStyle(element).backgroundColor] : [];

/**
 * @param {string} color
 * @param {Element} ground
 */
function ratio(color, ground) {
  const layers = backgrounds(ground);
  const both = [luminance(layers) + 0.05, luminance([...layers, color]) + 0.05];
  return Math.max(...both) / Math.min(...both);
}

/**
 * @param {Element} element
 * @returns {Generator<[string, number, number]>} each part, its ratio and the least that it may be
 */
function* parts(element) {
  const style = getComputedStyle(element);
  if ([...element.childNodes].some((node) => node instanceof Text && node.data.trim())) {
    yield ["text", ratio(style.color, element), 4.5];
  }
  if (element.matches(":focus-visible")) {
    yield ["ring", ratio(style.outlineColor, element.parentElement), 3];
  }
  if (element.matches("[data-edge]")) {
    yield ["edge", ratio(style.borderTopColor, element.parentElement), 3];
  }
  if (element.dataset.mark) {
    yield ["mark", ratio(getComputedStyle(element, "::before")[element.dataset.mark], element), 3];
  }
}

const primaries = ["#1d4ed8", "black", "white", "yellow", "gray", "red", "lime", "blue", "#f5b446"];
primaries.push("light-dark(#1d4ed8, #fde047)", "light-dark(white, black)");
// The greys on either side of each luminance at which the text or the hover changes.
for (const grey of [93, 94, 117, 118, 148, 149]) {
  primaries.push(`rgb(${grey} ${grey} ${grey})`);
}
for (let hue = 0; hue < 360; hue += 45) {
  for (const lightness of [0.2, 0.48, 0.58, 0.68, 0.93]) {
    // The second lies beyond sRGB.
    for (const chroma of [0.08, 0.32]) primaries.push(`oklch(${lightness} ${chroma} ${hue})`);
  }
}

/**
 * Gives each primary to one element, in both themes, and lists what has too little contrast.
 * @param {string} themed the element that gets the primary
 * @param {string} measured the elements to measure
 */
function faults(themed, measured) {
  const elements = [...document.querySelectorAll(measured)].filter((one) => one.checkVisibility());
  if (!elements.length) throw Error(`Nothing matches ${measured}.`);
  const { style } = document.querySelector(themed);
  const found = [];
  for (const theme of ["light", "dark"]) {
    document.documentElement.dataset.theme = theme;
    for (const primary of primaries) {
      style.setProperty("--sc-color-primary", primary);
      for (const element of elements) {
        for (const [part, actual, least] of parts(element)) {
          const name = element.id || element.className;
          if (actual < least) found.push(`${primary}, ${theme}: ${part} of ${name} has ${actual}`);
        }
      }
    }
  }
  style.removeProperty("--sc-color-primary");
  return found.slice(0, 20);
}

/**
 * A computed colour, as six hexadecimal digits.
 * @param {string} selector
 * @param {string} property
 */
function painted(selector, property) {
  const bytes = pixel([getComputedStyle(document.querySelector(selector))[property]]);
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

document.documentElement.style.setProperty("--sc-duration-fast", "0s");
Object.assign(window, { faults, painted });
