// Playback, filters and the log's lines.
import { find, part } from "../../../view/bundle/shared/dom.js";
import { exact } from "../../../view/bundle/shared/numbers.js";
import { Model, countWhile, nameOf, roleNames, roleOf } from "./model.js";
import { drawFront, drawMarks } from "./plots.js";
import { Stage, colourOf } from "./stage.js";

/** @import { Actor, Message } from "./model.js" */

/** @param {number} nanoseconds */
const milliseconds = (nanoseconds) => `${(nanoseconds / 1e6).toFixed(3)} ms`;

/** @param {number} nanoseconds */
const shortDuration = (nanoseconds) =>
  nanoseconds < 999500 ? `${Number((nanoseconds / 1e3).toPrecision(3))} µs` : `${Number((nanoseconds / 1e6).toPrecision(3))} ms`;

class Player {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.stage = new Stage(find("#stage", HTMLCanvasElement), model);
    this.scrubber = find("#scrubber", HTMLInputElement);
    this.speed = find("#speed", HTMLSelectElement);
    this.actor = find("#actor", HTMLInputElement);
    this.division = find("#division", HTMLInputElement);
    this.verdict = find("#verdict", HTMLSelectElement);
    this.logarithmic = find("#logarithmic", HTMLInputElement);
    this.boxes = model.types.map(addTypeBox);
    this.shown = model.messages;
    // The page opens at the first division, when the membranes are in place.
    this.position = Math.max(0, model.messages.findIndex((m) => m.division > 0));
    /** The pending animation frame while playing, and else 0. */
    this.frame = 0;

    // On a linear scale, most fronts cling to the axes.
    this.logarithmic.checked = model.finalFront[model.finalFront.length >> 1]?.pairs < model.most.pairs / 20;
    this.scrubber.max = String(model.messages.length);
    const verdicts = [...new Set(model.messages.map((m) => m.verdict))].filter(Boolean).sort();
    this.verdict.append(...verdicts.map((verdict) => new Option(verdict)));
    this.listen();
    this.listenOnStage();
    this.render();
  }

  listen() {
    /** @type {(id: string, action: () => void) => void} */
    const onClick = (id, action) => part(`#${id}`).addEventListener("click", action);
    onClick("play", () => this.toggle());
    onClick("back", () => this.step(-1));
    onClick("forward", () => this.step(1));
    for (const id of ["all", "none"]) {
      onClick(id, () => {
        for (const box of this.boxes) box.checked = id === "all";
        if (id === "all") this.actor.value = this.division.value = this.verdict.value = "";
        this.filter();
      });
    }
    this.scrubber.addEventListener("input", () => this.seek(this.scrubber.valueAsNumber));
    this.logarithmic.addEventListener("input", () => this.render());
    part("#filters").addEventListener("input", () => this.filter());
    document.addEventListener("keydown", (event) => {
      const target = /** @type {Element} */ (event.target);
      if (target.matches("select, input:not([type=range])") || event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.key === "ArrowLeft" || event.key === "ArrowRight") this.step(event.key === "ArrowLeft" ? -1 : 1);
      else if (event.key === " " && !target.matches("button")) this.toggle();
      else return;
      event.preventDefault();
    });
    new ResizeObserver(() => {
      drawMarks(find("#marks", HTMLCanvasElement), this.model);
      this.render();
    }).observe(this.stage.canvas);
  }

  listenOnStage() {
    const [canvas, tip] = [this.stage.canvas, part("#tip")];
    canvas.addEventListener("click", (event) => {
      const actor = this.stage.actorAt(event.offsetX, event.offsetY);
      this.actor.value = actor === undefined || this.actor.value === nameOf(actor) ? "" : nameOf(actor);
      this.filter();
    });
    canvas.addEventListener("mouseleave", () => (tip.hidden = true));
    canvas.addEventListener("mousemove", (event) => {
      const actor = this.stage.actorAt(event.offsetX, event.offsetY);
      tip.hidden = actor === undefined;
      canvas.style.cursor = tip.hidden ? "" : "pointer";
      if (actor === undefined) return;
      const value = this.model.holdings(this.position).get(actor);
      const source = value?.origin ? `division ${value.origin}` : "the starting population";
      tip.textContent = nameOf(actor) + (value ? `\ncost ${value.cost}, ${exact(value.pairs)} pairs\nfrom ${source}` : "");
      tip.style.left = `${Math.min(event.offsetX + 24, canvas.clientWidth - tip.offsetWidth)}px`;
      tip.style.top = `${event.offsetY + 24}px`;
    });
  }

  filter() {
    const types = new Set(this.boxes.filter((box) => box.checked).map((box) => box.value));
    const name = this.actor.value.trim().toLowerCase();
    const [division, verdict] = [this.division.valueAsNumber, this.verdict.value];
    /** @param {Actor} actor */
    const named = (actor) => name === roleNames[roleOf(actor)] || name === nameOf(actor);
    this.shown = this.model.messages.filter((m) =>
      types.has(m.type) && (!name || named(m.from) || named(m.to)) && (!division || m.division === division) && (!verdict || m.verdict === verdict));
    this.render();
  }

  /** @param {number} position */
  seek(position) {
    this.position = Math.max(0, Math.min(position, this.model.messages.length));
    this.render();
  }

  /**
   * Goes to the next or the previous message that passes the filters.
   * @param {number} direction
   */
  step(direction) {
    this.pause();
    if (direction > 0) this.seek(this.shown[countWhile(this.shown, (m) => m.end <= this.position)]?.end ?? this.position);
    else this.seek(this.shown[countWhile(this.shown, (m) => m.end < this.position) - 1]?.end ?? 0);
  }

  pause() {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    part("#play").textContent = "Play";
  }

  toggle() {
    if (this.frame) {
      this.pause();
      return;
    }
    if (this.position >= this.model.messages.length) this.position = 0;
    part("#play").textContent = "Pause";
    let last = performance.now();
    const advance = () => {
      const now = performance.now();
      const seconds = Math.min(now - last, 250) / 1000; // a hidden tab does not skip ahead
      last = now;
      this.seek(this.position + seconds * Number(this.speed.value));
      if (this.position < this.model.messages.length) this.frame = requestAnimationFrame(advance);
      else this.pause();
    };
    this.frame = requestAnimationFrame(advance);
  }

  render() {
    const { model, position } = this;
    const fadeLength = Math.max(3, 0.6 * Number(this.speed.value));
    const flying = this.stage.draw(position, this.shown, fadeLength, this.actor.value.trim());
    const points = drawFront(find("#front", HTMLCanvasElement), model, position, this.logarithmic.checked);
    const received = Math.floor(position);
    const latest = model.messages[Math.max(received - 1, 0)];
    this.scrubber.value = String(received);
    part("#front-size").textContent = `${exact(points)} ${points === 1 ? "point" : "points"}`;
    part("#clock").textContent = latest
      ? `${milliseconds(latest.received)}, generation ${latest.generation}\n${exact(received)} of ${exact(model.messages.length)}, ${exact(flying)} in flight`
      : "no messages";
    const arrived = countWhile(this.shown, (m) => m.end <= position);
    const first = Math.max(0, Math.min(arrived - 6, this.shown.length - 10));
    const rows = this.shown.slice(first, first + 10).map((m, i) => this.row(m, first + i + 1 - arrived));
    part("#lines").replaceChildren(...rows);
  }

  /**
   * @param {Message} m
   * @param {number} offset From the line of the latest receipt.
   */
  row(m, offset) {
    const row = document.createElement("tr");
    row.className = offset > 0 ? "future" : offset === 0 ? "now" : "";
    const cells = [
      milliseconds(m.received), m.id, m.cause || "", m.generation, nameOf(m.from), nameOf(m.to), m.type, m.verdict, m.division || "",
      m.value?.cost ?? "", m.value ? exact(m.value.pairs) : "", shortDuration(m.latency), m.stale, m.depth, m.lamport,
    ];
    for (const text of cells) row.insertCell().textContent = String(text);
    const { 2: causeCell, 6: typeCell, 7: verdictCell } = row.cells;
    typeCell.style.color = colourOf(m.type);
    if (["adopted", "archived", "dropped", "dead", "crashed"].includes(m.verdict)) verdictCell.className = m.verdict;
    if (m.made && !m.verdict) {
      verdictCell.textContent = m.made.kind;
      verdictCell.title = `${exact(m.made.work)} edge visits, gain ${m.made.gain.toPrecision(3)}`;
    }
    const cause = this.model.byId.get(m.cause);
    if (cause) {
      const link = Object.assign(document.createElement("button"), { textContent: String(m.cause), title: "Go to the cause" });
      causeCell.replaceChildren(link);
    }
    row.addEventListener("mousedown", () => this.pause()); // playing replaces the row before the click ends
    row.addEventListener("click", (event) => this.seek((cause && event.target instanceof HTMLButtonElement ? cause : m).end));
    return row;
  }
}

/** @param {string} type */
function addTypeBox(type) {
  const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true, value: type });
  const label = document.createElement("label");
  label.style.color = box.style.accentColor = colourOf(type);
  label.append(box, type);
  part("#types").append(label);
  return box;
}

new Player(new Model(JSON.parse(part("#data").textContent ?? "")));
