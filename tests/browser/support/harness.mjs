// What every browser test uses: a watched page, files to drop, and the command line to compare with.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { openPage, ROOT, startSite } from "../../../scripts/lib/site.mjs";

export { dropFiles, ROOT, waitForOutcome } from "../../../scripts/lib/site.mjs";

/**
 * Serves the site for one test file. Returns `withPage(body, contextOptions)`, which runs `body` on a
 * fresh page and fails on any console error, uncaught exception or request to another origin. `body` is also given
 * the list of these, to take out those that it provokes.
 */
export function useSite(siteOptions) {
  let site;
  before(async () => (site = await startSite(siteOptions)));
  after(() => site?.close());

  return async function withPage(body, contextOptions) {
    const { page, problems } = await openPage(site, contextOptions);
    try {
      await body(page, problems);
    } catch (error) {
      // What the page logged is often the cause.
      for (const problem of problems) console.error(problem);
      throw error;
    } finally {
      await page.context().close();
    }
    assert.deepEqual(problems, []);
  };
}

const scratch = mkdtempSync(path.join(tmpdir(), "sunfade-test-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/**
 * Writes a file that lasts as long as the test run, and returns its path. A file that already has these contents is
 * left alone: the page may be opening it, and a browser refuses a file that has been written since it was dropped.
 */
export function tempFile(name, contents) {
  const file = path.join(scratch, name);
  if (!existsSync(file) || !readFileSync(file).equals(Buffer.from(contents))) writeFileSync(file, contents);
  return file;
}

/** The JSON report of the native command line: the debug build, or the program in SUNFADE_BIN. */
export function cli(...args) {
  const target = path.resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
  const program = process.env.SUNFADE_BIN ?? path.join(target, "debug/sunfade");
  return JSON.parse(execFileSync(program, [...args.map(String), "--json"], { encoding: "utf8", maxBuffer: Infinity }));
}

/** Retries a check until it passes, since the page answers a moment after each action. */
export async function eventually(check, timeout = 20_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** The unrounded value behind a figure on the page, as text. */
export function valueOf(page, id) {
  return page.getByTestId(id).first().getAttribute("data-value");
}

/** The unrounded number behind a figure on the page. */
export async function numberOf(page, id) {
  return Number.parseFloat(await valueOf(page, id));
}

/** Waits for a figure to be the expected number, give or take rounding in the last digits. */
export function assertFigure(page, id, expected, tolerance = 1e-9 * Math.max(1, Math.abs(expected))) {
  return eventually(async () => {
    const actual = await numberOf(page, id);
    assert.ok(Math.abs(actual - expected) <= tolerance, `${id} is ${actual}, not ${expected}`);
  });
}

/** Runs in the page: the share of a canvas's columns that hold colour. Axes, grid and text are greyish. */
function colouredShare(element) {
  const canvas = element.querySelector("canvas") ?? element;
  const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const columns = new Set();
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue, alpha] = [data[at], data[at + 1], data[at + 2], data[at + 3]];
    if (alpha > 64 && Math.max(red, green, blue) - Math.min(red, green, blue) > 50) columns.add((at / 4) % width);
  }
  return columns.size / width;
}

/** Opens the fold whose title has these words, unless it is open. */
export async function openFold(page, title) {
  const summary = page.locator("summary", { hasText: title }).first();
  if (!(await summary.evaluate((it) => it.parentElement.open))) await summary.click();
}

/** Waits for a chart to be visible and to hold data across its width: empty axes do not pass. */
export async function assertDrawn(page, id) {
  const chart = page.getByTestId(id);
  await chart.scrollIntoViewIfNeeded();
  await eventually(async () => {
    const share = await chart.evaluate(colouredShare);
    assert.ok(share > 0.3, `${id} has data in only ${Math.round(100 * share)} % of its width`);
  });
}
