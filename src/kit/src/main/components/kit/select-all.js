import { all } from "./dom.js";

/** @type {import("./types.js").Island} */
export default (root, { signal }) => {
  const table = root.closest("table");
  if (!table) throw Error("Put <sc:select-all> in the head of a table.");
  const [box] = /** @type {HTMLInputElement[]} */ (all(root, "input"));
  const rows = () =>
    /** @type {HTMLInputElement[]} */ (all(table, "[data-select-row]:enabled")).filter(
      (row) => row.closest("table") === table && !row.closest("[inert],[hidden]"),
    );
  const show = () => {
    const states = rows().map((row) => row.checked);
    box.checked = states.length > 0 && !states.includes(false);
    box.indeterminate = !box.checked && states.includes(true);
  };
  box.onchange = () => {
    const { checked } = box;
    // A click, so that an app's bindings and other listeners hear of each row.
    for (const row of rows()) if (row.checked !== checked) row.click();
  };
  table.addEventListener("change", show, { signal });
  // An app writes its controls just before this event.
  addEventListener("sconce:pending", show, { signal });
  addEventListener("reset", () => setTimeout(show), { signal });
  const observer = new MutationObserver(show);
  observer.observe(table, { subtree: true, childList: true });
  show();
  return () => observer.disconnect();
};
