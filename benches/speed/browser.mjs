// The built site in Chromium: typing, the longest task on the page's thread, and memory.

import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dropFiles, openPage, startSite } from "../../scripts/lib/site.mjs";
import { daily, fine, open, street, weather } from "./inputs.mjs";
import { figure, ms, released, row, table, target, timed } from "./measure.mjs";

/** @import { Browser, Page } from "playwright-core" */

const TWO_FRAMES = 2000 / 60;

/** Runs `body` in a browser of its own, so that the peak of memory is its own. */
async function visit(/** @type {string} */ tab, /** @type {(page: Page, browser: Browser) => Promise<void>} */ body) {
  const site = await startSite();
  try {
    const { page } = await openPage(site);
    page.setDefaultTimeout(120_000);
    await page.getByTestId(`tab-${tab}`).click();
    await body(page, site.browser);
  } finally {
    await site.close();
  }
}

/** Waits until a result is there and no work is under way. It looks at each frame: a locator may sleep for half a second. */
async function shown(/** @type {Page} */ page, /** @type {string} */ id) {
  await page.waitForFunction((id) => {
    const find = (/** @type {string} */ name) => document.querySelector(`[data-testid="${name}"]`);
    return find(id)?.checkVisibility() && !find("progress");
  }, id);
}

/** The most memory that the tab's process has held, in MB: the page, its workers and Chromium's own. Linux only. */
async function peakMemory(/** @type {Browser} */ browser) {
  if (process.platform !== "linux") return NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = (/** @type {number} */ id) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peak(id) * 1.024e-3));
}

/**
 * Runs in the page: the time from the next keystroke until a figure has changed and the page is laid out again.
 * @param {string} id
 */
function nextUpdate(id) {
  const value = () => document.querySelector(`[data-testid=${id}]`)?.getAttribute("data-value");
  const before = value();
  let start = NaN;
  addEventListener("keydown", (event) => (start = event.timeStamp), { once: true, capture: true });
  /** @type {Promise<number>} */
  const time = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (value() === before) return;
      observer.disconnect();
      setTimeout(() => resolve(document.body.offsetHeight && performance.now() - start));
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  return { time };
}

/**
 * Types and deletes a digit, over and over.
 * @param {Page} page
 * @param {string} name
 * @param {string} field
 * @param {string} id The figure that follows the field.
 */
async function typing(page, name, field, id) {
  await page.locator(`input[name="${field}"]`).fill("40");
  await page.getByTestId(id).first().waitFor();
  await page.waitForTimeout(1000);
  const times = [];
  for (let key = 0; key < 31; key++) {
    const update = await page.evaluateHandle(nextUpdate, id);
    await page.keyboard.press(key % 2 ? "Backspace" : "5");
    times.push(await update.evaluate(({ time }) => time));
    await page.waitForTimeout(100);
  }
  times.sort((a, b) => a - b);
  row(name, ms(times[15]), ms(times[30]), target("two frames, 33 ms", times[15] <= TWO_FRAMES));
}

/**
 * Does something, and waits until the page is at rest with a figure on show.
 * @param {Page} page
 * @param {string} id
 * @param {() => Promise<unknown>} act
 */
async function watch(page, id, act) {
  const tasks = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const lengths = [];
    new PerformanceObserver((list) => lengths.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
    return lengths;
  });
  const start = performance.now();
  await act();
  await shown(page, id);
  const time = performance.now() - start;
  await page.waitForTimeout(500);
  // The browser reports no task under 50 ms.
  const longest = Math.max(0, ...(await tasks.jsonValue()));
  return [ms(time), longest ? ms(longest) : "under 50 ms", target("100 ms", longest <= 100)];
}

/** @type {(name: string, id: string, file: string, most?: number) => (page: Page, browser: Browser) => Promise<void>} */
const drop = (name, id, file, most) => async (page, browser) => {
  const cells = await watch(page, id, () => dropFiles(page, file));
  const memory = await peakMemory(browser);
  row(name, ...cells, `${figure(memory)} MB`, most ? target(`${most} MB`, !(memory > most)) : "none");
};

/** Runs in the page: counts the times that a worker starts to read its files. */
function countReadings() {
  const root = document.documentElement;
  window.Worker = class extends Worker {
    constructor(/** @type {string | URL} */ address, /** @type {WorkerOptions | undefined} */ options) {
      super(address, options);
      this.addEventListener("message", ({ data: { Progress: stage } }) => {
        if (stage?.code === "reading_file" && stage.done === 0) root.dataset.readings = `${Number(root.dataset.readings ?? 0) + 1}`;
      });
    }
  };
}

/**
 * Gives the open system a size.
 * @param {Page} page
 * @param {Browser} browser
 */
async function changeOption(page, browser) {
  const size = page.locator("input[name=kw]");
  await size.evaluate((input) => {
    for (let fold = input.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
  });
  await page.waitForTimeout(1000);
  const cells = await watch(page, "rate", async () => {
    await Promise.all([page.getByTestId("progress").waitFor({ state: "attached" }), size.fill("5")]);
  });
  const [memory, readings] = [await peakMemory(browser), await page.locator("html").getAttribute("data-readings")];
  const targets = [target("500 MB", !(memory > 500)), target("no second reading", readings === "1")];
  row("Changing an option on that file", ...cells, `${figure(memory)} MB`, targets.join("; "));
}

/**
 * Changes a price in Plan, whose own worker reads the open system's file when the view first shows.
 * @param {Page} page
 * @param {Browser} browser
 */
async function changePrice(page, browser) {
  const [questions, readings] = [page.getByTestId("plan-questions"), () => page.locator("html").getAttribute("data-readings")];
  await page.getByTestId("tab-plan").click();
  await questions.and(page.locator("[aria-busy=false]")).waitFor();
  const before = await readings();
  const cells = await watch(page, "plan-questions", async () => {
    await Promise.all([page.getByTestId("progress").waitFor({ state: "attached" }), page.locator('[name="ask.price"]').fill("0.4")]);
  });
  const memory = await peakMemory(browser);
  row("Changing a price in Plan, on that file", ...cells, `${figure(memory)} MB`, target("no second reading", (await readings()) === before));
}

/** The time from the drop of 5,000 systems to their rate, on so many cores, and all the figures on show. */
async function fleetOn(/** @type {number} */ count) {
  const found = { time: NaN, figures: "" };
  await visit("fleet", async (page) => {
    await page.context().route("**/web/crew.js", async (route) => {
      const limit = `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${count} });`;
      await route.fulfill({ contentType: "text/javascript", body: limit + (await (await route.fetch()).text()) });
    });
    const [file, start] = [street(5000), performance.now()];
    await dropFiles(page, file);
    await shown(page, "fleet-rate");
    found.time = performance.now() - start;
    found.figures = await page.locator("[data-value]").evaluateAll((all) => all.map((it) => it.dataset.value).join());
  });
  return found;
}

/** Release 0.1.0 ran a fleet on one worker, so its call alone, in Node, is the least that its page could take. */
async function cores() {
  const old = await released();
  const counts = [...new Set([1, Math.min(2, availableParallelism()), availableParallelism()])];
  // They take turns, as a shared host slows down for seconds at a time. The old engine too keeps its latest fleet.
  let before = Infinity;
  /** @type {{ time: number, figures: string }[][]} */
  const runs = counts.map(() => []);
  for (const file of [1, 2, 1].map((seed) => open(street(5000, seed)))) {
    before = Math.min(before, timed(() => old.fleet(file, {})));
    for (const [i, count] of counts.entries()) runs[i].push(await fleetOn(count));
  }
  table("5,000 systems in the page", "Shown in", "Release 0.1.0's call", "Times as fast", "Target", "Figures");
  for (const [i, count] of counts.entries()) {
    const time = Math.min(...runs[i].map((run) => run.time));
    const isSame = runs[i].every((run) => run.figures === runs[0][0].figures);
    const [goal, same] = [count === 2 ? target("8", before / time >= 8) : "none", target("as on one", isSame)];
    row(count > 1 ? `On ${count} cores` : "On one core", ms(time), ms(before), figure(before / time), goal, count > 1 ? same : "");
  }
}

export async function browser() {
  table("From a key to its result", "Median", "Slowest of 31", "Target for the median");
  await visit("cost", async (page) => {
    await page.locator("input[name=energy]").fill("5000");
    await typing(page, "Cost", "capital", "lcoe-simple");
  });
  await visit("plan", async (page) => {
    await page.locator("summary", { hasText: "Array" }).first().click();
    await typing(page, "Plan", "pv.kw", "plan-npc");
    await dropFiles(page, weather());
    await page.getByText("weather.epw").first().waitFor();
    await typing(page, "Plan, with an EPW file open", "pv.kw", "plan-npc");
  });

  table("In the page", "Shown in", "Longest task", "Target", "The tab's peak memory", "Target");
  await visit("system", drop("10 years of days", "rate", daily()));
  await visit("system", async (page, browser) => {
    await page.evaluate(countReadings);
    await drop("10 years of minutes, 5.3 million rows", "rate", fine(1, 10), 500)(page, browser);
    await changeOption(page, browser);
    await changePrice(page, browser);
  });
  await visit("fleet", async (page, browser) => {
    await drop("5,000 systems, 10 years of months", "fleet-rate", street(5000))(page, browser);
    const unfold = async () => {
      for (const summary of await page.locator("summary", { hasText: /Statistics|Systems/ }).all()) await summary.click();
    };
    row("Opening its table and its statistics", ...(await watch(page, "chart-fleet-qq", unfold)), "", "");
    const choose = () => page.locator("select[name=model]").selectOption({ index: 1 });
    row("Choosing another model", ...(await watch(page, "fleet-rate", choose)), "", "");
  });
  await cores();
}
