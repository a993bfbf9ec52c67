import { pieceColours, usualColour } from "./colours.js";

/** @typedef {import("./network.js").Network} Network */

/** Among this many of the largest pieces, two that a removed element parts get different colours if they can. */
const distinctPieces = 500;

/** The components that a solution leaves, numbered by falling size. */
export class Pieces {
  /**
   * @param {Network} network
   * @param {Uint8Array} removed by element
   */
  constructor(network, removed) {
    this.network = network;
    const { graph, links } = network;
    const roots = unite(network, removed);
    const sizeAt = new Int32Array(graph.n);
    let count = 0;
    for (let v = 0; v < graph.n; v++) {
      if (!links && v < removed.length && removed[v]) continue;
      if (roots[v] === v) count++;
      sizeAt[roots[v]] += network.sizes[v];
    }
    // One number holds both size and root, so that the typed array's own quick sort can be used.
    const keys = new Float64Array(count);
    for (let v = 0, i = 0; v < graph.n; v++) if (sizeAt[v] > 0) keys[i++] = sizeAt[v] * graph.n + (graph.n - 1 - v);
    keys.sort().reverse();

    this.sizes = new Int32Array(count);
    /** The piece of each vertex, or -1 for a removed node. */
    const of = (this.of = new Int32Array(graph.n).fill(-1));
    this.colours = new Uint8Array(count);
    for (let rank = 0; rank < count; rank++) {
      const size = Math.floor(keys[rank] / graph.n);
      of[graph.n - 1 - (keys[rank] - size * graph.n)] = rank;
      this.sizes[rank] = size;
      this.colours[rank] = usualColour(rank, size);
    }
    for (let v = 0; v < graph.n; v++) of[v] = of[roots[v]];

    /** The latest call of beside that met each piece. */
    this.metIn = new Int32Array(count);
    this.calls = 0;
  }

  /**
   * Returns the pieces that a removed element touches, each once, with the largest first.
   * @param {number} element
   */
  beside(element) {
    const { graph, links } = this.network;
    const list = links ? graph.ends : graph.targets;
    const end = links ? 2 * element + 2 : graph.starts[element + 1];
    const call = ++this.calls;
    const found = [];
    for (let i = links ? 2 * element : graph.starts[element]; i < end; i++) {
      const piece = this.of[list[i]];
      if (piece < 0 || this.metIn[piece] === call) continue;
      this.metIn[piece] = call;
      found.push(piece);
      if (piece < found[0]) {
        found[found.length - 1] = found[0];
        found[0] = piece;
      }
    }
    return found;
  }

  /**
   * Recolours pieces that have the colour of a larger neighbour.
   * @param {Int32Array} members of the solution
   */
  separateColours(members) {
    /** @type {number[][]} */
    const larger = Array.from({ length: Math.min(distinctPieces, this.sizes.length) }, () => []);
    for (const element of members) {
      const parted = this.beside(element);
      for (let i = 1; i < parted.length; i++) if (parted[i] < distinctPieces) larger[parted[i]].push(parted[0]);
    }
    larger.forEach((neighbours, rank) => {
      if (this.sizes[rank] === 1) return;
      const taken = new Set(neighbours.map((piece) => this.colours[piece]));
      for (let tries = 0; tries < pieceColours && taken.has(this.colours[rank]); tries++) {
        this.colours[rank] = (this.colours[rank] + 1) % pieceColours;
      }
    });
  }
}

/**
 * Returns the lowest vertex of each vertex's component.
 * @param {Network} network
 * @param {Uint8Array} removed
 */
function unite({ graph: { n, ends }, links }, removed) {
  const parent = new Int32Array(n);
  for (let v = 0; v < n; v++) parent[v] = v;
  const gone = new Uint8Array(links ? ends.length / 2 : n);
  gone.set(removed);
  for (let i = 0; i < ends.length; i += 2) {
    let a = ends[i], b = ends[i + 1];
    if (links ? gone[i >> 1] : gone[a] | gone[b]) continue;
    while (parent[a] !== a) a = parent[a] = parent[parent[a]];
    while (parent[b] !== b) b = parent[b] = parent[parent[b]];
    if (a < b) parent[b] = a;
    else parent[a] = b;
  }
  // A parent is never higher than its child, so it has its root already.
  for (let v = 0; v < n; v++) parent[v] = parent[parent[v]];
  return parent;
}
