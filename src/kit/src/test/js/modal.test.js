import assert from "node:assert/strict";
import { describe, test } from "node:test";
import {
  $,
  $$,
  fire,
  mount,
  pass,
  press,
  provide,
  settled,
  show,
  texts,
} from "../../../../tools/page.js";
import { fill, inputOf } from "../../main/components/kit/modal-input.js";
import { close, confirm, open } from "../../main/components/kit/modal.js";
import toasts, { toast } from "../../main/components/kit/toasts.js";

const opened = () => $$("dialog[open]").map(({ id }) => id);

describe("a modal's input", () => {
  test("a button's attributes add to its JSON, which must be JSON", () => {
    const button = show(`<button data-input='{"id":1,"firstName":"a"}' data-input-first-name="b">`);
    assert.deepEqual(inputOf(button), { id: 1, firstName: "b" });
    button.dataset.input = "id=1";
    assert.throws(() => inputOf(button), /data-input is not JSON: id=1/);
  });

  test("each kind of control takes its value, and nothing is left of the record before", () => {
    const dialog = show(`<dialog><form><input name="name" value="Nobody" data-field="first-name">
      <input type="hidden" name="id" value="0" data-field="id"><input name="note">
      <input type="checkbox" name="admin" data-field="admin">
      <fieldset data-field="days"><input type="checkbox" name="day" value="mon">
        <input type="checkbox" name="day" value="tue"></fieldset>
      <select name="size" data-field="size"><option>S<option>M</select></form></dialog>`);
    const post = () => [...new FormData($("form"))].map((pair) => pair.join("=")).join("&");
    fill(dialog, { firstName: "Ada", id: 7, admin: true, days: ["tue"], size: "M" });
    assert.equal(post(), "name=Ada&id=7&note=&admin=on&day=tue&size=M");
    $("[name=note]").value = "typed";
    fill(dialog, { size: null });
    assert.equal(post(), "name=Nobody&id=0&note=&size=S");
  });

  test("an empty value turns a switch off, unless an app bound it to true", () => {
    const dialog = show(`<dialog><input type="checkbox" checked data-field="is-admin"></dialog>
      <button data-sconce-attr='[["data-input-is-admin","row.admin"]]'></button>`);
    fill(dialog, { isAdmin: "" });
    assert.equal($("input").checked, false);
    fill(dialog, { isAdmin: "" }, $("button"));
    assert.equal($("input").checked, true);
  });

  test("a message leaves the fields that follow its text", () => {
    const dialog = show(
      `<dialog><div data-field="message"><input type="hidden" data-field="id">Text<label>Why<input></label></div></dialog>`,
    );
    fill(dialog, { id: 7, message: "Given" });
    assert.deepEqual([texts("div"), $("input").value], [["GivenWhy"], "7"]);
    fill(dialog, { id: 8 });
    assert.deepEqual([texts("div"), $("input").value], [["TextWhy"], "8"]);
  });

  test("a text replaces what the server wrote, which comes back without one", () => {
    const dialog = show(
      `<dialog><h2 data-field="title"><i>Sure?</i></h2><dialog><p data-field="title">Inner</p></dialog></dialog>`,
    );
    fill(dialog, { title: "First" });
    fill(dialog, { title: "<b>" });
    assert.deepEqual(texts("h2,p"), ["<b>", "Inner"]);
    fill(dialog, {});
    assert.equal($("h2").innerHTML, "<i>Sure?</i>");
  });
});

describe("modals", () => {
  const THREE = `<dialog id="a"></dialog><dialog id="b"></dialog><dialog id="sure" role="alertdialog"></dialog>`;

  test("a modal gives its result, and one that takes its place dismisses it", async () => {
    show(THREE);
    const results = [open("a"), open("b")];
    assert.deepEqual(opened(), ["b"]);
    close(0);
    assert.deepEqual(await Promise.all(results), [undefined, 0]);
    assert.throws(() => open("c"), /There is no modal "c"/);
  });

  test("a confirmation opens over a modal, and Esc is a no", async () => {
    show(THREE);
    void open("a");
    const answer = confirm("sure");
    assert.deepEqual(opened(), ["a", "sure"]);
    $("#sure").close();
    fire($("#sure"), "close");
    assert.deepEqual([await answer, opened()], [false, ["a"]]);
    close();
  });

  test("a button that saves waits for valid fields, and one that cancels does not", () => {
    show(`<button command="show-modal" commandfor="a"></button><dialog id="a"><input required>
      <button command="close" value="save"></button><button command="close" value="cancel"></button></dialog>`);
    /** @type {unknown[]} */
    const results = [];
    $("dialog").addEventListener("sconce:close", (/** @type {CustomEvent} */ { detail }) =>
      results.push(detail.result),
    );
    for (const button of ["[commandfor]", "[value=save]", "[value=cancel]", "[commandfor]"])
      $(button).click();
    $("input").value = "a";
    $("[value=save]").click();
    assert.deepEqual(results, ["cancel", "save"]);
  });

  test("a drag that only ends on the backdrop does not close it", () => {
    const dialog = show(`<dialog closedby="any"><input></dialog>`);
    void open(dialog);
    for (const start of [$("input"), dialog]) {
      assert.equal(dialog.open, true);
      fire(start, "pointerdown");
      dialog.click();
    }
    assert.equal(dialog.open, false);
  });

  test("Tab is left to the browser", () => {
    void open(show(`<dialog><input type="date"></dialog>`));
    $("input").focus();
    assert.deepEqual([press("Tab"), press("Tab", { shiftKey: true })], [false, false]);
    close();
  });

  test("dismissing undoes the input and the edits, and tells each control that changed", () => {
    const form =
      show(`<form><dialog><input type="hidden" name="id" data-field="id"><input name="same">
      <input type="radio" name="plan" value="a" checked><input type="radio" name="plan" value="b">
      <select name="tags" multiple><option selected>x<option>y</select></dialog></form>`);
    void open($("dialog"), { input: { id: 7 } });
    $("[value=b]").click();
    $("select").replaceChildren($$("option")[1]);
    $("select").value = "y";
    /** @type {string[]} */
    const told = [];
    form.onchange = (/** @type {any} */ { target }) => told.push(target.value);
    close();
    assert.equal([...new FormData(form)].join(" "), "id, same, plan,a tags,x");
    assert.deepEqual(told, ["", "a", "x"]);
  });

  test("a step's main button keeps its edits as it opens the next", () => {
    show(
      `<dialog id="a"><input required><button command="show-modal" commandfor="b" data-primary="true"></button></dialog><dialog id="b"></dialog>`,
    );
    void open("a");
    $("button").click();
    assert.deepEqual(opened(), ["a"]);
    $("input").value = "kept";
    $("button").click();
    assert.deepEqual([opened(), $("input").value], [["b"], "kept"]);
    close();
  });

  test("Enter in a field passes over the buttons of a closed dialog", () => {
    const form = show(
      `<form><dialog><input type="submit" data-default-button><button value="delete"></button></dialog><input id="text"><button value="save"></button></form>`,
    );
    /** @type {string[]} */
    const pressed = [];
    form.addEventListener("submit", (/** @type {any} */ event) => {
      event.preventDefault();
      pressed.push(event.submitter.value);
    });
    $("#text").dispatchEvent(new KeyboardEvent("keypress", { key: "Enter", bubbles: true }));
    assert.deepEqual(pressed, ["save"]);
  });
});

describe("toasts", () => {
  function region() {
    provide(globalThis, { matchMedia: () => ({ matches: true }) });
    mount(
      toasts,
      show(
        `<div data-toasts aria-live="polite"><template><div data-toast><p></p><button data-dismiss></button></div></template></div><dialog></dialog><input>`,
      ),
    );
  }

  test("a toast leaves after its time, unless it has none or has the focus", async () => {
    region();
    toast("Plain");
    toast("Lasting", { duration: 0 });
    toast("Focused");
    $$("button")[2].focus();
    await pass(5999);
    assert.deepEqual(texts("p"), ["Plain", "Lasting", "Focused"]);
    await pass(1);
    assert.deepEqual(texts("p"), ["Lasting", "Focused"]);
  });

  test("dismissing a toast gives the focus back", async () => {
    region();
    $("input").focus();
    toast("Saved");
    $("button").focus();
    $("button").click();
    await settled();
    assert.deepEqual([texts("p"), document.activeElement?.localName], [[], "input"]);
  });

  test("a toast stands inside an open modal, and outlives it", async () => {
    region();
    $("dialog").showModal();
    toast("Saved");
    assert.deepEqual(texts("dialog [aria-live] p"), ["Saved"]);
    $("dialog").close();
    await settled();
    assert.deepEqual(texts("[data-toasts] p"), ["Saved"]);
  });

  test("a page with no region is told to add one", () => {
    assert.throws(() => toast("Saved"), /Add <sc:toasts\/>/);
  });
});
