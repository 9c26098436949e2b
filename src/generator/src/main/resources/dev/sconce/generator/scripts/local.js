// Runs an app that was compiled to WebAssembly. The other end is the Java class Engine. TeaVM's own
// loader calls `new Function`, which a strict Content-Security-Policy forbids, so this one gives
// the module just what a pure app needs.

/** @import { AppRequest, Outcome } from "./transport.js" */

const PAGE_BYTES = 65_536;
const MOST_PAGES = 32_768;

/** @param {(line: string) => void} print */
function lineWriter(print) {
  let line = "";
  return (/** @type {number} */ unit) => {
    if (unit === 10) print(line);
    line = unit === 10 ? "" : line + String.fromCharCode(unit);
  };
}

/**
 * @param {WebAssembly.Module} module
 * @param {{read: () => number, write: (unit: number) => void}} sconce
 */
function importsOf(module, sconce) {
  const [section] = WebAssembly.Module.customSections(module, "teavm.memoryRequirements");
  const { min, dataSize } = JSON.parse(new TextDecoder().decode(section));
  /** @type {Record<string, any>} */
  const imports = {
    sconce,
    env: { memory: new WebAssembly.Memory({ initial: min, maximum: MOST_PAGES }) },
    teavmConsole: {
      putcharStdout: lineWriter(console.log),
      putcharStderr: lineWriter(console.error),
    },
    // As it starts, the module prepares for calls to JavaScript that a pure app never makes.
    teavmJso: { stringBuiltinsSupported: () => false },
    "wasm:js-string": {
      fromCharCode: String.fromCharCode,
      concat: (/** @type {string[]} */ ...texts) => texts.join(""),
      substring: (/** @type {string} */ text, start = 0, end = 0) => text.substring(start, end),
    },
    teavmMath: Object.create(Math),
    teavmMemory: {
      heapOffset: Math.ceil(dataSize / 8) * 8,
      maxSize: MOST_PAGES * PAGE_BYTES - 1,
      notifyHeapResized() {},
    },
  };
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    const refuse = () => {
      throw new Error(`It called ${group}.${name}, which an app cannot use in the browser.`);
    };
    (imports[group] ??= {})[name] ??= name.startsWith("createFunction") ? () => refuse : refuse;
  }
  return imports;
}

/**
 * @param {URL | string} url
 * @param {string} app its name
 * @returns {Promise<(request: AppRequest) => Outcome>}
 */
export async function load(url, app) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  // Compiling from a stream needs a media type that not every file server sends.
  const module = await WebAssembly.compile(await response.arrayBuffer());
  /** @type {number[]} */
  let input = [];
  let at = 0;
  let output = "";
  const { exports } = await WebAssembly.instantiate(
    module,
    importsOf(module, {
      read: () => input[at++],
      write: (unit) => void (output += String.fromCharCode(unit)),
    }),
  );

  /** @param {string} text */
  function put(text) {
    input.push(text.length);
    for (let i = 0; i < text.length; i++) input.push(text.charCodeAt(i));
  }

  return ({ state, events }) => {
    [input, at, output] = [[], 0, ""];
    put(app);
    if (state === undefined) input.push(-1);
    else put(state);
    input.push(events.length);
    for (const { name, value } of events) [name, value].forEach(put);
    try {
      /** @type {() => void} */ (exports.answer)();
      const outcome = JSON.parse(output);
      if (outcome.fault) throw new Error(outcome.fault);
      return outcome;
    } catch (cause) {
      console.error(`The app "${app}" failed.`, cause);
      return {
        refusal: `The app "${app}" failed. The browser's console has the cause.`,
        word: "failed",
      };
    }
  };
}
