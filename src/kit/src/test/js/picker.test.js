import assert from "node:assert/strict";
import { describe, test } from "node:test";
import {
  $,
  $$,
  fire,
  logged,
  mount,
  pass,
  press,
  provide,
  settled,
  show,
  texts,
  type,
} from "../../../../tools/page.js";
import { named, search } from "../../main/components/kit/combobox-search.js";
import picker from "../../main/components/kit/picker.js";

const PEOPLE = `<option value="1042">Ada Lovelace<option value="7">Ann<option value="8">Anna
  <option value="20" data-hint="Leeds">Jo Smith<option value="21" data-hint="York">Jo Smith
  <option value="9" disabled>Gone`;
const WORDS = {
  strictMessage: "Pick one.",
  countMessage: "{0} found",
  emptyMessage: "None.",
  loadingMessage: "Wait.",
  failureMessage: "Failed.",
  removeLabel: "Remove {0}",
  addedMessage: "Added {0}",
  removedMessage: "Removed {0}",
};

function render({ attributes = "", options = PEOPLE } = {}) {
  const multiple = attributes.includes("multiple");
  show(`<form><div><label>Who</label><input type="text" id="search">
    <select name="who" aria-describedby="notes" ${attributes}>${multiple ? "" : '<option value="">'}${options}</select>
    <input type="text" id="memory" hidden>${multiple ? "<ul></ul>" : ""}
    <div role="listbox" id="list"></div><p role="status"></p></div></form>`);
}

/** @param {{attributes?: string, options?: string, url?: string}} [settings] */
function start(settings = {}) {
  render(settings);
  mount(picker, $("div"), { props: { ...WORDS, url: settings.url } });
  return $("input");
}

const sent = () => new FormData($("form")).getAll("who").join();

/** @param {string} text */
function retype(text) {
  $("input").value = "";
  type($("input"), text);
}

describe("the search", () => {
  /** @param {string[]} labels */
  const entries = (...labels) => labels.map((label, index) => ({ value: `${index}`, label }));

  test("plain letters find those that have no accent to drop", () => {
    const pairs = {
      lodz: "Łódź",
      TROMSO: "Tromsø",
      "da nang": "Đà  Nẵng",
      giessen: "Gießen",
      aero: "Ærø",
      thor: "Þór",
      isik: "Işık",
      "o'neil": "O’Neil",
    };
    const all = entries(...Object.values(pairs));
    for (const [text, label] of Object.entries(pairs)) {
      assert.deepEqual([named(all, text)?.label, search(all, text)[0].label], [label, label]);
    }
  });

  test("the closest spelling names the record, and a tie names none", () => {
    const all = entries("Müller", "Muller", "Möller", "Møller");
    assert.deepEqual(
      ["muller", "MÜLLER", "moller", ""].map((text) => named(all, text)?.label),
      ["Muller", "Müller", undefined, undefined],
    );
  });
});

describe("a picker", () => {
  test("what it sends follows each key, and a stray text is invalid", () => {
    const input = start();
    const states = ["an", "n", "a", "x"].map((text) => {
      type(input, text);
      return `${sent()}/${input.validationMessage}`;
    });
    assert.deepEqual(states, ["/Pick one.", "7/", "8/", "/Pick one."]);
    assert.deepEqual(texts("[role=option][aria-disabled],p"), ["None.", "None."]);
    retype("gone");
    assert.equal(sent(), "");
  });

  test("it tells of a change once, when the edit ends, and then spells the name out", () => {
    const input = start();
    /** @type {string[]} */
    const changes = [];
    $("select").onchange = () => changes.push(sent());
    type(input, "ann");
    type(input, "a");
    input.blur();
    assert.deepEqual([changes, input.value], [["8"], "Anna"]);
    retype("");
    input.blur();
    assert.deepEqual(changes, ["8", ""]);
  });

  test("two records of one name are told apart only in the list", () => {
    const input = start();
    type(input, "jo smith");
    assert.deepEqual([sent(), texts("small")], ["", ["Leeds", "York"]]);
    press("ArrowUp");
    press("Enter");
    input.blur();
    assert.deepEqual([sent(), input.value], ["21", "Jo Smith"]);
  });

  test("it takes Enter and Esc only while its list is open", () => {
    const input = start();
    type(input, "ann");
    assert.deepEqual([press("Enter"), input.value, press("Enter")], [true, "Ann", false]);
    input.click();
    assert.deepEqual([press("Escape"), press("Escape")], [true, false]);
  });

  test("it shows what a script or a reset puts in the select", async () => {
    const input = start({ options: `${PEOPLE}<option value="5" selected>Eve` });
    type(input, "x");
    $("select").value = "21";
    fire($("select"), "change");
    assert.deepEqual([input.value, input.validationMessage], ["Jo Smith", ""]);
    fire(input, "input");
    assert.equal(sent(), "21");
    $("form").reset();
    await pass(1);
    assert.deepEqual([input.value, sent()], ["Eve", "5"]);
  });

  test("it is required and disabled as its select is", async () => {
    const input = start({ attributes: "required" });
    assert.equal(input.validity.valueMissing, true);
    $("select").disabled = true;
    await settled();
    assert.equal(input.disabled, true);
  });

  test("it picks several, offers each once, and takes one back", () => {
    const input = start({ attributes: "multiple required" });
    type(input, "ann");
    assert.equal(input.validationMessage, "Pick one.");
    press("Enter");
    assert.deepEqual([sent(), input.value, texts("p")], ["7", "", ["Added Ann"]]);
    type(input, "an");
    assert.deepEqual(texts("[role=option]"), ["Anna"]);
    $("[role=option]").click();
    assert.deepEqual([sent(), texts("li > span")], ["7,8", ["Ann", "Anna"]]);
    $("[aria-label='Remove Ann']").click();
    assert.deepEqual([sent(), texts("p"), input.validity.valid], ["8", ["Removed Ann"], true]);
  });

  test("started again on the same element, it acts once and keeps the typing", () => {
    render({ attributes: "multiple" });
    const first = new AbortController();
    const stop = picker($("div"), {
      props: WORDS,
      classes: {},
      kept: {},
      signal: first.signal,
      restored: false,
    });
    type($("input"), "ann");
    press("Enter");
    type($("input"), "jo");
    first.abort();
    stop?.();
    mount(picker, $("div"), { props: WORDS, restored: true });
    press("ArrowDown");
    press("Enter");
    assert.deepEqual([sent(), $$("li").length], ["7,20", 2]);
  });
});

describe("a picker with a url", () => {
  const ADA = { value: 1042, label: "Ada" };

  /** Each question waits until the test answers it, even once it is aborted. */
  function serve() {
    /** @type {Map<string, (response: Response) => void>} */
    const waiting = new Map();
    provide(globalThis, {
      fetch: (/** @type {URL} */ url) => new Promise((done) => waiting.set(url.search, done)),
    });
    const input = start({ url: "/people?kind=a", options: "" });
    /** @type {(text: string, body: unknown, status?: number) => Promise<unknown>} */
    const answer = (text, body, status = 200) => {
      const response = { ok: status === 200, status, json: async () => body };
      waiting.get(`?kind=a&q=${text}`)?.(/** @type {Response} */ (response));
      return settled();
    };
    return { input, answer, waiting };
  }

  test("a name in the page waits for the server, which may know a namesake", async () => {
    const { input, answer } = serve();
    $("select").insertAdjacentHTML("beforeend", '<option value="5">Ada');
    await settled();
    type(input, "Ada");
    input.blur();
    await pass(200);
    await answer("Ada", [{ value: 5, label: "Ada" }, ADA]);
    assert.deepEqual([sent(), input.validationMessage], ["", "Pick one."]);
  });

  test("it asks after a pause, and drops an answer that comes late", async () => {
    const { input, answer, waiting } = serve();
    type(input, "a");
    await pass(200);
    type(input, "d");
    type(input, "a");
    await pass(200);
    assert.deepEqual([waiting.size, texts("p")], [2, ["Wait."]]);
    await answer("ada", [ADA]);
    await answer("a", [{ value: 1, label: "Al" }]);
    assert.deepEqual([texts("[role=option],p"), sent()], [["Ada", "1 found"], "1042"]);
  });

  test("a name that is typed and left is picked when the answer comes", async () => {
    const { input, answer } = serve();
    type(input, "ada");
    input.blur();
    await pass(200);
    assert.equal(input.validity.valid, false);
    await answer("ada", [ADA]);
    assert.deepEqual([input.value, sent(), input.ariaExpanded], ["Ada", "1042", "false"]);
  });

  test("an empty list and each kind of failure are announced", async () => {
    const errors = logged("error");
    const { answer } = serve();
    /** @type {[unknown, number, string][]} */
    const cases = [
      [[], 200, "None."],
      [[ADA], 500, "Failed."],
      [{ content: [] }, 200, "Failed."],
      [[{ value: 2 ** 53, label: "x" }], 200, "Failed."],
    ];
    for (const [body, status, news] of cases) {
      retype("x");
      await pass(200);
      await answer("x", body, status);
      assert.deepEqual([texts("[role=option],p"), sent()], [[news, news], ""]);
    }
    assert.equal(errors().length, 3);
  });

  test("a page that is loaded again gets its record from the text that the browser restores", async () => {
    const { input, answer } = serve();
    type(input, "ada");
    await pass(200);
    await answer("ada", [ADA]);
    const kept = $("#memory").value;
    start({ url: "/people", options: "" });
    $("#memory").value = kept;
    fire(window, "pageshow");
    await pass(1);
    assert.deepEqual([$("input").value, sent()], ["Ada", "1042"]);
  });
});

test("a read-only picker takes no typing, and opens no list", () => {
  const input = start({ attributes: "readonly" });
  input.focus();
  press("ArrowDown");
  assert.deepEqual([input.readOnly, texts("[role=option]")], [true, []]);
});
