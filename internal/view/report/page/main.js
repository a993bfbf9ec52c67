import { find, part } from "../../bundle/shared/dom.js";
import { exact, percent } from "../../bundle/shared/numbers.js";
import { showBudgetNote, showTrust } from "./budget.js";
import { FrontChart, drawHistory, drawPieces } from "./chart.js";
import { layOut } from "./layout.js";
import { NetworkMap } from "./map.js";
import { Model } from "./model.js";
import { readPlaces } from "./places.js";
import { Stage, zoomStep } from "./stage.js";
import { linkRows, listClasses, listSolution, pageRows, recurringTable } from "./tables.js";

/** The milliseconds of layout after which the page answers the user again. */
const layoutSlice = 80;

/** @type {import("./model.js").Data} */
const data = JSON.parse(part("#data").textContent ?? "");
const model = new Model(data);
model.choose(data.start);

const lastPoint = data.points.length - 1;
const slider = find("#slider", HTMLInputElement);
const budget = find("#budget", HTMLInputElement);
const front = new FrontChart(find("#front", SVGSVGElement), model, choose);
const stage = new Stage(model);
const recurring = { [data.stretch]: recurringTable(model, data.stretch) };
recurring[lastPoint] ??= recurringTable(model, lastPoint);
let shownRows = pageRows;

/**
 * @param {number} index of a point, or past an end of the front
 * @param {number} [typed] the budget that chose it, if one did
 */
function choose(index, typed) {
  model.choose(Math.max(0, Math.min(lastPoint, index)));
  if (model.index > model.end) setEnd(lastPoint);
  if (typed === undefined) budget.value = String(model.point.cost);
  showBudgetNote(model, typed ?? NaN);
  showTrust(model, typed ?? NaN);
  slider.value = String(model.index);
  shownRows = pageRows;
  showFigures();
  front.mark();
  recurring[model.end].mark();
  listSolution(model, shownRows);
  part("#network-card").hidden = !model.pieces;
  part("#classes-card").hidden = Boolean(model.pieces);
  if (!model.pieces) listClasses(model);
  drawPieces(find("#pieces", SVGSVGElement), model.point.largest);
  stage.draw();
}

function showFigures() {
  const { point } = model;
  const { element, largest: countsLargest } = data.question;
  const largest = point.largest[0] ?? 0;
  /** @type {[string, number, string][]} */
  const figures = [
    ["cost", point.cost, `${percent(point.cost, data.totalCost)} of the cost of all ${element}s`],
    ["removed", point.removed, `${percent(point.removed, data.variables)} of the ${element}s`],
    ["count", point.count, data.count ? `${percent(point.count, data.count)} of the intact network's` : "none to begin with"],
    ["components", point.components, `${exact(point.classes[0]?.[0] ?? 0)} of a single node`],
    countsLargest ? ["other", point.pairs, "in all the pieces"] : ["other", largest, `${percent(largest, data.nodes)} of the nodes`],
  ];
  for (const [name, value, note] of figures) {
    part(`#${name}`).textContent = exact(value);
    part(`#${name}-note`).textContent = note;
  }
  slider.setAttribute("aria-valuetext", `cost ${exact(point.cost)}, ${model.counted(point.count)}`);
  part("#knee").setAttribute("aria-pressed", String(model.index === data.knee));
}

function drawCharts() {
  front.draw();
  const seconds = data.virtual ? "Virtual seconds" : "Seconds";
  drawHistory(find("#progress", SVGSVGElement), data.progress, part("#measure").textContent ?? "", seconds);
  drawHistory(find("#history", SVGSVGElement), data.history, "Hypervolume", seconds);
}

/**
 * Shows which of two buttons is chosen.
 * @param {string} first
 * @param {string} second
 * @param {boolean} secondChosen
 */
function setSwitch(first, second, secondChosen) {
  part(first).setAttribute("aria-pressed", String(!secondChosen));
  part(second).setAttribute("aria-pressed", String(secondChosen));
}

/** @param {boolean} logarithmic */
function setScale(logarithmic) {
  setSwitch("#linear", "#log", logarithmic);
  front.logarithmic = logarithmic;
  front.draw();
}

/** @param {number} end the last point that the slider, the cost axis and the strips reach */
function setEnd(end) {
  model.end = end;
  setSwitch("#stretch", "#whole", end === lastPoint);
  slider.max = String(end);
  recurring[end].show();
  recurring[end].mark();
  // On a linear scale, a front that falls this steeply would lie on its axes.
  setScale(data.points[model.within(data.points[end].cost / 4)].count < data.count / 100);
}

/** @param {boolean} bubbles */
function setView(bubbles) {
  setSwitch("#show-map", "#show-bubbles", bubbles);
  part("#lone-key").textContent = bubbles ? "lone nodes and the smallest pieces" : "alone";
  part("#protected-key").hidden = bubbles || model.network.protected.length === 0;
  stage.showsBubbles = bubbles;
}

function listen() {
  const view = (/** @type {boolean} */ bubbles) => () => {
    setView(bubbles);
    stage.fit();
  };
  /** @type {Record<string, () => void>} */
  const clicks = {
    previous: () => choose(model.index - 1),
    next: () => choose(model.index + 1),
    knee: () => choose(data.knee),
    stretch: () => {
      if (model.index > data.stretch) choose(data.stretch);
      setEnd(data.stretch);
    },
    whole: () => setEnd(lastPoint),
    linear: () => setScale(false),
    log: () => setScale(true),
    more: () => listSolution(model, (shownRows *= 4)),
    "show-map": view(false),
    "show-bubbles": view(true),
    "visit-previous": () => stage.visit(-1),
    "visit-next": () => stage.visit(1),
    "zoom-in": () => stage.zoom(zoomStep),
    "zoom-out": () => stage.zoom(1 / zoomStep),
    "zoom-fit": () => stage.fit(),
    names: () => stage.draw(),
  };
  for (const [id, act] of Object.entries(clicks)) part(`#${id}`).addEventListener("click", act);
  slider.addEventListener("input", () => choose(slider.valueAsNumber));
  budget.addEventListener("input", () => {
    const typed = budget.valueAsNumber;
    choose(Number.isNaN(typed) ? model.index : model.within(typed), typed);
  });
  part("#find").addEventListener("input", () => listSolution(model, shownRows));
  for (const table of ["#solution", "#recurring"]) linkRows(part(table), stage);
  window.addEventListener("resize", () => {
    drawCharts();
    drawPieces(find("#pieces", SVGSVGElement), model.point.largest);
    stage.draw();
  });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => stage.draw());
}

/** Lays the network out in slices, between which the page answers the user. */
async function findPlaces() {
  const work = layOut(model.network.graph, stage.aspect);
  let round = work.next();
  for (let sliceEnd = performance.now() + layoutSlice; !round.done; round = work.next()) {
    // A hidden tab's timers are slowed to one a second, and nobody waits for its answers.
    if (performance.now() < sliceEnd || document.hidden) continue;
    await new Promise((resume) => setTimeout(resume));
    sliceEnd = performance.now() + layoutSlice;
  }
  return round.value;
}

if (data.places) {
  stage.map = new NetworkMap(model, readPlaces(data.places, model.network.graph));
  part("#show-map").textContent = "Map";
}
part("#range").hidden = data.stretch === lastPoint;
part("#views").hidden = !data.places && !data.layOut;
listen();
setView(!data.places && !data.layOut);
setEnd(data.stretch);
choose(data.start);
drawCharts();
if (data.layOut) {
  stage.map = new NetworkMap(model, await findPlaces());
  stage.draw();
}
document.body.dataset.ready = "true";
