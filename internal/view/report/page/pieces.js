import { pieceColours, usualColour } from "./colours.js";
import { scratch } from "./scratch.js";

/** @typedef {import("./network.js").Network} Network */

/** Among this many of the largest pieces, two that a removed element parts get different colours if they can. */
const distinctPieces = 500;

/** With more pieces than this, each is a speck, and it does not matter which colour its neighbours have. */
const visiblePieces = 10000;

/** Lower than minus any size. */
const gone = -(2 ** 30);

/** The components that a solution leaves, numbered by falling size. Making the next one spoils this one. */
export class Pieces {
  /**
   * @param {Network} network
   * @param {Int32Array} members of the solution
   * @param {Uint8Array} removed the same, by element
   */
  constructor(network, members, removed) {
    this.network = network;
    const { of, sizes } = rankBySize(unite(network, members, removed));
    /** The piece of each vertex, or -1 for a removed node. */
    this.of = of;
    this.sizes = sizes;
    this.colours = new Uint8Array(sizes.length);
    for (let rank = 0; rank < sizes.length; rank++) this.colours[rank] = usualColour(rank, sizes[rank]);
    /** Begins with what the latest call of findBeside found. */
    this.beside = scratch("beside", sizes.length);
    /** The latest such call that met each piece. */
    this.metIn = scratch("metIn", sizes.length).fill(0);
    this.calls = 0;
  }

  /**
   * Finds the pieces that a removed element touches, each once and the largest first, and returns their number.
   * @param {number} element
   */
  findBeside(element) {
    const { of, beside, metIn, network: { graph, links } } = this;
    const list = links ? graph.ends : graph.targets;
    const end = links ? 2 * element + 2 : graph.starts[element + 1];
    const call = ++this.calls;
    let count = 0;
    for (let i = links ? 2 * element : graph.starts[element]; i < end; i++) {
      const piece = of[list[i]];
      if (piece < 0 || metIn[piece] === call) continue;
      metIn[piece] = call;
      beside[count++] = piece;
      if (piece < beside[0]) {
        beside[count - 1] = beside[0];
        beside[0] = piece;
      }
    }
    return count;
  }

  /**
   * Recolours pieces that have the colour of a larger neighbour.
   * @param {Int32Array} members of the solution
   */
  separateColours(members) {
    const { beside, colours, sizes } = this;
    if (sizes.length > visiblePieces) return;
    const parted = new Uint8Array(distinctPieces * distinctPieces);
    for (let k = 0; k < members.length; k++) {
      const count = this.findBeside(members[k]);
      for (let i = 1; i < count; i++) if (beside[i] < distinctPieces) parted[beside[i] * distinctPieces + beside[0]] = 1;
    }
    for (let rank = 0; rank < distinctPieces && sizes[rank] > 1; rank++) {
      let taken = 0;
      for (let larger = 0; larger < rank; larger++) taken |= parted[rank * distinctPieces + larger] << colours[larger];
      for (let tries = 0; tries < pieceColours && (taken >> colours[rank]) & 1; tries++) colours[rank] = (colours[rank] + 1) % pieceColours;
    }
  }
}

/**
 * Returns a forest of the components. A root holds minus its component's size, and a removed node holds gone.
 * @param {Network} network
 * @param {Int32Array} members of the solution
 * @param {Uint8Array} removed the same, by element
 */
function unite({ graph: { n, ends }, links, sizes }, members, removed) {
  const parent = scratch("parent", n);
  for (let v = 0; v < n; v++) parent[v] = -sizes[v];
  if (!links) for (let i = 0; i < members.length; i++) parent[members[i]] = gone;
  for (let i = 0; i < ends.length; i += 2) {
    if (links ? removed[i >> 1] : parent[ends[i]] === gone || parent[ends[i + 1]] === gone) continue;
    const a = rootOf(parent, ends[i]), b = rootOf(parent, ends[i + 1]);
    if (a === b) continue;
    const larger = parent[a] <= parent[b] ? a : b, smaller = a + b - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
  }
  return parent;
}

/**
 * @param {Int32Array} parent
 * @param {number} v
 */
function rootOf(parent, v) {
  let root = v;
  while (parent[root] >= 0) root = parent[root];
  if (root !== v) parent[v] = root;
  return root;
}

/**
 * Numbers the components of a forest by falling size, with a counting sort.
 * @param {Int32Array} parent
 */
function rankBySize(parent) {
  const [of, roots] = [scratch("of", parent.length), scratch("roots", parent.length)];
  let count = 0, largest = 0;
  for (let v = 0; v < parent.length; v++) {
    if (parent[v] >= 0) continue;
    of[v] = -1;
    if (parent[v] === gone) continue;
    roots[count++] = v;
    if (-parent[v] > largest) largest = -parent[v];
  }
  const [nextRank, sizes] = [scratch("nextRank", largest + 1).fill(0), scratch("sizes", count)];
  for (let i = 0; i < count; i++) nextRank[-parent[roots[i]] - 1]++;
  for (let size = largest - 1; size >= 0; size--) nextRank[size] += nextRank[size + 1];
  for (let i = 0; i < count; i++) {
    const size = -parent[roots[i]];
    sizes[(of[roots[i]] = nextRank[size]++)] = size;
  }
  for (let v = 0; v < parent.length; v++) if (parent[v] >= 0) of[v] = of[rootOf(parent, v)];
  return { of, sizes };
}
