import "./default-button.js";
import { all, hit, set, step } from "./dom.js";
import { onInvalid } from "./invalid.js";

const ERROR = "[aria-invalid=true],[data-error]:not(:empty),:user-invalid";

/** @type {import("./types.js").Island} */
export default (root, { props, classes, signal, kept }) => {
  const panels = all(root, `:scope>.${CSS.escape(classes.panel)}`);
  // A page that was restored from a snapshot has the list already, without its listeners.
  const [copied] = all(root, ":scope>[role=tablist]");
  copied?.remove();
  const list = document.createElement("div");
  const tabs = panels.map((panel, index) => {
    const tab = list.appendChild(document.createElement("button"));
    const id = `${panel.id}-tab`;
    set(tab, { id, type: "button", role: "tab", class: classes.tab, "aria-controls": panel.id });
    set(panel, { role: "tabpanel", tabindex: 0, "aria-labelledby": id });
    const [label] = all(panel, "p");
    tab.textContent = label.textContent;
    label.hidden = true;
    tab.onclick = () => select(index);
    return tab;
  });
  /** @param {number} chosen */
  const select = (chosen) =>
    tabs.forEach((tab, index) => {
      const on = index === chosen;
      set(tab, { "aria-selected": on, tabindex: on ? 0 : -1 });
      panels[index].hidden = !on;
      kept.chosen = chosen;
    });
  list.onkeydown = (event) => {
    const arrows = ["ArrowLeft", "ArrowRight"];
    const tab = step(tabs, event, root.matches(":dir(rtl)") ? arrows.reverse() : arrows);
    if (!tab) return;
    event.preventDefault();
    tab.focus();
    tab.click();
  };
  set(list, { role: "tablist", class: classes.list, "aria-label": props.label });
  root.prepend(list);

  /**
   * @param {unknown} target
   * @returns {boolean} whether it is in a panel that was hidden
   */
  function show(target) {
    const index = panels.findIndex((panel) => target instanceof Node && panel.contains(target));
    if (index < 0 || !panels[index].hidden) return false;
    select(index);
    return true;
  }
  root.addEventListener("sconce:reveal", ({ target }) => show(target), { signal });
  addEventListener(
    "hashchange",
    () => {
      const target = linked(location);
      if (show(target)) target?.scrollIntoView();
    },
    { signal },
  );
  // A link to the address that the page has already fires no hashchange.
  document.addEventListener(
    "click",
    (event) => {
      const link = hit(event, "a[href]");
      if (link instanceof HTMLAnchorElement) show(linked(link));
    },
    { signal, capture: true },
  );

  const markErrors = () =>
    tabs.forEach((tab, index) => {
      if (!panels[index].querySelector(ERROR)) return tab.firstElementChild?.remove();
      if (tab.firstElementChild) return;
      const mark = tab.appendChild(document.createElement("span"));
      set(mark, { class: classes.mark, role: "img", "aria-label": props.errorLabel });
    });
  const observer = new MutationObserver(markErrors);
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ["aria-invalid"] });
  // What the browser finds changes no markup.
  const markSoon = () => setTimeout(markErrors);
  onInvalid(markSoon, signal);
  for (const type of ["input", "change", "reset"]) addEventListener(type, markSoon, { signal });
  markErrors();

  // After a morph, the address has been followed already.
  const target = "chosen" in kept ? null : linked(location);
  const first = [
    (/** @type {HTMLElement} */ panel) => copied && !panel.hidden,
    (/** @type {HTMLElement} */ panel) => panel.contains(target ?? document.activeElement),
    (/** @type {HTMLElement} */ panel) => panel.querySelector("[aria-invalid=true]"),
    (/** @type {HTMLElement} */ panel) => panels.indexOf(panel) === kept.chosen,
    (/** @type {HTMLElement} */ panel) => panel.dataset.selected,
  ].map((isWanted) => panels.findIndex(isWanted));
  select(first.find((index) => index >= 0) ?? 0);
  if (kept.focused && document.activeElement === document.body) {
    tabs[Number(kept.chosen)].focus({ preventScroll: true });
  }
  const track = (/** @type {Event} */ event) =>
    (kept.focused = event.composedPath().includes(list));
  for (const type of ["focusin", "pointerdown"]) addEventListener(type, track, { signal });
  if (!copied && root.contains(target)) target?.scrollIntoView();
  return () => observer.disconnect();
};

/**
 * The element of this page that an address leads to.
 * @param {Location | HTMLAnchorElement} address
 */
function linked({ href, hash }) {
  if (!hash || href.split("#")[0] !== location.href.split("#")[0]) return null;
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return document.getElementById(hash.slice(1));
  }
}
