import "./default-button.js";
import { all, hit, isTab, set, step } from "./dom.js";
import { keepInView, onViewChange } from "./floating.js";

/** @type {import("./types.js").Island} */
export default (root, { signal }) => {
  const [button, list] = all(root, ":scope>:not(input)");
  const items = () => all(list, "a[href],button:enabled");
  set(button, { "aria-haspopup": "menu" });
  set(list, { role: "menu", "aria-labelledby": button.id });
  list.addEventListener(
    "beforetoggle",
    () => {
      for (const item of all(list, "a,button")) set(item, { role: "menuitem", tabindex: -1 });
    },
    { signal },
  );
  const place = () => list.matches(":popover-open") && keepInView(list, button);
  onViewChange(place, signal);
  list.ontoggle = () => {
    place();
    if (!list.matches(":focus-within")) items()[0]?.focus();
  };
  list.onclick = (event) => {
    if (hit(event, "a[href],button")) list.hidePopover();
  };
  button.onkeydown = (event) => {
    if (!/^Arrow(Up|Down)/.test(event.key)) return;
    event.preventDefault();
    if (!list.matches(":popover-open")) button.click();
    place();
    items()
      .at(event.key === "ArrowUp" ? -1 : 0)
      ?.focus();
  };
  list.onkeydown = (event) => {
    const { key, target } = event;
    if (isTab(event)) return list.hidePopover();
    if (key === " " && target instanceof HTMLAnchorElement) {
      event.preventDefault();
      return target.click();
    }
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
