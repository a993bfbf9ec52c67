// The controls that choose which messages show.
import { find, html, part } from "../../../view/bundle/shared/dom.js";
import { colourNameOf } from "./colours.js";
import { nameOf, roleNames, roleOf } from "./model.js";

/** @import { Actor, Model } from "./model.js" */

export class Filters {
  /** @param {() => void} changed */
  constructor(changed) {
    this.actor = find("#actor", HTMLInputElement);
    this.division = find("#division", HTMLInputElement);
    this.verdict = find("#verdict", HTMLSelectElement);
    /** @type {Map<string, HTMLInputElement>} */
    this.boxes = new Map();
    part("#filters").addEventListener("input", changed);
    for (const id of ["all", "none"]) {
      part(`#${id}`).addEventListener("click", () => {
        for (const box of this.boxes.values()) box.checked = id === "all";
        if (id === "all") this.actor.value = this.division.value = this.verdict.value = "";
        changed();
      });
    }
  }

  /**
   * Offers the types and results that have appeared since the last call.
   * @param {Model} model
   */
  offer(model) {
    const order = [...new Set([...model.run.types, ...model.types])];
    for (const type of order.filter((type) => model.types.has(type) && !this.boxes.has(type))) {
      const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true, value: type });
      const label = html("label", "", box, type);
      label.style.color = box.style.accentColor = `var(--${colourNameOf(type)})`;
      const next = order.slice(order.indexOf(type)).find((later) => this.boxes.has(later));
      part("#types").insertBefore(label, this.boxes.get(next ?? type)?.parentElement ?? null);
      this.boxes.set(type, box);
    }
    for (const verdict of model.verdicts) {
      const options = [...this.verdict.options];
      if (!options.some((option) => option.value === verdict)) this.verdict.add(new Option(verdict), options.find((option) => option.value > verdict));
    }
  }

  /**
   * Returns the messages that pass.
   * @param {Model} model
   */
  apply(model) {
    const hidden = new Set([...this.boxes.values()].filter((box) => !box.checked).map((box) => box.value));
    const name = this.actor.value.trim().toLowerCase();
    const [division, verdict] = [this.division.valueAsNumber, this.verdict.value];
    if (hidden.size === 0 && !name && !division && !verdict) return model.messages;
    /** @param {Actor} actor */
    const named = (actor) => name === roleNames[roleOf(actor)] || name === nameOf(actor);
    return model.messages.filter((m) =>
      !hidden.has(m.type) && (!name || named(m.from) || named(m.to)) && (!division || m.division === division) && (!verdict || m.verdict === verdict));
  }
}
