import { relax } from "./forces.js";
import { extent } from "./places.js";

// A multilevel spring-electrical layout. Each component is laid out alone, from a
// coarse copy of it down to its own nodes, and the components are then packed.

/** @typedef {import("./forces.js").Level} Level */
/** @typedef {import("./places.js").Places} Places */

/** A level gets the fewest rounds, and as many more as move its vertices so many times in all. */
const [fewestRounds, mostRounds, movesPerLevel] = [16, 300, 150000];

/** The pull along this many ends of edges takes about as long as moving one vertex. */
const endsPerMove = 100;

/** The Park–Miller generator, with a fixed seed so that the drawing is the same on every visit. */
function seededRandom() {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/**
 * @param {import("./graph.js").Graph} graph
 * @param {number[]} members of one component
 * @param {Int32Array} local each member's index among them
 * @returns {Level}
 */
function finestLevel(graph, members, local) {
  const starts = new Int32Array(members.length + 1);
  members.forEach((v, i) => (starts[i + 1] = starts[i] + graph.degree(v)));
  const targets = new Int32Array(starts[members.length]);
  members.forEach((v, i) => graph.neighbours(v).forEach((u, k) => (targets[starts[i] + k] = local[u])));
  return { starts, targets, pulls: new Int32Array(targets.length).fill(1), mass: new Int32Array(members.length).fill(1) };
}

/**
 * Merges each vertex with its lightest free neighbour, or else into the
 * lightest group beside it, which at least halves a connected graph.
 * @param {Level} level
 */
function coarsen(level) {
  const { starts, targets, mass } = level;
  const groupOf = new Int32Array(mass.length).fill(-1);
  /** @type {number[][]} */
  const groups = [];
  const groupMass = new Int32Array(mass.length);
  // The offset ranks every free neighbour before any that is in a group.
  const weight = (/** @type {number} */ u) => (groupOf[u] < 0 ? mass[u] : 1e9 + groupMass[groupOf[u]]);
  for (const v of [...mass.keys()].sort((a, b) => starts[a + 1] - starts[a] - (starts[b + 1] - starts[b]))) {
    if (groupOf[v] >= 0) continue;
    const mate = targets.subarray(starts[v], starts[v + 1]).reduce((best, u) => (weight(u) < weight(best) ? u : best));
    if (groupOf[mate] < 0) {
      groupOf[mate] = groups.push([mate]) - 1;
      groupMass[groupOf[mate]] = mass[mate];
    }
    groupOf[v] = groupOf[mate];
    groups[groupOf[v]].push(v);
    groupMass[groupOf[v]] += mass[v];
  }
  return { coarse: { ...edgesBetween(groups, groupOf, level), mass: groupMass.slice(0, groups.length) }, groupOf };
}

/**
 * Returns one edge for each two groups that a level's edges join, with the sum of their pulls.
 * @param {number[][]} groups
 * @param {Int32Array} groupOf
 * @param {Level} level
 */
function edgesBetween(groups, groupOf, level) {
  const starts = new Int32Array(groups.length + 1);
  const [targets, pulls] = [new Int32Array(level.targets.length), new Int32Array(level.targets.length)];
  const edgeTo = new Int32Array(groups.length).fill(-1);
  let end = 0;
  groups.forEach((members, group) => {
    for (const v of members) {
      for (let i = level.starts[v]; i < level.starts[v + 1]; i++) {
        const other = groupOf[level.targets[i]];
        if (other === group) continue;
        if (edgeTo[other] < starts[group]) targets[(edgeTo[other] = end++)] = other;
        pulls[edgeTo[other]] += level.pulls[i];
      }
    }
    starts[group + 1] = end;
  });
  return { starts, targets: targets.slice(0, end), pulls: pulls.slice(0, end) };
}

/**
 * @param {Level} level
 * @param {Places} places
 */
function meanEdge({ starts, targets, pulls }, { x, y }) {
  let sum = 0, count = 0;
  for (let v = 0; v < x.length; v++) {
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      sum += pulls[i] * Math.sqrt((x[targets[i]] - x[v]) ** 2 + (y[targets[i]] - y[v]) ** 2);
      count += pulls[i];
    }
  }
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
  // Small graphs converge soon, and large ones must not hold up the page, so they get fewer rounds and cool less.
  const rounds = Math.round(Math.min(40 + 10 * n, mostRounds, fewestRounds + movesPerLevel / (n + level.targets.length / endsPerMove)));
  const lastStep = Math.max(0.01, 2 / rounds);
  for (let round = 0; round < rounds; round++) {
    relax(level, places, unit * lastStep ** (round / rounds));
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
 * @param {import("./graph.js").Graph} graph
 * @param {number} aspect the width of the drawing over its height
 * @returns {Generator<void, Places>}
 */
export function* layOut(graph, aspect) {
  const { n } = graph;
  const random = seededRandom();
  const [local, hops] = [new Int32Array(n), new Int32Array(n).fill(-1)];
  /** @type {(ReturnType<typeof alignWithAxes> & {members: number[]})[]} */
  const boxes = [];
  for (let start = 0; start < n; start++) {
    if (hops[start] >= 0) continue;
    const members = graph.reach([start], hops);
    members.forEach((v, i) => (local[v] = i));
    const level = finestLevel(graph, members, local);
    boxes.push({ members, ...alignWithAxes(level, yield* place(level, random)) });
  }
  boxes.sort((a, b) => b.height - a.height);
  const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
  const widest = boxes.reduce((most, box) => Math.max(most, box.width), 0);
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
