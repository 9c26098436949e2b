import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { $, mount, pass, show, texts, type } from "../../../../tools/page.js";
import characterCount from "../../main/components/kit/character-count.js";
import revealed from "../../main/components/kit/revealed.js";

describe("revealed fields", () => {
  test("they are checked and sent only while their choice is made", async () => {
    const form = show(`<form><label><input type="radio" name="by" value="a" checked></label>
      <label><input type="radio" name="by" value="b"></label><div data-error></div>
      <fieldset><input name="mail" data-sconce-required></fieldset></form>`);
    mount(revealed, $("fieldset"));
    const state = () => [[...new FormData(form).keys()].join(), form.checkValidity()];
    assert.deepEqual(state(), ["by", true]);
    $("[value=b]").click();
    assert.deepEqual(state(), ["by,mail", false]);
    form.reset();
    await pass(1);
    assert.deepEqual(state(), ["by", true]);
  });

  test("with no choice before them, the error says where they go", () => {
    assert.throws(() => mount(revealed, show("<fieldset></fieldset>")), /right after a radio/);
  });
});

describe("a character count", () => {
  function start() {
    show(
      `<form><textarea id="a"></textarea><div><span></span><span role="status"></span></div></form>`,
    );
    const props = { for: "a", limit: 5, leftMessage: "{0} left", overMessage: "{0} over" };
    mount(characterCount, $("div"), { props });
    return $("textarea");
  }

  test("an emoji and a line break count as the two units that the server gets", async () => {
    const control = start();
    type(control, "😀\n");
    assert.deepEqual([texts("span")[0], control.validationMessage], ["1 left", ""]);
    type(control, "\n");
    assert.deepEqual([texts("span")[0], control.validationMessage], ["1 over", "1 over"]);
    $("form").reset();
    await pass(1);
    assert.deepEqual([texts("span")[0], control.validationMessage], ["5 left", ""]);
  });

  test("screen readers are told only after a pause", async () => {
    const control = start();
    type(control, "a");
    await pass(900);
    type(control, "b");
    await pass(900);
    assert.deepEqual(texts("span"), ["3 left", ""]);
    await pass(100);
    assert.deepEqual(texts("span"), ["3 left", "3 left"]);
  });

  test("it leaves another script's error alone", () => {
    const control = start();
    control.setCustomValidity("Taken.");
    type(control, "a");
    assert.equal(control.validationMessage, "Taken.");
  });
});
