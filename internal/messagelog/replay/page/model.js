// The log, and the state of the run at any position in it. A position counts
// the messages received so far, so playback gives each message equal time.

/**
 * @typedef {object} Run What is known before the first message.
 * @property {number} membranes
 * @property {string[]} types
 * @property {string} clock "real" or "virtual".
 * @property {string} topology Its name, or "" for the algorithm's own neighbourhoods.
 * @property {number[][]} peers Whom each membrane may ask; empty if all may ask all, or without a topology.
 * @property {boolean} sets Whether changes tell their nodes.
 * @property {string[]} labels The names of the nodes or links; empty if they go by their numbers.
 * @property {{objective: string, remove: string, counts: string}} question What is counted, and what is removed.
 * @typedef {{kind: string, from: number, until: number, groups: number[][], text: string}} Effect
 * @typedef {string} Table Rows of numbers, in JSON.
 * @typedef {{words: string[], messages: Table, kinds: Table, changes: Table, effects: Effect[]}} Rows A stretch of the run.
 * @typedef {{cost: number, pairs: number, origin: number}} Value Where the objective is the largest component, pairs holds its size.
 * @typedef {number} Actor Its index times 8, plus its role.
 * @typedef {object} Message
 * @property {number} id
 * @property {number} cause
 * @property {string} type
 * @property {Actor} from
 * @property {Actor} to
 * @property {number} generation
 * @property {string} verdict The fate if it was not delivered, and else the outcome.
 * @property {string} reason Why it was dropped, unless by chance.
 * @property {number} received
 * @property {number} reached The latest receipt so far. It exceeds this one's where a live page heard of it late.
 * @property {number} latency
 * @property {number} took
 * @property {number} depth
 * @property {number} stale
 * @property {number} division
 * @property {number} lamport
 * @property {Value | null} value
 * @property {{kind: string, work: number, gain: number}} [made] How a Divided's offspring was made.
 * @property {number} start The position at which it was sent.
 * @property {number} end The position at which it was received.
 * @property {number} done The position at which its handling was over.
 * @typedef {object} Change What a membrane, archived or not, holds from a position on.
 * @property {number} at
 * @property {Actor} actor
 * @property {boolean} gone Whether an archived membrane has dissolved.
 * @property {Value | null} value An empty membrane has none.
 * @property {string} main
 * @property {number} bound Its index.
 * @property {number} upper The limit on the objective that is not the main one.
 * @property {number} size How many nodes it holds.
 * @property {number[]} flips The nodes in which its set differs from that of the previous change.
 * @property {Change} [previous] Of the same actor.
 * @typedef {{start: number, end: number, slot: number}} Life
 */

/** Stands for a number that the log does not tell. */
export const untold = -1;

/** The most membranes that are drawn on the word of a log's first line alone. */
const maxSilentMembranes = 10000;

export const Role = { outside: 0, environment: 1, pool: 2, archive: 3, membrane: 4, offspring: 5, archived: 6, worker: 7 };
export const roleNames = Object.keys(Role);

/** @param {Actor} actor */
export const roleOf = (actor) => actor % roleNames.length;

/** @param {Actor} actor */
export const indexOf = (actor) => Math.floor(actor / roleNames.length);

/** @param {Actor} actor */
export const nameOf = (actor) => roleNames[roleOf(actor)] + (roleOf(actor) >= Role.membrane ? `/${indexOf(actor)}` : "");

/** @param {Message} message */
export const isLost = (message) => message.verdict === "dropped" || message.verdict === "dead";

/**
 * Counts the leading items that pass a test.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => boolean} passes
 */
export function countWhile(items, passes) {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {number} index */
export const membraneAt = (index) => index * roleNames.length + Role.membrane;

/**
 * @param {number[]} fields
 * @returns {Value | null}
 */
const toValue = ([cost = untold, pairs, origin]) => (cost === untold ? null : { cost, pairs, origin });

/** @type {(table: Table) => number[][]} */
const rowsOf = JSON.parse;

export class Model {
  /**
   * @param {Run} run
   * @param {Rows} rows
   */
  constructor(run, rows) {
    this.run = run;
    /** @type {Message[]} */
    this.messages = [];
    /** @type {Map<number, Message>} */
    this.byId = new Map();
    /** @type {Change[]} */
    this.changes = [];
    /** @type {Effect[]} */
    this.effects = [];
    /** @type {Set<string>} */
    this.types = new Set();
    /** @type {Set<string>} */
    this.verdicts = new Set();
    this.membranes = new Set(Array.from({ length: Math.min(run.membranes, maxSilentMembranes) }, (_, i) => membraneAt(i)));
    /** @type {Set<Actor>} */
    this.workers = new Set();
    /** @type {Map<Actor, Life>} */
    this.lives = new Map();
    /** @type {{offspring: Life[], archived: Life[]}} The latest occupant of each slot. */
    this.slots = { offspring: [], archived: [] };
    this.most = { cost: 0, pairs: 0 };
    /** @type {Map<Actor, Change>} The holdings at the end. */
    this.last = new Map();
    /** @type {Value[]} */
    this.finalFront = [];
    /** @type {Map<Actor, Change>} */
    this.held = new Map();
    this.applied = 0;
    this.extend(rows);
  }

  /**
   * Adds the next stretch of the run. Earlier positions keep their meaning.
   * @param {Rows} rows
   */
  extend(rows) {
    const messages = this.addMessages(rows);
    const changes = this.addChanges(rows);
    for (const actor of [...messages.flatMap((m) => [m.from, m.to]), ...changes.map((c) => c.actor)]) {
      if (roleOf(actor) === Role.membrane) this.membranes.add(actor);
      if (roleOf(actor) === Role.worker) this.workers.add(actor);
    }
    this.seat(this.findLives(messages, changes));
    this.effects = rows.effects;
    this.finalFront = frontOf(this.last);
  }

  /** @param {Rows} rows */
  addMessages({ words, messages, kinds }) {
    /** @type {Message[]} */
    const added = rowsOf(messages).map((row) => {
      const [id, cause, type, from, to, generation, verdict, received, latency, took, depth, stale, division, lamport, reason] = row;
      return {
        id, cause, type: words[type], from, to, generation, verdict: words[verdict], received, latency, took,
        depth, stale, division, lamport, reason: words[reason], value: toValue(row.slice(15)), reached: 0, start: 0, end: 0, done: 0,
      };
    });
    for (const m of added.sort((a, b) => a.received - b.received)) {
      m.reached = Math.max(m.received, this.timeAt(this.messages.length));
      m.end = this.messages.push(m);
    }
    for (const m of added) {
      m.start = Math.min(m.end - 1, Math.max(this.positionAt(m.received - m.latency - 1), this.byId.get(m.cause)?.end ?? 0));
      m.done = Math.max(m.end, this.positionAt(m.received + m.took - 1));
      this.byId.set(m.id, m);
      this.types.add(m.type);
      this.verdicts.add(m.verdict);
    }
    for (const [id, kind, work, gain] of rowsOf(kinds)) {
      const message = this.byId.get(id);
      if (message) message.made = { kind: words[kind], work, gain };
    }
    return added;
  }

  /** @param {Rows} rows */
  addChanges({ words, changes }) {
    const earliest = this.changes.at(-1)?.at ?? 0;
    const added = rowsOf(changes).map((row) => {
      const [time, actor, , , , main = 0, bound = untold, upper = untold, size = untold] = row;
      const previous = this.last.get(actor);
      const at = Math.min(this.positionAt(time - 1) + Math.sign(time), this.messages.length);
      /** @type {Change} */
      const change = {
        at: Math.max(at, earliest, previous?.at ?? 0), actor, gone: row.length === 2, value: toValue(row.slice(2, 5)),
        main: words[main], bound, upper, size, flips: row.slice(9), previous,
      };
      if (change.gone) this.last.delete(actor);
      else this.last.set(actor, change);
      return change;
    });
    for (const change of added.sort((a, b) => a.at - b.at)) {
      const { value } = change;
      if (value) this.most = { cost: Math.max(this.most.cost, value.cost), pairs: Math.max(this.most.pairs, value.pairs) };
      this.changes.push(change);
    }
    return added;
  }

  /**
   * Counts the messages received by a time.
   * @param {number} time
   */
  positionAt(time) {
    return countWhile(this.messages, (m) => m.reached <= time);
  }

  /**
   * Notes when each offspring and archived membrane lives, and returns the new ones.
   * @param {Message[]} messages
   * @param {Change[]} changes
   */
  findLives(messages, changes) {
    /** @type {Map<Actor, Life>} */
    const born = new Map();
    /** @type {(actor: Actor, start: number, end: number) => void} */
    const prolong = (actor, start, end) => {
      if (roleOf(actor) !== Role.offspring && roleOf(actor) !== Role.archived) return;
      const life = this.lives.get(actor) ?? { start, end, slot: 0 };
      if (!this.lives.has(actor)) born.set(actor, life);
      life.start = Math.min(life.start, start);
      life.end = this.last.has(actor) ? Infinity : Math.max(life.end === Infinity ? 0 : life.end, end);
      this.lives.set(actor, life);
    };
    for (const m of messages) {
      prolong(m.from, m.start, m.end);
      if (m.verdict !== "dead") prolong(m.to, m.start, m.done);
    }
    for (const change of changes) prolong(change.actor, change.at, change.at);
    return born;
  }

  /**
   * Gives each new actor a slot that no living one has.
   * @param {Map<Actor, Life>} born
   */
  seat(born) {
    for (const [actor, life] of [...born].sort(([, a], [, b]) => a.start - b.start)) {
      const slots = roleOf(actor) === Role.offspring ? this.slots.offspring : this.slots.archived;
      const free = slots.findIndex((occupant) => occupant.end < life.start);
      life.slot = free < 0 ? slots.length : free;
      slots[life.slot] = life;
    }
  }

  /**
   * Returns what each membrane and archived membrane holds. The next call reuses the map.
   * @param {number} position
   */
  holdings(position) {
    const due = countWhile(this.changes, (change) => change.at <= position);
    if (due < this.applied) {
      this.held.clear();
      this.applied = 0;
    }
    for (; this.applied < due; this.applied++) {
      const change = this.changes[this.applied];
      if (change.gone) this.held.delete(change.actor);
      else this.held.set(change.actor, change);
    }
    return this.held;
  }

  /**
   * Returns the run's time at a position.
   * @param {number} position
   */
  timeAt(position) {
    return this.messages[Math.floor(position) - 1]?.reached ?? 0;
  }

  /**
   * Returns the events of the scenario that are in force at a position.
   * @param {number} position
   */
  effectsAt(position) {
    const time = this.timeAt(position);
    return this.effects.filter((effect) => effect.from <= time && (effect.until === untold || time < effect.until));
  }
}

/**
 * Returns the numbers of the nodes that an actor holds after a change, in rising order.
 * @param {Change} change
 */
export function nodesOf(change) {
  /** @type {Set<number>} */
  const nodes = new Set();
  for (let step = /** @type {Change | undefined} */ (change); step; step = step.previous) {
    for (const node of step.flips) if (!nodes.delete(node)) nodes.add(node);
  }
  return [...nodes].sort((a, b) => a - b);
}

/**
 * Returns the archive's nondominated solutions, in rising cost.
 * @param {Map<Actor, Change>} holdings
 */
export function frontOf(holdings) {
  const archived = [...holdings.values()].flatMap(({ actor, value }) => (value && roleOf(actor) === Role.archived ? value : []));
  /** @type {Value[]} */
  const front = [];
  for (const value of archived.sort((a, b) => a.cost - b.cost || a.pairs - b.pairs)) {
    if (front.length === 0 || value.pairs < front[front.length - 1].pairs) front.push(value);
  }
  return front;
}
