import { exact } from "../../bundle/shared/numbers.js";
import { readGaps } from "./decode.js";
import { Network } from "./network.js";
import { Pieces } from "./pieces.js";
import { scratch } from "./scratch.js";

/** @typedef {import("./decode.js").Coded} Coded */

/**
 * @typedef {object} Point
 * @property {number} cost
 * @property {number} count what the question counts
 * @property {number} pairs that are connected
 * @property {number} removed
 * @property {number} components
 * @property {number[]} largest
 * @property {[number, number][]} classes components and nodes, for sizes from each power of two
 * @property {Coded} changes the elements in which the set differs from the one before
 * @property {number} trust
 */

/**
 * What data.go writes and explains.
 * @typedef {object} Data
 * @property {string} folder
 * @property {{counted: string, element: string, largest: boolean, hops: number}} question
 * @property {number} nodes
 * @property {number} variables
 * @property {number} count
 * @property {number} totalCost
 * @property {import("./network.js").CodedNetwork} network
 * @property {Coded} places
 * @property {boolean} layOut
 * @property {Point[]} points
 * @property {number} knee
 * @property {number} start
 * @property {number} stretch
 * @property {number | null} budget
 * @property {boolean} proven
 * @property {{verdict: string, text: string, command: string[] | null}[]} trust
 * @property {number} beyond
 * @property {[number, number][]} history
 * @property {[number, number][]} progress
 * @property {boolean} virtual
 */

/**
 * Returns the first few of the numbers from 0 in an order, without sorting all the others.
 * @param {number} count of the numbers
 * @param {number} limit
 * @param {(a: number, b: number) => number} order
 */
function firstInOrder(count, limit, order) {
  const best = [];
  for (let i = 0, last = -1; i < count; i++) {
    if ((last >= 0 && order(i, last) > 0) || best.push(i) < 2 * limit) continue;
    best.sort(order).length = limit;
    last = best[limit - 1];
  }
  return best.sort(order).slice(0, limit);
}

/** The run, and the solution that is chosen. */
export class Model {
  /** @type {number[]} the first members in order, as far as they have been asked for */
  #ranking = [];

  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    this.network = new Network(data.network, data.question.element === "link");
    this.changes = data.points.map((point) => readGaps(point.changes));
    this.index = -1;
    /** The last point that the slider, the cost axis and the strips reach. */
    this.end = data.stretch;
    this.removed = new Uint8Array(this.network.elements);
    /** The removed elements that the page holds. */
    this.members = new Int32Array(0);
    /** @type {Pieces | null} null unless the page holds the graph and all of the solution */
    this.pieces = null;
    /** If one removed element is spared: the pairs that return or, for the largest component, the size of the piece that forms. */
    this.effects = new Float64Array(this.network.elements);
  }

  get point() {
    return this.data.points[this.index];
  }

  /** Whether the effects are known. Those on near pairs would take a search around every removed node. */
  get weighed() {
    return this.pieces !== null && this.data.question.hops === 0;
  }

  get effectName() {
    return this.data.question.largest ? "Piece if spared" : "Pairs back";
  }

  /**
   * Says what the solution does with an element.
   * @param {number} element
   */
  fate(element) {
    if (!this.removed[element]) return "Not removed at this cost";
    return this.weighed ? `Removed. ${this.effectName}: ${exact(this.effects[element])}` : "Removed";
  }

  /**
   * Writes a number as what the question counts.
   * @param {number} count
   */
  counted(count) {
    const { counted, largest } = this.data.question;
    if (largest) return `a largest component of ${exact(count)} ${count === 1 ? "node" : "nodes"}`;
    return `${exact(count)} ${count === 1 ? counted.replace("pairs", "pair") : counted}`;
  }

  /** @param {number} index of a point */
  choose(index) {
    if (index === this.index) return;
    const { removed, network } = this;
    while (this.index !== index) {
      const changed = this.changes[this.index < index ? ++this.index : this.index--];
      for (let i = 0; i < changed.length; i++) removed[changed[i]] ^= 1;
    }
    const members = scratch("members", this.point.removed);
    let held = 0;
    for (let element = 0; element < removed.length; element++) if (removed[element]) members[held++] = element;
    this.members = members.subarray(0, held);
    this.#ranking = [];
    this.pieces = network.graph.n > 0 && held === members.length ? new Pieces(network, members, removed) : null;
    this.pieces?.separateColours(this.members);
    if (this.pieces && this.weighed) this.#weigh(this.pieces);
    else this.effects.fill(0);
  }

  /** @param {Pieces} pieces */
  #weigh(pieces) {
    const { members, effects, network, data } = this;
    for (let k = 0; k < members.length; k++) {
      let size = network.links ? 0 : 1, pairs = 0;
      for (let i = 0, count = pieces.findBeside(members[k]); i < count; i++) {
        pairs += size * pieces.sizes[pieces.beside[i]];
        size += pieces.sizes[pieces.beside[i]];
      }
      effects[members[k]] = data.question.largest ? size : pairs;
    }
  }

  /**
   * Returns the most important removed elements in order.
   * @param {number} limit
   */
  ranking(limit) {
    if (this.#ranking.length < Math.min(limit, this.members.length)) {
      const { effects, network, members } = this;
      const order = (/** @type {number} */ a, /** @type {number} */ b) =>
        effects[b] - effects[a] || network.degree(b) - network.degree(a) || network.cost(a) - network.cost(b) || a - b;
      this.#ranking = firstInOrder(members.length, limit, (i, k) => order(members[i], members[k])).map((i) => members[i]);
    }
    return this.#ranking.slice(0, limit);
  }

  /**
   * Returns the index of the best point within a budget, or else of the cheapest.
   * @param {number} budget
   */
  within(budget) {
    const overBudget = this.data.points.findIndex((point) => point.cost > budget);
    return overBudget < 0 ? this.data.points.length - 1 : Math.max(0, overBudget - 1);
  }

  /**
   * Returns the elements that are in the most solutions up to an end. One is in the
   * solutions from its first turn up to its second, from its third, and so on.
   * @param {number} end
   * @param {number} limit
   */
  recurring(end, limit) {
    const steps = this.changes.slice(0, end + 1);
    const [times, present] = [new Int32Array(this.removed.length), new Uint8Array(this.removed.length)];
    steps.forEach((changed, index) => {
      const left = steps.length - index;
      for (let i = 0; i < changed.length; i++) {
        times[changed[i]] += present[changed[i]] ? -left : left;
        present[changed[i]] ^= 1;
      }
    });
    const chosen = firstInOrder(times.length, limit, (a, b) => times[b] - times[a] || a - b).filter((element) => times[element] > 0);
    const rows = chosen.map((element) => ({ element, times: times[element], turns: /** @type {number[]} */ ([]) }));
    const rowOf = new Int32Array(times.length).fill(-1);
    chosen.forEach((element, row) => (rowOf[element] = row));
    steps.forEach((changed, index) => {
      for (let i = 0; i < changed.length; i++) if (rowOf[changed[i]] >= 0) rows[rowOf[changed[i]]].turns.push(index);
    });
    return rows;
  }
}
