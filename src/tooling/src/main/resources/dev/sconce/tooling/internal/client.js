// Keeps a page that `sconce dev` serves up to date with its sources.
import { note, noteBlockedRequests } from "./notes.js";
import { showErrors } from "./overlay.js";

const RETRY_MILLIS = 500;

/** @param {Document} page */
const stampOf = (page) =>
  page.querySelector("script[data-sconce-stamp]")?.getAttribute("data-sconce-stamp");

/** @param {Document} page */
const sheetsOf = (page) => [...page.querySelectorAll('link[rel="stylesheet"][href^="/assets/"]')];

/** @param {Element} link */
const hrefOf = (link) => link.getAttribute("href");

// A script may change the address, or the page, once it has loaded.
const address = location.href;
const stamp = stampOf(document);
const kind = document.querySelector("script[data-sconce-kind]")?.getAttribute("data-sconce-kind");

/**
 * Puts the wanted sheets in their order. The old ones go last, so the page is never unstyled.
 * @param {Element[]} wanted
 */
async function swapSheets(wanted) {
  const old = sheetsOf(document);
  if (old.map(hrefOf).join() === wanted.map(hrefOf).join()) return;
  const links = wanted.map((link) => document.importNode(link));
  const loaded = links.map(
    (link) =>
      new Promise((settle) => {
        link.addEventListener("load", () => settle(true));
        link.addEventListener("error", () => settle(false));
      }),
  );
  const last = old.at(-1);
  if (last) last.after(...links);
  else document.head.append(...links);
  // A sheet is missing only if a newer build has replaced it, and that one will be announced.
  const complete = (await Promise.all(loaded)).every(Boolean);
  for (const link of complete ? old : links) link.remove();
}

/** Compares this page with what the server would send now. A broken one leaves it as it is. */
async function update() {
  const response = await fetch(address, { cache: "no-store" });
  if (response.status >= 500) return;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (stampOf(page) === stamp) await swapSheets(sheetsOf(page));
  else location.reload();
}

let updates = Promise.resolve();

function connect() {
  const socket = new WebSocket(`ws://${location.host}/.sconce/dev/socket`);
  let seen = -1;
  socket.addEventListener("message", ({ data }) => {
    /** @type {{build: number, errors: string[], count: number}} */
    const { build, errors, count } = JSON.parse(data);
    showErrors(errors, count, kind === "notice");
    if (build === seen) return;
    seen = build;
    // A request fails if the server has stopped. Connecting again makes up for it.
    updates = updates.then(() => (build === seen ? update() : undefined)).catch(() => {});
  });
  socket.addEventListener("close", () => setTimeout(connect, RETRY_MILLIS));
}

if (kind === "draft") note("Draft: a build leaves this page out.");
noteBlockedRequests();
connect();
