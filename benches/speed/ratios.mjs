// Sunfade's wasm beside each peer, on the same file. Both answers are printed, to show that the same work was done.

import { execFileSync } from "node:child_process";
import path from "node:path";
import { daily, fine, home, open, SCENARIO, street, weather } from "./inputs.mjs";
import { CACHE, engine, figure, least, ms, released, row, table, target, timed } from "./measure.mjs";

/** @typedef {{ ms: number, answer: number }} Result */

const PYTHON = process.env.SUNFADE_PYTHON ?? path.join(CACHE, "peers/bin/python");

/**
 * @param {string} name
 * @param {string} file
 * @returns {Result}
 */
function peer(name, file) {
  const [program, script] = name === "nlme" ? ["Rscript", "peers.R"] : [PYTHON, "peers.py"];
  const printed = execFileSync(program, [path.join(import.meta.dirname, script), name, file], { encoding: "utf8" });
  const [seconds, answer] = (printed.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return { ms: 1000 * seconds, answer };
}

/**
 * The least time over about as long as peers.py gives a peer.
 * @param {() => number} work
 * @returns {Result}
 */
function ours(work) {
  const times = [];
  for (const end = performance.now() + 3000; performance.now() < end; ) times.push(timed(work));
  return { answer: work(), ms: Math.min(...times) };
}

/**
 * Each tool's best of several turns. A shared host slows down for seconds at a time, which would upset a close ratio.
 * @param {...() => Result} tools
 */
function inTurns(...tools) {
  const turns = Array.from({ length: 4 }, () => tools.map((tool) => tool()));
  return tools.map((_, tool) => ({ ...turns[0][tool], ms: least(turns.length, (turn) => turns[turn][tool].ms) }));
}

/** A whole analysis, from the file's bytes to the report. */
function analysis(/** @type {string} */ name) {
  const file = open(name);
  return ours(() => engine.analyze(file).degradation.rate);
}

/**
 * A whole `fleet` call. The engine keeps the latest fleet's own rates, so two fleets take turns.
 * @param {typeof engine} build
 * @returns {Result}
 */
function trend(build) {
  const files = [open(street(200, 2)), open(street(200))];
  let answer = NaN;
  const time = least(4, (run) => timed(() => (answer = build.fleet(files[run % 2], { model: "trend" }).paper_rate.rate)));
  return { answer, ms: time };
}

/**
 * @param {[work: string, peer: string, unit: string]} names
 * @param {Result} mine
 * @param {Result} theirs
 * @param {number} [goal]
 */
function compare([work, name, unit], mine, theirs, goal) {
  const ratio = theirs.ms / mine.ms;
  const answers = `${figure(mine.answer)} and ${figure(theirs.answer)} ${unit}`;
  row(work, ms(mine.ms), name, ms(theirs.ms), figure(ratio), goal ? target(`${goal}`, ratio >= goal) : "none", answers);
}

function days() {
  const [mine, rdtools] = inTurns(
    () => analysis(daily()),
    () => peer("rdtools", daily()),
  );
  compare(["Whole analysis, 10 years of days", "RdTools", "% a year"], mine, rdtools, 50);
}

function losses() {
  const name = "Solar Data Tools, one loss fit";
  compare(["Whole analysis, 10 years of days", name, "% a year"], analysis(daily()), peer("sdt", daily()), 40);
}

function hours() {
  const [file, name] = [fine(60, 10), "Solar Data Tools, pipeline and one loss fit"];
  compare(["Whole analysis, 10 years of hours", name, "% a year"], analysis(file), peer("pipeline", file), 50);
}

function reading() {
  const rows = open(fine(5, 10));
  const mine = ours(() => engine.inspect(rows).sources[0].total_kwh);
  compare(["10 years of 5-minute rows to days", "pandas", "kWh"], mine, peer("pandas", rows.name), 3);
}

async function fleet() {
  const old = await released();
  const [mine, before, nlme] = inTurns(
    () => trend(engine),
    () => trend(old),
    () => peer("nlme", street(200)),
  );
  compare(["Whole `fleet` call, 200 systems, 10 years of months", "Release 0.1.0", "% a year"], mine, before, 6);
  compare(["The same", "nlme's `lme`", "% a year"], mine, nlme, 1);
}

function plan() {
  const file = open(weather());
  // Each tool is told which file is the weather.
  const [year, pvwatts] = inTurns(
    () => ours(() => engine.simulate({ ...SCENARIO, site: { weather_file: file.name } }, file).ac_kwh),
    () => peer("pvwatts", file.name),
  );
  compare(["One year from an EPW file", "PVWatts", "kWh"], year, pvwatts, 20);
  const { place, irradiation, temperature } = engine.simulate(SCENARIO, file).weather;
  const means = { ...SCENARIO, site: { ...place, irradiation, temperature } };
  compare(["The same, with Sunfade given only monthly means", "PVWatts", "kWh"], ours(() => engine.simulate(means).ac_kwh), pvwatts);
}

function batteries() {
  // The sizes are those of peers.py. Each answer is what the largest delivers in its first year.
  const [record, sizes] = [open(home()), Array.from({ length: 20 }, (_, step) => (step + 1) / 2)];
  const search = ours(() => engine.advise({ system: {}, battery: { sizes } }, record).battery.sizes.at(-1).discharged_kwh);
  compare(["20 battery sizes over 25 years", "PySAM Battery", "kWh"], search, peer("batteries", record.name), 20);
}

/**
 * The comparisons, each of which can be run alone.
 * @type {Record<string, () => unknown>}
 */
export const COMPARISONS = { fleet, days, hours, losses, reading, plan, batteries };

export async function ratios(names = Object.keys(COMPARISONS)) {
  table("Work", "Sunfade", "Peer", "Its time", "Times faster", "Target", "Their answers");
  for (const name of names) await COMPARISONS[name]();
}

export function scaling() {
  table("Ten times the", "Less", "More", "Times the time", "Target");
  /** @type {(what: string, work: (size: number) => (turn: number) => unknown, less: number, more: number) => void} */
  const grow = (what, work, less, more) => {
    // They take turns. The larger goes first, so that the smaller is not slowed by warming up.
    const both = [work(more), work(less)];
    const turns = Array.from({ length: 6 }, (_, turn) => both.map((run) => timed(() => run(turn))));
    const [long, short] = both.map((_, size) => least(turns.length, (turn) => turns[turn][size]));
    row(what, ms(short), ms(long), figure(long / short), target("13", long <= 13 * short));
  };
  const rows = (/** @type {number} */ minutes) => {
    const file = open(fine(minutes, 10));
    return () => engine.analyze(file);
  };
  const fleets = (/** @type {number} */ systems) => {
    const files = [1, 2].map((seed) => open(street(systems, seed)));
    return (/** @type {number} */ turn) => engine.fleet(files[turn % 2], { model: "trend" });
  };
  grow("Rows: 0.53 to 5.3 million", rows, 10, 1);
  grow("Systems: 500 to 5,000", fleets, 500, 5000);
}
