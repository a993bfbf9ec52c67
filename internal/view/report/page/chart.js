import { part, svg } from "../../bundle/shared/dom.js";
import { brief, exact, roundTicks } from "../../bundle/shared/numbers.js";
import { usualColour } from "./colours.js";

/** @typedef {import("./model.js").Model} Model */

/**
 * @typedef {object} Scale
 * @property {(value: number) => number} share of the axis at which a value lies
 * @property {[number, string][]} ticks
 */

/** Past this many, the points of a front merge into its line. */
const maxDots = 80;

/** About the pixels that a digit of a label takes. */
const digitWidth = 6.5;

const rounded = new Intl.NumberFormat("en", { notation: "compact" }).format;

/**
 * @param {number} low
 * @param {number} high
 * @param {number} minStep between ticks
 * @returns {Scale}
 */
function linearScale(low, high, minStep = 0) {
  const span = high - low || 1;
  const { step, values } = roundTicks(low, span, minStep);
  const label = step >= 1000 ? brief : exact;
  return { share: (value) => (value - low) / span, ticks: values.map((value) => [value, label(value)]) };
}

/**
 * A scale of whole numbers that gives zero a place, half a decade below one.
 * @param {number} high
 * @returns {Scale}
 */
function logScale(high) {
  /** @type {[number, string][]} */
  const ticks = [[0, "0"]];
  for (let value = 1; value <= high; value *= 10) ticks.push([value, brief(value)]);
  const span = Math.log10(Math.max(1, high)) + 0.5;
  return { share: (value) => (value > 0 ? (Math.log10(value) + 0.5) / span : 0), ticks };
}

/**
 * Draws axes and a stepped curve in place of a chart's content.
 * @param {SVGSVGElement} chart
 * @param {[number, number][]} values
 * @param {[Scale, string]} across
 * @param {[Scale, string]} up
 */
function stepChart(chart, values, [across, acrossTitle], [up, upTitle]) {
  const { width, height } = chart.getBoundingClientRect();
  const left = 30 + digitWidth * Math.max(...up.ticks.map(([, label]) => label.length));
  const [right, top, bottom] = [width - 16, 16, height - 38];
  const x = (/** @type {number} */ value) => left + across.share(value) * (right - left);
  const y = (/** @type {number} */ value) => bottom - up.share(value) * (bottom - top);
  const steps = values.map(([a, b], i) => (i ? `H${x(a).toFixed(1)}V${y(b).toFixed(1)}` : `M${x(a)} ${y(b)}`)).join("");
  const crowded = across.ticks.some(([, label]) => (label.length + 1) * digitWidth * across.ticks.length > right - left);
  chart.replaceChildren(
    ...across.ticks.flatMap(([value, label], i) => [
      svg("path", { class: "grid", d: `M${x(value)} ${top}V${bottom}` }),
      svg("text", { x: x(value), y: bottom + 16, "text-anchor": "middle" }, crowded && i % 2 ? "" : label),
    ]),
    ...up.ticks.flatMap(([value, label]) => [
      svg("path", { class: "grid", d: `M${left} ${y(value)}H${right}` }),
      svg("text", { x: left - 8, y: y(value) + 4, "text-anchor": "end" }, label),
    ]),
    svg("text", { x: (left + right) / 2, y: height - 4, "text-anchor": "middle" }, acrossTitle),
    svg("text", { transform: `translate(10 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, upTitle),
    svg("path", { class: "area", d: `${steps}V${bottom}H${x(values[0][0])}` }),
    svg("path", { class: "curve", d: steps }),
  );
  return { x, y, left, bottom };
}

/** The front, on which a click or a drag chooses a point. */
export class FrontChart {
  /**
   * @param {SVGSVGElement} chart
   * @param {Model} model
   * @param {(index: number) => void} choose
   */
  constructor(chart, model, choose) {
    this.chart = chart;
    this.model = model;
    this.logarithmic = false;
    this.marker = svg("g", {});
    this.frame = this.draw();
    const follow = (/** @type {PointerEvent} */ event) => {
      if (event.buttons !== 1) return;
      const at = event.clientX - chart.getBoundingClientRect().left;
      const distances = model.data.points.slice(0, model.end + 1).map((point) => Math.abs(this.frame.x(point.cost) - at));
      choose(distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0));
    };
    chart.addEventListener("pointerdown", follow);
    chart.addEventListener("pointermove", follow);
  }

  /** @returns {ReturnType<typeof stepChart>} */
  draw() {
    const { knee, count: most, question, trust } = this.model.data;
    const points = this.model.data.points.slice(0, this.model.end + 1);
    const { x, y, bottom } = (this.frame = stepChart(
      this.chart,
      points.map((point) => [point.cost, point.count]),
      [linearScale(0, points[points.length - 1].cost), `Cost of the removed ${question.element}s`],
      [this.logarithmic ? logScale(most) : linearScale(0, most, 1), this.chart.dataset.counted ?? ""],
    ));
    const improving = points.map((point, i) =>
      trust[point.trust].verdict === "improving" ? `M${(x(point.cost) - 1).toFixed(1)} ${bottom + 3}H${(x((points[i + 1] ?? point).cost) + 1).toFixed(1)}` : "").join("");
    this.chart.append(svg("path", { class: "improving", d: improving }));
    part("#improving-key").hidden = !improving;
    if (points.length <= maxDots) {
      this.chart.append(...points.map((point) => svg("circle", { class: "dot", cx: x(point.cost), cy: y(point.count), r: 2.5 })));
    }
    const [cx, cy] = [x(points[knee].cost), y(points[knee].count)];
    const inward = points[knee].cost > 0.9 * points[points.length - 1].cost ? -32 : 8;
    this.chart.append(svg("circle", { class: "knee", cx, cy, r: 4 }), svg("text", { x: cx + inward, y: cy - 8 }, "knee"), this.marker);
    this.mark();
    return this.frame;
  }

  mark() {
    const { x, y, left, bottom } = this.frame;
    const [cx, cy] = [x(this.model.point.cost), y(this.model.point.count)];
    this.marker.replaceChildren(
      svg("path", { class: "guide", d: `M${left} ${cy}H${cx}V${bottom}` }),
      svg("circle", { class: "chosen", cx, cy, r: 6 }),
    );
  }
}

/**
 * @param {SVGSVGElement} chart
 * @param {[number, number][]} history seconds and a measure
 * @param {string} name of the measure
 * @param {string} seconds the name of the time axis
 */
export function drawHistory(chart, history, name, seconds) {
  // The first front may be "remove nothing" alone, whose measure would flatten all that follows.
  const apart = (/** @type {number} */ a, /** @type {number} */ b) => Math.min(a, b) < Math.max(a, b) / 2;
  const moments = history.length > 2 && apart(history[0][1], history[1][1]) ? history.slice(1) : history;
  if (moments.length === 0) return;
  const values = moments.map(([, value]) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max((high - low) / 10, 1e-6 * high) || 1;
  const time = linearScale(0, moments[moments.length - 1][0]);
  const { x, y } = stepChart(chart, moments, [time, seconds], [linearScale(Math.max(0, low - margin), high + margin), name]);
  const [end, last] = moments[moments.length - 1];
  chart.append(svg("circle", { class: "dot", cx: x(end), cy: y(last), r: 3 }));
}

/**
 * @param {SVGSVGElement} chart
 * @param {number[]} sizes falling
 */
export function drawPieces(chart, sizes) {
  const { width, height } = chart.getBoundingClientRect();
  const slot = width / 10;
  chart.replaceChildren(
    svg("path", { class: "grid", d: `M0 ${height - 1}H${width}` }),
    ...sizes.flatMap((size, rank) => {
      const tall = Math.max(2, (size / sizes[0]) * (height - 26));
      const y = height - 1 - tall;
      return [
        svg("rect", { x: rank * slot + 4, y, width: Math.max(1, slot - 8), height: tall, rx: 2, style: `fill: var(--piece-${usualColour(rank, size)})` }),
        svg("text", { x: (rank + 0.5) * slot, y: y - 5, "text-anchor": "middle" }, exact(size).length * digitWidth < slot ? exact(size) : rounded(size)),
      ];
    }),
  );
}
