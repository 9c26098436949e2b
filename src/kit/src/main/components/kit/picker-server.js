// Asks a server for a picker's options.

/** @import { Entry } from "./combobox-search.js" */

/** How many milliseconds the typing must pause before the server is asked. */
const PAUSE = 200;

/**
 * JSON's larger numbers are rounded as they are read, and would name another record.
 * @param {any} entry
 */
const isEntry = (entry) =>
  typeof entry?.label === "string" &&
  (typeof entry.value === "string" ? entry.value !== "" : Number.isSafeInteger(entry.value));

/**
 * @param {string} url
 * @param {string} text is sent as the parameter q
 * @param {AbortSignal} signal ends a question whose answer is no longer wanted
 * @returns {Promise<Entry[] | undefined>} nothing after a failure, whose cause is logged
 */
export async function ask(url, text, signal) {
  await new Promise((done) => setTimeout(done, PAUSE));
  if (signal.aborted) return undefined;
  try {
    const address = new URL(url, document.baseURI);
    address.searchParams.set("q", text.trim());
    const response = await fetch(address, { signal, headers: { Accept: "application/json" } });
    if (!response.ok) throw Error(`The status is ${response.status}.`);
    const answer = await response.json();
    if (!Array.isArray(answer) || !answer.every(isEntry)) {
      throw Error(
        'Send [{"value": "1042", "label": "Ada"}], with any value over 2^53 as a string.',
      );
    }
    return answer.map(({ value, label, hint }) => ({ value: `${value}`, label, hint }));
  } catch (error) {
    if (!signal.aborted) console.error(`A picker got no options from ${url}. ${error}`);
    return undefined;
  }
}
