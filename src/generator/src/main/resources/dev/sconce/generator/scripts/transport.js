// How a request reaches an app. An app is pure and the page holds its state, so a request can be
// sent any number of times, to any copy of the app, and no event is applied twice.

/** @typedef {{name: string, value: string}} Message An event, or a custom effect. */
/** @typedef {Record<string, string> & {name: string}} Effect */
/** @typedef {{state: string, view: Record<string, unknown>, effects: Effect[]}} Frame */
/** @typedef {{refusal: string, word?: string}} Refusal */
/** @typedef {Frame | Refusal} Outcome */
/** @typedef {{state?: string, events: Message[]}} AppRequest */
/** @typedef {(request: AppRequest) => Promise<Outcome>} Transport Rejects if the app is away. */

export const TIMEOUT_MS = 10_000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 5_000;

/** Statuses that say nothing against the request itself. */
const TRANSIENT = [404, 408, 429, 502, 503, 504];

/**
 * @param {string} api
 * @returns {Transport}
 */
export function overHttp(api) {
  return async (request) => {
    const response = await fetch(api, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(request),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    // A proxy may refuse a size in words of its own.
    if (response.status === 413)
      return { refusal: "That is too much to send at once.", word: "too-much" };
    const body = await response.json();
    if (response.ok && body.state && body.view && body.effects) return body;
    if (body.detail && !TRANSIENT.includes(response.status)) {
      return { refusal: body.detail, ...(response.status !== 400 && { word: "failed" }) };
    }
    throw new Error(`${api} answered with status ${response.status}, and not as an app.`);
  };
}

/**
 * The word of Sconce's that tells the user of a refusal. It is empty for an app's own sentence.
 * @param {Refusal} outcome
 */
export const wordOf = ({ refusal, word }) =>
  word ?? (refusal.startsWith("The state ") ? "state" : "");

/**
 * Tries until there is an outcome, ever less often, and at once when the network returns.
 * @param {() => Promise<Outcome>} attempt
 * @param {() => void} onAway
 */
export async function insist(attempt, onAway) {
  for (let delay = FIRST_RETRY_MS; ; delay = Math.min(delay * 2, LAST_RETRY_MS)) {
    try {
      return await attempt();
    } catch {
      onAway();
    }
    const waiting = new AbortController();
    await new Promise((resolve) => {
      setTimeout(resolve, delay);
      addEventListener("online", resolve, { signal: waiting.signal });
    });
    waiting.abort();
  }
}
