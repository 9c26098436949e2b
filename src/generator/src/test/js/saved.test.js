import assert from "node:assert/strict";
import { mock, test } from "node:test";
import "../../../../tools/page.js";
import { openSaved } from "../../main/resources/dev/sconce/generator/scripts/saved.js";

const KEY = "sconce:/api/tape";
const PENDING = [[{ name: "key", value: "7" }]];

/** @type {(state: string, rest?: object) => string} */
const record = (state, rest) => JSON.stringify({ format: 1, state, pending: [], ...rest });

function open() {
  /** @type {string[]} */
  const reports = [];
  return { ...openSaved(KEY, (word, cause = "") => reports.push(`${word}: ${cause}`)), reports };
}

test("a tab keeps its own pending events, and shares only a state", () => {
  const saved = open();
  saved.write({ state: "1~tape~1~a", pending: PENDING }, false);
  assert.equal(localStorage.getItem(KEY), null);
  saved.write({ state: "1~tape~1~b", pending: PENDING }, true);
  assert.equal(sessionStorage.getItem(KEY), record("1~tape~1~b", { pending: PENDING }));
  assert.equal(localStorage.getItem(KEY), record("1~tape~1~b"));
});

test("a tab starts from its own record, and a new tab from the shared one", () => {
  assert.equal(open().first, undefined);
  localStorage.setItem(KEY, record("shared"));
  assert.equal(open().first?.state, "shared");
  sessionStorage.setItem(KEY, record("own"));
  assert.equal(open().first?.state, "own");
});

for (const [text, reason] of [
  ["{", "It is damaged."],
  ["null", "It is damaged."],
  [record("a", { state: 1 }), "It is damaged."],
  [record("a", { pending: [[{ name: "key" }]] }), "It is damaged."],
  [record("a", { format: 2 }), "It was saved by a later version of Sconce."],
]) {
  test(`the record ${text} is kept as it is until the user discards it`, () => {
    localStorage.setItem(KEY, text);
    const saved = open();
    saved.write({ state: "new", pending: [] }, true);
    assert.deepEqual(saved.reports, [`unreadable: ${reason}`]);
    assert.deepEqual([saved.first, saved.unreadable(), localStorage[KEY]], [undefined, true, text]);
    saved.discard();
    assert.deepEqual([saved.unreadable(), localStorage[KEY]], [false, undefined]);
    assert.equal(sessionStorage[KEY], record("new"));
  });
}

test("a state that the app refuses is kept, and the next record is used", async () => {
  sessionStorage.setItem(KEY, record("bad"));
  localStorage.setItem(KEY, record("good"));
  const saved = open();
  const frame = await saved.check(async (state) =>
    state === "bad" ? { refusal: "No." } : { state, view: {}, effects: [] },
  );
  assert.equal(frame?.state, "good");
  assert.equal(saved.refused({ state: "bad", pending: [] }), true);
  saved.write({ state: "new", pending: [] }, true);
  assert.deepEqual([sessionStorage[KEY], localStorage[KEY]], [record("bad"), record("new")]);
});

for (const [other, left] of [
  ["1~tape~10~x", "1~tape~10~x"],
  ["2~tape~9~x", "2~tape~9~x"],
  ["1~tape~9~x", "1~tape~9~mine"],
  ["1~tape~8~x", "1~tape~9~mine"],
]) {
  test(`a tab at version 9 leaves ${left} where another has saved ${other}`, () => {
    const saved = open();
    localStorage.setItem(KEY, record(other));
    saved.write({ state: "1~tape~9~mine", pending: [] }, true);
    assert.equal(localStorage[KEY], record(left));
  });
}

test("storage that is full is reported once", () => {
  const saved = open();
  mock.method(Storage.prototype, "setItem", () => assert.fail("It is full."));
  saved.write({ state: "a", pending: [] }, true);
  saved.write({ state: "b", pending: [] }, true);
  assert.deepEqual(saved.reports, ["not-saving: "]);
});
