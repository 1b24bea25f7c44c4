// A file past each limit. Each is tried by a process of its own, with caps on the engine's memory and on time.

import { spawnSync } from "node:child_process";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "../../scripts/lib/site.mjs";
import { engine, ms, PROGRAM, row, table, target, timed } from "./measure.mjs";

const MEGABYTES = 256;
const SECONDS = 20;
const CAPS = `${MEGABYTES} MB, ${SECONDS} s`;

/** @type {(count: number, line: (index: number) => string) => string} */
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const analyze = (/** @type {string | Buffer} */ content) => () => engine.analyze({ name: "a", bytes: Buffer.from(content) });
const fleet = (/** @type {string} */ rows) => () => engine.fleet({ name: "a", text: `system,month,kwh\n${rows}` });
const START = "date,kwh\n2020-01-01,1\n2020-01-02,2\n";

/**
 * For each limit, words that its refusal must have, and how to make the call that passes it.
 * @type {Record<string, [RegExp, () => () => unknown]>}
 */
const CASES = {
  "A file of 1,001 MB": [/1,?000 MB/, () => () => engine.analyze({ name: "a", bytes: new Uint8Array(1_001_000_000) })],
  "A gzip that unpacks to 600 MB": [/500 MB/, () => analyze(Buffer.concat(Array(600).fill(gzipSync(Buffer.alloc(1e6, "1,2\n")))))],
  "Archives 5 deep": [/nested/, () => analyze([1, 2, 3, 4, 5].reduce((inner) => gzipSync(inner), Buffer.from(START)))],
  "10 million columns": [/columns/, () => analyze(`${START}2020-01-03${",1".repeat(1e7)}`)],
  "A cell of 50 MB": [/cell is longer/, () => analyze(`${START}2020-01-03,${"1".repeat(5e7)}`)],
  "Dates that span 8,000 years": [/9999.*from 1940 to 2100/, () => analyze(`${START}9999-01-03,1`)],
  "100,000 systems": [/20,?000 systems/, () => fleet(lines(2e5, (i) => `roof ${i >> 1},2020-0${1 + (i % 2)},1`))],
  "10,000 systems over 150 years": [/months/, () => fleet(lines(3e4, (i) => `roof ${i % 1e4},${["1950-01", "1950-02", "2099-01"][Math.floor(i / 1e4)]},1`))],
};

/** Only the command line can ask for a comparison of its own size. It is held to the same caps. */
function sweep() {
  const values = Array.from({ length: 10_000 }, (_, index) => index + 1).join();
  const command = [PROGRAM, "simulate", path.join(ROOT, "samples/hatiya.json"), "--compare", "size", "--values", values, "--second-values", values];
  const start = performance.now();
  const capped = ["-c", `ulimit -v ${1024 * MEGABYTES}; exec "$@"`, "bash", ...command];
  const { stderr } = spawnSync("bash", capped, { encoding: "utf8", timeout: 1000 * SECONDS });
  row("A comparison of 100 million cases", ms(performance.now() - start), target(CAPS, /most is 2,?500/.test(stderr)), stderr.trim());
}

export function limits() {
  table("Past a limit", "Refused in", "Target", "With the words");
  for (const [name, [words]] of Object.entries(CASES)) {
    const flags = [`--wasm-max-mem-pages=${16 * MEGABYTES}`, import.meta.filename, name];
    const { stdout } = spawnSync(process.execPath, flags, { encoding: "utf8", timeout: 1000 * SECONDS });
    const { time, reason } = stdout ? JSON.parse(stdout) : { time: NaN, reason: "No answer." };
    row(name, ms(time), target(CAPS, words.test(reason)), reason);
  }
  sweep();
}

if (process.argv[1] === import.meta.filename) {
  const call = CASES[process.argv[2]][1]();
  let reason = "It was accepted.";
  const time = timed(() => {
    try {
      call();
    } catch (error) {
      reason = /** @type {{ reason: string }} */ (error).reason;
    }
  });
  console.log(JSON.stringify({ time, reason }));
}
