// Asks the server while it answers, and the app's WebAssembly module while it does not.

import { TIMEOUT_MS } from "./transport.js";

/** @import { AppRequest, Outcome, Transport } from "./transport.js" */

/** How long the server may take before the module is asked as well. */
const PATIENCE_MS = 2_000;
const FIRST_PROBE_MS = 2_000;
const LAST_PROBE_MS = 300_000;

/**
 * @template T
 * @param {number} ms
 * @param {Promise<T>} work
 * @returns {Promise<T>}
 */
function within(ms, work) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * @param {Transport} server
 * @param {() => Promise<(request: AppRequest) => Outcome>} load
 * @param {(engine: "server" | "local") => void} onAnswer
 * @returns {Transport}
 */
export function withFallback(server, load, onAnswer) {
  /** @type {ReturnType<typeof load> | undefined} */
  let loading;
  /** The last state that the server gave. */
  let served = "";
  let away = false;
  let delay = FIRST_PROBE_MS;
  let nextProbe = 0;
  addEventListener("online", () => ([delay, nextProbe] = [FIRST_PROBE_MS, 0]));

  function engine() {
    if (loading) return loading;
    loading = load();
    loading.catch((cause) => {
      console.warn("The app's WebAssembly did not load.", cause);
      loading = undefined;
    });
    return loading;
  }

  /** @param {AppRequest} request */
  async function askLocally(request) {
    // A download that stalls must not keep the server from being asked again.
    const answer = await within(TIMEOUT_MS, engine());
    const outcome = answer(request);
    const { state } = request;
    // After a redeploy, the server may be ahead of this page's module. The events then wait for it.
    if ("refusal" in outcome && state === served && "refusal" in answer({ state, events: [] })) {
      throw new Error("Only the server can read this state.");
    }
    return outcome;
  }

  /**
   * Looks for the server again, ever less often, since a static host will never have one.
   * @param {string | undefined} state
   */
  function probe(state) {
    if (performance.now() < nextProbe) return;
    delay = Math.min(delay * 2, LAST_PROBE_MS);
    nextProbe = performance.now() + delay;
    server({ state, events: [] }).then(
      () => (away = false),
      () => {},
    );
  }

  /**
   * @param {AppRequest} request
   * @returns {Promise<Outcome>}
   */
  async function askBoth(request) {
    const fromServer = server(request).then((outcome) => ({ outcome, local: false }));
    const first = await Promise.any([
      fromServer,
      within(PATIENCE_MS, fromServer).catch(async () => ({
        outcome: await askLocally(request),
        local: true,
      })),
    ]);
    away = first.local;
    [delay, nextProbe] = [FIRST_PROBE_MS, performance.now() + FIRST_PROBE_MS];
    if (!away && "state" in first.outcome) served = first.outcome.state;
    onAnswer(away ? "local" : "server");
    return first.outcome;
  }

  return (request) => {
    // Once the server is away it is too late to fetch the module, so the first event does.
    if (request.events.length > 0) void engine();
    if (!away) return askBoth(request);
    probe(request.state);
    return askLocally(request);
  };
}
