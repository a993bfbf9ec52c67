import { drawDisc } from "../../bundle/shared/canvas.js";
import { exact } from "../../bundle/shared/numbers.js";
import { drawDiamond, drawLabels } from "./labels.js";
import { extent } from "./places.js";
import { Raster } from "./raster.js";

/** @typedef {import("./model.js").Model} Model */
/** @typedef {import("./pieces.js").Pieces} Pieces */
/** @typedef {import("./stage.js").Frame} Frame */

/** With at most this many nodes in view, all are named. With more, so many of the removed elements are. */
const [namedInView, namedRemoved] = [120, 12];

/** With more nodes and edges in view than this, they are set as pixels. So are the marks of more removed elements. */
const [smoothInView, smoothRemoved] = [9000, 1500];

/** The pixels that the edges of one drawing may take. Beyond them, an even sample of the edges is drawn. */
const edgePixels = 5e6;

/** Zooming to an element leaves about this many nodes around it. */
const nodesAround = 40;

const edgeOpacity = 0.55;

/** The network with each node in its place, be that from coordinates or from a layout. */
export class NetworkMap {
  /**
   * @param {Model} model
   * @param {import("./places.js").Places & {guessed?: Uint8Array}} places only coordinates have the field guessed
   */
  constructor(model, places) {
    this.model = model;
    this.places = places;
    this.bounds = { across: extent(places.x), down: extent(places.y) };
    const { n } = model.network.graph;
    this.margin = n <= namedInView ? 30 : 12;
    // A little stretching fills the canvas and is not seen in a layout, but a map must keep its shape.
    this.stretch = places.guessed ? 1 : 1.3;
    this.mostScale = places.guessed ? Infinity : 200;
    /** Where each node is on the canvas, and a bit for each side beyond which it lies. */
    this.screen = { x: new Float32Array(n), y: new Float32Array(n), beyond: new Uint8Array(n) };
    this.radius = 1;
  }

  /** @param {number} element */
  locate(element) {
    const [a, b] = this.model.network.endsOf(element);
    return { x: (this.places.x[a] + this.places.x[b]) / 2, y: (this.places.y[a] + this.places.y[b]) / 2 };
  }

  /**
   * Returns the distance around an element that should be in view with it.
   * @param {number} element
   */
  surroundings(element) {
    const { x, y } = this.places;
    const centre = this.locate(element);
    const distances = new Float32Array(x.length).map((_, v) => Math.sqrt((x[v] - centre.x) ** 2 + (y[v] - centre.y) ** 2));
    const ends = 1.5 * distances[this.model.network.endsOf(element)[0]];
    return Math.max(ends, distances.sort()[Math.min(nodesAround, x.length >> 2)]);
  }

  /** @param {number} element */
  #onScreen(element) {
    const { x, y } = this.screen;
    const [a, b] = this.model.network.endsOf(element);
    return { x: (x[a] + x[b]) / 2, y: (y[a] + y[b]) / 2 };
  }

  /**
   * Describes what is at a place of the canvas, if anything is.
   * @param {number} atX
   * @param {number} atY
   * @param {Pieces} pieces
   * @returns {import("./stage.js").Spot | null}
   */
  spotAt(atX, atY, pieces) {
    const { x, y } = this.screen;
    const { network, members } = this.model;
    const distance = (/** @type {number} */ px, /** @type {number} */ py) => Math.sqrt((px - atX) ** 2 + (py - atY) ** 2);
    let [node, removed, least] = [-1, -1, this.radius + 8];
    for (let v = 0; v < x.length; v++) if (distance(x[v], y[v]) < least) [node, least] = [v, distance(x[v], y[v])];
    // What is removed is the more likely to be meant.
    least += this.radius < 3 ? 6 : 3;
    for (const element of members) {
      const at = this.#onScreen(element);
      if (distance(at.x, at.y) < least) [removed, least] = [element, distance(at.x, at.y)];
    }
    if (removed >= 0) return this.spotOf(removed);
    if (node < 0) return null;
    const lines = [network.nodeName(node), this.#facts(node), `In a piece of ${exact(pieces.sizes[pieces.of[node]])}`];
    return { x: this.places.x[node], y: this.places.y[node], lines };
  }

  /** @param {number} v */
  #facts(v) {
    const { network } = this.model;
    const facts = network.links ? `Links ${exact(network.graph.degree(v))}` : `Cost ${exact(network.cost(v))} · links ${exact(network.degree(v))}`;
    return this.places.guessed?.[v] ? `${facts} · no coordinates` : facts;
  }

  /**
   * @param {number} element
   * @returns {import("./stage.js").Spot}
   */
  spotOf(element) {
    const { network } = this.model;
    const facts = network.links ? `Cost ${exact(network.cost(element))}` : this.#facts(element);
    return { ...this.locate(element), element, lines: [network.name(element), facts, this.model.fate(element)] };
  }

  /**
   * @param {Frame} frame
   * @param {Pieces} pieces
   */
  draw(frame, pieces) {
    const view = this.#project(frame);
    this.radius = Math.max(0.5, Math.min(6, 0.11 * Math.sqrt((frame.width * frame.height) / view.nodes.length)));
    const removed = this.model.members.filter((element) => {
      const [a, b] = this.model.network.endsOf(element);
      return !(this.screen.beyond[a] & this.screen.beyond[b]);
    });
    const dense = view.nodes.length + view.edges.length > smoothInView;
    const rough = dense && removed.length > smoothRemoved;
    if (dense) this.#setPixels(frame, pieces, view, rough ? removed : new Int32Array(0));
    else this.#drawSmoothly(frame, pieces, view);
    this.#drawProtected(frame);
    if (!rough) this.#drawRemoved(frame, removed, dense);
    if (frame.names) this.#drawNames(frame, view.nodes, removed);
  }

  /**
   * Finds the nodes and edges that are in view, and about how long those edges are.
   * @param {Frame} frame
   */
  #project({ width, height, left, top, scaleX, scaleY }) {
    const { x, y, beyond } = this.screen;
    const { n, ends } = this.model.network.graph;
    const nodes = new Int32Array(n), edges = new Int32Array(ends.length / 2);
    let nodeCount = 0, edgeCount = 0, length = 0;
    for (let v = 0; v < n; v++) {
      const px = (x[v] = left + this.places.x[v] * scaleX), py = (y[v] = top + this.places.y[v] * scaleY);
      beyond[v] = (px < 0 ? 1 : px > width ? 2 : 0) | (py < 0 ? 4 : py > height ? 8 : 0);
      if (!beyond[v]) nodes[nodeCount++] = v;
    }
    for (let edge = 0; edge < edges.length; edge++) {
      const a = ends[2 * edge], b = ends[2 * edge + 1];
      if (beyond[a] & beyond[b]) continue;
      edges[edgeCount++] = edge;
      length += Math.min(width, Math.max(Math.abs(x[a] - x[b]), Math.abs(y[a] - y[b])));
    }
    return { nodes: nodes.subarray(0, nodeCount), edges: edges.subarray(0, edgeCount), length };
  }

  /**
   * Returns the piece that holds an edge, or -1 if the solution cuts it.
   * @param {number} edge
   * @param {Int32Array} of the piece of each vertex
   */
  #pieceWith(edge, of) {
    const { graph, links } = this.model.network;
    const piece = of[graph.ends[2 * edge]];
    return (links ? this.model.removed[edge] : piece !== of[graph.ends[2 * edge + 1]]) ? -1 : piece;
  }

  /**
   * @param {Frame} frame
   * @param {Pieces} pieces
   * @param {{nodes: Int32Array, edges: Int32Array, length: number}} view
   * @param {Int32Array} removed the elements to set as pixels too
   */
  #setPixels({ pen, theme, width, height }, { of, colours }, { nodes, edges, length }, removed) {
    const { x, y } = this.screen;
    const { network } = this.model;
    const { ends } = network.graph;
    const raster = new Raster(pen.canvas);
    // Edges that would cover the canvas are paler, so that the nodes show.
    const opacity = length > width * height && nodes.length < length / 20 ? edgeOpacity / 3 : edgeOpacity;
    const solid = Int32Array.from(theme.pieces, (colour) => Raster.pixel(colour));
    const pale = Int32Array.from(theme.pieces, (colour) => Raster.pixel(colour, opacity));
    const [cut, red] = [Raster.pixel(theme.cut, opacity), Raster.pixel(theme.removed)];
    const stride = Math.ceil((length * raster.ratio) / edgePixels) || 1;
    for (const drawingCut of [true, false]) {
      for (let i = 0; i < edges.length; i += stride) {
        const piece = this.#pieceWith(edges[i], of), a = ends[2 * edges[i]], b = ends[2 * edges[i] + 1];
        if (piece < 0 === drawingCut) raster.line(x[a], y[a], x[b], y[b], drawingCut ? cut : pale[colours[piece]]);
      }
    }
    const side = Math.max(1, Math.ceil(2 * this.radius * raster.ratio - 1));
    for (let i = 0; i < nodes.length; i++) {
      const v = nodes[i];
      if (of[v] >= 0) raster.square(x[v], y[v], side, solid[colours[of[v]]]);
    }
    const markSide = side + Math.round((removed.length < nodes.length / 20 ? 2 : 0) * raster.ratio);
    for (let i = 0; i < removed.length; i++) {
      const a = network.links ? ends[2 * removed[i]] : removed[i], b = network.links ? ends[2 * removed[i] + 1] : a;
      if (i % stride === 0) raster.line(x[a], y[a], x[b], y[b], red);
      raster.square((x[a] + x[b]) / 2, (y[a] + y[b]) / 2, markSide, red);
    }
    pen.putImageData(raster.image, 0, 0);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} edge
   */
  #stroke(pen, edge) {
    const { x, y } = this.screen;
    const { ends } = this.model.network.graph;
    pen.beginPath();
    pen.moveTo(x[ends[2 * edge]], y[ends[2 * edge]]);
    pen.lineTo(x[ends[2 * edge + 1]], y[ends[2 * edge + 1]]);
    pen.stroke();
  }

  /**
   * @param {Frame} frame
   * @param {Pieces} pieces
   * @param {{nodes: Int32Array, edges: Int32Array}} view
   */
  #drawSmoothly({ pen, theme }, { of, colours }, { nodes, edges }) {
    const { x, y } = this.screen;
    pen.strokeStyle = theme.cut;
    pen.lineWidth = Math.min(1, this.radius / 2.5);
    pen.setLineDash(edges.length <= 3 * namedInView ? [3, 3] : []);
    for (const edge of edges) if (this.#pieceWith(edge, of) < 0) this.#stroke(pen, edge);
    pen.setLineDash([]);
    pen.lineWidth = Math.max(0.7, Math.min(1.8, this.radius / 2.5));
    pen.globalAlpha = edgeOpacity;
    for (const edge of edges) {
      const piece = this.#pieceWith(edge, of);
      if (piece < 0) continue;
      pen.strokeStyle = theme.pieces[colours[piece]];
      this.#stroke(pen, edge);
    }
    pen.globalAlpha = 1;
    for (const v of nodes) if (of[v] >= 0) drawDisc(pen, { x: x[v], y: y[v], r: this.radius }, { fill: theme.pieces[colours[of[v]]] });
  }

  /** @param {Frame} frame */
  #drawProtected({ pen, theme, width, height }) {
    const { network } = this.model;
    const marks = Array.from(network.protected, (element) => this.#onScreen(element)).filter(({ x, y }) => x > 0 && y > 0 && x < width && y < height);
    if (marks.length > smoothRemoved) return;
    const r = network.links ? this.radius / 2 : this.radius;
    for (const at of marks) drawDisc(pen, { ...at, r }, { stroke: theme.ink, width: Math.max(1, Math.min(2, r / 2)), grow: 0.5 });
  }

  /**
   * @param {Frame} frame
   * @param {Int32Array} removed
   * @param {boolean} dense
   */
  #drawRemoved({ pen, theme }, removed, dense) {
    const { links } = this.model.network;
    pen.strokeStyle = theme.removed;
    pen.lineWidth = dense ? 1.5 : Math.max(1, this.radius / 2.2);
    if (links) for (const link of removed) this.#stroke(pen, link);
    // Many marks are drawn smaller, so as not to hide the pieces.
    const r = (links ? 0.5 : 1.4) * this.radius + Math.min(dense ? 4.5 : 3, 1 + 30 / Math.sqrt(removed.length));
    for (const element of removed) drawDiamond(pen, theme, { ...this.#onScreen(element), r });
  }

  /**
   * Names the most important first. Where every node has its name, a link needs none.
   * @param {Frame} frame
   * @param {Int32Array} nodes
   * @param {Int32Array} removed
   */
  #drawNames(frame, nodes, removed) {
    const { network, effects } = this.model;
    const { x, y } = this.screen;
    const few = nodes.length <= namedInView;
    const candidates = removed.length > smoothRemoved ? this.model.ranking(namedInView) : [...removed].sort((a, b) => effects[b] - effects[a]);
    const labels = candidates
      .map((element) => ({ ...this.#onScreen(element), name: network.name(element), removed: true, needed: few }))
      .filter((at) => at.x > 0 && at.y > 0 && at.x < frame.width && at.y < frame.height)
      .slice(0, !few ? namedRemoved : network.links ? 0 : Infinity);
    if (few) {
      const staying = [...nodes].filter((v) => network.links || !this.model.removed[v]).sort((a, b) => network.graph.degree(b) - network.graph.degree(a));
      labels.push(...staying.map((v) => ({ x: x[v], y: y[v], name: network.nodeName(v), removed: false, needed: false })));
    }
    drawLabels(frame, labels, Math.max(2, this.radius));
  }
}
