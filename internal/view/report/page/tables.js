import { find, html, part, svg } from "../../bundle/shared/dom.js";
import { exact, percent } from "../../bundle/shared/numbers.js";

/** @typedef {import("./model.js").Model} Model */

/** The rows that a table shows at first, and adds on request. */
export const pageRows = 100;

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
 * @param {number} v
 */
function nameCell(model, v) {
  const [name, id] = [model.name(v), model.data.ids[v]];
  const cell = html("td", "name", html("bdi", "", name));
  if (name !== id) cell.append(" ", html("bdi", "quiet", id));
  cell.title = cell.textContent ?? "";
  return cell;
}

/**
 * @param {number} v
 * @param {HTMLElement[]} cells
 */
function nodeRow(v, ...cells) {
  const row = html("tr", "", ...cells);
  row.dataset.node = String(v);
  return row;
}

/**
 * @param {Model} model
 * @param {number} limit on the rows
 */
export function listSolution(model, limit) {
  const { data, ranking, returns, point } = model;
  const wanted = find("#find", HTMLInputElement).value.trim().toLowerCase();
  const matches = [...ranking.entries()].filter(([, v]) => `${model.name(v)}\n${data.ids[v]}`.toLowerCase().includes(wanted));
  part("#solution tbody").replaceChildren(
    ...matches.slice(0, limit).map(([rank, v]) =>
      nodeRow(v, numberCell(rank + 1), nameCell(model, v), numberCell(data.costs[v]), numberCell(data.degrees[v]),
        ...(data.links ? [numberCell(returns[v]), barCell(returns[v] / (returns[ranking[0]] || 1))] : []))),
  );
  part("#more").hidden = matches.length <= limit;
  part("#more").textContent = `Show more of the ${exact(matches.length)}`;

  let note = "“Pairs back” are the pairs that are connected again if that node alone is spared.";
  if (point.removed === 0) note = "This solution removes nothing.";
  else if (ranking.length < point.removed) note = `This page holds ${exact(ranking.length)} of its ${exact(point.removed)} nodes, by their links. The command below ranks them all.`;
  else if (!data.links) note = "By their links. The command below ranks them by the pairs that return if each is spared.";
  else if (matches.length === 0) note = "No node of this solution has that name.";
  part("#solution-note").textContent = note;
  part("#command").textContent = `cndp-actors pick ${data.folder} -budget ${point.cost} -format csv`;
}

/**
 * Fills the table of recurring nodes, and returns a function that marks the chosen cost in it.
 * @param {Model} model
 */
export function listRecurring(model) {
  const { points } = model.data;
  // The last solution gets a sliver past the greatest cost.
  const x = (/** @type {number} */ index) => (index < points.length ? (98 * points[index].cost) / (points[points.length - 1].cost || 1) : 100);
  const rows = model.recurring(pageRows / 2).map(({ node, times, turns }) => {
    const spans = turns.map((turn, i) => (i % 2 ? "" : `M${x(turn)} 0V1H${x(turns[i + 1] ?? points.length)}V0`));
    const marker = svg("line", { y2: 1 });
    const strip = svg("svg", { class: "strip", viewBox: "0 0 100 1", preserveAspectRatio: "none" }, svg("path", { d: spans.join("") }), marker);
    return { marker, row: nodeRow(node, nameCell(model, node), html("td", "number", percent(times, points.length)), html("td", "wide", strip)) };
  });
  part("#recurring tbody").replaceChildren(...rows.map(({ row }) => row));
  return () => rows.forEach(({ marker }) => marker.setAttribute("transform", `translate(${x(model.index)})`));
}

/** @param {Model} model */
export function listClasses({ point, data }) {
  const rows = point.classes.map(([pieces, nodes], k) =>
    html("tr", "", html("td", "", k ? `${exact(2 ** k)} to ${exact(2 ** (k + 1) - 1)}` : "1"), numberCell(pieces), numberCell(nodes), barCell(nodes / data.nodes)));
  part("#classes tbody").replaceChildren(...rows.reverse());
}
