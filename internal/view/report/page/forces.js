// Edges pull with the square of their length, and all vertices repel.

/** @typedef {import("./places.js").Places} Places */

/**
 * A connected graph, or a coarse copy of one.
 * @typedef {object} Level
 * @property {Int32Array} starts the edges of v are those from starts[v] up to starts[v + 1]
 * @property {Int32Array} targets
 * @property {Int32Array} pulls the links that each edge stands for
 * @property {Int32Array} mass the nodes that each vertex stands for
 */

/** Barnes–Hut's θ: a cell this much narrower than its distance repels as one body. */
const openingRatio = 0.9;

/** Keeps the force finite between two nodes in one place. */
const softening = 1e-4;

/**
 * Returns a k-d tree of cells in preorder, five numbers each: the centre of mass,
 * the mass, the squared distance from which it is one body, and where the cell ends.
 * It also returns the vertices in the order of their cells.
 * @param {Places} places
 * @param {Int32Array} mass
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
  return { cells: cells.subarray(0, end), order };
}

/**
 * Moves every vertex along the force on it, by at most a step.
 * @param {Level} level
 * @param {Places} places
 * @param {number} step
 */
export function relax({ starts, targets, pulls, mass }, places, step) {
  const { x, y } = places;
  const { cells, order } = cellTree(places, mass);
  // Vertices that lie close together open the same cells, which are then in the processor's cache.
  for (let k = 0; k < order.length; k++) {
    const v = order[k], vx = x[v], vy = y[v];
    let fx = 0, fy = 0;
    for (let cell = 0; cell < cells.length; ) {
      const dx = vx - cells[cell], dy = vy - cells[cell + 1], squared = dx * dx + dy * dy;
      if (squared < cells[cell + 3]) {
        cell += 5;
        continue;
      }
      const push = cells[cell + 2] / ((squared + softening) * Math.sqrt(Math.sqrt(squared + softening)));
      fx += dx * push;
      fy += dy * push;
      cell = cells[cell + 4] | 0;
    }
    fx *= mass[v];
    fy *= mass[v];
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      const dx = x[targets[i]] - vx, dy = y[targets[i]] - vy, pull = pulls[i] * Math.sqrt(dx * dx + dy * dy);
      fx += dx * pull;
      fy += dy * pull;
    }
    const force = Math.sqrt(fx * fx + fy * fy);
    x[v] += (fx * step) / Math.max(force, step);
    y[v] += (fy * step) / Math.max(force, step);
  }
}
