import { prepare } from "../../bundle/shared/canvas.js";
import { find, html, part } from "../../bundle/shared/dom.js";
import { Bubbles } from "./bubbles.js";
import { readTheme } from "./colours.js";
import { roughPlaces } from "./places.js";

/** @typedef {import("./model.js").Model} Model */

/**
 * One drawing. A place (x, y) is at (left + x * scaleX, top + y * scaleY) on the canvas.
 * @typedef {object} Frame
 * @property {CanvasRenderingContext2D} pen
 * @property {import("./colours.js").Theme} theme
 * @property {boolean} names
 * @property {number} width
 * @property {number} height
 * @property {number} left
 * @property {number} top
 * @property {number} scaleX
 * @property {number} scaleY
 */

/** @typedef {{x: number, y: number, lines: string[], element?: number}} Spot a place with a title, and more to say of it */

export const zoomStep = 1.6;
const [maxZoom, keyStep] = [100000, 40];

/** A pointer that moves fewer pixels than this between press and release has clicked. */
const clickSlack = 5;

/** The canvas, which shows the map or the bubbles, and can be moved and zoomed. */
export class Stage {
  /** @type {import("./map.js").NetworkMap | undefined} */
  map;
  /** @type {Bubbles | undefined} those of the latest solution that was shown so */
  #bubbles;
  /** @type {import("./places.js").Places | undefined} */
  #rough;
  /** @type {Frame | undefined} */
  #frame;
  /** The zoom, and the pixels by which the middle of the scene lies from that of the canvas. */
  #view = { zoom: 1, x: 0, y: 0 };
  /** The element that was zoomed to, or -1. */
  #focus = -1;
  #drawRequested = false;

  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.canvas = find("#network", HTMLCanvasElement);
    this.showsBubbles = false;
    this.#followPointers();
    this.#followKeys();
  }

  get aspect() {
    return this.canvas.clientWidth / this.canvas.clientHeight || 1;
  }

  get #scene() {
    const { pieces, network } = this.model;
    if (!pieces) return undefined;
    if (!this.showsBubbles) return this.map;
    if (this.#bubbles?.pieces !== pieces) {
      this.#bubbles = new Bubbles(this.model, pieces, this.map?.places ?? (this.#rough ??= roughPlaces(network.graph)), this.aspect);
    }
    return this.#bubbles;
  }

  #followPointers() {
    const { canvas } = this;
    /** @type {Map<number, {x: number, y: number}>} where each pressed pointer is */
    const pressed = new Map();
    let travelled = 0;
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
      travelled = 0;
    });
    canvas.addEventListener("pointermove", ({ pointerId, offsetX: x, offsetY: y }) => {
      const from = pressed.get(pointerId);
      if (!from) return this.#describe(this.#spotAt(x, y) ?? this.#focusSpot);
      const other = [...pressed.values()].find((at) => at !== from);
      pressed.set(pointerId, { x, y });
      travelled += Math.hypot(x - from.x, y - from.y);
      if (other) this.#zoomAbout(Math.hypot(x - other.x, y - other.y) / (Math.hypot(from.x - other.x, from.y - other.y) || 1), other.x, other.y);
      else this.#move(x - from.x, y - from.y);
      this.#drawSoon();
    });
    canvas.addEventListener("pointerup", (event) => {
      pressed.delete(event.pointerId);
      if (travelled >= clickSlack) return;
      const spot = this.#spotAt(event.offsetX, event.offsetY);
      if (spot?.element === undefined) this.#describe(spot);
      else this.zoomTo(spot.element);
    });
    canvas.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
    canvas.addEventListener("pointerleave", (event) => event.pointerType === "touch" || this.point(-1));
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.#zoomAbout(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100), event.offsetX, event.offsetY);
      this.#drawSoon();
    }, { passive: false });
  }

  #followKeys() {
    const pan = (/** @type {number} */ dx, /** @type {number} */ dy) => () => {
      this.#move(dx * keyStep, dy * keyStep);
      this.draw();
    };
    /** @type {Record<string, () => void>} */
    const keys = {
      ArrowLeft: pan(1, 0), ArrowRight: pan(-1, 0), ArrowUp: pan(0, 1), ArrowDown: pan(0, -1),
      "+": () => this.zoom(zoomStep), "=": () => this.zoom(zoomStep), "-": () => this.zoom(1 / zoomStep), 0: () => this.fit(),
      n: () => this.visit(1), p: () => this.visit(-1),
    };
    this.canvas.addEventListener("keydown", (event) => {
      if (!Object.hasOwn(keys, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    });
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  #move(dx, dy) {
    this.#view.x += dx;
    this.#view.y += dy;
  }

  /**
   * @param {number} factor
   * @param {number} atX the place on the canvas that stays where it is
   * @param {number} atY
   */
  #zoomAbout(factor, atX, atY) {
    const view = this.#view;
    const [x, y] = [atX - this.canvas.clientWidth / 2, atY - this.canvas.clientHeight / 2];
    const zoom = Math.max(1, Math.min(maxZoom, view.zoom * factor));
    const ratio = zoom / view.zoom;
    this.#view = zoom === 1 ? { zoom, x: 0, y: 0 } : { zoom, x: x + (view.x - x) * ratio, y: y + (view.y - y) * ratio };
  }

  /** @param {number} factor */
  zoom(factor) {
    this.#zoomAbout(factor, this.canvas.clientWidth / 2, this.canvas.clientHeight / 2);
    this.draw();
  }

  fit() {
    this.#focus = -1;
    this.zoom(0);
  }

  /** @param {number} element */
  zoomTo(element) {
    this.#focus = element;
    const [scene, spot] = [this.#scene, this.#focusSpot];
    if (scene && spot) {
      const { scaleX, scaleY, middleX, middleY } = this.#fitted(scene);
      const room = Math.min(this.canvas.clientWidth / scaleX, this.canvas.clientHeight / scaleY) / 2;
      const zoom = Math.max(1, Math.min(maxZoom, room / scene.surroundings(element)));
      this.#view = { zoom, x: (middleX - spot.x) * scaleX * zoom, y: (middleY - spot.y) * scaleY * zoom };
    }
    this.draw();
    part("#announcement").textContent = spot?.lines.join(". ") ?? "";
  }

  /**
   * Zooms to the next removed element in their ranking, or to the one before.
   * @param {1 | -1} step
   */
  visit(step) {
    const ranking = this.model.ranking(Infinity);
    const at = ranking.indexOf(this.#focus);
    if (ranking.length > 0) this.zoomTo(ranking[(at < 0 && step < 0 ? ranking.length - 1 : at + step + ranking.length) % ranking.length]);
  }

  /** @param {number} element one to ring for a moment, or -1 */
  point(element) {
    this.#describe(element < 0 ? this.#focusSpot : this.#scene?.spotOf(element));
  }

  get #focusSpot() {
    return this.#focus < 0 ? null : this.#scene?.spotOf(this.#focus);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #spotAt(x, y) {
    return this.model.pieces && this.#scene?.spotAt(x, y, this.model.pieces);
  }

  /** @param {Spot | null | undefined} spot */
  #describe(spot) {
    const [tip, ring, frame] = [part("#tip"), part("#ring"), this.#frame];
    tip.hidden = ring.hidden = true;
    if (!spot || !frame) return;
    const [x, y] = [frame.left + spot.x * frame.scaleX, frame.top + spot.y * frame.scaleY];
    if (x < 0 || y < 0 || x > frame.width || y > frame.height) return;
    tip.hidden = ring.hidden = false;
    tip.replaceChildren(...spot.lines.map((line, i) => html(i ? "div" : "b", "", html("bdi", "", line))));
    ring.style.translate = `${x}px ${y}px`;
    tip.style.translate = `${Math.max(0, Math.min(x + 16, frame.width - tip.offsetWidth))}px ${y + 16 + tip.offsetHeight > frame.height ? y - 16 - tip.offsetHeight : y + 16}px`;
  }

  /**
   * Returns the scales at which a scene fills the canvas, and its middle.
   * @param {Bubbles | import("./map.js").NetworkMap} scene
   */
  #fitted({ bounds: { across, down }, margin, stretch, mostScale }) {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const fits = [(width - 3 * margin) / across.span, (height - 2 * margin) / down.span].map((scale) => Math.min(scale, mostScale));
    const least = Number.isFinite(Math.min(...fits)) ? Math.min(...fits) : 1;
    const [scaleX, scaleY] = fits.map((scale) => Math.min(scale, stretch * least));
    return { scaleX, scaleY, middleX: across.low + across.span / 2, middleY: down.low + down.span / 2 };
  }

  /** Draws once for all the events of one frame of the screen. */
  #drawSoon() {
    if (this.#drawRequested) return;
    this.#drawRequested = true;
    requestAnimationFrame(() => {
      this.#drawRequested = false;
      this.draw();
    });
  }

  draw() {
    const { pen, width, height } = prepare(this.canvas);
    const [scene, view, { pieces }] = [this.#scene, this.#view, this.model];
    part("#waiting").hidden = scene !== undefined;
    // Until the map is zoomed, a finger on it scrolls the page.
    this.canvas.classList.toggle("zoomed", view.zoom > 1);
    if (scene && pieces && width > 0 && height > 0) {
      const fitted = this.#fitted(scene);
      const [scaleX, scaleY] = [fitted.scaleX * view.zoom, fitted.scaleY * view.zoom];
      this.#frame = {
        pen, width, height, scaleX, scaleY, theme: readTheme(), names: find("#names", HTMLInputElement).checked,
        left: width / 2 + view.x - fitted.middleX * scaleX, top: height / 2 + view.y - fitted.middleY * scaleY,
      };
      scene.draw(this.#frame, pieces);
    }
    this.point(-1);
  }
}
