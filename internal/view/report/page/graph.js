/** An undirected graph on the vertices from 0. */
export class Graph {
  /**
   * @param {number} n the number of vertices
   * @param {Int32Array} ends two for each edge
   */
  constructor(n, ends) {
    this.n = n;
    this.ends = ends;
    /** The neighbours of v are the targets from starts[v] up to starts[v + 1]. */
    const starts = (this.starts = new Int32Array(n + 1));
    const targets = (this.targets = new Int32Array(ends.length));
    for (let i = 0; i < ends.length; i++) starts[ends[i]]++;
    for (let v = 0; v < n; v++) starts[v + 1] += starts[v];
    for (let i = ends.length - 1; i >= 0; i--) targets[--starts[ends[i]]] = ends[i ^ 1];
  }

  /** @param {number} v */
  degree(v) {
    return this.starts[v + 1] - this.starts[v];
  }

  /** @param {number} v */
  neighbours(v) {
    return this.targets.subarray(this.starts[v], this.starts[v + 1]);
  }

  /**
   * Returns the vertices that the sources reach, nearest first.
   * @param {number[]} sources
   * @param {Int32Array} hops gets each one's distance. Only vertices that have -1 there are entered.
   */
  reach(sources, hops) {
    const { starts, targets } = this;
    const queue = sources.slice();
    for (const v of queue) hops[v] = 0;
    for (let head = 0; head < queue.length; head++) {
      const v = queue[head];
      for (let i = starts[v]; i < starts[v + 1]; i++) {
        if (hops[targets[i]] >= 0) continue;
        hops[targets[i]] = hops[v] + 1;
        queue.push(targets[i]);
      }
    }
    return queue;
  }
}
