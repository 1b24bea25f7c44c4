// The engine under test, timing, and the tables that are printed.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/lib/site.mjs";

/** The release wasm build, as scripts/pack leaves it. */
export const engine = await import(pathToFileURL(path.join(ROOT, "target/npm/package/index.js")).href);

/** Where the scripts install their tools. */
export const CACHE = process.env.SUNFADE_CACHE ?? path.join(process.env.XDG_CACHE_HOME ?? path.join(homedir(), ".cache"), "sunfade");

/** The engine of release 0.1.0, as scripts/bench leaves it. */
export async function released() {
  const module = path.join(CACHE, "sunfade-0.1.0/index.js");
  if (!existsSync(module)) throw new Error("Release 0.1.0 is not built. Run the benchmark through scripts/bench.");
  return await import(pathToFileURL(module).href);
}

/** The native command line. */
export const PROGRAM = process.env.SUNFADE_BIN ?? path.resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/sunfade");

/**
 * Starts a watch that gives milliseconds by the clock, or of the processor if those are fewer. On a busy machine the
 * clock alone would count against whichever tool runs longer. The peers are timed the same way.
 */
export function stopwatch() {
  const [start, used] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(used);
    return Math.min(performance.now() - start, (user + system) / 1000);
  };
}

/** The milliseconds that some work takes. */
export function timed(/** @type {() => unknown} */ work) {
  const read = stopwatch();
  work();
  return read();
}

/**
 * The least of a measure over some runs. Other programs can only add to a time, so the least is the truest.
 * @param {number} runs
 * @param {(run: number) => number} measure
 */
export function least(runs, measure) {
  return Math.min(...Array.from({ length: runs }, (_, run) => measure(run)));
}

/** A number to three figures. */
export const figure = (/** @type {number} */ value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export const ms = (/** @type {number} */ value) => `${figure(value)} ms`;

/** A target, marked where it is missed. A miss also fails the run. */
export function target(/** @type {string} */ text, /** @type {boolean} */ met) {
  if (!met) process.exitCode = 1;
  return met ? text : `${text}: MISSED`;
}

export const row = (/** @type {string[]} */ ...cells) => console.log(`| ${cells.join(" | ")} |`);

/** Starts a Markdown table. */
export function table(/** @type {string[]} */ ...heads) {
  console.log();
  row(...heads);
  console.log(`|${"---|".repeat(heads.length)}`);
}
