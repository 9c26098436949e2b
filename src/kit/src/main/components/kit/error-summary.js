import { all, hit, reveal, set } from "./dom.js";
import { errorPlace } from "./invalid.js";

/** @import { Control } from "./invalid.js" */

const CONTROL = "input:not([type=hidden]),textarea,select";

/** Whether a form was submitted since the last edit. If not, it is being checked as the user types. */
let sent = false;
for (const type of ["input", "submit"])
  addEventListener(type, () => (sent = type === "submit"), true);

/** @type {import("./types.js").Island} */
export default (root, { classes, signal, restored }) => {
  const [list] = all(root, "ul");
  const form = root.closest("form,dialog") ?? document.body;

  /**
   * The browser's messages are general, such as "Fill out this field", so the label comes first.
   * @param {Control} control
   * @param {HTMLElement} place
   */
  function itemOf(control, place) {
    const group = control.closest("fieldset");
    const isGroups = group && errorPlace(group) === place;
    const label = (isGroups ? group.querySelector("legend") : control.labels?.[0])?.cloneNode(true);
    // A choice's hint stands in its label, but is no part of its name.
    if (label instanceof Element) for (const hint of all(label, "[aria-hidden]")) hint.remove();
    const item = document.createElement("li");
    const link = item.appendChild(document.createElement("a"));
    control.id ||= `${place.id || place.parentElement?.id}-control`;
    set(item, { "data-listed": "" });
    set(link, { href: `#${control.id}`, class: classes.link });
    link.append([label?.textContent?.trim(), place.textContent].filter(Boolean).join(": "));
    return item;
  }

  /** @param {Element | null} link */
  const targetOf = (link) => document.getElementById(link?.getAttribute("href")?.slice(1) ?? "");

  /** @param {boolean} on whether to list the browser's findings, in place of the server's */
  function listFindings(on) {
    for (const item of all(list, "[data-listed]")) item.remove();
    for (const item of all(list, "li")) {
      const field = targetOf(item.querySelector("a"));
      item.hidden = on || !!(field && errorPlace(field)?.matches("[data-corrected]"));
    }
    const listed = new Set();
    for (const control of on ? /** @type {Control[]} */ (all(form, CONTROL)) : []) {
      const place = errorPlace(control);
      if (!place?.textContent || listed.has(place)) continue;
      listed.add(place);
      list.append(itemOf(control, place));
    }
  }

  function takeFocus() {
    reveal(root);
    root.focus();
  }

  form.addEventListener(
    "sconce:invalid",
    (event) => {
      if (hit(event, "dialog") !== root.closest("dialog")) return;
      listFindings(true);
      takeFocus();
      event.preventDefault();
    },
    { signal },
  );
  // The list stays while the user mends the fields, so that the page does not move under them.
  for (const type of ["submit", "reset", "sconce:open"]) {
    addEventListener(
      type,
      ({ target }) => target instanceof Node && target.contains(root) && listFindings(false),
      { signal },
    );
  }

  let submitted = false;
  form.addEventListener("submit", () => (submitted = true), { signal });
  form.addEventListener(
    "sconce:pending",
    (event) => {
      if (/** @type {CustomEvent} */ (event).detail.length > 0) return;
      if (submitted && list.querySelector("li")) takeFocus();
      submitted = false;
    },
    { signal },
  );

  // A link would leave the label out of view, and give the focus to no button of a group.
  list.onclick = (event) => {
    const target = targetOf(hit(event, "a"));
    if (!target) return;
    const [control = target] = [...all(target, ":checked"), ...all(target, CONTROL)].filter((one) =>
      one.matches(CONTROL),
    );
    event.preventDefault();
    reveal(control);
    control.focus({ preventScroll: true });
    control.scrollIntoView({ block: "center" });
  };

  // htmx would heed autofocus after any swap, and take the focus from the field being typed in.
  root.removeAttribute("autofocus");
  const isFree = sent || document.activeElement?.matches("body,form button:not([type=button])");
  if (!restored && list.querySelector("li") && isFree) {
    sent = false;
    takeFocus();
  }
};
