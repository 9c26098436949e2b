import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { $, $$, mount, press, provide, settled, show, texts } from "../../../../tools/page.js";
import { reveal } from "../../main/components/kit/dom.js";
import { keepInView, place } from "../../main/components/kit/floating.js";
import keypad from "../../main/components/kit/keypad.js";
import menu from "../../main/components/kit/menu.js";
import tabs from "../../main/components/kit/tabs.js";
import themeSwitch from "../../main/components/kit/theme-switch.js";
import tooltip from "../../main/components/kit/tooltip.js";

/**
 * @param {string[]} keys
 * @returns {unknown[]} the text of what has the focus after each
 */
const visitedBy = (...keys) =>
  keys.map((key) => {
    press(key);
    return document.activeElement?.textContent;
  });

describe("tabs", () => {
  const selected = () => texts("[aria-selected=true]");

  function start({ b = "", c = "" } = {}) {
    const root = show(`<div><div class="panel" id="a"><p>A</p></div>
      <div class="panel" id="b" ${b}><p>B</p><details><input required></details></div>
      <div class="panel" id="ç"><p>C</p><input ${c}></div></div>`);
    mount(tabs, root, { props: { label: "Letters" } });
  }

  test("the arrows wrap, and only the selected panel shows", () => {
    start();
    $("button").focus();
    assert.deepEqual(visitedBy("ArrowLeft", "ArrowRight", "End", "Home", "ArrowRight"), [
      ..."CACAB",
    ]);
    assert.deepEqual(
      $$(".panel").map(({ hidden }) => hidden),
      [true, false, true],
    );
    assert.deepEqual(
      $$("button").map(({ tabIndex }) => tabIndex),
      [-1, 0, -1],
    );
  });

  test("the first to show is the linked one, else one with an error, else the author's", () => {
    start({ b: "data-selected=true" });
    assert.deepEqual(selected(), ["B"]);
    start({ b: "data-selected=true", c: "aria-invalid=true" });
    assert.deepEqual(selected(), ["C"]);
    history.replaceState(null, "", "#ç");
    start({ b: "data-selected=true" });
    assert.deepEqual(selected(), ["C"]);
  });

  test("a field is revealed in its panel and its disclosure", () => {
    start();
    reveal($("input"));
    assert.deepEqual([selected(), $("details").open], [["B"], true]);
  });

  test("a snapshot keeps its panel, and has one list of tabs", () => {
    start();
    $$("button")[1].click();
    mount(tabs, show(document.body.innerHTML));
    assert.deepEqual([selected(), texts("button")], [["B"], [..."ABC"]]);
  });
});

test("a menu's keys pass over what is disabled, and a letter finds the next item", () => {
  mount(
    menu,
    show(
      `<div><button id="more"></button><div popover><button>Copy</button><button disabled>Clear</button><button>Paste</button><button>Cut</button></div></div>`,
    ),
  );
  for (const item of $$("[popover] button")) item.innerText = item.textContent;
  $("[popover]").togglePopover(true);
  $("#more").focus();
  assert.deepEqual(visitedBy("ArrowDown", "ArrowDown", "c", "c", "ArrowUp"), [
    "Copy",
    "Paste",
    "Cut",
    "Copy",
    "Cut",
  ]);
  press("Tab");
  assert.equal($(":popover-open"), null);
});

test("a keypad is one stop for Tab, and its arrows keep to a column", async () => {
  mount(keypad, show(`<div>${[..."1234"].map((key) => `<button>${key}</button>`).join("")}</div>`));
  $$("button").forEach((key, index) =>
    provide(key, { offsetLeft: (index % 2) * 10, offsetWidth: 10 }),
  );
  $("button").focus();
  assert.deepEqual(visitedBy("ArrowRight", "ArrowDown", "ArrowDown", "ArrowLeft"), [..."2443"]);
  assert.deepEqual(texts("[tabindex='0']"), ["3"]);
  $("[tabindex='0']").disabled = true;
  await settled();
  assert.deepEqual(texts("[tabindex='0']"), ["1"]);
});

test("a tooltip describes its control, and Esc hides it until the next visit", () => {
  mount(
    tooltip,
    show(`<span><button aria-describedby="own"></button><i role="tooltip" id="tip"></i></span>`),
  );
  provide($("i"), { offsetWidth: 10 });
  assert.equal($("button").getAttribute("aria-describedby"), "own tip");
  press("Escape");
  assert.equal($("i").hidden, true);
  $("button").focus();
  assert.equal($("i").hidden, false);
});

test("a theme is saved, and follows a choice in another tab", () => {
  mount(
    themeSwitch,
    show(
      `<div><input type="radio" name="a" value="system" checked><input type="radio" name="a" value="dark"></div>`,
    ),
  );
  const { dataset } = document.documentElement;
  $("[value=dark]").click();
  assert.deepEqual([dataset.theme, localStorage["sconce-theme"]], ["dark", "dark"]);
  window.dispatchEvent(new StorageEvent("storage", { key: "sconce-theme", newValue: null }));
  assert.deepEqual([dataset.theme, $("input").checked], ["system", true]);
});

describe("placing, in a window of 400 by 300", () => {
  /** @type {(left: number, top: number, width: number, height: number) => any} */
  const box = (left, top, width, height) => ({
    getBoundingClientRect: () => ({
      left,
      top,
      width,
      height,
      right: left + width,
      bottom: top + height,
    }),
    matches: () => false,
    style: { cssText: "" },
  });

  /** @type {(by: typeof place, floating: any, anchor: any) => string | undefined} */
  function placed(by, floating, anchor) {
    provide(document.documentElement, { clientWidth: 400, clientHeight: 300 });
    by(floating, anchor);
    return floating.style.cssText.split("inset:")[1];
  }

  test("it goes below where it fits, and else to the side with more room, cut to that", () => {
    assert.equal(
      placed(place, box(0, 0, 100, 80), box(10, 200, 50, 20)),
      "220px auto auto 10px;max-height:80px",
    );
    assert.equal(
      placed(place, box(0, 0, 100, 250), box(350, 200, 50, 20)),
      "0px auto auto 300px;max-height:200px",
    );
  });

  test("what CSS has placed well is left alone", () => {
    const anchor = box(10, 10, 50, 20);
    assert.equal(placed(keepInView, box(10, 34, 100, 80), anchor), undefined);
    assert.equal(
      placed(keepInView, box(10, 150, 100, 80), anchor),
      "30px auto auto 10px;max-height:80px",
    );
  });
});
