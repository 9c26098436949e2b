// Runs sessions through an app's WebAssembly module, by way of the page's own loader.

/** One text for a value, whatever the order of its keys. EngineAgreementIT makes the same. */
function flatten(value) {
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map(flatten).join("|")}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${key}=${flatten(value[key])}`).join("|")}}`;
}

/** As Java's String.hashCode, which any one changed digit changes. */
function hash(text) {
  let code = 0;
  for (let i = 0; i < text.length; i++) code = (Math.imul(code, 31) + text.charCodeAt(i)) | 0;
  return code;
}

async function replay(app, first, sessions, report) {
  const script = document.querySelector("form script[src$='/app.js']").src;
  const { default: engines } = (await import(script)).sconceJoined["engines.js"]();
  const { load } = await import(new URL("local.js", script));
  const answer = await load(new URL(engines[app], script), app);
  return JSON.parse(sessions).flatMap((session) => {
    let state = first;
    return session.map((events) => {
      const outcome = answer({ state, events });
      state = outcome.state ?? state;
      return report(flatten(outcome));
    });
  });
}

window.answers = (app, first, sessions) => replay(app, first, sessions, String);
window.hashes = async (app, first, sessions) => (await replay(app, first, sessions, hash)).join();
