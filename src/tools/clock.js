// Stops time for the tests of a file, so that none depends on how fast the machine is.

import { afterEach, beforeEach, mock } from "node:test";

const { setImmediate, setTimeout } = globalThis;
const LONGEST_WAIT_SECONDS = 30;

let now = 0;

beforeEach(() => {
  mock.timers.enable();
  mock.method(performance, "now", () => now);
});

afterEach(() => mock.reset());

/** Lets all promises and observers run that wait for no timer and no file. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

/** @param {number} ms how far to move the clock, with all that falls due */
export async function pass(ms) {
  await settled();
  now += ms;
  mock.timers.tick(ms);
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
