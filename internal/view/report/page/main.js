import { find, part } from "../../bundle/shared/dom.js";
import { exact, percent } from "../../bundle/shared/numbers.js";
import { showBudgetNote } from "./budget.js";
import { FrontChart, drawHistory, drawPieces } from "./chart.js";
import { Drawing } from "./drawing.js";
import { layOut } from "./layout.js";
import { Model } from "./model.js";
import { listClasses, listRecurring, listSolution, pageRows } from "./tables.js";

/** @type {import("./model.js").Data} */
const data = JSON.parse(part("#data").textContent ?? "");
const model = new Model(data);
model.choose(data.start);

const slider = find("#slider", HTMLInputElement);
const budget = find("#budget", HTMLInputElement);
const front = new FrontChart(find("#front", SVGSVGElement), model, choose);
const markRecurring = listRecurring(model);
/** @type {Drawing | undefined} */
let drawing;
let shownRows = pageRows;

/**
 * @param {number} index of a point, or past an end of the front
 * @param {number} [typed] the budget that chose it, if one did
 */
function choose(index, typed) {
  model.choose(Math.max(0, Math.min(data.points.length - 1, index)));
  if (typed === undefined) budget.value = String(model.point.cost);
  showBudgetNote(model, typed ?? NaN);
  slider.value = String(model.index);
  shownRows = pageRows;
  showFigures();
  front.mark();
  markRecurring();
  drawPieces(find("#pieces", SVGSVGElement), model.point.largest);
  listSolution(model, shownRows);
  if (data.draw) drawing?.draw();
  else listClasses(model);
}

function showFigures() {
  const { point } = model;
  const largest = point.largest[0] ?? 0;
  /** @type {[string, number, string][]} */
  const figures = [
    ["cost", point.cost, `${percent(point.cost, data.totalCost)} of the cost of all nodes`],
    ["removed", point.removed, `${percent(point.removed, data.nodes)} of the nodes`],
    ["pairs", point.pairs, data.pairs ? `${percent(point.pairs, data.pairs)} of the intact network's` : "none to begin with"],
    ["components", point.components, `${exact(point.classes[0]?.[0] ?? 0)} of a single node`],
    ["largest", largest, `${percent(largest, data.nodes)} of the nodes`],
  ];
  for (const [name, value, note] of figures) {
    part(`#${name}`).textContent = exact(value);
    part(`#${name}-note`).textContent = note;
  }
  slider.setAttribute("aria-valuetext", `cost ${exact(point.cost)}, ${exact(point.pairs)} connected pairs`);
  part("#knee").setAttribute("aria-pressed", String(model.index === data.knee));
}

function redraw() {
  front.draw();
  drawPieces(find("#pieces", SVGSVGElement), model.point.largest);
  const seconds = data.virtual ? "Virtual seconds" : "Seconds";
  drawHistory(find("#progress", SVGSVGElement), data.progress, part("#measure").textContent ?? "", seconds);
  drawHistory(find("#history", SVGSVGElement), data.history, "Hypervolume", seconds);
  drawing?.draw();
}

/** @param {boolean} logarithmic */
function setScale(logarithmic) {
  part("#log").setAttribute("aria-pressed", String(logarithmic));
  part("#linear").setAttribute("aria-pressed", String(!logarithmic));
  front.logarithmic = logarithmic;
  front.draw();
}

function listen() {
  /** @type {Record<string, () => void>} */
  const clicks = {
    previous: () => choose(model.index - 1),
    next: () => choose(model.index + 1),
    knee: () => choose(data.knee),
    linear: () => setScale(false),
    log: () => setScale(true),
    more: () => listSolution(model, (shownRows *= 4)),
    "zoom-in": () => drawing?.zoom(1.6),
    "zoom-out": () => drawing?.zoom(1 / 1.6),
    "zoom-fit": () => drawing?.zoom(0),
    names: () => {
      if (drawing) drawing.names = find("#names", HTMLInputElement).checked;
      drawing?.draw();
    },
  };
  for (const [id, act] of Object.entries(clicks)) part(`#${id}`).addEventListener("click", act);
  slider.addEventListener("input", () => choose(slider.valueAsNumber));
  budget.addEventListener("input", () => {
    const typed = budget.valueAsNumber;
    choose(Number.isNaN(typed) ? model.index : model.within(typed), typed);
  });
  part("#find").addEventListener("input", () => listSolution(model, shownRows));
  for (const table of [part("#solution"), part("#recurring")]) {
    table.addEventListener("pointerover", ({ target }) => {
      if (target instanceof Element) drawing?.point(Number(target.closest("tr")?.dataset.node ?? -1));
    });
    table.addEventListener("pointerleave", () => drawing?.point(-1));
  }
  window.addEventListener("resize", redraw);
}

/** Lays the network out in slices, between which the page answers the user. */
async function startDrawing() {
  const canvas = find("#network", HTMLCanvasElement);
  const work = layOut(model.neighbours, canvas.clientWidth / canvas.clientHeight || 1);
  let round = work.next();
  for (let sliceEnd = performance.now() + 50; !round.done; round = work.next()) {
    // A hidden tab's timers are slowed to one a second, and nobody waits for its answers.
    if (performance.now() < sliceEnd || document.hidden) continue;
    await new Promise((resume) => setTimeout(resume));
    sliceEnd = performance.now() + 50;
  }
  drawing = new Drawing(canvas, model, round.value);
  drawing.names = find("#names", HTMLInputElement).checked;
  drawing.draw();
  part("#waiting").hidden = true;
}

slider.max = String(data.points.length - 1);
part("#network-card").hidden = !data.draw;
part("#classes-card").hidden = data.draw;
part("#protected-key").hidden = data.protected.length === 0;
if (!data.links) document.querySelectorAll(".ranked").forEach((heading) => heading.remove());
listen();
// On a linear scale, a front that falls this steeply would lie on its axes.
setScale(data.points[data.points.length >> 2].pairs < data.pairs / 100);
choose(data.start);
redraw();
if (data.draw) await startDrawing();
document.body.dataset.ready = "true";
