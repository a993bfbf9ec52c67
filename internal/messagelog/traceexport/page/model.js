// The log, and the state of the run at any position in it. A position counts
// the messages received so far, so playback gives each message equal time.

/**
 * @typedef {{membranes: number, words: string[], types: string[], messages: number[][], changes: number[][], kinds: number[][]}} Data
 * @typedef {{cost: number, pairs: number, origin: number}} Value
 * @typedef {number} Actor Its index times 8, plus its role.
 * @typedef {object} Message
 * @property {number} id
 * @property {number} cause
 * @property {string} type
 * @property {Actor} from
 * @property {Actor} to
 * @property {number} generation
 * @property {string} verdict The fate if it was not delivered, and else the outcome.
 * @property {number} received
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
 * @typedef {{at: number, actor: Actor, value: Value | null}} Change
 * @typedef {{start: number, end: number, slot: number}} Life
 */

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

/**
 * @param {number[]} fields
 * @returns {Value | null}
 */
const toValue = ([cost, pairs, origin]) => (cost === undefined ? null : { cost, pairs, origin });

export class Model {
  /** @param {Data} data */
  constructor(data) {
    /** @type {Message[]} */
    this.messages = data.messages.map((row) => {
      const [id, cause, type, from, to, generation, verdict, received, latency, took, depth, stale, division, lamport] = row;
      return {
        id, cause, type: data.words[type], from, to, generation, verdict: data.words[verdict], received, latency, took,
        depth, stale, division, lamport, value: toValue(row.slice(14)), start: 0, end: 0, done: 0,
      };
    });
    this.messages.sort((a, b) => a.received - b.received);
    /** @type {Map<number, Message>} */
    this.byId = new Map();
    this.messages.forEach((m, i) => {
      m.end = i + 1;
      m.start = Math.min(i, Math.max(this.positionAt(m.received - m.latency - 1), this.byId.get(m.cause)?.end ?? 0));
      m.done = Math.max(m.end, this.positionAt(m.received + m.took - 1));
      this.byId.set(m.id, m);
    });
    for (const [id, kind, work, gain] of data.kinds) {
      const message = this.byId.get(id);
      if (message) message.made = { kind: data.words[kind], work, gain };
    }
    /** @type {Change[]} */
    this.changes = data.changes.map(([time, actor, ...value]) => ({
      at: Math.min(this.positionAt(time - 1) + Math.sign(time), this.messages.length), actor, value: toValue(value),
    }));
    this.changes.sort((a, b) => a.at - b.at);

    const present = new Set(this.messages.map((m) => m.type));
    this.types = [...new Set([...data.types, ...present])].filter((type) => present.has(type));
    const actors = [...this.messages.flatMap((m) => [m.from, m.to]), ...this.changes.map((c) => c.actor)];
    const membranes = new Set(actors.filter((actor) => roleOf(actor) === Role.membrane));
    for (let i = 0; i < Math.min(data.membranes, 10000); i++) membranes.add(8 * i + Role.membrane);
    this.membranes = [...membranes].sort((a, b) => a - b);
    this.workers = [...new Set(actors.filter((actor) => roleOf(actor) === Role.worker))].sort((a, b) => a - b);

    /** @type {Map<Actor, Life>} */
    this.lives = new Map();
    this.findLives();
    this.slots = { offspring: this.assignSlots(Role.offspring), archived: this.assignSlots(Role.archived) };

    this.most = { cost: 0, pairs: 0 };
    for (const { value } of this.changes) {
      if (value) this.most = { cost: Math.max(this.most.cost, value.cost), pairs: Math.max(this.most.pairs, value.pairs) };
    }
    /** @type {Map<Actor, Value>} */
    this.held = new Map();
    this.applied = 0;
    this.finalFront = frontOf(this.holdings(Infinity));
  }

  /**
   * Counts the messages received by a time.
   * @param {number} time
   */
  positionAt(time) {
    return countWhile(this.messages, (m) => m.received <= time);
  }

  findLives() {
    /** @type {(actor: Actor, start: number, end: number) => void} */
    const extend = (actor, start, end) => {
      if (roleOf(actor) <= Role.membrane) return;
      const life = this.lives.get(actor) ?? { start, end, slot: 0 };
      this.lives.set(actor, { start: Math.min(life.start, start), end: Math.max(life.end, end), slot: 0 });
    };
    for (const m of this.messages) {
      extend(m.from, m.start, m.end);
      if (m.verdict !== "dead") extend(m.to, m.start, m.done);
    }
    for (const change of this.changes) extend(change.actor, change.at, change.at);
    for (const last of new Map(this.changes.map((c) => [c.actor, c])).values()) {
      if (last.value) extend(last.actor, last.at, Infinity);
    }
  }

  /**
   * Seats the actors of a role so that no two living ones share a slot.
   * @param {number} role
   * @returns {number} The slots needed.
   */
  assignSlots(role) {
    /** @type {number[]} */
    const ends = [];
    const lives = [...this.lives].filter(([actor]) => roleOf(actor) === role).map(([, life]) => life);
    for (const life of lives.sort((a, b) => a.start - b.start)) {
      const free = ends.findIndex((end) => end < life.start);
      life.slot = free < 0 ? ends.length : free;
      ends[life.slot] = life.end;
    }
    return ends.length;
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
      const { actor, value } = this.changes[this.applied];
      if (value) this.held.set(actor, value);
      else this.held.delete(actor);
    }
    return this.held;
  }
}

/**
 * Returns the archive's nondominated solutions, in rising cost.
 * @param {Map<Actor, Value>} holdings
 */
export function frontOf(holdings) {
  const archived = [...holdings].filter(([actor]) => roleOf(actor) === Role.archived).map(([, value]) => value);
  /** @type {Value[]} */
  const front = [];
  for (const value of archived.sort((a, b) => a.cost - b.cost || a.pairs - b.pairs)) {
    if (front.length === 0 || value.pairs < front[front.length - 1].pairs) front.push(value);
  }
  return front;
}
