// Draws the nested membranes and the messages between them.
import { drawDisc, prepare } from "../../../view/bundle/shared/canvas.js";
import { colour, colourNameOf, groupColour, shade } from "./colours.js";
import { Layout, squircle } from "./layout.js";
import { Role, countWhile, indexOf, isLost, membraneAt, nameOf, roleOf } from "./model.js";

/** @import { Disc } from "./layout.js" */
/** @import { Actor, Change, Effect, Message, Model } from "./model.js" */

/** With more links than this, only those of the chosen membrane are drawn. */
const maxLinks = 1500;

/** With more messages in flight than one for so many pixels of width, each type is named only once. */
const pixelsPerLabel = 40;

/** How many pixels a click may miss an actor by, as a finger does. */
const clickSlack = 10;

/** @param {Message} message */
const colourOf = (message) => colour(colourNameOf(message.type));

/**
 * Writes text with a rim, which keeps it legible over lines.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {string} fill
 */
function drawLabel(pen, text, x, y, fill) {
  pen.strokeStyle = `${colour("paper")}d0`;
  pen.lineWidth = 3;
  pen.lineJoin = "round";
  pen.strokeText(text, x, y);
  pen.fillStyle = fill;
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
    /** How many messages are in flight in it. */
    this.flying = 0;
  }

  /**
   * @param {number} position
   * @param {Message[]} shown The messages that pass the filters.
   * @param {number} fadeLength For how many positions a receipt stays visible.
   * @param {Actor | undefined} chosen
   */
  draw(position, shown, fadeLength, chosen) {
    const { pen, width, height } = prepare(this.canvas);
    if (!this.layout.fits(this.model, width, height)) this.layout = new Layout(this.model, width, height);
    this.drawSkins(pen);
    this.drawLinks(pen, chosen);
    const effects = this.model.effectsAt(position);
    for (const effect of effects) this.drawEffect(pen, effect);
    this.drawActors(pen, position, new Set(effects.flatMap((e) => (e.kind === "down" ? e.groups.flat().map(membraneAt) : []))), chosen);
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
      const label = `${m.type} ${flying.length > width / pixelsPerLabel ? "" : m.from}`;
      this.drawFlight(pen, m, (position - m.start) / (m.end - m.start), !labelled.has(label) && m.from !== m.to);
      labelled.add(label);
    }
    this.drawNames(pen);
    this.flying = flying.length;
  }

  /** @param {CanvasRenderingContext2D} pen */
  drawSkins(pen) {
    const { width, height, pool, archive } = this.layout;
    pen.beginPath();
    for (const { x, y } of squircle(width / 2 - 6, height / 2 - 6)) pen.lineTo(width / 2 + x, height / 2 + y);
    pen.fillStyle = colour("skin");
    pen.strokeStyle = colour("skin-edge");
    pen.lineWidth = 2;
    pen.fill();
    pen.stroke();
    drawDisc(pen, pool, { fill: colour("pool"), stroke: colour("pool-edge"), width: 2 });
    drawDisc(pen, archive, { fill: colour("archive"), stroke: colour("archive-edge"), width: 2 });
  }

  /** @param {CanvasRenderingContext2D} pen */
  drawNames(pen) {
    pen.font = "600 12px system-ui, sans-serif";
    for (const actor of [Role.outside, Role.environment, Role.pool, Role.archive, ...this.model.workers]) {
      const { x, y, r } = this.layout.place(actor);
      drawLabel(pen, nameOf(actor), x + r + 4, y + (actor === Role.pool || actor === Role.archive ? -6 : 4), colour("ink"));
    }
  }

  /**
   * Draws who may ask whom.
   * @param {CanvasRenderingContext2D} pen
   * @param {Actor | undefined} chosen
   */
  drawLinks(pen, chosen) {
    const { peers } = this.model.run;
    /** @type {(membranes: number[], stroke: string, width: number) => void} */
    const link = (membranes, stroke, width) => {
      pen.beginPath();
      for (const membrane of membranes) {
        const from = this.layout.place(membraneAt(membrane));
        for (const peer of peers[membrane] ?? []) {
          const to = this.layout.place(membraneAt(peer));
          pen.moveTo(from.x, from.y);
          pen.lineTo(to.x, to.y);
        }
      }
      pen.strokeStyle = stroke;
      pen.lineWidth = width;
      pen.stroke();
    };
    if (peers.reduce((ends, some) => ends + some.length, 0) <= 2 * maxLinks) link([...peers.keys()], `${colour("skin-edge")}a0`, 1);
    if (chosen !== undefined && roleOf(chosen) === Role.membrane) link([indexOf(chosen)], colour("ink"), 1.5);
  }

  /**
   * Marks the membranes that an event of the scenario slows, delays or cuts apart.
   * @param {CanvasRenderingContext2D} pen
   * @param {Effect} effect
   */
  drawEffect(pen, { kind, groups }) {
    groups.forEach((group, side) => {
      for (const membrane of group) {
        const disc = this.layout.place(membraneAt(membrane));
        const grow = Math.min(5, 0.5 * disc.r);
        if (kind === "cut") drawDisc(pen, disc, { fill: `${groupColour(side)}99`, grow: 1.4 * grow });
        if (kind !== "slow" && kind !== "delay") continue;
        pen.setLineDash([2, 2]);
        drawDisc(pen, disc, { stroke: colour("warning"), width: 2, grow });
        pen.setLineDash([]);
      }
    });
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} position
   * @param {Set<Actor>} down
   * @param {Actor | undefined} chosen
   */
  drawActors(pen, position, down, chosen) {
    const held = this.model.holdings(position);
    this.drawn = [...this.layout.fixed.keys()];
    for (const [actor, life] of this.model.lives) {
      const alive = roleOf(actor) === Role.offspring ? life.start <= position && position <= life.end : held.has(actor);
      if (alive) this.drawn.push(actor);
    }
    for (const actor of this.drawn) {
      const disc = this.layout.place(actor);
      if (roleOf(actor) < Role.membrane || roleOf(actor) === Role.worker) drawDisc(pen, disc, { fill: colour("ink"), stroke: colour("paper"), width: 2 });
      else if (roleOf(actor) === Role.offspring) drawDisc(pen, disc, { fill: colour("offspring"), stroke: colour("gold") });
      else this.drawHolder(pen, disc, held.get(actor), down.has(actor));
      if (actor === chosen) drawDisc(pen, disc, { stroke: colour("ink"), width: 2, grow: Math.min(9, 3 + 0.5 * disc.r) });
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Disc} disc
   * @param {Change | undefined} state
   * @param {boolean} down
   */
  drawHolder(pen, disc, state, down) {
    if (down) {
      pen.fillStyle = colour("faint");
      pen.fillRect(disc.x - 0.9 * disc.r, disc.y - 0.9 * disc.r, 1.8 * disc.r, 1.8 * disc.r);
      return;
    }
    const fill = state?.value ? shade(Math.sqrt(state.value.cost / (this.model.most.cost || 1))) : colour("paper");
    drawDisc(pen, disc, { fill, stroke: `${colour("ink")}55`, width: 0.7 });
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
    pen.strokeStyle = colourOf(m);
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
    drawDisc(pen, { x, y, r: 3.2 }, { fill: colourOf(m), stroke: colour("paper") });
    if (labelled) drawLabel(pen, m.type, x + 6, y - 5, colourOf(m));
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
      pen.strokeStyle = m.verdict === "dead" ? colour("dead") : colour("bad");
      pen.lineWidth = 2.5;
      pen.stroke(new Path2D(`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`));
    } else if (m.verdict === "crashed") {
      drawDisc(pen, to, { fill: `${colour("bad")}88`, stroke: colour("bad"), width: 3, grow: 4 + 12 * age });
      drawLabel(pen, "crash", x + to.r + 8, y + to.r + 12, colour("bad"));
    } else if (m.type === "Restart") {
      drawDisc(pen, to, { stroke: colour("warning"), width: 2.5, grow: 2 + 8 * age });
    } else if (m.verdict === "adopted" || m.verdict === "archived") {
      drawDisc(pen, to, { stroke: colour("good"), width: 2, grow: 2 + 6 * age });
    } else if (m.type === "Cytolysis") {
      drawDisc(pen, to, { stroke: colourOf(m), width: 1.5, grow: 8 * age });
    }
  }

  /**
   * Returns the actor that is nearest to a point, if one is near.
   * @param {number} x
   * @param {number} y
   */
  actorAt(x, y) {
    let [nearest, least] = [/** @type {Actor | undefined} */ (undefined), clickSlack];
    for (const actor of this.drawn) {
      const disc = this.layout.place(actor);
      const gap = Math.hypot(disc.x - x, disc.y - y) - disc.r;
      if (gap < least) [nearest, least] = [actor, gap];
    }
    return nearest;
  }
}
