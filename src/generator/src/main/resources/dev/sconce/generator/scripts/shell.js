// Carries out the effects that need the browser. Answer.java reads what this answers.

import { TIMEOUT_MS } from "./transport.js";

/** @import { Effect } from "./transport.js" */
/** @typedef {[outcome: string, text?: string, status?: number]} Answer */

/** However it is escaped, a text of this length fits in a request beside the longest state. */
const LONGEST_TEXT = 30_000;

/** The errors by which a browser says that it, or the user, did not allow something. */
const DENIALS = ["NotAllowedError", "SecurityError", "AbortError"];

/** @type {Answer} */
const UNSUPPORTED = ["unsupported"];

/** @type {Record<string, (effect: Effect, prefix: string) => Answer | void | Promise<Answer | void>>} */
const CAPABILITIES = {
  store: ({ key, value }, prefix) =>
    window.localStorage ? localStorage.setItem(prefix + key, value) : UNSUPPORTED,
  forget: ({ key }, prefix) =>
    window.localStorage ? localStorage.removeItem(prefix + key) : UNSUPPORTED,
  load({ key }, prefix) {
    if (!window.localStorage) return UNSUPPORTED;
    const text = localStorage.getItem(prefix + key);
    return text === null ? ["missing"] : ["ok", text];
  },
  copy: ({ text }) => navigator.clipboard?.writeText(text) ?? UNSUPPORTED,
  paste: async () =>
    navigator.clipboard?.readText ? ["ok", await navigator.clipboard.readText()] : UNSUPPORTED,
  share: ({ title, text, url }) =>
    navigator.share?.({ title, text, url: url || undefined }) ?? UNSUPPORTED,
  vibrate({ pattern }) {
    if (!navigator.vibrate) return UNSUPPORTED;
    return [navigator.vibrate(Array.from(pattern, Number)) ? "ok" : "denied"];
  },
  async http({ method, url, headers, body }) {
    const response = await fetch(url, {
      method,
      headers: Object(headers),
      body: body || undefined,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return [response.ok ? "ok" : "failed", await response.text(), response.status];
  },
};

/**
 * @param {Effect} effect
 * @param {string} prefix what sets the app's keys apart in storage
 * @param {Promise<void>} [started] the work, if it had to begin before this script had loaded
 * @returns {Promise<string>} the value of the event that answers it
 */
export async function carryOut(effect, prefix, started) {
  try {
    const capability = CAPABILITIES[effect.name] ?? (() => UNSUPPORTED);
    const [outcome, text = "", status = 0] = (await (started ?? capability(effect, prefix))) ?? [
      "ok",
    ];
    return text.length > LONGEST_TEXT
      ? `failed:${status}:The text is longer than ${LONGEST_TEXT} characters.`
      : `${outcome}:${status}:${text}`;
  } catch (error) {
    const { name, message } = /** @type {Error} */ (error);
    return `${DENIALS.includes(name) ? "denied" : "failed"}:0:${message}`;
  }
}
