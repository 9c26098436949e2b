// Times a first visit to the showcase's pages over a slow connection, from `sconce serve`.
// Usage: node src/bench/load.mjs [RUNS]
import { once } from "node:events";
import { join } from "node:path";
import { openTab } from "./chromium.mjs";
import { scratch, serve } from "./server/rig.mjs";

const RUNS = Number(process.argv[2] ?? 9);
const ROUTES = ["/", "/rpn/"];
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};

// Runs in each page, and reports once no file has arrived for a second after its load.
const PROBE = `
  delete Navigator.prototype.serviceWorker;
  const named = (end) => performance.getEntriesByType("resource").filter((one) => one.name.endsWith(end));
  const report = () => drawn(JSON.stringify([
    named(".css").length,
    named(".js").length,
    [...named(".css"), ...named(".js")].reduce((sum, one) => sum + one.encodedBodySize, 0) / 1000,
    performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
    Math.max(...named(".js").map((one) => one.responseEnd)),
  ]));
  addEventListener("load", () => {
    let timer = setTimeout(report, 1000);
    new PerformanceObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(report, 1000);
    }).observe({ type: "resource" });
  });`;

const { url } = await serve();
const tab = await openTab(join(scratch, "profile"), PROBE);

/**
 * The figures of one visit with an empty cache.
 * @param {string} route
 * @returns {Promise<number[]>}
 */
async function visit(route) {
  await tab.send("Network.clearBrowserCache");
  const reported = once(tab.events, "drawn", { signal: AbortSignal.timeout(60_000) });
  await tab.go(url + route);
  return JSON.parse((await reported)[0]);
}

try {
  await tab.send("Network.enable");
  await tab.send("Network.emulateNetworkConditions", NETWORK);
  console.log("| page | sheets | scripts | KB of both | first paint, ms | last script, ms |");
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const route of ROUTES) {
    // The first visit warms the server and the browser.
    const columns = (await visit(route)).map(() => /** @type {number[]} */ ([]));
    for (let run = 0; run < RUNS; run++) {
      (await visit(route)).forEach((figure, column) => columns[column].push(figure));
    }
    const medians = columns.map((all) => Math.round(all.toSorted((a, b) => a - b)[RUNS >> 1]));
    console.log(`| \`${route}\` | ${medians.join(" | ")} |`);
  }
} finally {
  await tab.close();
}
process.exit();
