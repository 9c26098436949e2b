import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { $, $$, fire, show, type } from "../../../../tools/page.js";
import {
  eventsOf,
  isTouched,
  write,
} from "../../main/resources/dev/sconce/generator/scripts/controls.js";
import { watchFields } from "../../main/resources/dev/sconce/generator/scripts/fields.js";
import { patch } from "../../main/resources/dev/sconce/generator/scripts/patch.js";

/** @import { Submission } from "../../main/resources/dev/sconce/generator/scripts/queue.js" */

const TITLE = `<input name="title" data-sconce-value="title">`;

/** @param {Submission} events */
const spelt = (events) => events.map(({ name, value }) => `${name}=${value}`);

/** @param {string} html */
function watched(html) {
  const form = show(`<form>${html}</form>`);
  /** @type {Submission[]} */
  const queue = [];
  const fields = watchFields(form, (submission) => queue.push(submission));
  return {
    ...fields,
    queue,
    pending: () => spelt(queue.flat()),
    /** Answers the first submission that waits. */
    answer(view = {}, refused = false) {
      const events = queue.shift() ?? [];
      patch(form, view, true);
      fields.settle(events, refused, queue.flat());
    },
  };
}

describe("controls", () => {
  test("the events are those of a post, with an empty one for a cleared box", () => {
    const form = show(`<form><input type="hidden" name="sconce-state" value="s">
      <input name="a" value="1"><input name="off" disabled>
      <input type="hidden" name="sconce-unchecked"><input type="checkbox" name="cleared">
      <input type="hidden" name="sconce-unchecked"><input type="checkbox" name="ticked" checked>
      <p data-sconce-leaving><input name="gone"></p>
      <button name="key" value="x"></button><button name="key" value="y"></button></form>`);
    assert.deepEqual(spelt(eventsOf(form, $("[value=y]"))), [
      "a=1",
      "cleared=",
      "ticked=on",
      "key=y",
    ]);
    assert.equal($("[name=gone]").disabled, false);
  });

  test("a control is touched once it differs from what the server wrote", () => {
    show(`<input value="a"><input type="checkbox" checked>
      <select><option>a<option>b</select><select><option>a<option selected>b</select>`);
    const controls = $$("input,select");
    assert.deepEqual(controls.map(isTouched), [false, false, false, false]);
    const [text, box, first, second] = controls;
    [text.value, box.checked, first.value, second.value] = ["b", false, "b", "a"];
    assert.deepEqual(controls.map(isTouched), [true, true, true, true]);
  });

  test("a caret stays with the text that follows it", () => {
    const field = show(`<input value="1234">`);
    field.focus();
    field.setSelectionRange(2, 2);
    write(field, "1,234");
    assert.equal(field.selectionStart, 3);
    write(field, "other");
    assert.equal(field.selectionStart, 3);
  });
});

describe("fields", () => {
  test("only a bound control sends its edits", () => {
    const app = watched(
      `${TITLE}<input name="free"><input type="checkbox" name="done" data-sconce-value="done">`,
    );
    type($("[name=title]"), "a");
    type($("[name=free]"), "b");
    $("[name=done]").click();
    $("[name=done]").click();
    assert.deepEqual(app.pending(), ["title=a", "done=on", "done="]);
  });

  test("what was entered before the script ran is sent", () => {
    const app = watched(`${TITLE}<input name="other" value="b" data-sconce-value="other">`);
    $("input").value = "early";
    app.catchUp();
    assert.deepEqual(app.pending(), ["title=early"]);
  });

  test("an answer does not undo later typing, and the last answer decides", () => {
    const app = watched(TITLE);
    type($("input"), "a");
    type($("input"), "b");
    app.answer({ title: "A" });
    assert.equal($("input").value, "ab");
    app.answer({ title: "AB" });
    assert.equal($("input").value, "AB");
  });

  test("a refused text stays for the user to mend", () => {
    const app = watched(TITLE);
    type($("input"), "bad");
    app.answer({ title: "" }, true);
    app.answer({ title: "" });
    assert.equal($("input").value, "bad");
  });

  test("an unbound field keeps its text until it is submitted, and then is as in a new page", () => {
    const app = watched(`<input name="note">`);
    type($("input"), "milk");
    app.answer();
    assert.equal($("input").value, "milk");
    app.submit(null);
    app.answer();
    assert.equal($("input").value, "");
  });

  test("typing after a submission carries over when the app clears the field", () => {
    const app = watched(TITLE);
    $("input").value = "milk";
    app.submit(null);
    type($("input"), "eggs");
    app.submit(null);
    type($("input"), "tea");
    assert.deepEqual(app.queue.map(app.submitsText), [true, false, true, false]);
    app.answer({ title: "" });
    assert.deepEqual(app.pending(), ["title=eggs", "title=eggs", "title=eggstea"]);
    app.answer({ title: "eggs" });
    app.answer({ title: "" });
    assert.deepEqual(app.pending(), ["title=tea"]);
    assert.equal($("input").value, "tea");
  });

  test("a text that replaced the submitted one is left whole", () => {
    const app = watched(`<input name="note">`);
    type($("input"), "milk");
    app.submit(null);
    $("input").select();
    fire($("input"), "beforeinput");
    $("input").value = "milkshake";
    fire($("input"), "input");
    app.answer();
    assert.equal($("input").value, "milkshake");
  });

  test("a composition is neither sent nor written to until it ends", () => {
    const app = watched(TITLE);
    $("input").value = "milk";
    app.submit(null);
    fire($("input"), "compositionstart");
    type($("input"), "に");
    app.answer({ title: "" });
    assert.deepEqual([$("input").value, app.pending()], ["milkに", []]);
    fire($("input"), "compositionend");
    assert.deepEqual([$("input").value, app.pending()], ["に", ["title=に"]]);
  });
});
