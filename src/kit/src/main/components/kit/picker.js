// Puts a combobox in front of a select. The select holds the choice, and follows each edit of the
// text at once, so that the form never sends a record other than the one that shows.

import { attachList } from "./combobox-list.js";
import { named, search } from "./combobox-search.js";
import { all, set } from "./dom.js";
import { chosenIn, entriesOf, recall, remember, selectOnly } from "./picker-select.js";
import { ask } from "./picker-server.js";

/** @import { Entry } from "./combobox-search.js" */

/** The select's attributes that the text field needs too. */
const SHARED = ["disabled", "readonly", "form", "aria-invalid", "data-value-missing"];

/** @type {import("./types.js").Island} */
export default (root, { props, classes, signal }) => {
  const [input, memory] = /** @type {HTMLInputElement[]} */ (all(root, "[type=text]"));
  const [select] = /** @type {HTMLSelectElement[]} */ (all(root, "select"));
  const [chips] = all(root, "ul");
  const { multiple } = select;
  const chosen = () => chosenIn(select);
  const choice = () => JSON.stringify(chosen());
  const label = () => (multiple ? "" : (chosen()[0]?.label ?? ""));
  const hasFocus = () => document.activeElement === input;
  /** @type {(type: string, listener: (event: any) => unknown, target?: EventTarget) => void} */
  const on = (type, listener, target = window) =>
    target.addEventListener(type, listener, { signal });

  /** @type {Entry[]} The server's answer for the present text. */
  let answer = [];
  let question = new AbortController();
  /** Until the server has answered, it may know a namesake of an option in the page. */
  let isAsking = false;
  /** Whether the text is the user's own, and not yet a record's label. */
  let isTyped = false;
  /** The choice as this script last saw it, and as the last change event told of it. */
  let seen = "";
  let told = "";
  /** Whether the event that is under way is this script's own. */
  let isTelling = false;

  /** @param {Entry[]} entries */
  function unchosen(entries) {
    const values = multiple ? chosen().map(({ value }) => value) : [];
    return entries.filter(({ value }) => !values.includes(value));
  }

  function match() {
    if (isAsking) return undefined;
    const answered = new Set(answer.map(({ value }) => value));
    const others = entriesOf(select).filter(({ value }) => !answered.has(value));
    return named([...answer, ...others], input.value);
  }

  /** Gives the text field the select's state, and the error for a text that names no record. */
  function mirror() {
    for (const name of SHARED) {
      const value = select.getAttribute(name);
      if (value === null) input.removeAttribute(name);
      else set(input, { [name]: value });
    }
    const notes = [
      ...all(root, "li > span").map(({ id }) => id),
      select.getAttribute("aria-describedby"),
    ];
    set(input, { "aria-describedby": notes.join(" "), "aria-required": select.required });
    const isFixed = select.disabled || input.readOnly;
    for (const button of all(root, "button")) button.toggleAttribute("disabled", isFixed);
    const isEmpty = chosen().length === 0;
    input.required = select.required && isEmpty;
    const isStray = input.value.trim() && (multiple || isEmpty);
    input.setCustomValidity(isStray ? props.strictMessage : "");
  }

  /**
   * @param {Entry} entry
   * @param {number} index
   */
  function chipOf(entry, index) {
    const chip = document.createElement("li");
    const text = chip.appendChild(document.createElement("span"));
    const button = chip.appendChild(document.createElement("button"));
    text.id = `${input.id}-${index}`;
    text.append(entry.label);
    set(button, { type: "button", "aria-label": about(props.removeLabel, entry) });
    button.append("×");
    button.onclick = () => {
      input.focus();
      pick(chosen().filter(({ value }) => value !== entry.value));
      list.show([], about(props.removedMessage, entry));
    };
    return chip;
  }

  function noteChoice() {
    seen = choice();
    if (memory) remember(select, memory);
    mirror();
  }

  /** Shows what the select holds, in place of anything typed. */
  function draw() {
    question.abort();
    answer = [];
    isTyped = isAsking = false;
    input.value = label();
    chips?.replaceChildren(...chosen().map(chipOf));
    list.close();
    noteChoice();
    told = seen;
  }

  /** @param {string} type */
  function tell(type) {
    isTelling = true;
    select.dispatchEvent(new Event(type, { bubbles: true }));
    isTelling = false;
  }

  /** @param {Entry[]} entries the whole of the new choice */
  function pick(entries) {
    const before = { seen, told };
    selectOnly(select, entries);
    draw();
    if (seen !== before.seen) tell("input");
    if (told !== before.told) tell("change");
  }

  /** @param {Entry} entry */
  function choose(entry) {
    pick(multiple ? [...chosen(), entry] : [entry]);
    if (multiple) list.show([], about(props.addedMessage, entry));
  }

  /** As in a text field, an edit gives an input event, and the change event waits for its end. */
  function followText() {
    const before = seen;
    if (!multiple) selectOnly(select, [match() ?? []].flat());
    noteChoice();
    if (seen !== before) tell("input");
  }

  /** Ends an edit. A text that names no record stays, and is invalid. */
  function settle() {
    if (!isTyped) return;
    const entry = match();
    if (entry) choose(entry);
    else if (!input.value.trim()) pick(chosen());
    else if (told !== seen) {
      told = seen;
      tell("change");
    }
  }

  /** @param {Entry[]} entries */
  function offer(entries) {
    const found = unchosen(entries);
    const count = props.countMessage.replace("{0}", `${found.length}`);
    list.show(found, found.length > 0 ? count : props.emptyMessage, true);
  }

  async function suggest() {
    if (input.readOnly) return;
    const text = isTyped ? input.value : "";
    if (!props.url) return offer(search(entriesOf(select), text));
    question.abort();
    question = new AbortController();
    const { signal: own } = question;
    list.show([], props.loadingMessage, true);
    const entries = await ask(props.url, text, own);
    if (own.aborted) return;
    isAsking = false;
    answer = entries ?? [];
    if (isTyped) followText();
    // The user may have closed the list, or left the field with a whole label in it.
    if (!hasFocus()) settle();
    else if (list.isOpen() && entries) offer(entries);
    else if (list.isOpen()) list.show([], props.failureMessage, true);
  }

  function onEdit() {
    // A modal puts back both the text and the select, and only the select tells namesakes apart.
    if (!hasFocus() || choice() !== seen) return draw();
    if (input.value && input.value === label()) return pick(chosen());
    isTyped = true;
    isAsking = !!props.url;
    answer = [];
    followText();
    void suggest();
  }

  /** @param {KeyboardEvent} event */
  function onEnter(event) {
    if (event.key !== "Enter" || event.isComposing || list.hasActive()) return;
    if (list.isOpen() || (multiple && match())) event.preventDefault();
    settle();
  }

  /** An app's patch and a browser's Back change the select with no event of its own. */
  function follow() {
    if (memory) recall(select, memory);
    if (choice() !== seen) draw();
    else mirror();
  }

  // This comes before the list's own listener, which closes the list.
  on("keydown", onEnter, input);
  const list = attachList(root, input, {
    optionClass: classes.option,
    signal,
    open: suggest,
    choose,
  });
  on("input", onEdit, input);
  on("blur", settle, input);
  on("change", () => isTelling || (memory && recall(select, memory), draw()), select);
  // An error summary's link leads to the select.
  on("focus", () => input.focus(), select);
  on("invalid", (event) => input.validity.valid || event.preventDefault(), select);
  // WebKit empties a field with autocomplete="off" when it takes the page from its cache.
  on("pageshow", ({ persisted }) => setTimeout(persisted ? draw : follow));
  on("sconce:pending", follow);
  on("sconce:open", ({ target }) => target.contains(root) && draw());
  on("reset", (event) => {
    if (event.target === select.form) setTimeout(() => event.defaultPrevented || draw());
  });
  const watcher = new MutationObserver(follow);
  watcher.observe(select, { attributes: true, childList: true, subtree: true });

  set(all(root, "label")[0], { for: input.id });
  set(select, { tabindex: -1, "aria-hidden": true });
  if (memory) recall(select, memory);
  // The page may have been morphed while its user was typing.
  const typed = hasFocus() ? input.value : "";
  draw();
  if (typed && typed !== input.value) {
    input.value = typed;
    onEdit();
  }
  if (document.activeElement === select) input.focus();

  return () => {
    watcher.disconnect();
    question.abort();
  };
};

/**
 * @param {string} message
 * @param {Entry} entry
 */
const about = (message, { label }) => message.replace("{0}", () => label);
