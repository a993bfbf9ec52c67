import { drawDisc } from "../../bundle/shared/canvas.js";
import { brief, exact, percent } from "../../bundle/shared/numbers.js";
import { pieceColours } from "./colours.js";
import { drawDiamond, drawLabels } from "./labels.js";
import { extent, goldenAngle } from "./places.js";

/** @typedef {import("./model.js").Model} Model */
/** @typedef {import("./pieces.js").Pieces} Pieces */
/** @typedef {import("./stage.js").Spot} Spot */

/** @typedef {{x: number, y: number, r: number, size: number, pieces: number, colour: number}} Bubble */

/** @typedef {{a: Bubble, b: Bubble, elements: number[]}} Join the removed elements that touch both bubbles, which may be one */

/** The most pieces that have a bubble of their own. One more bubble holds the rest. */
const maxBubbles = 100;

/** Lengths, in the radius of a bubble that would hold every node. */
const [leastRadius, bubbleGap] = [0.012, 0.09];

const packingRounds = 120;

/** The most names that the tip of a join lists. */
const namesInTip = 4;

/** With at most this many joins in view, each is named after its most important element. */
const namedJoins = 40;

/** The pieces as bubbles whose areas are their sizes, joined by what was removed between them. */
export class Bubbles {
  margin = 14;
  stretch = 1;
  mostScale = Infinity;

  /**
   * @param {Model} model
   * @param {Pieces} pieces
   * @param {import("./places.js").Places} places of the vertices, however rough
   * @param {number} aspect the width of the drawing over its height
   */
  constructor(model, pieces, places, aspect) {
    this.model = model;
    this.pieces = pieces;
    const lone = pieces.sizes.length > maxBubbles ? pieces.sizes.indexOf(1) : -1;
    /** The number of pieces that have a bubble of their own. */
    this.own = Math.min(maxBubbles, lone < 0 ? pieces.sizes.length : lone);
    this.bubbles = this.#gather(places);
    this.joins = this.#join();
    const rest = this.bubbles[this.own];
    const own = this.bubbles.slice(0, this.own);
    packBubbles(own, [...this.joins.values()].filter(({ a, b }) => a !== b && b !== rest), aspect);
    if (rest) Object.assign(rest, { x: Math.max(0, ...own.map(({ x, r }) => x + r)) + 2 * bubbleGap + rest.r, y: 0 });
    const sides = (/** @type {"x" | "y"} */ axis) => extent(Float64Array.from([0, ...this.bubbles.flatMap((b) => [b[axis] - b.r, b[axis] + b.r])]));
    this.bounds = { across: sides("x"), down: sides("y") };
    /** @type {import("./stage.js").Frame | undefined} */
    this.frame = undefined;
  }

  /**
   * Returns the bubbles, each in the middle of its nodes, so that it stays about where it was for the budget before.
   * @param {import("./places.js").Places} places
   * @returns {Bubble[]}
   */
  #gather(places) {
    const { of, sizes, colours } = this.pieces;
    const weights = this.model.network.sizes;
    const bubbles = Array.from({ length: Math.min(sizes.length, this.own + 1) }, (_, i) =>
      ({ x: 0, y: 0, r: 0, size: 0, pieces: i < this.own ? 1 : sizes.length - i, colour: i < this.own ? colours[i] : pieceColours }));
    for (let v = 0; v < of.length; v++) {
      if (of[v] < 0) continue;
      const bubble = bubbles[Math.min(of[v], this.own)];
      bubble.x += weights[v] * places.x[v];
      bubble.y += weights[v] * places.y[v];
      bubble.size += weights[v];
    }
    for (const b of bubbles) Object.assign(b, { x: b.x / b.size, y: b.y / b.size, r: Math.max(leastRadius, Math.sqrt(b.size / this.model.data.nodes)) });
    return bubbles;
  }

  /**
   * Returns the bubbles that an element touches, by their indices and the largest first.
   * @param {number} element
   */
  #touched(element) {
    /** @type {number[]} */
    const found = [];
    for (let i = 0, count = this.pieces.findBeside(element); i < count; i++) {
      const index = Math.min(this.pieces.beside[i], this.own);
      if (index < this.own || !found.includes(index)) found.push(index);
    }
    return found;
  }

  /** Joins the largest bubble that each removed element touches to the others that it does. */
  #join() {
    /** @type {Map<number, Join>} */
    const joins = new Map();
    for (const element of this.model.members) {
      const touched = this.#touched(element);
      for (let i = Math.min(1, touched.length - 1); i >= 0 && i < touched.length; i++) {
        const key = touched[0] * this.bubbles.length + touched[i];
        const join = joins.get(key) ?? { a: this.bubbles[touched[0]], b: this.bubbles[touched[i]], elements: [] };
        if (join.elements.push(element) === 1) joins.set(key, join);
      }
    }
    return joins;
  }

  /**
   * Returns the place of a join's mark. One with the rest lies on its bubble's rim, since lines to there would cross everything.
   * @param {Join} join
   */
  #middle({ a, b }) {
    if (a === b) return { x: a.x, y: a.y - a.r };
    const distance = Math.hypot(b.x - a.x, b.y - a.y);
    const share = (b === this.bubbles[this.own] ? a.r : (a.r + distance - b.r) / 2) / distance;
    return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
  }

  /**
   * Returns null for an element that touches only removed nodes.
   * @param {number} element
   * @returns {Spot | null}
   */
  spotOf(element) {
    const { network, removed } = this.model;
    const lines = [network.name(element), `Cost ${exact(network.cost(element))}`, this.model.fate(element)];
    if (!removed[element]) {
      const { x, y } = this.bubbles[Math.min(this.pieces.of[network.endsOf(element)[0]], this.own)];
      return { x, y, element, lines };
    }
    const [first, ...others] = this.#touched(element);
    const join = this.joins.get(first * this.bubbles.length + (others.length ? others.reduce((a, b) => Math.min(a, b)) : first));
    return join ? { ...this.#middle(join), element, lines } : null;
  }

  surroundings() {
    return 0.5;
  }

  /**
   * @param {number} atX
   * @param {number} atY
   * @returns {Spot | null}
   */
  spotAt(atX, atY) {
    if (!this.frame) return null;
    const { left, top, scaleX: scale } = this.frame;
    const { network, data } = this.model;
    const pixelsTo = (/** @type {{x: number, y: number}} */ { x, y }) => Math.hypot(left + x * scale - atX, top + y * scale - atY);
    const [join] = [...this.joins.values()].filter((near) => pixelsTo(this.#middle(near)) < 8).sort((a, b) => pixelsTo(this.#middle(a)) - pixelsTo(this.#middle(b)));
    if (join) {
      const names = join.elements.slice(0, namesInTip).map((element) => network.name(element));
      if (join.elements.length > namesInTip) names.push("…");
      return { ...this.#middle(join), lines: [`${exact(join.elements.length)} removed here`, ...names] };
    }
    const bubble = this.bubbles.find((near) => pixelsTo(near) < near.r * scale);
    if (!bubble) return null;
    const title = bubble.pieces === 1 ? "A piece" : `${exact(bubble.pieces)} smaller pieces`;
    return { x: bubble.x, y: bubble.y, lines: [title, `${exact(bubble.size)} of the nodes, or ${percent(bubble.size, data.nodes)}`] };
  }

  /** @param {import("./stage.js").Frame} frame */
  draw(frame) {
    this.frame = frame;
    const { pen, theme, left, top, scaleX: scale } = frame;
    const shown = (/** @type {{x: number, y: number}} */ { x, y }) => ({ x: left + x * scale, y: top + y * scale });
    const joins = [...this.joins.values()].sort((a, b) => b.elements.length - a.elements.length);
    pen.strokeStyle = theme.removed;
    pen.globalAlpha = Math.min(0.6, 150 / joins.length);
    for (const { a, b, elements } of joins) {
      if (a === b || b === this.bubbles[this.own]) continue;
      pen.lineWidth = Math.min(6, 1 + Math.log2(elements.length) / 1.5);
      pen.beginPath();
      for (const { x, y } of [a, b].map(shown)) pen.lineTo(x, y);
      pen.stroke();
    }
    pen.globalAlpha = 1;
    // The mark of a long join may lie under a bubble that it has nothing to do with, and must not seem to be part of it.
    const mark = Math.max(2.5, Math.min(7, (scale * bubbleGap) / 4));
    const onRim = (/** @type {Join} */ { a, b }) => a === b || b === this.bubbles[this.own];
    for (const join of joins) if (!onRim(join)) drawDiamond(pen, theme, { ...shown(this.#middle(join)), r: mark });
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    for (const bubble of this.bubbles) {
      const disc = { ...shown(bubble), r: bubble.r * scale };
      const colour = theme.pieces[bubble.colour];
      drawDisc(pen, disc, { fill: theme.paper });
      drawDisc(pen, disc, { fill: `${colour}66`, stroke: colour, width: 1.5 });
      if (disc.r < 14) continue;
      pen.fillStyle = theme.ink;
      pen.font = `${Math.min(15, 5 + disc.r / 4)}px ${theme.font}`;
      pen.fillText(bubble.size < 1e5 ? exact(bubble.size) : brief(bubble.size), disc.x, disc.y);
      if (bubble.pieces > 1 && disc.r > 30) {
        pen.font = `11px ${theme.font}`;
        pen.fillText(`in ${exact(bubble.pieces)} pieces`, disc.x, disc.y + 16, 1.7 * disc.r);
      }
    }
    for (const join of joins) if (onRim(join)) drawDiamond(pen, theme, { ...shown(this.#middle(join)), r: 0.8 * mark });
    const inView = joins.map((join) => ({ ...shown(this.#middle(join)), join })).filter(({ x, y }) => x > 0 && y > 0 && x < frame.width && y < frame.height);
    if (!frame.names || inView.length > namedJoins) return;
    const { network, effects } = this.model;
    drawLabels(frame, inView.map(({ x, y, join: { elements } }) => {
      const name = network.name(elements.reduce((best, element) => (effects[element] > effects[best] ? element : best)));
      return { x, y, name: elements.length > 1 ? `${name} +${exact(elements.length - 1)}` : name, removed: true };
    }), mark);
  }
}

/**
 * Spreads bubbles out from their places, draws the joined ones together, and parts those that overlap.
 * @param {Bubble[]} bubbles
 * @param {Join[]} joins
 * @param {number} aspect
 */
function packBubbles(bubbles, joins, aspect) {
  const area = bubbles.reduce((sum, { r }) => sum + (r + bubbleGap / 2) ** 2, 0);
  for (const [axis, stretch] of /** @type {const} */ ([["x", Math.sqrt(aspect)], ["y", 1 / Math.sqrt(aspect)]])) {
    const { low, span } = extent(Float64Array.from(bubbles, (bubble) => bubble[axis]));
    for (const bubble of bubbles) bubble[axis] = span ? 2.4 * Math.sqrt(area) * stretch * ((bubble[axis] - low) / span - 0.5) : 0;
  }
  bubbles.forEach((bubble, i) => {
    bubble.x += leastRadius * Math.cos(i * goldenAngle);
    bubble.y += leastRadius * Math.sin(i * goldenAngle);
  });
  for (let round = 0; round < packingRounds; round++) {
    // The last rounds only part the bubbles.
    const pull = Math.max(0, 1 - (1.3 * round) / packingRounds);
    for (const { a, b } of joins) closeGap(a, b, 0.15 * pull * Math.min(1, (3 * bubbles.length) / joins.length));
    for (const bubble of bubbles) {
      bubble.x *= 1 - (0.01 * pull) / aspect;
      bubble.y *= 1 - 0.01 * pull * aspect;
    }
    for (let i = 0; i < bubbles.length; i++) {
      for (let k = 0; k < i; k++) {
        const a = bubbles[i], b = bubbles[k];
        if ((a.x - b.x) ** 2 + (a.y - b.y) ** 2 < (a.r + b.r + bubbleGap) ** 2) closeGap(a, b, 1);
      }
    }
  }
}

/**
 * Moves two bubbles by a share of the way to the usual gap. The smaller moves farther.
 * @param {Bubble} a
 * @param {Bubble} b
 * @param {number} share
 */
function closeGap(a, b, share) {
  const dx = b.x - a.x, dy = b.y - a.y, distance = Math.sqrt(dx * dx + dy * dy) || 1;
  const move = (share * (distance - a.r - b.r - bubbleGap)) / distance / (a.r + b.r);
  a.x += dx * move * b.r;
  a.y += dy * move * b.r;
  b.x -= dx * move * a.r;
  b.y -= dy * move * a.r;
}
