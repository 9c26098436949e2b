import { all, hit, set, step } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root) => {
  const [button, list] = all(root, ":scope>*");
  const items = () => all(list, "a,button:enabled");
  set(button, { "aria-haspopup": "menu" });
  set(list, { role: "menu", "aria-labelledby": button.id });
  list.addEventListener("beforetoggle", () => {
    for (const item of all(list, "a,button")) set(item, { role: "menuitem", tabindex: -1 });
  });
  list.addEventListener("toggle", () => list.matches(":focus-within") || items()[0]?.focus());
  list.onclick = (event) => hit(event, "a,button") && list.hidePopover();
  button.onkeydown = (event) => {
    if (!/^Arrow(Up|Down)/.test(event.key)) return;
    event.preventDefault();
    if (!list.matches(":popover-open")) button.click();
    items()
      .at(event.key === "ArrowUp" ? -1 : 0)
      ?.focus();
  };
  list.onkeydown = (event) => {
    const { key, target } = event;
    if (key === "Tab") return list.hidePopover();
    const next = items().findIndex((item) => item === target) + 1;
    const typed = key.length === 1 && key !== " " && !event.ctrlKey && !event.metaKey;
    const item = typed
      ? [...items().slice(next), ...items()].find(
          (one) => one.innerText.trim()[0]?.toLowerCase() === key.toLowerCase(),
        )
      : step(items(), event, ["ArrowUp", "ArrowDown"]);
    if (item || typed) event.preventDefault();
    item?.focus();
  };
};
