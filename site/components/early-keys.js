// A classic script, which the browser runs before it paints a calculator. It keeps the keys that
// are typed until the calculator's own script asks for them.

{
  /** After this long the script may never come, so the buttons post their form again. */
  const PATIENCE = 10_000;

  /** @type {Event[]} */
  const early = [];
  const started = new AbortController();
  const options = { signal: started.signal };

  /**
   * @param {Event} event
   * @param {string} selector
   */
  const isWithin = ({ target }, selector) =>
    target instanceof Element && !!target.closest(selector);

  addEventListener(
    "keydown",
    (event) => {
      const presses = /^(Enter| )$/.test(event.key) && isWithin(event, "a,button,summary");
      const shortcut = event.metaKey || (event.ctrlKey && !event.getModifierState("AltGraph"));
      if (presses || shortcut || isWithin(event, "input:read-write,dialog")) return;
      if (!/^(.|Dead|Enter|Backspace|Delete|Escape)$/.test(event.key)) return;
      // Alt with a letter is the browser's.
      if (!event.altKey) event.preventDefault();
      early.push(event);
    },
    options,
  );

  // A button must not overtake the keys that were typed before it.
  addEventListener(
    "click",
    (event) => {
      const waits = early.length > 0 && event.timeStamp - early[0].timeStamp < PATIENCE;
      if (!waits || !isWithin(event, "button[name=key]:not(dialog *)")) return;
      event.preventDefault();
      early.push(event);
    },
    options,
  );

  addEventListener(
    "calculator:start",
    (event) => {
      started.abort();
      /** @type {CustomEvent<Event[]>} */ (event).detail.push(...early);
    },
    options,
  );
}
