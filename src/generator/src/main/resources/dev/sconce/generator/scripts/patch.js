// Brings a form up to date with a view, by the data-sconce-* notes that its sc:bind-* left.

import { withAddresses } from "./addresses.js";

/** @typedef {Record<string, unknown>} Scope The names that a binding can start from. */

const KEY = "data-sconce-key";
export const LEAVING = "data-sconce-leaving";
export const BOUND = "data-sconce-value";
const ROW = `[${KEY}], [${LEAVING}]`;

/** @type {WeakMap<Element, unknown>} What the view has for each sc:bind-value, for fields.js. */
export const boundValues = new WeakMap();

/**
 * @param {Element} target
 * @param {string} name
 * @param {unknown} [detail]
 */
export function announce(target, name, detail) {
  target.dispatchEvent(new CustomEvent(`sconce:${name}`, { detail, bubbles: true }));
}

/**
 * @param {unknown} value
 * @param {string} name
 * @returns {unknown}
 */
function member(value, name) {
  return value instanceof Object && Object.hasOwn(value, name)
    ? Reflect.get(value, name)
    : undefined;
}

/** @param {unknown} value */
function holds(value) {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {unknown} value
 */
function setAttribute(element, name, value) {
  const toggles = typeof value === "boolean" && !name.startsWith("aria-");
  const text = toggles ? (value ? "" : null) : String(value);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
  // Once the user has touched a control, these attributes no longer drive it.
  if (name === "checked" || name === "selected") Reflect.set(element, name, text !== null);
  // HTML cannot disable a link. One that keeps its address in data-href does without its href.
  if (name === "disabled" && element.matches("a[data-href]")) {
    setAttribute(element, "href", text === null && element.getAttribute("data-href"));
    setAttribute(element, "aria-disabled", text !== null);
  }
}

/**
 * @template T
 * @param {Element} element
 * @param {string} note
 * @returns {[T, string][]} each target that the note names, with its binding
 */
function pairs(element, note) {
  return JSON.parse(element.getAttribute(note) ?? "[]");
}

/**
 * @param {Element} template
 * @returns {Map<string | null, Element>} the rows that stand ahead of it, by key
 */
function rowsOf(template) {
  const rows = new Map();
  let row = template.previousElementSibling;
  for (; row?.matches(ROW); row = row.previousElementSibling) {
    if (row.hasAttribute(KEY)) rows.set(row.getAttribute(KEY), row);
  }
  return rows;
}

/**
 * Removes a row, at once unless a listener asks it to wait.
 * @param {Element} row
 */
function dismiss(row) {
  /** @type {unknown[]} */
  const waits = [];
  announce(row, "leave", { waitUntil: (/** @type {unknown} */ wait) => waits.push(wait) });
  if (waits.length === 0) return row.remove();
  row.removeAttribute(KEY);
  row.setAttribute(LEAVING, "");
  row.setAttribute("inert", "");
  void Promise.allSettled(waits).then(() => row.remove());
}

/**
 * @param {Element} row
 * @returns {Element | null} the next element that is not on its way out
 */
function successor(row) {
  const next = row.nextElementSibling;
  return next?.hasAttribute(LEAVING) ? successor(next) : next;
}

let copies = 0;

/**
 * A new row, in which the ids that components made are unique again.
 * @param {Element} blank
 */
function copyOf(blank) {
  const row = document.importNode(blank, true);
  const elements = [row, ...row.querySelectorAll("*")];
  const ids = new Set(elements.map(({ id }) => id).filter((id) => id.startsWith("sc-")));
  // A page that was restored from a snapshot may have the rows of an earlier count.
  do copies++;
  while ([...ids].some((id) => document.getElementById(`${id}-${copies}`)));
  for (const attribute of ids.size > 0 ? elements.flatMap((one) => [...one.attributes]) : []) {
    const value = attribute.value.replace(/sc-\S+/g, (id) =>
      ids.has(id) ? `${id}-${copies}` : id,
    );
    if (value !== attribute.value) attribute.value = value;
  }
  return row;
}

/**
 * @param {Element} form
 * @param {Scope} view
 * @param {boolean} partial whether the view lacks names on purpose; their bindings stay as they are
 */
export function patch(form, view, partial) {
  /**
   * @param {string} binding
   * @param {Scope} scope
   */
  function read(binding, scope) {
    const path = binding.replace("!", "");
    const value = path.split(".").reduce(member, /** @type {unknown} */ (scope));
    if (value === undefined && !partial) console.error(`Sconce: the view has no "${path}".`);
    return value === undefined || path === binding ? value : !holds(value);
  }

  /**
   * @param {Element} element
   * @param {Scope} scope
   */
  function update(element, scope) {
    if (element instanceof HTMLTemplateElement) {
      repeat(element, scope);
      return;
    }
    for (const [name, binding] of pairs(element, "data-sconce-attr")) {
      const value = read(binding, scope);
      if (typeof value === "string") {
        setAttribute(element, name, withAddresses(form, element, name.toLowerCase(), value));
      } else if (value !== undefined) setAttribute(element, name, value);
    }
    updateClasses(element, scope);
    const bound = element.getAttribute(BOUND);
    if (bound !== null) boundValues.set(element, read(bound, scope));
    const binding = element.getAttribute("data-sconce-text");
    const text = binding === null ? undefined : read(binding, scope);
    if (text !== undefined && element.textContent !== String(text)) {
      element.textContent = String(text);
    }
    for (const child of [...element.children].filter((one) => !one.matches(ROW))) {
      update(child, scope);
    }
  }

  /**
   * @param {Element} element
   * @param {Scope} scope
   */
  function updateClasses(element, scope) {
    /** @type {Map<string, boolean>} Two bound classes may compose the same third one. */
    const wanted = new Map();
    for (const [names, binding] of pairs(element, "data-sconce-class")) {
      const value = read(binding, scope);
      if (value === undefined) continue;
      for (const name of names) wanted.set(name, wanted.get(name) || holds(value));
    }
    wanted.forEach((on, name) => element.classList.toggle(name, on));
  }

  /**
   * @param {HTMLTemplateElement} template
   * @param {Scope} scope
   * @returns {[string, Scope][] | undefined} the key and the scope of each row that should stand
   */
  function wantedRows(template, scope) {
    const { sconceIf, sconceEach } = template.dataset;
    const [item = "", list] = sconceEach?.split(":") ?? [];
    const binding = sconceIf ?? list;
    const value = binding === undefined ? undefined : read(binding, scope);
    if (value === undefined) return undefined;
    if (sconceIf !== undefined) return holds(value) ? [["0", scope]] : [];
    return [value].flat().map((each, index) => {
      const key = member(each, "key");
      return [typeof key === "string" ? key : String(index), { ...scope, [item]: each }];
    });
  }

  /**
   * @param {HTMLTemplateElement} template
   * @param {Scope} scope
   */
  function repeat(template, scope) {
    const blank = template.content.firstElementChild;
    const rows = rowsOf(template);
    const wanted = wantedRows(template, scope);
    if (!blank || !wanted) {
      rows.forEach((row) => update(row, scope));
      return;
    }
    // Leavers go first, so that the rows that stay need not move, and keep their focus.
    const keys = new Set(wanted.map(([key]) => key));
    rows.forEach((row, key) => keys.has(key ?? "") || dismiss(row));
    /** @type {Element} */
    let next = template;
    for (const [key, rowScope] of wanted.reverse()) {
      const row = rows.get(key) ?? copyOf(blank);
      rows.delete(key);
      row.setAttribute(KEY, key);
      update(row, rowScope);
      if (successor(row) !== next) next.before(row);
      next = row;
    }
  }

  announce(form, "before-patch");
  const hadFocus = form.contains(document.activeElement);
  update(form, view);
  // If the patch took away what had the focus, it goes where a new page would put it.
  if (hadFocus && !form.contains(document.activeElement)) {
    const starts = /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll("[autofocus]"));
    [...starts].find((start) => start.checkVisibility())?.focus();
  }
  announce(form, "patch");
}
