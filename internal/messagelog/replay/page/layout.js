// Where each actor sits: the membranes in a ring inside the environment, around the pool and the archive.
import { Role, countWhile, indexOf, roleOf } from "./model.js";

/** @import { Actor, Model } from "./model.js" */

/** @typedef {{x: number, y: number, r: number}} Disc */

const goldenAngle = Math.PI * (3 - Math.sqrt(5));

export class Layout {
  /**
   * @param {Model} model
   * @param {number} width
   * @param {number} height
   */
  constructor(model, width, height) {
    this.model = model;
    this.width = width;
    this.height = height;
    this.seated = model.membranes.size + model.workers.size;
    const [x, y] = [width / 2, height / 2];
    const [a, b] = [Math.max(x - 26, 60), Math.max(y - 30, 60)];
    const count = model.membranes.size;
    const outline = squircle(a, b);
    const length = outline[outline.length - 1].along;
    const rows = Math.min(6, Math.ceil(Math.sqrt((count * 14) / length)) || 1);
    const gap = Math.min(30, (0.85 * length * rows) / Math.max(count, 1), (0.4 * Math.min(a, b)) / rows);

    /** @type {Map<Actor, Disc>} */
    this.fixed = new Map();
    [...model.membranes].sort((p, q) => p - q).forEach((actor, i) => {
      const along = ((Math.floor(i / rows) + 0.5) / Math.ceil(count / rows)) * length;
      const point = outline[countWhile(outline, (p) => p.along < along)];
      const inset = gap * ((i % rows) + 0.3);
      this.fixed.set(actor, { x: x + point.x * (1 - inset / a), y: y + point.y * (1 - inset / b), r: Math.max(1.5, gap * 0.4) });
    });
    const [innerA, innerB] = [a - gap * rows, b - gap * rows];
    const r = Math.max(10, Math.min(innerA * 0.42, innerB * 0.66));
    this.pool = { x: x - innerA * 0.5, y, r: r * 0.78 };
    this.archive = { x: x + innerA * 0.44, y, r };
    this.fixed.set(Role.outside, { x: 9, y: 9, r: 5 });
    this.fixed.set(Role.environment, { x, y: y - innerB * 0.8, r: 9 });
    this.fixed.set(Role.pool, { x: this.pool.x, y: y - this.pool.r, r: 9 });
    this.fixed.set(Role.archive, { x: this.archive.x, y: y - r, r: 9 });
    const spacing = Math.min(90, (width - 18) / Math.max(model.workers.size, 1));
    [...model.workers].sort((p, q) => p - q).forEach((actor, i) => this.fixed.set(actor, { x: 9 + i * spacing, y: height - 9, r: 5 }));
  }

  /**
   * @param {Model} model
   * @param {number} width
   * @param {number} height
   */
  fits(model, width, height) {
    return model === this.model && width === this.width && height === this.height && this.seated === model.membranes.size + model.workers.size;
  }

  /**
   * @param {Actor} actor
   * @returns {Disc}
   */
  place(actor) {
    const fixed = this.fixed.get(actor);
    if (fixed) return fixed;
    const inPool = roleOf(actor) === Role.offspring;
    const home = inPool ? this.pool : this.archive;
    const slots = Math.max(inPool ? this.model.slots.offspring.length : this.model.slots.archived.length, 8);
    const slot = this.model.lives.get(actor)?.slot ?? indexOf(actor) % slots;
    const r = Math.min(13, (0.6 * home.r) / Math.sqrt(slots));
    const distance = Math.max(0, home.r - r - 10) * Math.sqrt((slot + 0.5) / slots);
    return { x: home.x + distance * Math.cos(slot * goldenAngle), y: home.y + distance * Math.sin(slot * goldenAngle), r };
  }
}

/**
 * Walks clockwise from the top around a shape between an ellipse and a rectangle.
 * @param {number} a Half its width.
 * @param {number} b Half its height.
 */
export function squircle(a, b) {
  const steps = 4000;
  const points = [{ x: 0, y: -b, along: 0 }];
  for (let i = 1; i <= steps; i++) {
    const [sin, cos] = [Math.sin((2 * Math.PI * i) / steps), Math.cos((2 * Math.PI * i) / steps)];
    const scale = (sin ** 4 + cos ** 4) ** -0.25;
    const [x, y, last] = [a * sin * scale, -b * cos * scale, points[i - 1]];
    points.push({ x, y, along: last.along + Math.hypot(x - last.x, y - last.y) });
  }
  return points;
}
