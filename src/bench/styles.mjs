// Times `sconce styles` beside Dart Sass with Lightning CSS, as whole processes.
// Usage: node src/bench/styles.mjs, after npm --prefix src/bench/peers install
import { execFileSync, spawn } from "node:child_process";
import { on } from "node:events";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

const RUNS = 9;
const EDITS = 40;
const JAR = resolve(import.meta.dirname, "../cli/target/sconce.jar");
const PEER = resolve(import.meta.dirname, "peers/styles.mjs");
const SMALL_HEAP = ["-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

const scratch = mkdtempSync(join(tmpdir(), "sconce-bench-"));
const out = join(scratch, "out");

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** @param {number} modules */
function workload(modules) {
  const folder = join(scratch, String(modules));
  execFileSync("node", [join(import.meta.dirname, "workload.mjs"), folder, String(modules)]);
  return folder;
}

/**
 * @param {string} folder
 * @param {string[]} jvmOptions
 */
const sconce = (folder, jvmOptions = []) => [
  "java",
  ...jvmOptions,
  "-jar",
  JAR,
  "styles",
  folder,
  "--out",
  out,
];

/**
 * The milliseconds that a command takes.
 * @param {string[]} command
 * @param {boolean} cold whether the output of the last run is removed first
 */
function time([program, ...args], cold) {
  if (cold) rmSync(out, { recursive: true, force: true });
  const start = performance.now();
  execFileSync(program, args, { stdio: "pipe" });
  return performance.now() - start;
}

/**
 * The median time of each step. They take turns, so that a busy moment slows all alike.
 * @param {number} runs
 * @param {(() => number)[]} steps
 */
function inTurns(runs, steps) {
  const rounds = Array.from({ length: runs + 1 }, () => steps.map((step) => step())).slice(1);
  return steps.map((_, step) => median(rounds.map((round) => round[step])));
}

/**
 * The times from saving a module to the report that every output is written.
 * @param {string} folder
 */
async function edits(folder) {
  const [program, ...args] = [...sconce(folder), "--watch"];
  const watcher = spawn(program, args, { stdio: ["ignore", "ignore", "pipe"] });
  const lines = on(createInterface(watcher.stderr), "line", {
    signal: AbortSignal.timeout(120_000),
  });
  try {
    await lines.next();
    const times = [];
    for (let edit = 0; edit < EDITS; edit++) {
      await sleep(500);
      const start = performance.now();
      appendFileSync(join(folder, "group7/widget7.module.scss"), `.edit${edit} { top: 0; }\n`);
      const { value } = await lines.next();
      if (!value[0].startsWith("Compiled")) throw new Error(value[0]);
      times.push(performance.now() - start);
    }
    return times;
  } finally {
    watcher.kill();
  }
}

/**
 * @param {string} what
 * @param {number} milliseconds
 * @param {number} [base]
 */
function report(what, milliseconds, base) {
  const ratio = base ? `${(milliseconds / base).toFixed(2)}x` : "";
  console.log(what.padEnd(44), `${milliseconds.toFixed(0)} ms`.padStart(9), ratio);
}

try {
  const tiny = workload(20);
  const [tinyPeer, tinyCold] = inTurns(RUNS, [
    () => time(["node", PEER, tiny, out], true),
    () => time(sconce(tiny), true),
  ]);
  report("20 modules, Sass and Lightning CSS", tinyPeer);
  report("20 modules, cold", tinyCold, tinyPeer);

  const small = workload(1000);
  const [peer, cold, unchanged] = inTurns(RUNS, [
    () => time(["node", PEER, small, out], true),
    () => time(sconce(small), true),
    () => time(sconce(small), false),
  ]);
  report("1,000 modules, Sass and Lightning CSS", peer);
  report("1,000 modules, cold", cold, peer);
  report("1,000 modules, nothing changed", unchanged, peer);

  const large = workload(10_000);
  const [thousand, tenThousand] = inTurns(3, [
    () => time(sconce(large, SMALL_HEAP), true),
    () => time(sconce(small, SMALL_HEAP), true),
  ]).reverse();
  report("10,000 modules in 512 MB, against 1,000", tenThousand, thousand);

  const times = await edits(small);
  report("--watch, the first edit", times[0]);
  report(`--watch, the median of ${EDITS} edits`, median(times));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
