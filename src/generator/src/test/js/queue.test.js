import assert from "node:assert/strict";
import { test } from "node:test";
import { advance } from "../../main/resources/dev/sconce/generator/scripts/queue.js";

/** @import { Submission } from "../../main/resources/dev/sconce/generator/scripts/queue.js" */

/** @type {(...values: string[]) => Submission} */
const keys = (...values) => values.map((value) => ({ name: "key", value }));

/**
 * Empties a queue into an app that refuses the value "bad".
 * @param {Submission[]} queue
 * @param {(submission: Submission) => boolean} endsBatch
 */
async function drain(queue, endsBatch = () => false) {
  /** @type {Record<"asked" | "applied" | "refused", string[][]>} */
  const log = { asked: [], applied: [], refused: [] };
  const values = (/** @type {Submission} */ events) => events.map(({ value }) => value);
  while (queue.length > 0) {
    await advance(
      queue,
      endsBatch,
      async (events) => {
        log.asked.push(values(events));
        const frame = { state: "", view: {}, effects: [] };
        return values(events).includes("bad") ? { refusal: "No." } : frame;
      },
      (outcome, events) => log["refusal" in outcome ? "refused" : "applied"].push(values(events)),
    );
  }
  return log;
}

test("all that waits goes in one request, in order", async () => {
  assert.deepEqual((await drain([keys("1"), keys("2", "3")])).asked, [["1", "2", "3"]]);
});

test("a submission that ends a batch is the last of its request", async () => {
  const { asked } = await drain([keys("1"), keys("2"), keys("3")], ([key]) => key.value === "2");
  assert.deepEqual(asked, [["1", "2"], ["3"]]);
});

test("a request has at most 256 events", async () => {
  const { asked } = await drain(Array.from({ length: 600 }, () => keys("1")));
  assert.deepEqual(
    asked.map(({ length }) => length),
    [256, 256, 88],
  );
});

test("long texts go in separate requests, and one over the limit still goes, alone", async () => {
  const queue = [40_000, 40_000, 70_000, 1].map((length) => keys("x".repeat(length)));
  assert.deepEqual(
    (await drain(queue)).asked.map(({ length }) => length),
    [1, 1, 1, 1],
  );
});

test("a refused submission takes no other with it, wherever it stands", async () => {
  const good = [..."1234567"];
  for (let at = 0; at <= good.length; at++) {
    const queue = good.map((value) => keys(value));
    queue.splice(at, 0, keys("with", "bad"));
    const { applied, refused } = await drain(queue);
    assert.deepEqual(applied.flat(), good);
    assert.deepEqual(refused, [["with", "bad"]]);
  }
});

test("a submission stays queued until its answer, and so does one that comes meanwhile", async () => {
  const queue = [keys("1")];
  const ask = async () => {
    assert.deepEqual(queue, [keys("1")]);
    queue.push(keys("2"));
    return { state: "", view: {}, effects: [] };
  };
  await advance(
    queue,
    () => false,
    ask,
    () => {},
  );
  assert.deepEqual(queue, [keys("2")]);
});
