import { readSigned } from "./decode.js";

/** @typedef {import("./graph.js").Graph} Graph */

/** @typedef {{x: Float64Array, y: Float64Array}} Places */

/** Successive multiples of this angle spread evenly around a circle. */
export const goldenAngle = Math.PI * (3 - Math.sqrt(5));

/** How often each node without coordinates moves to the middle of its neighbours. */
const smoothingRounds = 12;

/** @param {Float64Array} values */
export function extent(values) {
  let low = Infinity, high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return { low, high, span: high - low };
}

/**
 * Reads what places.go writes, and finds places for the nodes that have no coordinates.
 * @param {import("./decode.js").Coded} coded
 * @param {Graph} graph
 */
export function readPlaces(coded, graph) {
  const steps = readSigned(coded);
  const places = { x: new Float64Array(graph.n), y: new Float64Array(graph.n), guessed: new Uint8Array(graph.n) };
  for (let v = 0, x = 0, y = 0; v < graph.n; v++) {
    places.x[v] = x += steps[2 * v];
    places.y[v] = y += steps[2 * v + 1];
    if (x === 0) places.guessed[v] = 1;
  }
  if (places.guessed.includes(1)) guessPlaces(graph, places, places.guessed);
  return places;
}

/**
 * Puts each node without a place among its neighbours, and components without any place under the map.
 * @param {Graph} graph
 * @param {Places} places
 * @param {Uint8Array} guessed
 */
function guessPlaces(graph, { x, y }, guessed) {
  const [width, height] = [extent(x).high, extent(y).high];
  const side = Math.max(width, height, 1);
  const known = [...guessed.keys()].filter((v) => !guessed[v]);
  const hops = new Int32Array(graph.n).fill(-1);
  const reached = graph.reach(known, hops).slice(known.length);
  // A node with one neighbour would come to lie on it, so each keeps a small offset of its own.
  const offset = (0.15 * side) / Math.sqrt(graph.n);
  for (let round = 0; round < smoothingRounds; round++) {
    for (const v of reached) {
      let sumX = 0, sumY = 0, count = 0;
      for (const u of graph.neighbours(v)) {
        if (round === 0 ? hops[u] >= hops[v] : hops[u] > hops[v] && graph.degree(u) === 1) continue;
        sumX += x[u];
        sumY += y[u];
        count++;
      }
      x[v] = sumX / count + (offset * Math.cos(v * goldenAngle)) / count;
      y[v] = sumY / count + (offset * Math.sin(v * goldenAngle)) / count;
    }
  }

  const strays = graph.n - known.length - reached.length;
  const step = side * Math.min(0.05, Math.sqrt(0.1 / strays));
  const columns = Math.floor(side / step) + 1;
  for (let start = 0, cell = 0; start < graph.n; start++) {
    if (hops[start] >= 0) continue;
    for (const v of graph.reach([start], hops)) {
      // The rows run to and fro, so that a component stays together where one ends.
      const [row, column] = [Math.floor(cell / columns), cell++ % columns];
      x[v] = step * (row % 2 ? columns - 1 - column : column);
      y[v] = height + 0.06 * side + step * row;
    }
  }
}

/**
 * Returns quick, rough places: a vertex's hops to the two ends of a long path, and to those of one across it.
 * @param {Graph} graph
 * @returns {Places}
 */
export function roughPlaces(graph) {
  const from = (/** @type {number} */ source) => {
    const hops = new Int32Array(graph.n).fill(-1);
    return { hops, farthest: graph.reach([source], hops).at(-1) ?? source };
  };
  const best = (/** @type {(v: number) => number} */ score) => {
    let found = 0;
    for (let v = 1; v < graph.n; v++) if (score(v) > score(found)) found = v;
    return found;
  };
  const west = from(from(best((v) => graph.degree(v))).farthest);
  const east = from(west.farthest);
  const north = from(best((v) => Math.min(west.hops[v], east.hops[v])));
  const south = from(best((v) => Math.min(west.hops[v], east.hops[v], north.hops[v])));
  const places = { x: new Float64Array(graph.n), y: new Float64Array(graph.n) };
  for (let v = 0; v < graph.n; v++) {
    places.x[v] = west.hops[v] - east.hops[v];
    places.y[v] = north.hops[v] - south.hops[v];
  }
  return places;
}
