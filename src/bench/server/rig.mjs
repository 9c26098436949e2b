// The showcase, built into a temporary folder and served on loopback, for the benchmarks.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname, "../../..");

export const scratch = mkdtempSync(join(tmpdir(), "sconce-bench-"));
export const site = join(scratch, "site");

/** @type {import("node:child_process").ChildProcess[]} */
const children = [];

// nginx's workers may run as another user.
chmodSync(scratch, 0o755);
process.on("SIGINT", () => process.exit(130));
process.on("SIGTERM", () => process.exit(143));
process.on("exit", () => {
  children.forEach((child) => child.kill());
  rmSync(scratch, { recursive: true, force: true });
});

/**
 * Starts a program that ends with this one.
 * @param {string} program
 * @param {string[]} args
 */
export function start(program, args) {
  const child = spawn(program, args, { stdio: ["ignore", "ignore", "pipe"] });
  children.push(child);
  return child;
}

/**
 * Builds the showcase, and serves it in a heap of 128 MB.
 * @param {string[]} options more options for the JVM
 */
export async function serve(...options) {
  // A copy, which a build in the checkout cannot replace under the server.
  const jar = join(scratch, "sconce.jar");
  copyFileSync(join(ROOT, "src/cli/target/sconce.jar"), jar);
  execFileSync("java", ["-jar", jar, "build", ROOT, "--out", site], { stdio: ["ignore", 2, 2] });
  const jvm = ["-Xmx128m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", ...options];
  const server = start("java", [...jvm, "-jar", jar, "serve", site, "--port=0"]);
  const [line] = await once(server.stderr, "data");
  const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line))?.[0];
  if (!url) throw new Error(`The server did not start: ${line}`);
  server.stderr.pipe(process.stderr);
  return { url, pid: Number(server.pid) };
}

/**
 * The body of an API request.
 * @param {string | undefined} state
 * @param {string[]} keys
 */
export const presses = (state, keys) =>
  JSON.stringify({ state, events: keys.map((value) => ({ name: "key", value })) });

/**
 * The stack calculator's state after some keys.
 * @param {string} url
 * @param {string} keys
 * @returns {Promise<string>}
 */
export async function stateAfter(url, keys) {
  const response = await fetch(`${url}/api/rpn`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: presses(undefined, keys.split(" ")),
  });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()).state;
}
