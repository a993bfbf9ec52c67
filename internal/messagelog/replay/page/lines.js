// The table of the messages around the current position.
import { html, part } from "../../../view/bundle/shared/dom.js";
import { exact } from "../../../view/bundle/shared/numbers.js";
import { colourNameOf } from "./colours.js";
import { countWhile, nameOf } from "./model.js";
import { moment, shortDuration } from "./times.js";

/** @import { Message, Model } from "./model.js" */

const [linesShown, linesBefore] = [10, 6];

/**
 * @param {Model} model
 * @param {Message[]} shown The messages that pass the filters.
 * @param {number} position
 * @param {(position: number) => void} go Is called when a line or its cause is chosen.
 */
export function writeLines(model, shown, position, go) {
  const body = part("#lines");
  const focused = body.contains(document.activeElement);
  const arrived = countWhile(shown, (m) => m.end <= position);
  const first = Math.max(0, Math.min(arrived - linesBefore, shown.length - linesShown));
  body.replaceChildren(...shown.slice(first, first + linesShown).map((m, i) => {
    const [row, offset] = [lineOf(m), first + i + 1 - arrived];
    row.className = offset > 0 ? "future" : offset === 0 ? "now" : "";
    const cause = model.byId.get(m.cause);
    if (cause) row.cells[2].replaceChildren(Object.assign(html("button", "", String(m.cause)), { title: "Go to the cause" }));
    row.addEventListener("click", (event) => go((cause && event.target instanceof HTMLButtonElement ? cause : m).end));
    return row;
  }));
  // The keyboard can thus follow a chain of causes, although each step replaces the rows.
  const link = body.querySelector(".now button") ?? body.querySelector("button");
  if (focused && link instanceof HTMLElement) link.focus({ preventScroll: true });
}

/** @param {Message} m */
function lineOf(m) {
  const row = document.createElement("tr");
  const cells = [
    moment(m.received), m.id, m.cause || "", m.generation, nameOf(m.from), nameOf(m.to), m.type, m.verdict, m.division || "",
    m.value?.cost ?? "", m.value ? exact(m.value.pairs) : "", shortDuration(m.latency), m.stale, m.depth, m.lamport,
  ];
  for (const text of cells) row.insertCell().textContent = String(text);
  const { 6: typeCell, 7: verdictCell } = row.cells;
  typeCell.style.color = `var(--${colourNameOf(m.type)})`;
  if (["adopted", "archived", "dropped", "dead", "crashed"].includes(m.verdict)) verdictCell.className = m.verdict;
  if (m.reason) verdictCell.append(`: ${m.reason}`);
  if (m.made && !m.verdict) {
    verdictCell.textContent = m.made.kind;
    verdictCell.title = `${exact(m.made.work)} edge visits, gain ${m.made.gain.toPrecision(3)}`;
  }
  return row;
}
