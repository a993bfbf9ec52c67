// Draws the nested membranes and the messages between them.
import { drawDisc, prepare } from "../../../view/bundle/shared/canvas.js";
import { Layout, squircle } from "./layout.js";
import { Role, countWhile, isLost, nameOf, roleOf } from "./model.js";

/** @import { Disc } from "./layout.js" */
/** @import { Actor, Message, Model, Value } from "./model.js" */

export const colours = { ink: "#1d2733", faint: "#5d6b7a", good: "#12813e", bad: "#d21f2b", dead: "#3a3f46", restart: "#d97a00" };

/** @type {Record<string, string | undefined>} */
const typeColours = {
  Divide: "#1f5fbf", Draw: "#0f8fa8", Lend: "#0f8fa8", Ask: "#7a52c7", Variables: "#7a52c7", Bud: "#b8860b", Grow: "#b8860b",
  Fuse: "#e0662b", Select: "#12813e", Cytolysis: "#b8327f", Divided: "#1f5fbf", Restart: colours.restart,
};

/** @param {string} type */
export const colourOf = (type) => typeColours[type] ?? colours.faint;

/**
 * Writes text with a pale rim, which keeps it legible over lines.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {string} colour
 */
function drawLabel(pen, text, x, y, colour) {
  pen.strokeStyle = "#ffffffd0";
  pen.lineWidth = 3;
  pen.lineJoin = "round";
  pen.strokeText(text, x, y);
  pen.fillStyle = colour;
  pen.fillText(text, x, y);
}

/**
 * Returns a point on a message's way. The way bends, so that a reply takes another.
 * @param {Disc} from
 * @param {Disc} to
 * @param {number} share Of the way, from 0 to 1.
 */
function wayPoint(from, to, share) {
  const [dx, dy, bend] = [to.x - from.x, to.y - from.y, 0.3 * share * (1 - share)];
  return { x: from.x + dx * share - dy * bend, y: from.y + dy * share + dx * bend };
}

export class Stage {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Model} model
   */
  constructor(canvas, model) {
    this.canvas = canvas;
    this.model = model;
    this.layout = new Layout(model, 0, 0);
    /** @type {Actor[]} The actors in the last drawing. */
    this.drawn = [];
  }

  /**
   * @param {number} position
   * @param {Message[]} shown The messages that pass the filters.
   * @param {number} fadeLength For how many positions a receipt stays visible.
   * @param {string} followed An actor's name, or "".
   * @returns {number} How many of the messages are in flight.
   */
  draw(position, shown, fadeLength, followed) {
    const { pen, width, height } = prepare(this.canvas);
    if (width !== this.layout.width || height !== this.layout.height) this.layout = new Layout(this.model, width, height);
    this.drawSkins(pen);
    this.drawActors(pen, position, followed);
    const flying = shown.filter((m) => m.start <= position && position < m.end);
    const arrived = countWhile(shown, (m) => m.end <= position);
    for (const m of shown.slice(Math.max(0, arrived - 600), arrived)) {
      const lasting = isLost(m) || m.verdict === "crashed" || m.type === "Restart" ? 3 : 1;
      const age = (position - m.end) / (fadeLength * lasting);
      if (age < 1) this.drawReceipt(pen, m, age);
    }
    pen.globalAlpha = 1;
    const labelled = new Set();
    for (const m of flying.slice(0, 1500)) {
      const label = `${m.type} ${flying.length > 40 ? "" : m.from}`;
      this.drawFlight(pen, m, (position - m.start) / (m.end - m.start), !labelled.has(label) && m.from !== m.to);
      labelled.add(label);
    }
    this.drawNames(pen);
    return flying.length;
  }

  /** @param {CanvasRenderingContext2D} pen */
  drawSkins(pen) {
    const { width, height, pool, archive } = this.layout;
    pen.beginPath();
    for (const { x, y } of squircle(width / 2 - 6, height / 2 - 6)) pen.lineTo(width / 2 + x, height / 2 + y);
    pen.fillStyle = "#f5f9fd";
    pen.strokeStyle = "#8fa9c7";
    pen.lineWidth = 2;
    pen.fill();
    pen.stroke();
    drawDisc(pen, pool, { fill: "#fff8e8", stroke: "#d6b25e", width: 2 });
    drawDisc(pen, archive, { fill: "#eef8f0", stroke: "#7dbb92", width: 2 });
  }

  /** @param {CanvasRenderingContext2D} pen */
  drawNames(pen) {
    pen.font = "600 12px system-ui, sans-serif";
    for (const actor of [Role.outside, Role.environment, Role.pool, Role.archive, ...this.model.workers]) {
      const { x, y, r } = this.layout.place(actor);
      drawLabel(pen, nameOf(actor), x + r + 4, y + (actor === Role.pool || actor === Role.archive ? -6 : 4), colours.ink);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} position
   * @param {string} followed
   */
  drawActors(pen, position, followed) {
    const held = this.model.holdings(position);
    this.drawn = [...this.layout.fixed.keys()];
    for (const [actor, life] of this.model.lives) {
      const alive = roleOf(actor) === Role.offspring ? life.start <= position && position <= life.end : held.has(actor);
      if (alive) this.drawn.push(actor);
    }
    for (const actor of this.drawn) {
      const [disc, value] = [this.layout.place(actor), held.get(actor)];
      if (roleOf(actor) < Role.membrane || roleOf(actor) === Role.worker) drawDisc(pen, disc, { fill: colours.ink, stroke: "#fff", width: 2 });
      else if (roleOf(actor) === Role.offspring) drawDisc(pen, disc, { fill: "#f3cf76", stroke: "#b8860b" });
      else drawDisc(pen, disc, { fill: value ? this.shade(value) : "#fff", stroke: "#1d273355", width: 0.7 });
      if (followed && nameOf(actor) === followed) drawDisc(pen, disc, { stroke: colours.ink, width: 2, grow: 4 });
    }
  }

  /** @param {Value} value */
  shade(value) {
    const share = Math.sqrt(value.cost / (this.model.most.cost || 1));
    return `hsl(${175 + 100 * share} 60% ${72 - 36 * share}%)`;
  }

  /**
   * Draws a message's way up to a share of it, and returns that point. A dropped message gets halfway.
   * @param {CanvasRenderingContext2D} pen
   * @param {Message} m
   * @param {number} first
   * @param {number} last
   */
  drawWay(pen, m, first, last) {
    const [from, to, reach] = [this.layout.place(m.from), this.layout.place(m.to), m.verdict === "dropped" ? 0.55 : 1];
    pen.beginPath();
    for (let i = 0; i <= 12; i++) {
      const { x, y } = wayPoint(from, to, reach * (first + ((last - first) * i) / 12));
      pen.lineTo(x, y);
    }
    pen.strokeStyle = colourOf(m.type);
    pen.stroke();
    return wayPoint(from, to, reach * last);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Message} m
   * @param {number} share
   * @param {boolean} labelled
   */
  drawFlight(pen, m, share, labelled) {
    pen.globalAlpha = 0.55;
    pen.lineWidth = 1.5;
    const { x, y } = this.drawWay(pen, m, Math.max(0, share - 0.18), share);
    pen.globalAlpha = 1;
    drawDisc(pen, { x, y, r: 3.2 }, { fill: colourOf(m.type), stroke: "#fff" });
    if (labelled) drawLabel(pen, m.type, x + 6, y - 5, colourOf(m.type));
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Message} m
   * @param {number} age From 0 to 1.
   */
  drawReceipt(pen, m, age) {
    pen.globalAlpha = (age === 0 ? 0.9 : 0.22) * (1 - age);
    pen.lineWidth = age === 0 ? 2 : 1;
    const { x, y } = this.drawWay(pen, m, 0, 1);
    const to = this.layout.place(m.to);
    pen.globalAlpha = 1 - age * age;
    if (isLost(m)) {
      pen.strokeStyle = m.verdict === "dead" ? colours.dead : colours.bad;
      pen.lineWidth = 2.5;
      pen.stroke(new Path2D(`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`));
    } else if (m.verdict === "crashed") {
      drawDisc(pen, to, { fill: `${colours.bad}88`, stroke: colours.bad, width: 3, grow: 4 + 12 * age });
      drawLabel(pen, "crash", x + to.r + 8, y + to.r + 12, colours.bad);
    } else if (m.type === "Restart") {
      drawDisc(pen, to, { stroke: colours.restart, width: 2.5, grow: 2 + 8 * age });
    } else if (m.verdict === "adopted" || m.verdict === "archived") {
      drawDisc(pen, to, { stroke: colours.good, width: 2, grow: 2 + 6 * age });
    } else if (m.type === "Cytolysis") {
      drawDisc(pen, to, { stroke: colourOf(m.type), width: 1.5, grow: 8 * age });
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  actorAt(x, y) {
    return this.drawn.find((actor) => {
      const disc = this.layout.place(actor);
      return Math.hypot(disc.x - x, disc.y - y) <= disc.r + 1.5;
    });
  }
}
