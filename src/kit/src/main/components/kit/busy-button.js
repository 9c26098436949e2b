import { all, set } from "./dom.js";

/** Milliseconds. The page hears of no end if the answer is a download, or if the user stops it. */
const LONGEST_WAIT = 30_000;

/** What an app, htmx and Turbo dispatch when the answer to a form has come, or has failed to. */
const ENDS = ["sconce:pending", "htmx:afterRequest", "turbo:submit-end"];

/** @type {import("./types.js").Island} */
export default (root, { signal }) => {
  const [button] = /** @type {HTMLButtonElement[]} */ (all(root, "button"));
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  const start = () => {
    // It is not disabled, which would drop the focus and keep its name out of the post.
    set(button, { "aria-disabled": true, "data-sending": "" });
    timer = setTimeout(end, LONGEST_WAIT);
  };
  const end = () => {
    clearTimeout(timer);
    if (!button.hasAttribute("data-sending")) return;
    button.removeAttribute("data-sending");
    set(button, { "aria-disabled": false });
  };
  end();

  root.addEventListener(
    "click",
    (event) => {
      const isSending = [...(button.form?.elements ?? [])].some((one) =>
        one.matches("[data-sending]"),
      );
      if (button.ariaDisabled !== "true" && !isSending) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { signal, capture: true },
  );
  addEventListener(
    "submit",
    ({ submitter, defaultPrevented }) => {
      const { form } = button;
      if (submitter !== button || !form) return;
      const taken = form.matches("[data-sconce-status=busy],.htmx-request,:has(.htmx-request)");
      const leaves = (button.formMethod || form.getAttribute("method")) !== "dialog";
      if (defaultPrevented ? taken : leaves && !form.matches("[target]")) start();
    },
    { signal },
  );
  addEventListener(
    "turbo:submit-start",
    (event) =>
      /** @type {CustomEvent} */ (event).detail.formSubmission.submitter === button && start(),
    { signal },
  );
  for (const type of ENDS) {
    addEventListener(
      type,
      (event) => {
        const waiting = /** @type {CustomEvent} */ (event).detail?.length;
        if (event.target === button.form && !waiting) end();
      },
      { signal },
    );
  }
  addEventListener("pageshow", end, { signal });
  return () => clearTimeout(timer);
};
