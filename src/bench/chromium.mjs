// Chromium, driven over its DevTools pipe, for edits.mjs and load.mjs.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";

/**
 * Starts Chromium with one tab, which emits what the probe reports.
 * @param {string} profile
 * @param {string} probe runs in each page, and reports by calling `drawn(text)`
 */
export async function openTab(profile, probe) {
  const flags = ["--headless", "--disable-gpu", "--disable-background-networking"];
  if (process.getuid?.() === 0) flags.push("--no-sandbox");
  const browser = spawn(
    process.env.CHROMIUM ?? "chromium",
    [...flags, "--remote-debugging-pipe", `--user-data-dir=${profile}`],
    { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] },
  );
  const events = new EventEmitter();
  let unread = "";
  browser.stdio[4]?.on("data", (chunk) => {
    const messages = (unread + chunk).split("\0");
    unread = messages.pop() ?? "";
    for (const { id, method, params, result } of messages.map((text) => JSON.parse(text))) {
      if (method === "Runtime.bindingCalled") events.emit("drawn", params.payload);
      else if (id) events.emit(`reply ${id}`, result);
    }
  });
  let calls = 0;
  /** @type {(method: string, params?: object, sessionId?: string) => Promise<any>} */
  const call = async (method, params, sessionId) => {
    const pipe = /** @type {import("node:stream").Writable} */ (browser.stdio[3]);
    pipe.write(`${JSON.stringify({ id: ++calls, method, params, sessionId })}\0`);
    return (await once(events, `reply ${calls}`))[0];
  };
  const { targetId } = await call("Target.createTarget", { url: "about:blank" });
  const { sessionId } = await call("Target.attachToTarget", { targetId, flatten: true });
  await call("Page.enable", {}, sessionId);
  await call("Runtime.enable", {}, sessionId);
  await call("Runtime.addBinding", { name: "drawn" }, sessionId);
  await call("Page.addScriptToEvaluateOnNewDocument", { source: probe }, sessionId);
  return {
    events,
    /** @type {(method: string, params?: object) => Promise<any>} */
    send: (method, params) => call(method, params, sessionId),
    /** @param {string} url */
    go: (url) => call("Page.navigate", { url }, sessionId),
    close: () => Promise.all([once(browser, "close"), call("Browser.close")]),
  };
}
