import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { $, $$, fire, mount, press, show, texts } from "../../../../tools/page.js";
import { inLatin, matches, parse } from "../../main/components/kit/chords.js";
import help from "../../main/components/kit/hotkey-help.js";
import declare, { bind, disable, enable } from "../../main/components/kit/hotkeys.js";

describe("chords", () => {
  test("alternatives are read, and a plus or a comma can be a key", () => {
    assert.deepEqual(parse("Mod+KeyK, ?"), [["Ctrl", "KeyK"], ["?"]]);
    assert.deepEqual(parse("Ctrl++, ,"), [["Ctrl", "+"], [","]]);
  });

  test("what is no hotkey is refused, with an example", () => {
    for (const keys of ["", "Ctrl", "Ctrl+", "Ctlr+K", "a b", "Ctrl-K", "a,"]) {
      assert.throws(() => parse(keys), {
        message: `"${keys}" is no hotkey. Write it as "Mod+KeyK, ?".`,
      });
    }
  });

  for (const [keys, init, expected] of /** @type {[string, KeyboardEventInit, boolean][]} */ ([
    ["k", { key: "K" }, true],
    ["k", { key: "K", shiftKey: true }, false],
    ["k", { key: "k", ctrlKey: true }, false],
    ["Ctrl+k", { key: "k" }, false],
    ["KeyQ", { key: "a", code: "KeyQ" }, true],
    ["?", { key: "?", shiftKey: true }, true],
    ["Slash", { key: "?", code: "Slash", shiftKey: true }, false],
    ["@", { key: "@", ctrlKey: true, altKey: true, modifierAltGraph: true }, true],
    ["@", { key: "@", ctrlKey: true, altKey: true }, false],
    ["Ctrl+k", { key: "л", code: "KeyK", ctrlKey: true }, true],
    ["k", { key: "é", code: "KeyK" }, false],
  ])) {
    test(`${keys} ${expected ? "matches" : "does not match"} ${JSON.stringify(init)}`, () => {
      const event = inLatin(new KeyboardEvent("keydown", init));
      assert.equal(matches(parse(keys)[0], event, [event]), expected);
    });
  }
});

describe("hotkeys", () => {
  /**
   * @param {string} key
   * @param {KeyboardEventInit} [details]
   * @returns {string | undefined} the id of the element that the press clicks
   */
  function clickedBy(key, details) {
    let id;
    document.body.onclick = ({ target }) => (id = /** @type {Element} */ (target).id);
    press(key, details);
    return id;
  }

  test("a bound key runs until it is removed or aborted", () => {
    const controller = new AbortController();
    const remove = bind("a", () => {});
    bind("b", () => {}, { signal: controller.signal });
    assert.deepEqual([press("a"), press("b"), press("c")], [true, true, false]);
    remove();
    controller.abort();
    assert.deepEqual([press("a"), press("b")], [false, false]);
  });

  test("the innermost focus wins, then the scope enabled last, then what is global", () => {
    show(`<button id="global" data-hotkey="a"></button>
      <button id="edit" data-hotkey="a" data-hotkey-scope="edit"></button>
      <button id="view" data-hotkey="a" data-hotkey-scope="View"></button>
      <div data-hotkey-scope=":focus"><button id="outer" data-hotkey="a"></button>
        <div data-hotkey-scope=":focus"><button id="inner" data-hotkey="a"></button></div></div>`);
    assert.equal(clickedBy("a"), "global");
    for (const scope of ["view", "edit", "view"]) {
      enable(scope);
      assert.equal(clickedBy("a"), scope);
    }
    for (const id of ["outer", "inner"]) {
      $(`#${id}`).focus();
      assert.equal(clickedBy("a"), id);
    }
    $("#inner").blur();
    ["view", "edit"].forEach(disable);
    assert.equal(clickedBy("a"), "global");
  });

  test("a held key makes the longer chord win, until the window loses the focus", () => {
    show(`<button id="one" data-hotkey="b"></button><button id="two" data-hotkey="g+b"></button>`);
    window.dispatchEvent(new KeyboardEvent("keydown", { key: "g", code: "KeyG" }));
    assert.equal(clickedBy("b"), "two");
    fire(window, "blur");
    assert.equal(clickedBy("b"), "one");
  });

  test("in a field, only a hotkey for typing runs, and none during a composition", () => {
    show(`<textarea></textarea><button id="a" data-hotkey="a"></button>
      <button id="b" data-hotkey="b" data-hotkey-typing></button>`).focus();
    assert.deepEqual(
      [clickedBy("a"), clickedBy("b"), clickedBy("b", { isComposing: true })],
      [undefined, "b", undefined],
    );
  });

  test("Enter stays with a button that has the focus", () => {
    show(`<button id="other"></button><button id="equals" data-hotkey="Enter"></button>`);
    assert.equal(clickedBy("Enter"), "equals");
    $("#other").focus();
    assert.equal(clickedBy("Enter"), undefined);
  });

  test("an open modal has the keys to itself", () => {
    show(`<dialog><button id="inside" data-hotkey="a"></button></dialog>
      <button data-hotkey="a" disabled></button><button id="page" data-hotkey="a, b"></button>`);
    assert.equal(clickedBy("a"), "page");
    $("dialog").showModal();
    assert.deepEqual([clickedBy("a"), clickedBy("b")], ["inside", undefined]);
  });

  test("keys are spelt for screen readers, and listed in the help", () => {
    show(`<button data-hotkey="Mod+KeyS, +">Save <kbd>S</kbd></button>
      <div><button></button><kbd></kbd><dl></dl></div>`);
    mount(declare, $("button"));
    assert.equal($("button").ariaKeyShortcuts, "Control+S Plus");
    mount(help, $("div"), { props: { or: " or " } });
    fire($("div"), "sconce:open");
    assert.deepEqual(texts("dt,dd"), ["Save", "CtrlS or +"]);
    assert.equal($$("dd kbd").length, 3);
  });
});
