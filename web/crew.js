// @ts-check
// The workers that help with a large fleet, and who has which share, for src/bin/worker/fleet.rs. They speak as in
// src/ui/jobs/protocol.rs. Nothing waits for a helper: one that is slow, dead or forbidden leaves its shares to the leader.

/** The leader and its helpers. Beyond this, what cannot be shared takes most of the time. */
const MOST_WORKERS = 8;
/** A worker is worth starting for this many shares. */
const LEAST_SHARES = 4;
/** A helper holds this many, as the leader hears it only between shares of its own. */
const IN_HAND = 3;

/** @typedef {{ worker: Worker, isBriefed: boolean, shares: number[] }} Helper */

/**
 * @param {Worker} worker
 * @param {string} name
 * @param {Float64Array} request
 */
const send = (worker, name, request) => worker.postMessage({ name, request, files: [], same_files: false, kept: null });

export class Crew {
  /** @type {Helper[]} */
  #helpers = [];
  /** @type {Map<number, unknown>} */
  #answers = new Map();
  #channel = new MessageChannel();
  /** The shares that nobody has had. */
  #fresh;
  /** The shares that are neither answered nor the leader's. */
  #open;

  /** @param {number} shares */
  constructor(shares) {
    this.#fresh = Array.from({ length: shares }, (_, share) => share);
    this.#open = new Set(this.#fresh);
    const workers = Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS, Math.floor(shares / LEAST_SHARES));
    /** How many helpers are worth starting. */
    this.size = Math.max(0, workers - 1);
  }

  /** @param {Float64Array} briefing */
  start(briefing) {
    try {
      while (this.#helpers.length < this.size) this.#helpers.push(this.#hire(briefing));
    } catch {
      // Some browsers let no worker start another.
    }
  }

  /** @param {Float64Array} briefing */
  #hire(briefing) {
    const worker = new Worker(new URL("worker-loader.js", import.meta.url), { type: "module" });
    /** @type {Helper} */
    const helper = { worker, isBriefed: false, shares: [] };
    const dismiss = () => {
      worker.terminate();
      helper.isBriefed = false;
    };
    worker.onerror = (event) => {
      // Otherwise the page would take it for the leader's death.
      event.preventDefault();
      dismiss();
    };
    worker.onmessage = ({ data }) => {
      if (data === "Ready") return send(worker, "fleet_briefing", briefing);
      if (!data.Done) return dismiss();
      const share = helper.shares.shift();
      if (share === undefined) helper.isBriefed = true;
      else if (this.#open.delete(share)) this.#answers.set(share, data.Done);
    };
    return helper;
  }

  /** A helper with room for a share. Towards the end each holds fewer, so that all finish together. */
  #free() {
    const most = Math.min(IN_HAND, Math.ceil(this.#fresh.length / (this.size + 1)));
    return this.#helpers.find(({ isBriefed, shares }) => isBriefed && shares.length < most);
  }

  /** The share to `give` next, if a helper has room for it. */
  wanted() {
    return this.#free() && this.#fresh[0];
  }

  /** @param {Float64Array} records Those of the share that is `wanted`. */
  give(records) {
    const helper = this.#free();
    if (!helper) return;
    helper.shares.push(...this.#fresh.splice(0, 1));
    send(helper.worker, "fleet_share", records);
  }

  /** A share whose answer is there to take. */
  answered() {
    return this.#answers.keys().next().value;
  }

  /** @param {number} share */
  takeAnswer(share) {
    const answer = this.#answers.get(share);
    this.#answers.delete(share);
    return answer;
  }

  /** A share for the leader: a fresh one, or else the last that a helper was given and has not answered. */
  claim() {
    const share = this.#fresh.shift() ?? [...this.#open].at(-1);
    if (share !== undefined) this.#open.delete(share);
    return share;
  }

  /**
   * Calls back once waiting messages have been heard. A timer would idle for some milliseconds.
   * @param {() => void} then
   */
  pause(then) {
    this.#channel.port1.onmessage = () => then();
    this.#channel.port2.postMessage(null);
  }

  end() {
    for (const { worker } of this.#helpers) worker.terminate();
    this.#channel.port1.close();
  }
}
