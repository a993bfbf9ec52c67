// Starts the page: from the rows that it holds, or from those that a live run sends.
import { part } from "../../../view/bundle/shared/dom.js";
import { Player } from "./controls.js";
import { Model } from "./model.js";

/** @import { Rows, Run } from "./model.js" */

/**
 * @typedef {object} Update
 * @property {Rows} rows
 * @property {boolean} whole Whether the rows replace all earlier ones.
 * @property {string[]} notes
 * @property {string} ending What to tell the user once the run has ended, and "" until then.
 */

/**
 * @param {string} selector
 * @param {string} text
 */
function say(selector, text) {
  // Writing the same text again would make a screen reader repeat it.
  if (part(selector).textContent !== text) part(selector).textContent = text;
}

/**
 * Shows a run while it goes on.
 * @param {Run} run
 * @param {Model} empty
 */
function watch(run, empty) {
  let model = empty;
  const player = new Player(model);
  player.update(model, true);
  player.follow();
  say("#status", "Connecting to the run…");
  const updates = new EventSource("updates");
  updates.addEventListener("message", (event) => {
    const { rows, whole, notes, ending } = /** @type {Update} */ (JSON.parse(event.data));
    if (whole) model = new Model(run, rows);
    else model.extend(rows);
    if (ending) updates.close();
    say("#status", ending || "The run goes on. Pausing this page does not pause it.");
    say("#notes", notes.join(" "));
    player.update(model, !ending);
  });
  updates.addEventListener("error", () => {
    say("#status", "The run does not answer: it has ended, or too many pages watch it. What this page has received stays here.");
    player.update(model, false);
  });
}

const page = /** @type {{run: Run, rows: Rows, notes?: string[], live: boolean}} */ (JSON.parse(part("#data").textContent ?? ""));
say("#notes", page.notes?.join(" ") ?? "");
if (page.live) watch(page.run, new Model(page.run, page.rows));
else new Player(new Model(page.run, page.rows));
