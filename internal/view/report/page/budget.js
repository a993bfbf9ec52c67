import { html, part } from "../../bundle/shared/dom.js";
import { exact } from "../../bundle/shared/numbers.js";

/** @typedef {import("./model.js").Model} Model */

/**
 * Returns a command in words that stay whole, since a line would otherwise break after a flag's hyphen.
 * @param {string} command
 */
export const commandWords = (command) => command.split(" ").flatMap((word, i) => [i ? " " : "", html("span", "", word)]);

/**
 * Subtracts without the error of binary fractions, which would give 0.3 − 0.1 as 0.19999999999999998.
 * @param {number} budget
 * @param {number} cost at most the budget
 */
function unspent(budget, cost) {
  const trueDigits = 15;
  const decimals = trueDigits - 1 - Math.floor(Math.log10(budget));
  return Number((budget - cost).toFixed(Math.max(0, Math.min(100, decimals))));
}

/**
 * @param {Model} model whose point is the one that the budget chose
 * @param {number} budget which is not that point's cost
 * @returns {(string | HTMLElement)[]}
 */
function explain(model, budget) {
  const { data, point, index } = model;
  if (point.cost > budget) return [`No solution of this run costs at most ${exact(budget)}. This is the cheapest.`];
  const rest = `This solution leaves ${exact(unspent(budget, point.cost))} of the budget unspent.`;
  const searched = data.budget === null || budget <= data.budget;
  if (point.pairs === 0 || point.count === 0) return [`${rest} No pair is left to disconnect.`];
  if (data.proven && searched) return [`${rest} The front is exact, so no set within the budget does better.`];

  const sentences = [rest];
  const next = data.points[index + 1];
  if (next) sentences.push(`The next costs ${exact(next.cost)} and leaves ${model.counted(next.count)}.`);
  if (!searched) sentences.push(`The run searched only up to its own budget of ${exact(data.budget ?? 0)}.`);
  sentences.push("To look for a set that spends the rest: ");
  return [sentences.join(" "), html("code", "", ...commandWords(`cndp-actors pick ${data.folder} -budget ${budget} -fill`))];
}

/**
 * Says how the chosen solution stands to a budget that was typed. The page has
 * only the points of the front, whereas pick makes a set for any budget.
 * @param {Model} model
 * @param {number} budget NaN if there is none
 */
export function showBudgetNote(model, budget) {
  const note = part("#budget-note");
  const differs = !Number.isNaN(budget) && budget !== model.point.cost;
  note.hidden = !differs;
  note.replaceChildren(...(differs ? explain(model, budget) : []));
}

/**
 * Says how far the chosen solution can be trusted, and how to look for a better one.
 * @param {Model} model
 * @param {number} typed the budget that chose it, or NaN
 */
export function showTrust({ data, point, index }, typed) {
  const last = index === data.points.length - 1;
  const aimed = last ? data.budget ?? point.cost : point.cost;
  const budget = typed >= point.cost ? typed : aimed;
  let trust = data.trust[last && budget > aimed ? data.beyond : point.trust];
  // That a cost of 0 leaves no choice says nothing of a budget above it.
  if (!last && budget > point.cost && trust.verdict === "proven" && !data.proven) trust = data.trust[data.points[index + 1].trust];
  part("#trust").dataset.verdict = trust.verdict;
  part("#trust").textContent = trust.text;
  part("#spend").hidden = !trust.command;
  part("#spend code").replaceChildren(...commandWords(trust.command?.join(String(budget)) ?? ""));
}
