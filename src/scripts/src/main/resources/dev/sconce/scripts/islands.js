// Loads each island's module at its moment, and cleans up after it when its element leaves.
// An island that a library has morphed into the server's markup starts again.

/** @typedef {[url: string, moment: string, props: Record<string, unknown>]} Island */

/** How many milliseconds a click waits for a script before it goes on without. */
const patience = 3000;
/** Marks an island whose script has run. A copy of the page has the mark, and a morph removes it. */
const STARTED = "data-sconce-started";
/** Starts the URL of each folder of scripts. */
const folders = new URL("../scripts-", import.meta.url).href;

/** @type {Map<Element, AbortController>} */
const islands = new Map();
/** @type {Record<string, Promise<any>>} A second import() may let the bare markup be painted. */
const modules = {};
let loaded = false;
/** @type {[HTMLInputElement, string, number | null] | undefined} A field, its text and its caret. */
let typed;

/**
 * Calls `wake` when someone turns to the element, and holds back clicks until it has finished.
 * @param {Element} root
 * @param {() => Promise<unknown>} wake
 * @param {AbortSignal} signal
 */
function onInteraction(root, wake, signal) {
  /** @type {Event[] | undefined} */
  let held = [];
  const release = () => {
    const clicks = held;
    held = undefined;
    clicks?.forEach((click) => click.target?.dispatchEvent(new PointerEvent("click", click)));
  };
  /** @param {Event} event */
  const listener = (event) => {
    if (!held) return;
    if (event.type === "click") {
      event.preventDefault();
      event.stopImmediatePropagation();
      held.push(event);
      setTimeout(release, patience);
    }
    void wake().then(release);
  };
  for (const type of ["pointerover", "focusin", "keydown", "click"]) {
    root.addEventListener(type, listener, { capture: true, signal });
  }
}

/**
 * @param {Element & {sconceKept?: Partial<Record<string, object>>}} root with what each script keeps, by URL
 * @param {Island} island
 * @param {AbortSignal} signal
 */
function schedule(root, [url, moment, props], signal) {
  const restored = root.hasAttribute(STARTED);
  const kept = (root.sconceKept ??= {});
  const again = kept[url];
  // When a library swaps a page in, its app's script may still be on the way.
  const form = loaded && !again && root.closest("[data-sconce-api]:not([data-sconce-status])");
  const app = form && new Promise((done) => form.addEventListener("sconce:ready", done));

  async function mount() {
    // Markup that someone slips into a page must not be able to name any other script.
    const [file, part] = url.split("#");
    const { href } = new URL(file, import.meta.url);
    if (!href.startsWith(folders)) return;
    const whole = await (modules[href] ??= import(href));
    // A fragment names one of the scripts that share a file.
    const module = part ? whole.sconceJoined[part]() : whole;
    await app;
    if (signal.aborted) return;
    root.setAttribute(STARTED, "");
    const classes = module.sconceClasses;
    const context = { props, classes, signal, restored, kept: (kept[url] ??= {}) };
    const cleanUp = await module.default(root, context);
    if (signal.aborted) cleanUp?.();
    else signal.addEventListener("abort", () => cleanUp?.());
  }

  /** @type {Promise<void> | undefined} */
  let mounted;
  const wake = () => (mounted ??= mount().catch((error) => console.error(url, error)));

  if (again || moment === "load") {
    void wake();
  } else if (moment === "interaction") {
    onInteraction(root, wake, signal);
  } else if (moment === "idle") {
    (window.requestIdleCallback ?? setTimeout)(wake);
  } else if (moment === "visible") {
    new IntersectionObserver((all) => all.some((one) => one.isIntersecting) && wake()).observe(
      root,
    );
  } else {
    // media(width > 40em) has its brackets already, and media(print) must lose them.
    const inner = moment.slice(6, -1);
    const isFeature = /^[^(]*[:<>=-][^(]*$/.test(inner);
    const query = matchMedia(isFeature ? `(${inner})` : inner);
    const check = () => query.matches && wake();
    query.addEventListener("change", check, { signal });
    check();
  }
}

/** @param {MutationRecord[]} changes */
function scan(changes) {
  for (const [root, controller] of islands) {
    if (root.isConnected) {
      if (root.hasAttribute(STARTED)) continue;
      if (!changes.some((one) => one.target === root && one.attributeName)) continue;
      // The server's value is older than what the user is typing.
      if (typed && typed[0].value !== typed[1]) {
        typed[0].value = typed[1];
        if (typed[2]) typed[0].setSelectionRange(typed[2], typed[2]);
      }
    }
    islands.delete(root);
    controller.abort();
  }
  for (const root of document.querySelectorAll("[data-sconce-island]")) {
    if (islands.has(root)) continue;
    const controller = new AbortController();
    islands.set(root, controller);
    for (const island of JSON.parse(root.getAttribute("data-sconce-island") ?? "")) {
      schedule(root, island, controller.signal);
    }
  }
}

for (const type of ["input", "keyup", "pointerup", "change", "focusout", "submit", "reset"]) {
  addEventListener(type, (event) => {
    const field = /** @type {HTMLInputElement} */ (event.target);
    // A key or a click may have moved the caret. The other events end the typing.
    const goesOn = type === "input" || (typed && type.endsWith("up"));
    typed = goesOn ? [field, field.value, field.selectionStart] : undefined;
  });
}
new MutationObserver(scan).observe(document, {
  childList: true,
  subtree: true,
  attributeFilter: ["data-sconce-island", STARTED],
});
scan([]);
loaded = true;
