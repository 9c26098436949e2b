// Makes of a bound URL what the server does: see ValueDirectives and PageLinks.

const ONE_URL = /^(href|src|poster|action|formaction|cite)$/;
const REFUSED = "about:invalid#javascript-refused";

/**
 * The text for a bound attribute: a URL gains the site's base and the page's language, and one
 * that would run a script is refused.
 * @param {Element} form
 * @param {Element} element
 * @param {string} name in small letters
 * @param {string} text
 */
export function withAddresses(form, element, name, text) {
  const single = ONE_URL.test(name) || (name === "data" && element.localName === "object");
  if (!single && !name.endsWith("srcset")) return text;
  // A browser ignores tabs and line breaks anywhere, and control characters in front.
  if (/^[^!-\uffff]*javascript:/i.test(text.replace(/[\t\n\r]/g, ""))) {
    console.error(`Sconce: a bound ${name} cannot be a javascript: URL.`);
    return REFUSED;
  }
  /** @type {[string, Record<string, string>]} */
  const [base, translated] = JSON.parse(form.getAttribute("data-sconce-links") ?? '["", {}]');
  const paths = single ? /(^\s*)(\/(?!\/)[^?#]*)/ : /(^\s*|,\s+|\d[wx],)(\/(?!\/)[^\s?#]*)/g;
  return text.replace(paths, (_, before, path) => {
    const route = translated[path] ?? translated[`${path}/`];
    return before + base + (element.hasAttribute("hreflang") ? path : (route ?? path));
  });
}
