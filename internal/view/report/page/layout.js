import { components } from "./model.js";

// A multilevel spring-electrical layout: edges pull with the square of their
// length and all nodes repel. Each component is laid out alone, from a coarse
// copy of it down to its own nodes, and the components are then packed.

/**
 * @typedef {object} Level
 * @property {number[][]} neighbours a repeated one pulls that many times
 * @property {number[]} mass the nodes that each vertex stands for
 */

/** @typedef {{x: Float64Array, y: Float64Array}} Places */

/** Barnes–Hut's θ: a cell this much narrower than its distance repels as one body. */
const openingRatio = 0.9;

/** Keeps the force finite between two nodes in one place. */
const softening = 1e-4;

/** The Park–Miller generator, with a fixed seed so that the drawing is the same on every visit. */
function seededRandom() {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/**
 * Merges each vertex with its lightest free neighbour, or else into the
 * lightest group beside it, which at least halves a connected graph.
 * @param {Level} level
 */
function coarsen({ neighbours, mass }) {
  const groupOf = new Int32Array(mass.length).fill(-1);
  /** @type {Level} */
  const coarse = { neighbours: [], mass: [] };
  // The offset ranks every free neighbour before any that is in a group.
  const weight = (/** @type {number} */ u) => (groupOf[u] < 0 ? mass[u] : 1e9 + coarse.mass[groupOf[u]]);
  for (const v of [...mass.keys()].sort((a, b) => neighbours[a].length - neighbours[b].length)) {
    if (groupOf[v] >= 0) continue;
    const mate = neighbours[v].reduce((best, u) => (weight(u) < weight(best) ? u : best));
    if (groupOf[mate] < 0) {
      groupOf[mate] = coarse.mass.push(mass[mate]) - 1;
      coarse.neighbours.push([]);
    }
    groupOf[v] = groupOf[mate];
    coarse.mass[groupOf[v]] += mass[v];
  }
  neighbours.forEach((row, v) => {
    for (const u of row) if (groupOf[u] !== groupOf[v]) coarse.neighbours[groupOf[v]].push(groupOf[u]);
  });
  return { coarse, groupOf };
}

/** @param {Float64Array} values */
export function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return { low, high, span: high - low };
}

/**
 * Returns a k-d tree of cells in preorder, five numbers each: the centre of mass,
 * the mass, the squared distance from which it is one body, and where the cell ends.
 * @param {Places} places
 * @param {number[]} mass
 */
function cellTree({ x, y }, mass) {
  const cells = new Float64Array(10 * mass.length);
  const order = Int32Array.from(mass.keys());
  let end = 0;
  /** @type {(from: number, to: number) => void} */
  const split = (from, to) => {
    let left = Infinity, right = -Infinity, top = Infinity, bottom = -Infinity;
    const cell = end;
    end += 5;
    for (let i = from; i < to; i++) {
      const v = order[i];
      cells[cell] += x[v] * mass[v];
      cells[cell + 1] += y[v] * mass[v];
      cells[cell + 2] += mass[v];
      left = Math.min(left, x[v]);
      right = Math.max(right, x[v]);
      top = Math.min(top, y[v]);
      bottom = Math.max(bottom, y[v]);
    }
    cells[cell] /= cells[cell + 2];
    cells[cell + 1] /= cells[cell + 2];
    const width = Math.max(right - left, bottom - top);
    if (width > 1e-9) {
      cells[cell + 3] = (width / openingRatio) ** 2;
      const along = width === right - left ? x : y;
      const cut = along === x ? (left + right) / 2 : (top + bottom) / 2;
      let middle = from;
      for (let i = from; i < to; i++) {
        const v = order[i];
        if (along[v] >= cut) continue;
        order[i] = order[middle];
        order[middle++] = v;
      }
      split(from, middle);
      split(middle, to);
    }
    cells[cell + 4] = end;
  };
  split(0, mass.length);
  return cells.subarray(0, end);
}

/**
 * Moves every vertex along the force on it, by at most a step.
 * @param {Level} level
 * @param {Places} places
 * @param {number} step
 */
function relax({ neighbours, mass }, places, step) {
  const { x, y } = places;
  const cells = cellTree(places, mass);
  for (let v = 0; v < mass.length; v++) {
    let fx = 0, fy = 0;
    for (let cell = 0; cell < cells.length; ) {
      const dx = x[v] - cells[cell], dy = y[v] - cells[cell + 1], squared = dx * dx + dy * dy;
      if (squared < cells[cell + 3]) {
        cell += 5;
        continue;
      }
      const push = (mass[v] * cells[cell + 2]) / (squared + softening) / Math.sqrt(Math.sqrt(squared + softening));
      fx += dx * push;
      fy += dy * push;
      cell = cells[cell + 4];
    }
    for (const u of neighbours[v]) {
      const dx = x[u] - x[v], dy = y[u] - y[v], length = Math.sqrt(dx * dx + dy * dy);
      fx += dx * length;
      fy += dy * length;
    }
    const force = Math.sqrt(fx * fx + fy * fy);
    x[v] += (fx * step) / Math.max(force, step);
    y[v] += (fy * step) / Math.max(force, step);
  }
}

/**
 * @param {Level} level
 * @param {Places} places
 */
function meanEdge({ neighbours }, { x, y }) {
  let [sum, count] = [0, 0];
  neighbours.forEach((row, v) => {
    for (const u of row) sum += Math.hypot(x[u] - x[v], y[u] - y[v]);
    count += row.length;
  });
  return sum / count || 1;
}

/**
 * Lays out a connected graph, yielding after each round.
 * @param {Level} level
 * @param {() => number} random
 * @returns {Generator<void, Places>}
 */
function* place(level, random) {
  const n = level.mass.length;
  if (n === 1) return { x: new Float64Array(1), y: new Float64Array(1) };
  const { coarse, groupOf } = coarsen(level);
  const rough = yield* place(coarse, random);
  const unit = Math.max(meanEdge(coarse, rough), Math.sqrt(level.mass[0]));
  const near = (/** @type {Float64Array} */ centres) => Float64Array.from(groupOf, (group) => centres[group] + (random() - 0.5) * unit * 0.3);
  const places = { x: near(rough.x), y: near(rough.y) };
  // Small graphs converge soon, and large ones must not hold up the page. The step cools to a hundredth.
  const rounds = Math.round(Math.min(40 + 10 * n, 300, 50 + 150000 / n));
  for (let round = 0; round < rounds; round++) {
    relax(level, places, unit * 0.01 ** (round / rounds));
    yield;
  }
  return places;
}

/**
 * Turns a drawing so that its principal axis is horizontal, and scales it to edges of about
 * one unit, with its corner at the origin.
 * @param {Level} level
 * @param {Places} places
 */
function alignWithAxes(level, places) {
  const { x, y } = places;
  const [mx, my] = [x, y].map((values) => values.reduce((sum, value) => sum + value) / values.length);
  let [skew, stretch] = [0, 0];
  x.forEach((_, v) => {
    skew += 2 * (x[v] - mx) * (y[v] - my);
    stretch += (x[v] - mx) ** 2 - (y[v] - my) ** 2;
  });
  // Short edges would make a dense component smaller than its nodes need.
  const unit = Math.min(meanEdge(level, places), (extent(x).span + extent(y).span) / Math.sqrt(x.length)) || 1;
  const angle = Math.atan2(skew, stretch) / 2;
  const [cos, sin] = [Math.cos(angle) / unit, Math.sin(angle) / unit];
  const turned = { x: x.map((_, v) => x[v] * cos + y[v] * sin), y: x.map((_, v) => y[v] * cos - x[v] * sin) };
  const gap = x.length > 1 ? 0.9 : 0.5;
  const [across, down] = [extent(turned.x), extent(turned.y)];
  return {
    x: turned.x.map((value) => value - across.low),
    y: turned.y.map((value) => value - down.low),
    width: across.span + gap,
    height: down.span + gap,
  };
}

/**
 * Sets boxes in shelves, tallest first. Low boxes stack up within a shelf.
 * @param {{width: number, height: number}[]} boxes
 * @param {number} limit on the width
 */
function packShelves(boxes, limit) {
  let [top, shelf, left, column, used, width] = [0, 0, 0, 0, 0, 0];
  const corners = boxes.map((box) => {
    if (used + box.height > shelf || left + box.width > limit) [left, column, used] = [left + column, 0, 0];
    if (left + box.width > limit) [top, shelf, left] = [top + shelf, 0, 0];
    const corner = [left, top + used];
    shelf = Math.max(shelf, box.height);
    column = Math.max(column, box.width);
    used += box.height;
    width = Math.max(width, left + column);
    return corner;
  });
  return { corners, width, height: top + shelf };
}

/**
 * Lays out a graph, yielding often so that the page can stay responsive.
 * @param {number[][]} neighbours
 * @param {number} aspect the width of the drawing over its height
 * @returns {Generator<void, Places>}
 */
export function* layOut(neighbours, aspect) {
  const n = neighbours.length;
  const random = seededRandom();
  const local = new Int32Array(n);
  /** @type {(ReturnType<typeof alignWithAxes> & {members: number[]})[]} */
  const boxes = [];
  for (const members of components(neighbours, new Uint8Array(n))) {
    members.forEach((v, i) => (local[v] = i));
    const level = { neighbours: members.map((v) => neighbours[v].map((u) => local[u])), mass: members.map(() => 1) };
    boxes.push({ members, ...alignWithAxes(level, yield* place(level, random)) });
  }
  boxes.sort((a, b) => b.height - a.height);
  const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
  const widest = Math.max(...boxes.map((box) => box.width));
  const neededWidth = (/** @type {{width: number, height: number}} */ { width, height }) => Math.max(width, height * aspect);
  const { corners } = [0.9, 1, 1.1, 1.2, 1.35, 1.5]
    .map((slack) => packShelves(boxes, Math.max(widest, slack * Math.sqrt(area * aspect))))
    .reduce((best, packing) => (neededWidth(packing) < neededWidth(best) ? packing : best));
  const places = { x: new Float64Array(n), y: new Float64Array(n) };
  boxes.forEach(({ members, x, y }, box) => {
    members.forEach((v, i) => {
      places.x[v] = corners[box][0] + x[i];
      places.y[v] = corners[box][1] + y[i];
    });
  });
  return places;
}
