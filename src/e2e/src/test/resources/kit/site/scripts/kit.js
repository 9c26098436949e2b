import * as hotkeys from "sconce:kit/hotkeys.js";
import * as modal from "sconce:kit/modal.js";
import * as motion from "sconce:kit/motion.js";
import { toast } from "sconce:kit/toasts.js";

const log = [];
addEventListener("click", ({ target }) => target.dataset.log && log.push(target.dataset.log));
addEventListener(
  "submit",
  ({ submitter }) => submitter?.name === "do" && log.push(submitter.value),
);
Object.assign(window, { hotkeys, modal, motion, toast, log });
