import { exact } from "../../bundle/shared/numbers.js";
import { readGaps } from "./decode.js";
import { Network } from "./network.js";
import { Pieces } from "./pieces.js";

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
    const members = new Int32Array(this.point.removed);
    let held = 0;
    for (let element = 0; element < removed.length; element++) if (removed[element]) members[held++] = element;
    this.members = members.subarray(0, held);
    this.#ranking = [];
    this.pieces = network.graph.n > 0 && held === members.length ? new Pieces(network, removed) : null;
    this.pieces?.separateColours(this.members);
    this.effects.fill(0);
    if (this.pieces && this.weighed) this.#weigh(this.pieces);
  }

  /** @param {Pieces} pieces */
  #weigh(pieces) {
    for (const element of this.members) {
      let size = this.network.links ? 0 : 1, pairs = 0;
      for (const piece of pieces.beside(element)) {
        pairs += size * pieces.sizes[piece];
        size += pieces.sizes[piece];
      }
      this.effects[element] = this.data.question.largest ? size : pairs;
    }
  }

  /**
   * Returns the most important removed elements in order, without sorting all the others.
   * @param {number} limit
   */
  ranking(limit) {
    if (this.#ranking.length < Math.min(limit, this.members.length)) {
      const { effects, network } = this;
      const order = (/** @type {number} */ a, /** @type {number} */ b) =>
        effects[b] - effects[a] || network.degree(b) - network.degree(a) || network.cost(a) - network.cost(b) || a - b;
      const best = [];
      let last = -1;
      for (const element of this.members) {
        if (last >= 0 && order(element, last) > 0) continue;
        if (best.push(element) < 2 * limit) continue;
        best.sort(order).length = limit;
        last = best[limit - 1];
      }
      this.#ranking = best.sort(order).slice(0, limit);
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
   * Returns the elements that are in the most solutions up to the end. One is in the
   * solutions from its first turn up to its second, from its third, and so on.
   * @param {number} limit
   */
  recurring(limit) {
    const steps = this.changes.slice(0, this.end + 1);
    const [times, present] = [new Int32Array(this.removed.length), new Uint8Array(this.removed.length)];
    steps.forEach((changed, index) => {
      const left = steps.length - index;
      for (let i = 0; i < changed.length; i++) times[changed[i]] += (present[changed[i]] ^= 1) ? left : -left;
    });
    const least = Math.max(1, times.slice().sort().at(-limit) ?? 0);
    const elements = [];
    for (let element = 0; element < times.length; element++) if (times[element] >= least) elements.push(element);
    const chosen = elements.sort((a, b) => times[b] - times[a]).slice(0, limit);
    const rows = chosen.map((element) => ({ element, times: times[element], turns: /** @type {number[]} */ ([]) }));
    const rowOf = new Int32Array(times.length).fill(-1);
    chosen.forEach((element, row) => (rowOf[element] = row));
    steps.forEach((changed, index) => {
      for (let i = 0; i < changed.length; i++) if (rowOf[changed[i]] >= 0) rows[rowOf[changed[i]]].turns.push(index);
    });
    return rows;
  }
}
