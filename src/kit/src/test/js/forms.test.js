import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { $, $$, fire, mount, pass, press, show, texts, type } from "../../../../tools/page.js";
import busyButton from "../../main/components/kit/busy-button.js";
import combobox from "../../main/components/kit/combobox.js";
import errorSummary from "../../main/components/kit/error-summary.js";
import formLayout from "../../main/components/kit/form-layout.js";
import password from "../../main/components/kit/password.js";
import selectAll from "../../main/components/kit/select-all.js";

describe("validation", () => {
  const NAME = `<label for="name">Name</label><p id="notes" data-error></p>
    <input id="name" required aria-describedby="notes" data-value-missing="Give a name.">`;

  /** @param {string} html */
  const layOut = (html) => mount(formLayout, show(`<form>${html}</form>`));

  test("an error shows in its field's place, and goes when the field is mended", async () => {
    layOut(NAME);
    $("form").checkValidity();
    await pass(1);
    assert.deepEqual([texts("#notes"), $("input").ariaInvalid], [["Give a name."], "true"]);
    assert.equal(document.activeElement, $("input"));
    type($("input"), "Ada");
    assert.deepEqual([texts("#notes"), $("input").ariaInvalid], [[""], null]);
  });

  test("a script's check during an edit shows nothing", () => {
    layOut(`${NAME}<textarea></textarea>`);
    $("form").oninput = () => $("form").checkValidity();
    type($("textarea"), "a");
    assert.deepEqual(texts("#notes"), [""]);
  });

  test("a required group needs one box of several, and gets a place for its error", () => {
    layOut(
      `<fieldset data-required="Pick one."><input type="checkbox"><input type="checkbox"></fieldset>`,
    );
    assert.equal($("form").checkValidity(), false);
    assert.deepEqual(texts(`#${$("input").getAttribute("aria-describedby")}`), ["Pick one."]);
    $$("input")[1].click();
    assert.equal($("form").checkValidity(), true);
  });

  test("a summary lists the findings in place of the server's, and leads to each field", async () => {
    layOut(`<div tabindex="-1"><ul><li>Taken.</li></ul></div>${NAME}`);
    mount(errorSummary, $("div"), { restored: true });
    $("form").checkValidity();
    await pass(1);
    assert.deepEqual(texts("li:not([hidden])"), ["Name: Give a name."]);
    assert.equal(document.activeElement, $("div"));
    $("a").click();
    assert.equal(document.activeElement, $("input"));
    fire($("form"), "submit");
    assert.deepEqual(texts("li:not([hidden])"), ["Taken."]);
  });
});

describe("a combobox", () => {
  /** @param {string[]} values */
  function offer(values, strict = false) {
    const root =
      show(`<div><input list="all"><div role="listbox" id="list"></div><p role="status"></p>
      <datalist id="all">${values.map((value) => `<option value="${value}">`).join("")}</datalist></div>`);
    mount(combobox, root, {
      props: { countMessage: "{count} found", strict, strictMessage: "Pick one." },
    });
    return $("input");
  }

  test("it ignores case and accents, and lists first what begins with the text", () => {
    type(offer(["Bern", "Érd", "Oslo"]), "ER");
    assert.deepEqual(texts("[role=option],[role=status]"), ["Érd", "Bern", "2 found"]);
  });

  test("it lists at most 100, and counts all", () => {
    type(offer(Array.from({ length: 101 }, (_, index) => `a${index}`)), "a");
    assert.deepEqual([$$("[role=option]").length, texts("p")], [100, ["101 found"]]);
  });

  test("the arrows wrap, Enter chooses, and Esc is taken only while it is open", () => {
    const input = offer(["a", "b", "c"]);
    input.focus();
    for (const [key, id] of [
      ["ArrowUp", "list-2"],
      ["ArrowDown", "list-0"],
      ["ArrowDown", "list-1"],
    ]) {
      press(key);
      assert.equal(input.getAttribute("aria-activedescendant"), id);
    }
    press("Enter");
    assert.deepEqual([input.value, input.ariaExpanded], ["b", "false"]);
    input.click();
    assert.deepEqual([press("Escape"), press("Escape")], [true, false]);
  });

  test("a strict one is valid only when it is empty or holds a listed value", () => {
    const input = offer(["Oslo"], true);
    assert.equal(input.validationMessage, "");
    type(input, "Os");
    assert.equal(input.validationMessage, "Pick one.");
    type(input, "lo");
    assert.equal(input.validationMessage, "");
  });
});

describe("a busy button", () => {
  /** @param {string} attributes the form's */
  function submitted(attributes, prevented = false) {
    const form = show(`<form ${attributes}><span><button></button></span></form>`);
    mount(busyButton, $("span"));
    form.onsubmit = () => !prevented;
    form.dispatchEvent(
      new SubmitEvent("submit", { submitter: $("button"), bubbles: true, cancelable: true }),
    );
    return $("button");
  }

  test("it takes no second click, for at most half a minute", async () => {
    const button = submitted("");
    assert.equal(fire(button, "click"), false);
    await pass(30_000);
    assert.equal(button.ariaDisabled, "false");
  });

  test("in an app, it is busy until no event is pending", () => {
    const button = submitted("data-sconce-status=busy", true);
    fire(button.form, "sconce:pending", [{}]);
    assert.equal(button.ariaDisabled, "true");
    fire(button.form, "sconce:pending", []);
    assert.equal(button.ariaDisabled, "false");
  });

  test("it is not busy if no answer will come to this page", () => {
    assert.equal(submitted("target=_blank").ariaDisabled, null);
    assert.equal(submitted("method=dialog").ariaDisabled, null);
    assert.equal(submitted("", true).ariaDisabled, null);
  });
});

test("a shown password is hidden before it is sent, and a snapshot's is dropped", () => {
  const form = show(
    `<form><input aria-describedby="a" value="old"><button type="button"></button></form>`,
  );
  mount(password, form);
  assert.deepEqual([$("input").type, $("input").value], ["password", ""]);
  $("button").click();
  assert.deepEqual([$("input").type, $("button").ariaPressed], ["text", "true"]);
  fire(form, "submit");
  assert.equal($("input").type, "password");
});

test("select-all follows and sets the rows that are enabled and shown", () => {
  const row = (/** @type {string} */ state) =>
    `<tr><td><input type="checkbox" data-select-row ${state}>`;
  show(
    `<table><tr><th><input type="checkbox">${["checked", "", "disabled", "hidden"].map(row).join("")}</table>`,
  );
  mount(selectAll, $("th"));
  const [all, ...rows] = $$("input");
  assert.deepEqual([all.checked, all.indeterminate], [false, true]);
  all.click();
  assert.deepEqual(
    rows.map(({ checked }) => checked),
    [true, true, false, false],
  );
  assert.deepEqual([all.checked, all.indeterminate], [true, false]);
});
