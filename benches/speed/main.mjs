// Runs the parts of the benchmark, or the comparisons of `ratios`, that are named, or all. scripts/bench builds what they need.

import { cpus, totalmem } from "node:os";
import { agreement } from "./agreement.mjs";
import { browser } from "./browser.mjs";
import { limits } from "./limits.mjs";
import { COMPARISONS, ratios, scaling } from "./ratios.mjs";

/** @type {Record<string, () => unknown>} */
const PARTS = { ratios, scaling, agreement, limits, browser };

const named = process.argv.slice(2);
console.log(`${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`);
const comparisons = named.filter((name) => name in COMPARISONS);
if (comparisons.length > 0) await ratios(comparisons);
for (const name of named.length > 0 ? named.filter((name) => !comparisons.includes(name)) : Object.keys(PARTS)) await PARTS[name]();
