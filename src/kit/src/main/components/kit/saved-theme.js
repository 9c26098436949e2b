// A classic script, which the browser runs before it paints.

try {
  document.documentElement.dataset.theme = localStorage["sconce-theme"] ?? "system";
} catch {
  // Storage is blocked, so nothing was saved.
}
