import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { $, $$, logged, settled, show, texts } from "../../../../tools/page.js";
import { withAddresses } from "../../main/resources/dev/sconce/generator/scripts/addresses.js";
import { patch } from "../../main/resources/dev/sconce/generator/scripts/patch.js";

/** @type {(html: string) => (view: Record<string, unknown>, partial?: boolean) => void} */
function patcherOf(html) {
  const form = show(`<form>${html}</form>`);
  return (view, partial = false) => patch(form, view, partial);
}

const LIST = `<ul><template data-sconce-each="item:items"><li><input><b data-sconce-text="item.key"></b></li></template></ul>`;

/** @param {string} keys */
const items = (keys) => ({ items: [...keys].map((key) => ({ key })) });

describe("bindings", () => {
  test("a text follows a path, and is never markup", () => {
    patcherOf(`<p data-sconce-text="user.name"></p>`)({ user: { name: "<b>Ada</b>" } });
    assert.equal($("p").innerHTML, "&lt;b&gt;Ada&lt;/b&gt;");
  });

  test("an unchanged text keeps its node, so that it is not announced again", () => {
    const update = patcherOf(`<p data-sconce-text="count">0</p>`);
    const node = $("p").firstChild;
    update({ count: 0 });
    assert.equal($("p").firstChild, node);
  });

  test("a name that the view lacks changes nothing, and is reported unless the view is partial", () => {
    const errors = logged("error");
    const update = patcherOf(`<p data-sconce-text="constructor">old</p>`);
    update({}, true);
    assert.deepEqual(errors(), []);
    update({});
    assert.deepEqual(errors(), ['Sconce: the view has no "constructor".']);
    assert.deepEqual(texts("p"), ["old"]);
  });

  test("a boolean toggles an attribute, but is written out in an ARIA one", () => {
    const update = patcherOf(`<p data-sconce-attr='[["hidden","!on"],["aria-busy","on"]]'></p>`);
    update({ on: false });
    assert.deepEqual([$("p").hidden, $("p").ariaBusy], [true, "false"]);
    update({ on: true });
    assert.deepEqual([$("p").hidden, $("p").ariaBusy], [false, "true"]);
  });

  test("checked drives a box that the user has touched", () => {
    const update = patcherOf(`<input type="checkbox" data-sconce-attr='[["checked","on"]]'>`);
    $("input").checked = false;
    update({ on: true });
    assert.equal($("input").checked, true);
  });

  test("a disabled link does without its address until it is enabled", () => {
    const update = patcherOf(
      `<a href="/a" data-href="/a" data-sconce-attr='[["disabled","off"]]'></a>`,
    );
    update({ off: true });
    assert.deepEqual([$("a").getAttribute("href"), $("a").ariaDisabled], [null, "true"]);
    update({ off: false });
    assert.deepEqual([$("a").getAttribute("href"), $("a").ariaDisabled], ["/a", "false"]);
  });

  test("a class that two bindings compose stays while either holds", () => {
    const update = patcherOf(
      `<p class="own" data-sconce-class='[[["a","both"],"a"],[["b","both"],"b"]]'></p>`,
    );
    update({ a: true, b: [] });
    assert.equal($("p").className, "own a both");
    update({ a: "", b: 0 });
    assert.equal($("p").className, "own");
  });
});

describe("rows", () => {
  test("a conditional row comes and goes", () => {
    const update = patcherOf(`<template data-sconce-if="notes"><p>Some</p></template>`);
    update({ notes: ["a"] });
    assert.deepEqual(texts("p"), ["Some"]);
    update({ notes: [] });
    assert.deepEqual(texts("p"), []);
  });

  test("from any order to any other, a row keeps its element", () => {
    const update = patcherOf(LIST);
    const orders = ["", "a", "abc", "cba", "bca", "db", "adbc"];
    for (const [from, to] of orders.flatMap((one) => orders.map((other) => [one, other]))) {
      update(items(from));
      const before = $$("li");
      update(items(to));
      assert.equal(texts("li").join(""), to);
      assert.deepEqual(
        $$("li").map((row) => before.indexOf(row)),
        [...to].map((key) => from.indexOf(key)),
      );
    }
  });

  test("a row keeps the focus while others come and go", () => {
    const update = patcherOf(LIST);
    update(items("abc"));
    const field = $$("input")[1];
    field.focus();
    update(items("xby"));
    assert.equal(document.activeElement, field);
  });

  test("the focus of a removed row goes to the first visible autofocus", () => {
    const update = patcherOf(`<input autofocus hidden><input autofocus id="start">${LIST}`);
    update(items("a"));
    $("li input").focus();
    update(items(""));
    assert.equal(document.activeElement?.id, "start");
  });

  test("an inner list sees its own item, the outer one and the view", () => {
    patcherOf(
      `<template data-sconce-each="row:rows"><p><template data-sconce-each="cell:row.cells"><i><b data-sconce-text="row.name"></b><b data-sconce-text="cell"></b><b data-sconce-text="unit"></b></i></template></p></template>`,
    )({
      unit: "m",
      rows: [
        { name: "a", cells: [1, 2] },
        { name: "b", cells: [3] },
      ],
    });
    assert.deepEqual(texts("p"), ["a1ma2m", "b3m"]);
  });

  test("a leaving row stays, inert, for as long as a listener asks", async () => {
    const update = patcherOf(LIST);
    update(items("ab"));
    let release = () => {};
    const wait = new Promise((resolve) => (release = () => resolve(undefined)));
    $("form").addEventListener("sconce:leave", (/** @type {CustomEvent} */ event) =>
      event.detail.waitUntil(wait),
    );
    update(items("b"));
    update(items("ba"));
    assert.deepEqual(texts("[inert]"), ["a"]);
    release();
    await settled();
    assert.deepEqual(texts("li"), ["b", "a"]);
  });

  test("each new row has its own component ids, and its references follow", () => {
    patcherOf(
      `<template data-sconce-each="item:items"><p><label for="sc-1"></label><input id="sc-1" name="sc-other"></p></template>`,
    )(items("abc"));
    assert.equal(new Set($$("input").map(({ id }) => id)).size, 3);
    assert.deepEqual(
      $$("label").map((label) => label.htmlFor),
      $$("input").map(({ id }) => id),
    );
    assert.equal($$("[name=sc-other]").length, 3);
  });
});

describe("addresses", () => {
  /** @type {(tag: string, name: string, text: string) => string} */
  function bound(tag, name, text) {
    const form = show(
      `<form data-sconce-links='["/shop",{"/about/":"/de/uber/"}]'><${tag}></form>`,
    );
    return withAddresses(form, form.firstElementChild, name, text);
  }

  for (const [tag, name, text, expected] of [
    ["a", "href", "/cart/?a=/b#c", "/shop/cart/?a=/b#c"],
    ["a", "href", "/about#team", "/shop/de/uber/#team"],
    ["a hreflang=en", "href", "/about/", "/shop/about/"],
    ["a", "href", "//other.test/a", "//other.test/a"],
    ["a", "href", "cart/", "cart/"],
    ["a", "title", "/cart/", "/cart/"],
    ["object", "data", "/a.pdf", "/shop/a.pdf"],
    ["p", "data", "/a.pdf", "/a.pdf"],
    [
      "img",
      "srcset",
      "/a,b.png 1x,/c.png 2x, /d.png 3x",
      "/shop/a,b.png 1x,/shop/c.png 2x, /shop/d.png 3x",
    ],
  ]) {
    test(`<${tag} ${name}="${text}"> has ${expected}`, () =>
      assert.equal(bound(tag, name, text), expected));
  }

  test("a URL that would run a script is refused, however it is spelt", () => {
    const errors = logged("error");
    const update = patcherOf(`<a data-sconce-attr='[["HREF","url"]]'></a>`);
    for (const url of ["javascript:a()", " \u0001JavaScript:a()", "java\tscr\nipt:a()"]) {
      update({ url });
      assert.equal($("a").getAttribute("href"), "about:invalid#javascript-refused");
    }
    assert.equal(errors().length, 3);
  });
});
