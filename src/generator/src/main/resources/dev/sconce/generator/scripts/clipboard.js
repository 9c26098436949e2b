// WebKit lets a page write the clipboard only during a click or a key press, which is over when the
// app's answer has been read. So a write begins with each submission, and is given its text later.
// One that gets no text fails, and leaves the clipboard as it was.

/** @type {{give: (text: string) => void, cancel: () => void, written: Promise<void>} | undefined} */
let reserved;

export function reserveClipboard() {
  // Nothing but the vendor tells this rule from that of the browsers that allow a few seconds.
  if (!navigator.vendor.startsWith("Apple") || !navigator.clipboard?.write) return;
  releaseClipboard();
  /** @type {(text: string) => void} */
  let give = () => {};
  let cancel = () => {};
  const content = new Promise((resolve, reject) => {
    give = (text) => resolve(new Blob([text], { type: "text/plain" }));
    cancel = reject;
  });
  const written = navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
  void Promise.allSettled([content, written]);
  reserved = { give, cancel, written };
}

/**
 * @param {string} text
 * @returns {Promise<void> | undefined} the write that now has this text, if one was reserved
 */
export function takeClipboard(text) {
  const taken = reserved;
  reserved = undefined;
  taken?.give(text);
  return taken?.written;
}

export function releaseClipboard() {
  reserved?.cancel();
  reserved = undefined;
}
