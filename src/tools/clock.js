// Stops time for the tests of a file, so that none depends on how fast the machine is.

import { afterEach, beforeEach, mock } from "node:test";

const { setTimeout } = globalThis;
const LONGEST_WAIT_SECONDS = 30;

/** @typedef {{due: number, work: () => void}} Timer */

let now = 0;
/** @type {Set<Timer>} Node 18's own mock loses a timer when another one is cleared. */
const timers = new Set();

/** @type {(work: (...values: unknown[]) => void, ms?: number, ...values: unknown[]) => Timer} */
function schedule(work, ms = 0, ...values) {
  const timer = { due: now + ms, work: () => work(...values) };
  timers.add(timer);
  return timer;
}

beforeEach(() => {
  timers.clear();
  mock.method(globalThis, "setTimeout", schedule);
  mock.method(globalThis, "clearTimeout", timers.delete.bind(timers));
  mock.method(performance, "now", () => now);
});

afterEach(() => mock.reset());

/** Lets all promises and observers run that wait for no timer and no file. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

/** @param {number} ms how far to move the clock, with all that falls due */
export async function pass(ms) {
  await settled();
  now += ms;
  for (const timer of [...timers].sort((a, b) => a.due - b.due)) {
    if (timer.due <= now && timers.delete(timer)) timer.work();
  }
  await settled();
}

/**
 * Waits for what takes real time, such as the import of a module.
 * @param {() => unknown} condition
 */
export async function until(condition) {
  const end = process.uptime() + LONGEST_WAIT_SECONDS;
  while (!condition()) {
    if (process.uptime() > end) throw Error(`This never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
}
