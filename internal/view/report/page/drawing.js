import { drawDisc, prepare } from "../../bundle/shared/canvas.js";
import { html, part } from "../../bundle/shared/dom.js";
import { exact } from "../../bundle/shared/numbers.js";
import { pieceColour } from "./colours.js";
import { extent } from "./layout.js";

/** @typedef {import("./model.js").Model} Model */

const removedColour = "#d1242f";
const inkColour = "#1c2430";

/** With at most this many nodes in view, those that stay are named too. */
const namedInView = 120;

/** The network on a canvas that can be moved and zoomed. */
export class Drawing {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Model} model
   * @param {import("./layout.js").Places} places
   */
  constructor(canvas, model, places) {
    this.canvas = canvas;
    this.model = model;
    this.places = places;
    this.names = true;
    /** The node that the pointer is on, here or in a table, or -1. */
    this.pointed = -1;
    this.view = { zoom: 1, x: 0, y: 0 };
    /** Where each node is on the canvas. */
    this.screen = places;
    this.radius = 1;
    this.#listen();
  }

  #listen() {
    const { canvas } = this;
    canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture(event.pointerId));
    canvas.addEventListener("pointerleave", () => this.#describe(-1));
    canvas.addEventListener("pointermove", (event) => {
      if (event.buttons === 1) this.#move(event.movementX, event.movementY);
      else this.#describe(this.#nodeAt(event.offsetX, event.offsetY));
    });
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const turn = Math.max(-30, Math.min(30, event.deltaY));
      this.zoom(Math.exp(-turn / 100), event.offsetX - canvas.clientWidth / 2, event.offsetY - canvas.clientHeight / 2);
    }, { passive: false });
    canvas.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: [40, 0], ArrowRight: [-40, 0], ArrowUp: [0, 40], ArrowDown: [0, -40] }[event.key];
      if (!step) return;
      event.preventDefault();
      this.#move(step[0], step[1]);
    });
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  #move(dx, dy) {
    this.view.x += dx;
    this.view.y += dy;
    this.#describe(-1);
    this.draw();
  }

  /** Zooms by a factor about a place, counted from the centre. */
  zoom(factor = 1, x = 0, y = 0) {
    const zoom = Math.max(1, Math.min(200, this.view.zoom * factor));
    const ratio = zoom / this.view.zoom;
    this.view = zoom === 1 ? { zoom, x: 0, y: 0 } : { zoom, x: x + (this.view.x - x) * ratio, y: y + (this.view.y - y) * ratio };
    this.draw();
  }

  /** @param {number} v a node to ring, or -1 */
  point(v) {
    if (v === this.pointed) return;
    this.pointed = v;
    this.draw();
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #nodeAt(x, y) {
    let [nearest, least] = [-1, this.radius + 8];
    this.screen.x.forEach((at, v) => {
      const distance = Math.hypot(at - x, this.screen.y[v] - y) - 3 * this.model.removed[v];
      if (distance < least) [nearest, least] = [v, distance];
    });
    return nearest;
  }

  /** @param {number} v */
  #describe(v) {
    const tip = part("#tip");
    tip.hidden = v < 0;
    this.point(v);
    if (v < 0) return;
    const { model } = this;
    const fate = model.removed[v]
      ? `Removed. Pairs back if spared: ${exact(model.returns[v])}`
      : `In a piece of ${exact(model.pieces[model.pieceOf[v]].length)}`;
    tip.replaceChildren(
      html("b", "", html("bdi", "", model.name(v))),
      html("div", "", `Cost ${exact(model.data.costs[v])} · links ${exact(model.data.degrees[v])}`),
      html("div", "", fate),
    );
    tip.style.left = `${Math.max(0, Math.min(this.screen.x[v] + 12, this.canvas.clientWidth - 260))}px`;
    tip.style.top = `${Math.min(this.screen.y[v] + 12, this.canvas.clientHeight - tip.offsetHeight)}px`;
  }

  draw() {
    const { pen } = prepare(this.canvas);
    this.#project();
    this.#drawCutEdges(pen);
    this.#drawPieces(pen);
    this.#drawMarks(pen);
    if (this.names) this.#drawNames(pen);
  }

  #project() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const { places, view } = this;
    const [across, down] = [extent(places.x), extent(places.y)];
    const margin = places.x.length <= namedInView ? 30 : 12;
    const fit = [(width - 3 * margin) / across.span, (height - 2 * margin) / down.span].map((scale) => Math.min(scale, 200));
    // A little stretching fills the canvas, and is not seen.
    const [sx, sy] = fit.map((scale) => view.zoom * Math.min(scale, 1.3 * Math.min(...fit)));
    this.screen = {
      x: places.x.map((x) => width / 2 + view.x + (x - across.low - across.span / 2) * sx),
      y: places.y.map((y) => height / 2 + view.y + (y - down.low - down.span / 2) * sy),
    };
    this.radius = Math.max(1.2, Math.min(6, 0.11 * Math.sqrt((width * height * view.zoom) / places.x.length)));
  }

  /** @param {CanvasRenderingContext2D} pen */
  #drawCutEdges(pen) {
    const { x, y } = this.screen;
    const { ranking, neighbours, removed } = this.model;
    pen.strokeStyle = x.length <= namedInView ? "#d9b8bb" : "#e3d6d7";
    pen.lineWidth = Math.min(1, this.radius / 2.5);
    pen.setLineDash(x.length <= namedInView ? [3, 3] : []);
    for (const v of ranking) {
      pen.beginPath();
      for (const u of neighbours[v]) {
        if (removed[u] && u < v) continue;
        pen.moveTo(x[v], y[v]);
        pen.lineTo(x[u], y[u]);
      }
      pen.stroke();
    }
    pen.setLineDash([]);
  }

  /** @param {CanvasRenderingContext2D} pen */
  #drawPieces(pen) {
    const { x, y } = this.screen;
    const { pieces, neighbours, removed } = this.model;
    pen.lineWidth = Math.min(1.8, this.radius / 2.5);
    pen.globalAlpha = 0.55;
    pieces.forEach((members, rank) => {
      pen.strokeStyle = pieceColour(rank, members.length);
      for (const v of members) {
        pen.beginPath();
        for (const u of neighbours[v]) {
          if (removed[u] || u < v) continue;
          pen.moveTo(x[v], y[v]);
          pen.lineTo(x[u], y[u]);
        }
        pen.stroke();
      }
    });
    pen.globalAlpha = 1;
    pieces.forEach((members, rank) => {
      const r = members.length > 1 ? this.radius : 0.8 * this.radius;
      for (const v of members) drawDisc(pen, { x: x[v], y: y[v], r }, { fill: pieceColour(rank, members.length) });
    });
  }

  /** @param {CanvasRenderingContext2D} pen */
  #drawMarks(pen) {
    const { x, y } = this.screen;
    const { ranking, data } = this.model;
    const ring = (/** @type {number} */ v, /** @type {number} */ grow, /** @type {number} */ width) =>
      drawDisc(pen, { x: x[v], y: y[v], r: this.radius }, { stroke: inkColour, width, grow });
    for (const v of data.protected) ring(v, 0.5, Math.min(2, this.radius / 2));
    // Many removed nodes are drawn smaller, so as not to hide the pieces.
    const size = 1.4 * this.radius + Math.min(3, 30 / Math.sqrt(ranking.length));
    pen.fillStyle = removedColour;
    pen.strokeStyle = "#fff";
    pen.lineWidth = size / 6;
    for (const v of ranking) {
      pen.beginPath();
      for (const [dx, dy] of [[0, -size], [size, 0], [0, size], [-size, 0]]) pen.lineTo(x[v] + dx, y[v] + dy);
      pen.closePath();
      pen.fill();
      pen.stroke();
    }
    if (this.pointed >= 0) ring(this.pointed, 9, 2);
  }

  /**
   * Names the most important nodes first, each where it covers no other name.
   * @param {CanvasRenderingContext2D} pen
   */
  #drawNames(pen) {
    const { x, y } = this.screen;
    const { model, canvas } = this;
    const inView = (/** @type {number} */ v) => x[v] > 0 && y[v] > 0 && x[v] < canvas.clientWidth && y[v] < canvas.clientHeight;
    const visible = [...x.keys()].filter(inView);
    const few = visible.length <= namedInView;
    const named = few
      ? [...model.ranking.filter(inView), ...visible.filter((v) => !model.removed[v]).sort((a, b) => model.data.degrees[b] - model.data.degrees[a])]
      : model.ranking.filter(inView).slice(0, 20);
    const gap = this.radius + 5;
    const taken = (few ? visible : named).map((v) => [x[v] - this.radius, y[v] - this.radius, 2 * this.radius, 2 * this.radius]);
    const free = (/** @type {number[]} */ [left, top, width, height]) =>
      left >= 0 && left + width <= canvas.clientWidth &&
      taken.every(([l, t, w, h]) => left > l + w || l > left + width || top > t + h || t > top + height);
    pen.textBaseline = "top";
    pen.lineJoin = "round";
    pen.strokeStyle = "#fff";
    pen.lineWidth = 3;
    for (const v of named) {
      const letters = [...model.name(v)];
      const text = letters.length > 24 ? `${letters.slice(0, 23).join("")}…` : letters.join("");
      pen.font = `${model.removed[v] ? "bold 12px" : "11px"} ${getComputedStyle(canvas).fontFamily}`;
      const { width } = pen.measureText(text);
      const boxes = [[gap, -6], [-gap - width, -6], [-width / 2, -gap - 11], [-width / 2, gap], [gap / 2, -gap - 9], [-gap / 2 - width, gap - 2]]
        .map(([dx, dy]) => [x[v] + dx, y[v] + dy, width, 12]);
      const box = boxes.find(free) ?? (few && model.removed[v] ? boxes[0] : null);
      if (!box) continue;
      taken.push(box);
      pen.fillStyle = model.removed[v] ? "#a3121c" : "#46505e";
      pen.strokeText(text, box[0], box[1]);
      pen.fillText(text, box[0], box[1]);
    }
  }
}
