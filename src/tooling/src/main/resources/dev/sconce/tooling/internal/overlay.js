// The build's errors, in a dialog that the page's styles cannot reach.

/** @type {HTMLElement | undefined} */
let host;
let shown = "";

/** Where a tab remembers the errors that were closed, from page to page. */
const CLOSED = "sconce-dev-closed-errors";

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {(Node | string)[]} children
 */
function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** @param {string} text a diagnostic as the terminal shows it */
function diagnostic(text) {
  const [headline, ...detail] = text.split("\n");
  const section = element("section", element("p", headline));
  if (detail.length > 0) {
    section.appendChild(element("pre", detail.join("\n"))).tabIndex = 0;
  }
  return section;
}

/**
 * Shows errors in place of those before. An overlay that was closed stays so until they change.
 * @param {string[]} errors
 * @param {number} count how many there are, with those that were left out
 * @param {boolean} always whether to show errors that were closed on another page
 */
export function showErrors(errors, count, always) {
  if (shown === errors.join() + count) return;
  shown = errors.join() + count;
  // Closing gives the focus back to where it was.
  host?.shadowRoot?.querySelector("dialog")?.close();
  host?.remove();
  if (!always && sessionStorage.getItem(CLOSED) === shown) return;
  sessionStorage.removeItem(CLOSED);
  if (count === 0) return;

  const title = count === 1 ? "The site has an error" : `The site has ${count} errors`;
  const close = element("button", "Close");
  const more = count > errors.length ? "The terminal lists the rest. " : "";
  const dialog = element(
    "dialog",
    element("div", element("h2", title), close),
    ...errors.map(diagnostic),
    element("small", `${more}Save a fix, and this goes away.`),
  );
  dialog.ariaLabel = title;
  const remember = () => sessionStorage.setItem(CLOSED, shown);
  dialog.addEventListener("cancel", remember);
  close.addEventListener("click", () => {
    remember();
    dialog.close();
  });
  const styles = Object.assign(element("link"), {
    rel: "stylesheet",
    href: new URL("overlay.css", import.meta.url).href,
  });
  for (const outcome of ["load", "error"]) {
    styles.addEventListener(outcome, () => dialog.isConnected && dialog.showModal());
  }
  host = document.createElement("sconce-overlay");
  host.attachShadow({ mode: "open" }).append(styles, dialog);
  document.documentElement.append(host);
}
