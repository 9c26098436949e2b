// Keeps the state of an sc:persist form. Each tab has a record of its own in sessionStorage, and
// leaves its latest state in localStorage for the next new tab to start from.

/** @import { Submission } from "./queue.js" */
/** @import { Frame, Outcome } from "./transport.js" */
/** @typedef {{state: string, view?: Frame["view"], pending: Submission[]}} Saved */
/** @typedef {"sessionStorage" | "localStorage"} Area */

const FORMAT = 1;

/** @type {Area[]} */
const AREAS = ["sessionStorage", "localStorage"];

/** @param {unknown} events */
function isSubmission(events) {
  return (
    Array.isArray(events) &&
    events.every((event) => typeof event.name === "string" && typeof event.value === "string")
  );
}

/**
 * @param {string} text
 * @returns {Saved | string} the record, or why it cannot be read
 */
function parse(text) {
  try {
    const record = JSON.parse(text);
    if (record.format > FORMAT) return "It was saved by a later version of Sconce.";
    const whole = typeof record.state === "string" && record.pending.every(isSubmission);
    if (record.format === FORMAT && whole) return record;
  } catch {
    // It has some other shape.
  }
  return "It is damaged.";
}

/**
 * Whether a token has a later format or state version than another.
 * @param {string} token
 * @param {string} other
 */
function isLater(token, other) {
  return [0, 2].some((at) => Number(token.split("~", 3)[at]) > Number(other.split("~", 3)[at]));
}

/**
 * @param {string} key
 * @param {(word: string, cause?: string) => void} report
 */
export function openSaved(key, report) {
  /** @type {Set<Area>} Those whose record cannot be read, and so must not be written. */
  const kept = new Set();
  /** @type {Map<Area, Saved>} The records that earlier pages left. */
  const found = new Map();
  /** @type {Map<string, Outcome>} What the app made of their states. */
  const outcomes = new Map();
  let failing = false;

  /**
   * @param {Area} area
   * @param {string} reason
   */
  function keep(area, reason) {
    kept.add(area);
    report("unreadable", reason);
  }

  /** @param {Area} area */
  function read(area) {
    const text = window[area].getItem(key);
    const record = text === null ? undefined : parse(text);
    if (typeof record !== "string") return record;
    keep(area, record);
    return undefined;
  }

  /** @param {(area: Area) => void} action what to do in each area, which the browser may deny */
  function inEach(action) {
    const failed = AREAS.filter((area) => {
      try {
        action(area);
        return false;
      } catch {
        return true;
      }
    });
    if (failed.length > 0 && !failing) report("not-saving");
    failing = failed.length > 0;
  }

  inEach((area) => {
    const record = read(area);
    if (record) found.set(area, record);
  });

  return {
    /** The record to show until the app has been asked. */
    first: [...found.values()].at(0),

    unreadable: () => kept.size > 0,

    /** @param {Saved} record */
    refused: ({ state }) => "refusal" in (outcomes.get(state) ?? {}),

    /**
     * @param {(state: string) => Promise<Outcome>} ask
     * @returns {Promise<Frame | undefined>} the frame of the first record that the app accepts
     */
    async check(ask) {
      let frame;
      for (const [area, { state }] of found) {
        const outcome = outcomes.get(state) ?? (await ask(state));
        outcomes.set(state, outcome);
        if ("refusal" in outcome) keep(area, outcome.refusal);
        else frame ??= outcome;
      }
      return frame;
    },

    /**
     * @param {Saved} record
     * @param {boolean} shared whether it is news for other tabs too
     */
    write(record, shared) {
      inEach((area) => {
        const own = area === "sessionStorage";
        if (kept.has(area) || !(own || shared)) return;
        // Another tab may run a later release.
        const other = own ? undefined : read(area);
        if (other && isLater(other.state, record.state)) keep(area, "It is of a later version.");
        if (kept.has(area)) return;
        const pending = own ? record.pending : [];
        window[area].setItem(key, JSON.stringify({ format: FORMAT, ...record, pending }));
      });
    },

    discard: () => inEach((area) => kept.delete(area) && window[area].removeItem(key)),
  };
}
