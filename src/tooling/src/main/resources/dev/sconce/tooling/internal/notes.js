// Notes in a corner of the page, out of reach of its styles: that it is a draft, and what the
// Content-Security-Policy kept it from loading.

const list = document.createElement("aside");
list.ariaLabel = "Notes of sconce dev";

/** @type {Set<string>} */
const shown = new Set();

/** @param {string} text */
export function note(text) {
  if (shown.has(text)) return;
  if (shown.size === 0) {
    const styles = Object.assign(document.createElement("link"), {
      rel: "stylesheet",
      href: new URL("overlay.css", import.meta.url).href,
    });
    const host = document.createElement("sconce-notes");
    host.attachShadow({ mode: "open" }).append(styles, list);
    document.documentElement.append(host);
  }
  shown.add(text);
  const close = Object.assign(document.createElement("button"), { textContent: "Close" });
  const row = document.createElement("div");
  row.append(Object.assign(document.createElement("span"), { textContent: text }), close);
  close.addEventListener("click", () => row.remove());
  list.append(row);
}

/**
 * The terminal reports what the HTML loads. Only the browser sees what styles and scripts do.
 * @param {string} directive
 * @param {string} url
 */
function blocked(directive, url) {
  if (!/^(https?|wss?):/.test(url)) return;
  // A directive replaces the default one, which allows data: for images and fonts.
  const kept = /^(img|font)-/.test(directive) ? "'self' data:" : "'self'";
  const source = `${directive.replace(/-elem$/, "")} ${kept} ${new URL(url).origin}`;
  note(
    `The Content-Security-Policy blocked a request. To allow it, add to csp in site.toml: ${source}`,
  );
}

export function noteBlockedRequests() {
  document.addEventListener("securitypolicyviolation", (event) =>
    blocked(event.effectiveDirective, event.blockedURI),
  );
  // Where a browser has it, this also tells of what was blocked before this script ran.
  if (!("ReportingObserver" in window)) return;
  const observer = new ReportingObserver(
    (reports) => {
      for (const { body } of reports) {
        const { effectiveDirective, blockedURL } = JSON.parse(JSON.stringify(body));
        blocked(effectiveDirective, blockedURL);
      }
    },
    { types: ["csp-violation"], buffered: true },
  );
  observer.observe();
}
