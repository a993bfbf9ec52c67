/**
 * @typedef {object} Point
 * @property {number} cost
 * @property {number} pairs
 * @property {number} removed
 * @property {number} components
 * @property {number[]} largest
 * @property {[number, number][]} classes components and nodes, for sizes from each power of two
 * @property {number[]} changes gaps between the nodes in which the set differs from the one before
 */

/**
 * What data.go writes.
 * @typedef {object} Data
 * @property {string} folder
 * @property {number} nodes
 * @property {number} pairs
 * @property {number} totalCost
 * @property {boolean} draw
 * @property {string[]} ids
 * @property {string[] | null} labels
 * @property {number[]} costs
 * @property {number[]} degrees
 * @property {number[]} protected
 * @property {number[][] | null} links
 * @property {Point[]} points
 * @property {number} knee
 * @property {number} start
 * @property {number | null} budget
 * @property {boolean} proven
 * @property {[number, number][]} history
 * @property {boolean} virtual whether the seconds are those of the virtual clock
 * @property {[number, number][]} progress
 */

/**
 * @param {number[]} gaps
 * @param {number} start
 */
function fromGaps(gaps, start) {
  return gaps.map((gap) => (start += gap));
}

/**
 * Returns the components without the removed nodes, largest first.
 * @param {number[][]} neighbours
 * @param {Uint8Array} removed
 */
export function components(neighbours, removed) {
  const seen = removed.slice();
  const found = [];
  for (let start = 0; start < neighbours.length; start++) {
    if (seen[start]) continue;
    seen[start] = 1;
    const members = [start];
    for (const v of members) {
      for (const u of neighbours[v]) {
        if (!seen[u]) members.push(u);
        seen[u] = 1;
      }
    }
    found.push(members);
  }
  return found.sort((a, b) => b.length - a.length);
}

/** The run, and the solution that is chosen. */
export class Model {
  /** @param {Data} data */
  constructor(data) {
    const n = data.ids.length;
    this.data = data;
    this.changes = data.points.map((point) => fromGaps(point.changes, 0));
    /** @type {number[][]} empty if the page does not hold the graph */
    this.neighbours = data.links?.map(() => []) ?? [];
    data.links?.forEach((gaps, v) => {
      for (const u of fromGaps(gaps, v)) {
        this.neighbours[v].push(u);
        this.neighbours[u].push(v);
      }
    });
    this.index = -1;
    this.removed = new Uint8Array(n);
    /** @type {number[]} the removed nodes, most important first */
    this.ranking = [];
    /** @type {number[][]} */
    this.pieces = [];
    this.pieceOf = new Int32Array(n);
    /** The pairs that return if a removed node alone is spared. */
    this.returns = new Float64Array(n);
  }

  get point() {
    return this.data.points[this.index];
  }

  /** @param {number} v */
  name(v) {
    return this.data.labels?.[v] || this.data.ids[v];
  }

  /** @param {number} index of a point */
  choose(index) {
    while (this.index !== index) {
      for (const v of this.changes[this.index < index ? ++this.index : this.index--]) this.removed[v] ^= 1;
    }
    this.ranking = [...this.removed.keys()].filter((v) => this.removed[v]);
    if (this.data.links) this.#weigh();
    const { costs, degrees } = this.data;
    this.ranking.sort((a, b) => this.returns[b] - this.returns[a] || degrees[b] - degrees[a] || costs[a] - costs[b]);
  }

  #weigh() {
    this.pieces = components(this.neighbours, this.removed);
    this.pieces.forEach((members, rank) => members.forEach((v) => (this.pieceOf[v] = rank)));
    const joinedBy = new Int32Array(this.pieces.length).fill(-1);
    for (const v of this.ranking) {
      let size = 1;
      this.returns[v] = 0;
      for (const u of this.neighbours[v]) {
        const piece = this.pieceOf[u];
        if (this.removed[u] || joinedBy[piece] === v) continue;
        joinedBy[piece] = v;
        this.returns[v] += size * this.pieces[piece].length;
        size += this.pieces[piece].length;
      }
    }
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
   * Returns the nodes that are in the most solutions. A node is in the
   * solutions from its first turn up to its second, from its third, and so on.
   * @param {number} limit
   */
  recurring(limit) {
    const nodes = this.data.ids.map((_, node) => ({ node, times: 0, turns: /** @type {number[]} */ ([]) }));
    this.changes.forEach((changed, index) => {
      const left = this.changes.length - index;
      for (const v of changed) nodes[v].times += nodes[v].turns.push(index) % 2 ? left : -left;
    });
    return nodes.filter(({ times }) => times > 0).sort((a, b) => b.times - a.times).slice(0, limit);
  }
}
