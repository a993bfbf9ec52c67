// Draws the front, and the marks along the scrubber.
import { drawDisc, prepare } from "../../../view/bundle/shared/canvas.js";
import { brief, roundTicks } from "../../../view/bundle/shared/numbers.js";
import { colour } from "./colours.js";
import { Role, frontOf, isLost, roleOf, untold } from "./model.js";

/** @import { Model, Value } from "./model.js" */

/**
 * Returns 0 and the powers of ten up to a value.
 * @param {number} most
 */
const powerTicks = (most) => [0, ...Array.from({ length: Math.floor(Math.log10(most)) }, (_, i) => 10 ** (i + 1))];

/**
 * Plots the archive's front over the membranes' solutions and the front at the end.
 * @param {HTMLCanvasElement} canvas
 * @param {Model} model
 * @param {number} position
 * @param {boolean} logarithmic
 * @param {boolean} growing Whether the run goes on.
 * @returns {number} The points on the front.
 */
export function drawFront(canvas, model, position, logarithmic, growing) {
  const { pen, width, height } = prepare(canvas);
  const [left, right, top, bottom] = [42, width - 12, 20, height - 32];
  const [mostCost, mostPairs] = [model.most.cost || 1, model.most.pairs || 1];
  const scale = logarithmic ? Math.log1p : Number;
  /** @param {number} cost */
  const x = (cost) => left + (cost / mostCost) * (right - left);
  /** @param {number} pairs */
  const y = (pairs) => bottom - (scale(pairs) / scale(mostPairs)) * (bottom - top);

  pen.font = "11px system-ui, sans-serif";
  pen.fillStyle = colour("faint");
  pen.strokeStyle = colour("line");
  pen.fillText(model.run.question.counts, 0, 10);
  pen.textAlign = "right";
  for (const tick of logarithmic ? powerTicks(mostPairs) : roundTicks(0, mostPairs).values) {
    pen.stroke(new Path2D(`M${left} ${y(tick)}H${right}`));
    pen.fillText(brief(tick), left - 6, y(tick) + 4);
  }
  pen.fillText(`● archive  ○ membranes  ┄ ${growing ? "latest" : "at the end"}`, right, 10);
  pen.textAlign = "center";
  for (const tick of roundTicks(0, mostCost).values) pen.fillText(brief(tick), x(tick), bottom + 15);
  pen.fillText("cost", (left + right) / 2, height - 3);

  /** @param {Value[]} front */
  const staircase = (front) => new Path2D(front.map((v, i) => (i ? `H${x(v.cost)}V` : `M${x(v.cost)} `) + y(v.pairs)).join(""));
  pen.strokeStyle = colour("faint");
  pen.setLineDash([3, 3]);
  pen.stroke(staircase(model.finalFront));
  pen.setLineDash([]);

  const held = model.holdings(position);
  for (const { actor, value } of held.values()) {
    if (value && roleOf(actor) === Role.membrane) drawDisc(pen, { x: x(value.cost), y: y(value.pairs), r: 3 }, { stroke: `${colour("blue")}80` });
  }
  const front = frontOf(held);
  pen.strokeStyle = colour("good");
  pen.lineWidth = 1.5;
  pen.stroke(staircase(front));
  for (const value of front) drawDisc(pen, { x: x(value.cost), y: y(value.pairs), r: 2 }, { fill: colour("good") });
  return front.length;
}

/**
 * Marks where solutions were archived, messages lost and actors crashed, in a row each,
 * and below them while the scenario disturbed the run.
 * @param {HTMLCanvasElement} canvas
 * @param {Model} model
 */
export function drawMarks(canvas, model) {
  const { pen, width, height } = prepare(canvas);
  const rows = [
    { fill: colour("good"), positions: model.changes.filter((c) => c.value && roleOf(c.actor) === Role.archived).map((c) => c.at) },
    { fill: colour("dead"), positions: model.messages.filter(isLost).map((m) => m.end) },
    { fill: colour("bad"), positions: model.messages.filter((m) => m.verdict === "crashed").map((m) => m.end) },
  ];
  canvas.title = "Green: solutions archived. Grey: messages lost. Red: crashes. Amber: the scenario is in force.";
  const rowHeight = height / (rows.length + 1);
  rows.forEach(({ fill, positions }, row) => {
    const counts = new Array(Math.ceil(width / 2) + 1).fill(0);
    for (const position of positions) counts[Math.floor(((position / (model.messages.length || 1)) * (width - 2)) / 2)]++;
    const most = Math.max(1, ...counts);
    pen.fillStyle = fill;
    counts.forEach((count, i) => {
      pen.globalAlpha = count && 0.15 + (0.85 * count) / most;
      pen.fillRect(2 * i, row * rowHeight, 2, rowHeight - 2);
    });
  });
  /** @param {number} time */
  const x = (time) => (time === untold ? width : (model.positionAt(time - 1) / (model.messages.length || 1)) * width);
  pen.globalAlpha = 0.6;
  pen.fillStyle = colour("warning");
  for (const { from, until } of model.effects) pen.fillRect(x(from), rows.length * rowHeight, Math.max(2, x(until) - x(from)), rowHeight - 2);
}
