import { find, html, part, svg } from "../../bundle/shared/dom.js";
import { exact, percent } from "../../bundle/shared/numbers.js";
import { commandWords } from "./budget.js";

/** @typedef {import("./model.js").Model} Model */

/** The rows that the solution's table shows at first. Laying out many more would slow the slider. */
export const pageRows = 25;

const recurringRows = 50;

/** @param {number} value */
const numberCell = (value) => html("td", "number", exact(value));

/** @param {number} share */
function barCell(share) {
  const bar = html("div", "bar");
  bar.style.width = `${100 * share}%`;
  return html("td", "wide", bar);
}

/**
 * @param {Model} model
 * @param {number} element
 */
function nameCell({ network }, element) {
  const [name, id] = [network.name(element), network.id(element)];
  const button = html("button", "", html("bdi", "", name));
  if (name !== id) button.append(" ", html("bdi", "quiet", id));
  button.title = button.textContent ?? "";
  button.tabIndex = -1;
  return html("td", "name", button);
}

/**
 * @param {number} element
 * @param {HTMLElement[]} cells
 */
function elementRow(element, ...cells) {
  const row = html("tr", "", ...cells);
  row.dataset.element = String(element);
  return row;
}

/**
 * Fills a table. Tab stops only at its first name, and the arrow keys go on from there.
 * @param {string} table
 * @param {HTMLElement[]} rows
 */
function fillTable(table, rows) {
  part(`${table} tbody`).replaceChildren(...rows);
  rows[0]?.querySelector("button")?.setAttribute("tabindex", "0");
}

/**
 * Lets the rows of a table point at their elements, and zoom to them.
 * @param {HTMLElement} table
 * @param {import("./stage.js").Stage} stage
 */
export function linkRows(table, stage) {
  const rowOf = (/** @type {Event} */ { target }) => (target instanceof Element ? target.closest("tr") : null);
  const elementOf = (/** @type {Event} */ event) => Number(rowOf(event)?.dataset.element ?? -1);
  for (const type of ["pointerover", "focusin"]) table.addEventListener(type, (event) => stage.point(elementOf(event)));
  for (const type of ["pointerleave", "focusout"]) table.addEventListener(type, () => stage.point(-1));
  table.addEventListener("click", (event) => {
    if (elementOf(event) < 0) return;
    stage.zoomTo(elementOf(event));
    part("#stage").scrollIntoView({ block: "nearest" });
  });
  table.addEventListener("keydown", (event) => {
    const row = rowOf(event);
    const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
    if (!next) return;
    event.preventDefault();
    next.querySelector("button")?.focus();
  });
}

/** @param {Model} model */
function solutionNote({ data: { question }, point, members, weighed, network }) {
  if (point.removed === 0) return "This solution removes nothing.";
  if (members.length < point.removed) {
    return `This page holds ${exact(members.length)} of its ${exact(point.removed)} ${question.element}s. The command below ranks them all.`;
  }
  if (!weighed) return `By their ${network.links ? "costs" : "links"}. The command below ranks them by what returns if each is spared.`;
  if (question.largest) return "“Piece if spared” is the size of the piece that forms if that node alone is spared.";
  return `“Pairs back” are the pairs that are connected again if that ${question.element} alone is spared.`;
}

/**
 * @param {Model} model
 * @param {number} limit on the rows
 */
export function listSolution(model, limit) {
  const { data, network, effects, point, weighed } = model;
  const wanted = find("#find", HTMLInputElement).value.trim().toLowerCase();
  const ranking = model.ranking(wanted ? Infinity : limit);
  const matches = [...ranking.entries()].filter(([, e]) => `${network.name(e)}\n${network.id(e)}`.toLowerCase().includes(wanted));
  fillTable("#solution", matches.slice(0, limit).map(([rank, e]) =>
    elementRow(e, numberCell(rank + 1), nameCell(model, e), numberCell(network.cost(e)),
      ...(network.links ? [] : [numberCell(network.degree(e))]),
      ...(weighed ? [numberCell(effects[e]), barCell(effects[e] / (effects[ranking[0]] || 1))] : []))));
  part("#effect").textContent = model.effectName;
  part("#effect").hidden = part("#effect + th").hidden = !weighed;
  const total = wanted ? matches.length : model.members.length;
  part("#more").hidden = total <= limit;
  part("#more").textContent = `Show more of the ${exact(total)}`;
  const unmatched = total === 0 && model.members.length === point.removed && point.removed > 0;
  part("#solution-note").textContent = unmatched ? `No ${data.question.element} of this solution has that name.` : solutionNote(model);
  part("#command").replaceChildren(...commandWords(`cndp-actors pick ${data.folder} -budget ${point.cost} -format csv`));
}

/**
 * Makes the rows of the elements that recur up to a point, and returns functions that show them and mark the chosen cost in them.
 * @param {Model} model
 * @param {number} end
 */
export function recurringTable(model, end) {
  const points = model.data.points.slice(0, end + 1);
  // The last solution gets a sliver past the greatest cost.
  const x = (/** @type {number} */ index) => (index < points.length ? (98 * points[index].cost) / (points[end].cost || 1) : 100);
  const rows = model.recurring(end, recurringRows).map(({ element, times, turns }) => {
    const spans = turns.map((turn, i) => (i % 2 ? "" : `M${x(turn)} 0V1H${x(turns[i + 1] ?? points.length)}V0`));
    const marker = svg("line", { y2: 1 });
    const strip = svg("svg", { class: "strip", viewBox: "0 0 100 1", preserveAspectRatio: "none" }, svg("path", { d: spans.join("") }), marker);
    return { marker, row: elementRow(element, nameCell(model, element), html("td", "number", percent(times, points.length)), html("td", "wide", strip)) };
  });
  return {
    show() {
      fillTable("#recurring", rows.map(({ row }) => row));
      part("#strip-costs").textContent = `Cost 0 to ${exact(points[end].cost)}`;
    },
    mark: () => rows.forEach(({ marker }) => marker.setAttribute("transform", `translate(${x(model.index)})`)),
  };
}

/** @param {Model} model */
export function listClasses({ point, data }) {
  const rows = point.classes.map(([pieces, nodes], k) =>
    html("tr", "", html("td", "", k ? `${exact(2 ** k)} to ${exact(2 ** (k + 1) - 1)}` : "1"), numberCell(pieces), numberCell(nodes), barCell(nodes / data.nodes)));
  part("#classes tbody").replaceChildren(...rows.reverse());
}
