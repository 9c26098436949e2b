import assert from "node:assert/strict";
import { describe, mock, test } from "node:test";
import { fire, logged, pass, provide, settled } from "../../../../tools/page.js";
import { withFallback } from "../../main/resources/dev/sconce/generator/scripts/fallback.js";
import { insist, overHttp } from "../../main/resources/dev/sconce/generator/scripts/transport.js";

/** @import { AppRequest, Outcome } from "../../main/resources/dev/sconce/generator/scripts/transport.js" */

/** @param {string} state */
const frame = (state) => ({ state, view: {}, effects: [] });
const KEY = { state: "old", events: [{ name: "key", value: "7" }] };
const away = () => Promise.reject(Error("The server is away."));

describe("over HTTP", () => {
  /** @type {(status: number, body: string) => Promise<Outcome>} */
  function answered(status, body) {
    provide(globalThis, { fetch: async () => new Response(body, { status }) });
    return overHttp("/api/tape")(KEY);
  }

  test("a frame is the outcome", async () => {
    assert.deepEqual(await answered(200, JSON.stringify(frame("new"))), frame("new"));
  });

  test("a problem with the request is a refusal, even in a proxy's words", async () => {
    assert.deepEqual(await answered(400, '{"detail":"No."}'), { refusal: "No." });
    assert.deepEqual(await answered(422, '{"detail":"No."}'), { refusal: "No.", word: "failed" });
    assert.deepEqual(await answered(413, "<html>"), {
      refusal: "That is too much to send at once.",
      word: "too-much",
    });
  });

  test("a passing fault, or an answer that is not an app's, is no outcome", async () => {
    for (const status of [404, 408, 429, 502, 503, 504]) {
      await assert.rejects(answered(status, '{"detail":"Later."}'), /not as an app/);
    }
    await assert.rejects(answered(200, "{}"), /not as an app/);
    await assert.rejects(answered(200, "<html>"), SyntaxError);
  });
});

describe("trying again", () => {
  test("the pauses double, up to five seconds", async () => {
    let tries = 0;
    const outcome = insist(
      async () => (++tries < 8 ? away() : frame("new")),
      () => {},
    );
    for (const pause of [250, 500, 1000, 2000, 4000, 5000, 5000]) {
      const before = tries;
      await pass(pause - 1);
      assert.equal(tries, before);
      await pass(1);
      assert.equal(tries, before + 1);
    }
    assert.deepEqual(await outcome, frame("new"));
  });

  test("the network's return ends a pause", async () => {
    let failures = 0;
    const outcome = insist(
      async () => (failures ? frame("new") : away()),
      () => failures++,
    );
    await settled();
    fire(window, "online");
    assert.deepEqual([await outcome, failures], [frame("new"), 1]);
  });
});

describe("with a WebAssembly module", () => {
  /**
   * @param {() => Promise<Outcome>} server
   * @param {(request: AppRequest) => Outcome} local
   */
  function both(server, local = () => frame("local")) {
    const load = mock.fn(async () => local);
    /** @type {string[]} */
    const engines = [];
    return { ask: withFallback(server, load, (engine) => engines.push(engine)), load, engines };
  }

  test("the server answers while it can, and the first event fetches the module", async () => {
    const { ask, load } = both(async () => frame("server"));
    await ask({ events: [] });
    assert.equal(load.mock.callCount(), 0);
    assert.deepEqual([await ask(KEY), await ask(KEY)], [frame("server"), frame("server")]);
    assert.equal(load.mock.callCount(), 1);
  });

  test("the module answers once the server has been silent for two seconds", async () => {
    const { ask, engines } = both(() => new Promise(() => {}));
    const outcome = ask(KEY);
    await pass(1999);
    assert.deepEqual(engines, []);
    await pass(1);
    assert.deepEqual([await outcome, engines], [frame("local"), ["local"]]);
  });

  test("a server that was away is looked for ever less often, and then used again", async () => {
    const server = mock.fn(/** @type {() => Promise<Outcome>} */ (away));
    const { ask, engines } = both(server);
    const calls = [];
    for (let second = 0; second <= 7; second++) {
      assert.deepEqual(await ask(KEY), frame("local"));
      calls.push(server.mock.callCount());
      await pass(1000);
    }
    assert.deepEqual(calls, [1, 1, 2, 2, 2, 2, 3, 3]);
    server.mock.mockImplementation(async () => frame("server"));
    fire(window, "online");
    await ask(KEY);
    assert.deepEqual([await ask(KEY), engines], [frame("server"), ["local", "server"]]);
  });

  test("events wait for the server if only it can read their state", async () => {
    const server = mock.fn(async () => frame("newer"));
    const { ask } = both(server, () => ({ refusal: "Unknown version." }));
    await ask(KEY);
    server.mock.mockImplementation(away);
    await assert.rejects(ask({ ...KEY, state: "newer" }), AggregateError);
    assert.deepEqual(await ask(KEY), { refusal: "Unknown version." });
  });

  test("a module that did not load is fetched again", async () => {
    const warnings = logged("warn");
    const { ask, load } = both(away);
    load.mock.mockImplementation(away);
    await assert.rejects(ask({ events: [] }), AggregateError);
    assert.deepEqual(warnings(), ["The app's WebAssembly did not load."]);
    load.mock.mockImplementation(async () => () => frame("local"));
    assert.deepEqual(await ask(KEY), frame("local"));
  });
});
