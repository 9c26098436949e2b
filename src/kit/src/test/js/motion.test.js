import assert from "node:assert/strict";
import { test } from "node:test";
import { $, $$, provide, settled, show, texts } from "../../../../tools/page.js";
import { flip } from "../../main/components/kit/motion.js";
import { enter, finishCopied, leave, timing } from "../../main/components/kit/transition.js";

/** Records the animations that start. Each runs until the test finishes it. */
function animations(reduced = false) {
  /** @type {any[]} */
  const started = [];
  provide(globalThis, { matchMedia: () => ({ matches: reduced }) });
  provide(Element.prototype, {
    getAnimations: () => [],
    animate(/** @type {object} */ keyframes, /** @type {object} */ options) {
      const animation = { target: this, keyframes, options, effect: { getTiming: () => options } };
      const finished = new Promise((finish, cancel) =>
        Object.assign(animation, { finish, cancel }),
      );
      started.push(Object.assign(animation, { finished }));
      return animation;
    },
  });
  return started;
}

test("the duration is the token's, in either unit, unless one is given", () => {
  for (const token of ["200ms", ".2s"]) {
    const element = show(`<p style="--sc-duration-normal:${token}">`);
    assert.equal(timing(element, {}).duration, 200);
    assert.equal(timing(element, { duration: 0 }).duration, 0);
  }
});

test("a leaving element is inert at once, and hidden at the end", async () => {
  const started = animations();
  const element = show("<p>");
  const left = leave(element);
  assert.deepEqual([element.inert, element.hidden], [true, false]);
  started[0].finish();
  assert.deepEqual([await left, element.inert, element.hidden], [true, false, true]);
});

test("a later transition takes over from where the last one had come to", async () => {
  const started = animations();
  const element = show("<p>");
  const left = leave(element, { duration: 100 });
  started[0].currentTime = 25;
  const entered = enter(element, { duration: 200 });
  assert.equal(started[1].currentTime, 150);
  started[1].finish();
  assert.deepEqual([await left, await entered, element.hidden], [false, true, false]);
});

test("the classes of a transition go at its end, but the element's own stay", async () => {
  animations();
  const element = show(`<p class="own">`);
  const entered = enter(element, { enterFrom: "from own", enterActive: "active", enterTo: "to" });
  assert.equal(element.className, "own active to");
  await entered;
  assert.equal(element.className, "own");
});

test("with reduced motion nothing is animated, and an unknown effect is still named", async () => {
  const started = animations(true);
  assert.deepEqual([await leave(show("<p>")), $("p").hidden, started], [true, true, []]);
  await assert.rejects(enter($("p"), { effect: "fade spin" }), /There is no effect "spin"/);
});

test("a transition that a snapshot caught is ended", () => {
  finishCopied(show(`<p class="own active" data-transition="leave active"></p>`));
  assert.equal(document.body.innerHTML, `<p class="own" hidden=""></p>`);
});

test("items that moved glide from their old places, and a removed one goes once it has left", async () => {
  const started = animations();
  const list = show("<ul><li>a</li><li>b</li><li>c</li><li>d</li></ul>");
  const [a, b, , d] = $$("li");
  for (const item of $$("li")) {
    item.getBoundingClientRect = () => ({ x: 0, y: 20 * $$("li").indexOf(item), width: 50 });
  }
  flip(
    list,
    (remove) => {
      b.after(a);
      void remove(d);
    },
    { duration: 100 },
  );
  const [fade, ...glides] = started;
  assert.deepEqual(
    glides.map(({ target, keyframes, options }) => [
      target.textContent,
      keyframes.transform[0],
      options.duration,
    ]),
    [
      ["b", "translate(0px,20px)", 110],
      ["a", "translate(0px,-20px)", 110],
    ],
  );
  assert.deepEqual(texts("li"), [..."bacd"]);
  fade.finish();
  await settled();
  assert.deepEqual(texts("li"), [..."bac"]);
});
