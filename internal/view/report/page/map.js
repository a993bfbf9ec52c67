import { drawDisc } from "../../bundle/shared/canvas.js";
import { exact } from "../../bundle/shared/numbers.js";
import { drawDiamond, drawLabels } from "./labels.js";
import { extent } from "./places.js";
import { Raster, toPixel } from "./raster.js";
import { scratch } from "./scratch.js";

/** @typedef {import("./model.js").Model} Model */
/** @typedef {import("./pieces.js").Pieces} Pieces */
/** @typedef {import("./stage.js").Frame} Frame */

/**
 * What is in view. It is kept until the map is moved, so that another budget only has to colour it.
 * @typedef {object} View
 * @property {string} key
 * @property {Int32Array} nodes
 * @property {Int32Array} edges
 * @property {number} length of those edges, about
 * @property {Int32Array} [owners] for each pixel, 1 + a node, or -1 - an edge, or 0
 */

/** With at most this many nodes in view, all are named. With more, so many of the removed elements are. */
const [namedInView, namedRemoved] = [120, 12];

/** With more nodes and edges in view than this, they are set as pixels. So are the marks of more removed elements. */
const [smoothInView, smoothRemoved] = [9000, 600];

/** The pixels that the edges of one drawing may take. Beyond them, an even sample of the edges is drawn. */
const edgePixels = 5e6;

/** Zooming to an element leaves about this many nodes around it. */
const nodesAround = 40;

/** The opacity of smooth edges, of those that are one pixel wide, and of those where they are crowded. */
const [edgeOpacity, thinOpacity, crowdedOpacity] = [0.55, 0.75, 0.2];

/** The network with each node in its place, be that from coordinates or from a layout. */
export class NetworkMap {
  /** @type {View | undefined} */
  #view;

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
    const key = [frame.width, frame.height, frame.left, frame.top, frame.scaleX, devicePixelRatio].join();
    if (this.#view?.key !== key) this.#view = { key, ...this.#project(frame) };
    const view = this.#view;
    this.radius = Math.max(0.5, Math.min(6, 0.11 * Math.sqrt((frame.width * frame.height) / view.nodes.length)));
    const removed = this.#removedInView();
    const dense = view.nodes.length + view.edges.length > smoothInView;
    const rough = dense && removed.length > smoothRemoved;
    if (dense) this.#setPixels(frame, pieces, view, rough ? removed : new Int32Array(0));
    else this.#drawSmoothly(frame, pieces, view);
    this.#drawProtected(frame);
    if (!rough) this.#drawRemoved(frame, removed, dense);
    if (frame.names) this.#drawNames(frame, view.nodes, removed);
  }

  #removedInView() {
    const { members, network: { links, graph: { ends } } } = this.model;
    const { beyond } = this.screen;
    const found = scratch("removedInView", members.length);
    let count = 0;
    for (let i = 0; i < members.length; i++) {
      const element = members[i];
      if (!(links ? beyond[ends[2 * element]] & beyond[ends[2 * element + 1]] : beyond[element])) found[count++] = element;
    }
    return found.subarray(0, count);
  }

  /**
   * Finds the nodes and edges that are in view, and about how long those edges are.
   * @param {Frame} frame
   */
  #project({ width, height, left, top, scaleX, scaleY }) {
    const { x, y, beyond } = this.screen;
    const { n, ends } = this.model.network.graph;
    const nodes = scratch("nodesInView", n), edges = scratch("edgesInView", ends.length / 2);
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

  /** The side of a node's square, in the pixels of the device. */
  get #nodeSide() {
    return Math.max(1, Math.round(2 * this.radius * devicePixelRatio));
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {View} view
   */
  #findOwners(canvas, { nodes, edges, length }) {
    const { x, y } = this.screen;
    const { ends } = this.model.network.graph;
    const raster = new Raster(canvas, "owners");
    const [stride, side] = [Math.ceil((length * raster.ratio) / edgePixels) || 1, this.#nodeSide];
    for (let i = 0; i < edges.length; i += stride) {
      const a = ends[2 * edges[i]], b = ends[2 * edges[i] + 1];
      raster.line(x[a], y[a], x[b], y[b], -1 - edges[i]);
    }
    for (let i = 0; i < nodes.length; i++) raster.square(x[nodes[i]], y[nodes[i]], side, 1 + nodes[i]);
    return raster.pixels;
  }

  /**
   * @param {Frame} frame
   * @param {Pieces} pieces
   * @param {View} view
   * @param {Int32Array} removed the elements to set as pixels too
   */
  #setPixels({ pen, theme, width, height }, { of, colours }, view, removed) {
    const owners = (view.owners ??= this.#findOwners(pen.canvas, view));
    // Edges that would cover the canvas are paler, so that the nodes show.
    const opacity = view.length > width * height && view.nodes.length < view.length / 20 ? crowdedOpacity : thinOpacity;
    const solid = Int32Array.from(theme.pieces, (colour) => toPixel(colour));
    const pale = Int32Array.from(theme.pieces, (colour) => toPixel(colour, opacity));
    const cut = toPixel(theme.cut, opacity);
    const raster = new Raster(pen.canvas, "pixels");
    const { pixels } = raster;
    for (let i = 0; i < owners.length; i++) {
      const owner = owners[i];
      if (owner === 0) continue;
      const piece = owner > 0 ? of[owner - 1] : this.#pieceWith(-1 - owner, of);
      pixels[i] = piece < 0 ? cut : owner > 0 ? solid[colours[piece]] : pale[colours[piece]];
    }
    this.#setRemoved(raster, view, removed, toPixel(theme.removed));
    pen.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer, 0, pixels.byteLength), raster.width), 0, 0);
  }

  /**
   * @param {Raster} raster
   * @param {View} view
   * @param {Int32Array} removed
   * @param {number} red
   */
  #setRemoved(raster, view, removed, red) {
    const { x, y } = this.screen;
    const { links, graph: { ends } } = this.model.network;
    // Marks that are few among the nodes can be larger without hiding the pieces.
    const side = this.#nodeSide + Math.round((removed.length < view.nodes.length / 20 ? 2 : 0) * raster.ratio);
    const stride = Math.ceil((view.length * removed.length) / view.edges.length / edgePixels) || 1;
    for (let i = 0; i < removed.length; i++) {
      const a = links ? ends[2 * removed[i]] : removed[i], b = links ? ends[2 * removed[i] + 1] : a;
      if (links && i % stride === 0) raster.line(x[a], y[a], x[b], y[b], red);
      raster.square((x[a] + x[b]) / 2, (y[a] + y[b]) / 2, side, red);
    }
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
   * @param {View} view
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
    const candidates = removed.length > smoothRemoved ? this.model.ranking(2 * namedRemoved) : [...removed].sort((a, b) => effects[b] - effects[a]);
    const labels = candidates
      .map((element) => ({ ...this.#onScreen(element), name: network.name(element), removed: true, needed: few }))
      .filter((at) => at.x > 0 && at.y > 0 && at.x < frame.width && at.y < frame.height)
      .slice(0, network.links ? (few ? 0 : namedRemoved / 2) : few ? Infinity : namedRemoved);
    if (few) {
      const staying = [...nodes].filter((v) => network.links || !this.model.removed[v]).sort((a, b) => network.graph.degree(b) - network.graph.degree(a));
      labels.push(...staying.map((v) => ({ x: x[v], y: y[v], name: network.nodeName(v), removed: false, needed: false })));
    }
    drawLabels(frame, labels, Math.max(2, this.radius));
  }
}
