import { readDoubles, readGaps, readNumbers, readSigned } from "./decode.js";
import { Graph } from "./graph.js";

/** @typedef {import("./decode.js").Coded} Coded */

/**
 * What network.go writes and explains.
 * @typedef {object} CodedNetwork
 * @property {boolean} whole
 * @property {number} elements
 * @property {number} vertices
 * @property {string} ids
 * @property {string} labels
 * @property {Coded} costs
 * @property {Coded} protected
 * @property {Coded} degrees
 * @property {Coded} sizes
 * @property {Coded} edges
 */

/** The graph, with the names and costs of its elements: the nodes or links that can be removed. */
export class Network {
  /**
   * @param {CodedNetwork} coded
   * @param {boolean} links whether the elements are links
   */
  constructor(coded, links) {
    this.links = links;
    this.whole = coded.whole;
    this.elements = coded.elements;
    this.ids = coded.ids.split("\n");
    this.labels = coded.labels.split("\n");
    this.cost = readDoubles(coded.costs);
    this.protected = readGaps(coded.protected);
    this.degrees = readNumbers(coded.degrees);
    /** The nodes that each vertex stands for. */
    this.sizes = coded.whole ? new Int32Array(coded.vertices).fill(1) : readNumbers(coded.sizes);
    const ends = readSigned(coded.edges);
    for (let i = 0; i < ends.length; i += 2) {
      if (i > 0) ends[i] += ends[i - 2];
      ends[i + 1] += ends[i];
    }
    this.graph = new Graph(coded.vertices, ends);
  }

  /** @param {number} v a node of a whole graph */
  nodeName(v) {
    return this.labels[v] || this.ids[v];
  }

  /** @param {number} element */
  name(element) {
    return this.links && this.whole ? this.endsOf(element).map((v) => this.nodeName(v)).join(" – ") : this.nodeName(element);
  }

  /** @param {number} element */
  id(element) {
    return this.links && this.whole ? this.endsOf(element).map((v) => this.ids[v]).join(" – ") : this.ids[element];
  }

  /**
   * Returns the two vertices of a link, or twice that of a node.
   * @param {number} element
   */
  endsOf(element) {
    return this.links ? [this.graph.ends[2 * element], this.graph.ends[2 * element + 1]] : [element, element];
  }

  /**
   * Returns the number of a node's links, or 0 for a link.
   * @param {number} element
   */
  degree(element) {
    if (this.links) return 0;
    return this.whole ? this.graph.degree(element) : this.degrees[element];
  }
}
