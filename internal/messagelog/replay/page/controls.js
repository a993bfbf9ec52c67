// Playback: the position in the run, and what moves it.
import { find, part } from "../../../view/bundle/shared/dom.js";
import { exact } from "../../../view/bundle/shared/numbers.js";
import { onNewColours } from "./colours.js";
import { Filters } from "./filters.js";
import { Inspector, counted, sourceOf } from "./inspector.js";
import { writeLines } from "./lines.js";
import { countWhile, nameOf } from "./model.js";
import { drawFront, drawMarks } from "./plots.js";
import { Stage } from "./stage.js";
import { moment } from "./times.js";

/** @import { Model } from "./model.js" */

/** A live page lags by about so many seconds, which evens out the arrival of messages. */
const liveLag = 0.3;

/** A live page draws no more often than this, in milliseconds, since it may share its cores with the run. */
const liveFrame = 50;

/** While the page follows a run, so many of the latest receipts stay visible. */
const liveFadeLength = 200;

export class Player {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    /** A live run may replace its model by a thinner one. The player keeps its own until it follows the run again. */
    this.newest = model;
    /** Whether more of the run is to come. */
    this.growing = false;
    /** @type {"paused" | "playing" | "following"} */
    this.mode = "paused";
    /** The pending animation frame, or 0. */
    this.frame = 0;
    this.stage = new Stage(find("#stage", HTMLCanvasElement), model);
    this.scrubber = find("#scrubber", HTMLInputElement);
    this.speed = find("#speed", HTMLSelectElement);
    this.logarithmic = find("#logarithmic", HTMLInputElement);
    this.onlyChosen = find("#follow", HTMLInputElement);
    this.scaleChosen = false;
    this.filters = new Filters(() => this.filter());
    this.inspector = new Inspector(() => (this.onlyChosen.checked ? this.filterByChosen() : this.render()));
    this.shown = model.messages;
    // The page opens at the first division, when the membranes are in place.
    this.position = Math.max(0, model.messages.findIndex((m) => m.division > 0));
    if (model.run.topology) part("#topology").textContent = `topology: ${model.run.topology}`;
    this.listen();
    this.listenToKeys();
    this.listenOnStage();
    this.refresh();
    this.render();
  }

  listen() {
    part("#play").addEventListener("click", () => this.toggle());
    part("#back").addEventListener("click", () => this.step(-1));
    part("#forward").addEventListener("click", () => this.step(1));
    part("#live").addEventListener("click", () => this.follow());
    part("#lines").addEventListener("pointerdown", () => this.setMode("paused")); // playing replaces the row before the click ends
    this.scrubber.addEventListener("input", () => {
      if (this.mode === "following") this.setMode("paused");
      this.seek(this.scrubber.valueAsNumber);
    });
    this.logarithmic.addEventListener("input", () => {
      this.scaleChosen = true;
      this.render();
    });
    this.onlyChosen.addEventListener("input", () => this.filterByChosen());
    const redraw = () => {
      drawMarks(find("#marks", HTMLCanvasElement), this.model);
      this.render();
    };
    new ResizeObserver(redraw).observe(this.stage.canvas);
    onNewColours(redraw);
  }

  listenToKeys() {
    document.addEventListener("keydown", (event) => {
      const [target, { key }] = [/** @type {Element} */ (event.target), event];
      if (target.matches("select, input:not([type=range])") || event.altKey || event.ctrlKey || event.metaKey) return;
      if (key === "ArrowLeft" || key === "ArrowRight") this.step(key === "ArrowLeft" ? -1 : 1);
      else if ((key === "ArrowUp" || key === "ArrowDown") && target === this.stage.canvas) this.inspector.step(key === "ArrowUp" ? -1 : 1);
      else if (key === " " && !target.matches("button")) this.toggle();
      else if (key === "Escape") this.inspector.choose(undefined);
      else if (key.toLowerCase() === "l" && !part("#live").hidden) this.follow();
      else return;
      event.preventDefault();
    });
  }

  listenOnStage() {
    const [canvas, tip] = [this.stage.canvas, part("#tip")];
    canvas.addEventListener("click", (event) => {
      const actor = this.stage.actorAt(event.offsetX, event.offsetY);
      this.inspector.choose(actor === this.inspector.chosen ? undefined : actor);
    });
    canvas.addEventListener("pointerleave", () => (tip.hidden = true));
    canvas.addEventListener("pointermove", (event) => {
      const actor = this.stage.actorAt(event.offsetX, event.offsetY);
      tip.hidden = actor === undefined;
      canvas.style.cursor = tip.hidden ? "" : "pointer";
      if (actor === undefined) return;
      const value = this.model.holdings(this.position).get(actor)?.value;
      tip.textContent = nameOf(actor) + (value ? `\ncost ${exact(value.cost)}, ${counted(this.model, value.pairs)}\nfrom ${sourceOf(value)}` : "");
      tip.style.left = `${Math.min(event.offsetX + 24, canvas.clientWidth - tip.offsetWidth)}px`;
      tip.style.top = `${event.offsetY + 24}px`;
    });
  }

  /**
   * Takes news of a live run.
   * @param {Model} newest The last call's model, which has grown, or one that replaces it.
   * @param {boolean} growing
   */
  update(newest, growing) {
    [this.newest, this.growing] = [newest, growing];
    Object.assign(part("#live"), { hidden: false, textContent: growing ? "Live" : "To the end" });
    if (this.mode === "following" && newest !== this.model) this.follow();
    else this.refresh();
    if (this.mode === "paused") this.writeClock();
  }

  /** Goes to the run's latest message, and stays with it. */
  follow() {
    this.model = this.stage.model = this.newest;
    this.refresh();
    this.setMode("following");
    this.seek(Infinity);
  }

  /** Brings the controls up to date with the model. */
  refresh() {
    const { model } = this;
    this.filters.offer(model);
    this.inspector.offer(model);
    this.shown = this.filters.apply(model);
    this.scrubber.max = String(model.messages.length);
    // On a linear scale, most fronts cling to the axes. A growing front must not switch back and forth.
    if (!this.scaleChosen) this.logarithmic.checked ||= model.finalFront[model.finalFront.length >> 1]?.pairs < model.most.pairs / 20;
    for (const { kind } of model.effects) {
      const key = document.querySelector(`[data-effect~="${CSS.escape(kind)}"]`);
      if (key instanceof HTMLElement) key.hidden = false;
    }
    drawMarks(find("#marks", HTMLCanvasElement), model);
  }

  filter() {
    const { chosen } = this.inspector;
    if (chosen !== undefined) this.onlyChosen.checked = this.filters.actor.value === nameOf(chosen);
    this.shown = this.filters.apply(this.model);
    this.render();
  }

  filterByChosen() {
    const { chosen } = this.inspector;
    this.filters.actor.value = this.onlyChosen.checked && chosen !== undefined ? nameOf(chosen) : "";
    this.filter();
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
    this.setMode("paused");
    if (direction > 0) this.seek(this.shown[countWhile(this.shown, (m) => m.end <= this.position)]?.end ?? this.position);
    else this.seek(this.shown[countWhile(this.shown, (m) => m.end < this.position) - 1]?.end ?? 0);
  }

  toggle() {
    if (this.mode === "paused" && !this.growing && this.position >= this.model.messages.length) this.position = 0;
    this.setMode(this.mode === "paused" ? "playing" : "paused");
  }

  /** @param {"paused" | "playing" | "following"} mode */
  setMode(mode) {
    this.mode = mode;
    part("#play").textContent = mode === "paused" ? "Play" : "Pause";
    part("#live").ariaPressed = String(mode === "following");
    cancelAnimationFrame(this.frame);
    let last = performance.now();
    const onFrame = () => {
      this.frame = requestAnimationFrame(onFrame);
      const now = performance.now();
      if (this.growing && now - last < liveFrame) return;
      const seconds = (now - last) / 1000;
      last = now;
      this.advance(seconds);
    };
    this.frame = mode === "paused" ? 0 : requestAnimationFrame(onFrame);
  }

  /** @param {number} seconds Since the last frame. */
  advance(seconds) {
    const behind = this.model.messages.length - this.position;
    const played = Math.min(seconds, 0.25) * Number(this.speed.value); // a hidden tab does not skip ahead
    if (behind > 0) this.seek(this.position + (this.mode === "following" ? Math.max(played, (behind * seconds) / liveLag) : played));
    else if (this.mode === "playing" && (this.growing || this.newest !== this.model)) this.follow();
    else if (!this.growing) this.setMode("paused");
  }

  render() {
    const { model, position } = this;
    const fadeLength = this.mode === "following" ? liveFadeLength : Math.max(3, 0.6 * Number(this.speed.value));
    this.stage.draw(position, this.shown, fadeLength, this.inspector.chosen);
    const points = drawFront(find("#front", HTMLCanvasElement), model, position, this.logarithmic.checked, this.growing);
    this.scrubber.value = String(Math.floor(position));
    part("#front-size").textContent = `${exact(points)} ${points === 1 ? "point" : "points"}`;
    const effects = model.effectsAt(position).map(({ text }) => text).join("; ");
    part("#effects").textContent = model.effects.length > 0 ? `Scenario: ${effects || "nothing at this moment"}` : "";
    this.writeClock();
    this.inspector.write(model, position);
    writeLines(model, this.shown, position, (to) => {
      this.setMode("paused");
      this.seek(to);
    });
  }

  writeClock() {
    const { model, position } = this;
    const [received, time] = [Math.floor(position), model.timeAt(position)];
    const latest = model.messages[Math.max(received - 1, 0)];
    const when = `${moment(time)} of ${model.run.clock} time`;
    part("#clock").title = `${time}ns`;
    part("#clock").textContent = latest
      ? `${when}, generation ${latest.generation}\n${exact(received)} of ${exact(model.messages.length)}, ${exact(this.stage.flying)} in flight`
      : "no messages";
    this.scrubber.ariaValueText = when;
  }
}
