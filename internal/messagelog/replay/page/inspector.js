// The panel that shows what one membrane holds.
import { find, html, part } from "../../../view/bundle/shared/dom.js";
import { exact } from "../../../view/bundle/shared/numbers.js";
import { Role, indexOf, nameOf, nodesOf, roleOf, untold } from "./model.js";

/** @import { Actor, Change, Model, Value } from "./model.js" */

/** More names than this would make the page sluggish. */
const maxNodesListed = 2000;

/** @param {Value} value */
export const sourceOf = (value) => (value.origin ? `division ${value.origin}` : "the starting population");

/**
 * @param {Model} model
 * @param {number} count Of pairs, or of the nodes in the largest component.
 */
export function counted({ run: { question } }, count) {
  return question.objective === "largest" ? `a ${question.counts} of ${exact(count)}` : `${exact(count)} ${question.counts.replace("connected ", "")}`;
}

export class Inspector {
  /** @param {() => void} changed */
  constructor(changed) {
    this.changed = changed;
    this.list = find("#holder", HTMLSelectElement);
    this.list.add(new Option("Choose a membrane", ""));
    /** The entry of a chosen actor that is no membrane of the ring. */
    this.other = new Option();
    this.offered = 0;
    /** @type {Actor | undefined} */
    this.chosen = undefined;
    /** @type {unknown[]} What the panel was last written from. */
    this.written = [];
    this.list.addEventListener("input", () => this.choose(this.list.value ? Number(this.list.value) : undefined));
  }

  /** @param {Model} model */
  offer(model) {
    if (this.offered === model.membranes.size) return;
    this.offered = model.membranes.size;
    this.list.length = 1;
    for (const actor of [...model.membranes].sort((a, b) => a - b)) this.list.add(new Option(nameOf(actor), String(actor)));
    this.select();
  }

  /** @param {Actor | undefined} actor */
  choose(actor) {
    this.chosen = actor;
    this.select();
    this.changed();
  }

  select() {
    this.other.remove();
    if (this.chosen !== undefined && roleOf(this.chosen) !== Role.membrane) {
      this.list.add(Object.assign(this.other, { text: nameOf(this.chosen), value: String(this.chosen) }));
    }
    this.list.value = String(this.chosen ?? "");
  }

  /**
   * Chooses the next or the previous membrane of the ring.
   * @param {number} direction
   */
  step(direction) {
    const inRing = this.chosen !== undefined && roleOf(this.chosen) === Role.membrane;
    const next = inRing ? this.list.selectedIndex - 1 + direction : Math.min(direction, 0);
    if (this.offered > 0) this.choose(Number(this.list.options[1 + ((next + this.offered) % this.offered)].value));
  }

  /**
   * @param {Model} model
   * @param {number} position
   */
  write(model, position) {
    const { chosen } = this;
    const state = chosen === undefined ? undefined : model.holdings(position).get(chosen);
    const membrane = chosen !== undefined && roleOf(chosen) === Role.membrane ? indexOf(chosen) : untold;
    const effects = model.effectsAt(position).filter(({ groups }) => groups.some((group) => group.includes(membrane))).map(({ text }) => text).join("; ");
    const sources = [chosen, state, effects];
    if (this.written.length > 0 && sources.every((source, i) => source === this.written[i])) return;
    this.written = sources;

    const rows = state ? describe(model, state) : [row("", absence(chosen))];
    if (effects) rows.unshift(row("scenario", effects));
    const peers = model.run.peers[membrane];
    if (peers) rows.splice(-1, 0, row("may ask", peers.join(", ") || "nobody"));
    part("#state").replaceChildren(...rows.flat());
  }
}

/**
 * @param {string} term
 * @param {(Node | string)[]} description
 */
const row = (term, ...description) => [html("dt", "", term), html("dd", "", ...description)];

/** @param {Actor | undefined} actor */
function absence(actor) {
  if (actor === undefined) return "Click a membrane, or choose one above, to see what it holds at this moment.";
  if (roleOf(actor) === Role.archived) return "It is not in the archive at this moment.";
  return roleOf(actor) === Role.membrane ? "The log has not yet told what it holds." : "Only membranes hold solutions.";
}

/**
 * @param {Model} model
 * @param {Change} state
 */
function describe(model, state) {
  const { value } = state;
  const rows = [row("solution", value ? `cost ${exact(value.cost)} and ${counted(model, value.pairs)}` : "none: it is empty")];
  if (value) rows.push(row("from", sourceOf(value)));
  if (roleOf(state.actor) !== Role.membrane) return rows;
  rows.push(row("upper bound", boundOf(model, state)));
  if (!value) return rows;
  const { remove } = model.run.question;
  if (state.size === untold) return [...rows, row(remove, model.run.sets ? "hidden by the log's filter" : "recorded only under -trace-sets")];
  const nodes = nodesOf(state);
  const names = nodes.slice(0, maxNodesListed).flatMap((node) => [html("span", "", model.run.labels[node] ?? String(node)), " "]);
  if (nodes.length > maxNodesListed) names.push(`and ${exact(nodes.length - maxNodesListed)} more, which trace -state lists`);
  return [...rows, row(nodes.length === 1 ? `1 ${remove.slice(0, -1)}` : `${exact(nodes.length)} ${remove}`, ...names)];
}

/**
 * @param {Model} model
 * @param {Change} state
 */
function boundOf(model, { upper, bound, main }) {
  if (bound === untold) return "none";
  const limit = main === "cost" ? counted(model, upper) : `cost ${exact(upper)}`;
  return `${upper === untold ? "no value" : limit} (bound ${bound})${main ? `, minimising ${main}` : ""}`;
}
