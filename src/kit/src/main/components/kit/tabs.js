import { all, set, step } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root, { props, classes }) => {
  const panels = all(root, `:scope>.${CSS.escape(classes.panel)}`);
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
  /** @param {string} selector */
  const find = (selector) => panels.findIndex((panel) => panel.matches(selector));
  const linked = find(":target,:has(:target)");
  select(linked < 0 ? Math.max(0, find("[data-selected]")) : linked);
};
