// The wasm build beside the native one, over every value of whole reports.

import { execFileSync } from "node:child_process";
import path from "node:path";
import { daily, fine, open, SCENARIO, street, weather, write } from "./inputs.mjs";
import { engine, PROGRAM, row, table, target } from "./measure.mjs";

/** @returns {unknown} */
function native(/** @type {string[]} */ ...words) {
  return JSON.parse(execFileSync(PROGRAM, [...words, "--json"], { encoding: "utf8", maxBuffer: Infinity }));
}

/**
 * Each value's difference, as a share of it or of 1 if that is larger. Anything but a number must be the same.
 * @param {any} one
 * @param {any} other
 * @returns {{ at: string, by: number }[]}
 */
function differences(one, other, at = "report") {
  if (typeof one === "number" && typeof other === "number") {
    return [{ at, by: Math.abs(one - other) / Math.max(1, Math.abs(other)) }];
  }
  if (!(one instanceof Object && other instanceof Object)) return [{ at, by: one === other ? 0 : Infinity }];
  return Object.keys({ ...one, ...other }).flatMap((key) => differences(one[key], other[key], `${at}.${key}`));
}

function compare(/** @type {string} */ name, /** @type {unknown} */ wasm, /** @type {unknown} */ expected) {
  const all = differences(wasm, expected);
  const { at, by } = all.reduce((worst, next) => (next.by > worst.by ? next : worst));
  row(name, all.length.toLocaleString("en"), by.toExponential(0), target("1e-6", by <= 1e-6) + (by > 1e-6 ? ` at ${at}` : ""));
}

export function agreement() {
  table("Native against wasm", "Values", "Largest difference", "Target");
  for (const [name, file] of Object.entries({ days: daily(), "5-minute rows": fine(5, 10) })) {
    compare(`\`analyze\`, ${name}`, engine.analyze(open(file), { kw: 5 }), native("analyze", file, "--kw", "5"));
  }
  const fleet = street(200);
  for (const model of ["annual", "trend", "profile"]) {
    compare(`\`fleet\`, ${model}`, engine.fleet(open(fleet), { model }), native("fleet", fleet, "--model", model));
  }
  const hours = { ...open(weather()), name: path.basename(weather()) };
  const scenario = { ...SCENARIO, site: { weather_file: hours.name }, finance: { years: 25 } };
  const file = write("scenario.json", () => [JSON.stringify(scenario)]);
  compare("`simulate`", engine.simulate(scenario, hours), native("simulate", file));
}
