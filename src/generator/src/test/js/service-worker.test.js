import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import vm from "node:vm";
import { pass } from "../../../../tools/clock.js";

const SCRIPT = fs.readFileSync(
  new URL("../../main/resources/dev/sconce/generator/scripts/service-worker.js", import.meta.url),
  "utf8",
);
const ROOT = "https://site.test/shop/";

/** A browser's caches, and a host whose every file says which release it is of. */
function browser() {
  /** @type {Map<string, Map<string, Response>>} */
  const stored = new Map();
  const caches = {
    keys: async () => [...stored.keys()],
    delete: async (/** @type {string} */ name) => stored.delete(name),
    async open(/** @type {string} */ name) {
      const files = stored.get(name) ?? new Map();
      stored.set(name, files);
      return { put: files.set.bind(files) };
    },
    match: async (/** @type {string} */ url, { cacheName = "" }) =>
      [...stored]
        .find(([name, files]) => (cacheName || name) === name && files.has(url))?.[1]
        .get(url)
        ?.clone(),
  };
  const host = {
    release: "",
    /** @type {(url: string) => number | Promise<number>} */
    status: () => 200,
  };
  const fetch = async (/** @type {any} */ request) =>
    new Response(host.release, { status: await host.status(request.url ?? request) });

  /** @param {string} version */
  async function install(version) {
    host.release = version;
    /** @type {Record<string, (event: object) => void>} */
    const listeners = {};
    const done = async () => {};
    const self = {
      site: { version, assets: ["assets/a.css"], pages: ["", "caf%C3%A9/"], others: ["CNAME"] },
      registration: { scope: ROOT, unregister: done },
      clients: { claim: done },
      skipWaiting: done,
      addEventListener: (/** @type {string} */ type, /** @type {any} */ listener) =>
        (listeners[type] = listener),
    };
    const location = { href: `${ROOT}service-worker.js` };
    const console = { warn() {} };
    vm.runInNewContext(SCRIPT, {
      self,
      caches,
      fetch,
      location,
      console,
      setTimeout,
      URL,
      Response,
    });

    /** @type {(type: string, request?: object) => Promise<Response | undefined>} */
    async function dispatch(type, request) {
      /** @type {Promise<Response>[][]} */
      const [responses, waits] = [[], []];
      listeners[type]({
        request,
        respondWith: responses.push.bind(responses),
        waitUntil: waits.push.bind(waits),
      });
      await Promise.all(waits);
      return responses[0];
    }
    await dispatch("install");
    await dispatch("activate");
    /** @type {(path: string, rest?: object) => Promise<Response | undefined>} */
    const ask = (path, rest) => dispatch("fetch", { url: ROOT + path, method: "GET", ...rest });
    return { ask, text: async (/** @type {string} */ path) => (await ask(path))?.text() };
  }
  return {
    host,
    stored,
    install,
    versions: () => [...stored.keys()].map((name) => name.split(" ").at(-1)),
  };
}

test("online, a page is fresh and a fingerprinted file comes from the copy", async () => {
  const { host, install } = browser();
  const worker = await install("1");
  host.release = "2";
  assert.deepEqual([await worker.text(""), await worker.text("assets/a.css")], ["2", "1"]);
});

test("the copy answers for a host that is away or broken, however the address is spelt", async () => {
  const { host, install } = browser();
  const worker = await install("1");
  host.release = "2";
  for (host.status of [() => 503, () => Promise.reject(TypeError("Failed to fetch"))]) {
    for (const path of ["", "index.html", "caf%c3%a9/?a=b"])
      assert.equal(await worker.text(path), "1");
    assert.equal((await worker.ask("café?a=b"))?.headers.get("Location"), `${ROOT}caf%C3%A9/?a=b`);
  }
});

test("a slow host is given three seconds, unless the address has a query", async () => {
  const { host, install } = browser();
  const worker = await install("1");
  host.status = () => new Promise((resolve) => setTimeout(resolve, 4000, 200));
  host.release = "2";
  const answers = Promise.all([worker.text(""), worker.text("?sconce-state=a")]);
  await pass(3000);
  await pass(1000);
  assert.deepEqual(await answers, ["1", "2"]);
});

test("posts and unknown addresses are left to the browser", async () => {
  const worker = await browser().install("1");
  assert.equal(await worker.ask("", { method: "POST" }), undefined);
  assert.equal(await worker.ask("api/tape"), undefined);
});

test("a missing page spoils a copy, but a missing static file does not", async () => {
  const { host, install, versions } = browser();
  host.status = (url) => (url.endsWith("CNAME") ? 404 : 200);
  await install("1");
  host.status = (url) => (url === ROOT ? 404 : 200);
  await assert.rejects(install("2"), /status 404/);
  assert.deepEqual(versions(), ["1"]);
});

test("the last two copies stay, also after a rollback, and so do other sites'", async () => {
  const { stored, install, versions } = browser();
  stored.set("sconce https://site.test/ other", new Map());
  for (const version of "1232") await install(version);
  assert.deepEqual(versions(), ["other", "3", "2"]);
});

test("a worker whose script is gone removes its copies", async () => {
  const { host, install, versions } = browser();
  const worker = await install("1");
  for (const [status, left] of [
    [503, 1],
    [404, 0],
  ]) {
    host.status = (url) => (url.endsWith("service-worker.js") ? status : 200);
    await worker.ask("", { mode: "navigate" });
    assert.equal(versions().length, left);
  }
});
