// Shows the keys that the app has not answered yet. It calculates nothing.

/** @import { Message } from "./calculator.js" */

/** The events that only carry a field's text, or the clipboard's state. */
const SILENT = /^(line|name|copy|copied|paste)$/;

/**
 * The number being typed after one more key, if that key plainly adds to it.
 * @param {string} entry
 * @param {Message} event
 */
function extended(entry, { name, value }) {
  if (name !== "key" && name !== "type") return undefined;
  if (/^\d$/.test(value)) return entry.replace(/^(-?)0$/, "$1") + value;
  return (value === "point" || value === ".") && !/[.e]/.test(entry)
    ? `${entry || "0"}.`
    : undefined;
}

/**
 * A number with gaps between its thousands, as the app will show it.
 * @param {string} number
 */
function grouped(number) {
  const [whole = ""] = number.match(/^-?\d{5,}/) ?? [];
  const parts = whole.split(/(?<=\d)(?=(?:\d{3})+$)/);
  parts.push(parts.pop() + number.slice(whole.length));
  return parts.map((part) => Object.assign(document.createElement("span"), { textContent: part }));
}

/**
 * Digits go straight to the display. From the first other key on, keys wait in a line below it.
 * @param {HTMLElement} root
 * @param {Message[]} pending
 */
export function echo(root, pending) {
  const events = pending.filter(({ name }) => !SILENT.test(name));
  let entry = root.dataset.entry ?? "";
  let typed = 0;
  for (const event of events) {
    const next = extended(entry, event);
    if (next === undefined) break;
    entry = next;
    typed++;
  }
  const [answer, echoed] = root.querySelectorAll("output > span");
  answer?.toggleAttribute("hidden", typed > 0);
  echoed?.replaceChildren(...(typed > 0 ? grouped(entry) : []));

  /** @param {Message} event */
  const symbol = ({ name, value }) =>
    (name === "type" && value) ||
    (name === "key" &&
      root.querySelector(`[name=key][value="${CSS.escape(value)}"]`)?.textContent) ||
    "…";
  root
    .querySelector("[data-waiting]")
    ?.replaceChildren(events.slice(typed).slice(-16).map(symbol).join(" "));
}
