// A disclosure opens for an invalid field, which would otherwise block its form unseen. Enter
// in a field passes over the buttons of a closed one.

import "./default-button.js";
import "./invalid.js";

/** @type {import("./types.js").Island} */
export default () => {};
