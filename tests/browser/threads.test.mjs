// Work that is not done twice, and a fleet that is shared among workers.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { startSite, STRICT_POLICY } from "../../scripts/lib/site.mjs";
import { assertFigure, cli, dropFiles, eventually, tempFile, useSite, waitForOutcome } from "./support/harness.mjs";
import { fleetCsv, frameOf, handIn, useHosts } from "./support/hosts.mjs";
import { downloaded } from "./support/keeping.mjs";
import { dailyCsv, simulatedDays } from "./support/production.mjs";

const headers = { "content-security-policy": STRICT_POLICY };
const [withPage, withHost] = [useSite({ headers }), useHosts()];
const atRest = (page) => page.getByTestId("progress").waitFor({ state: "hidden", timeout: 180_000 });
const reportOf = async (page) => JSON.parse((await downloaded(page, "Download JSON")).bytes);

/** Counts the bytes that any worker takes from a file, and gives a function that tells the sum. */
async function countReading(page) {
  const spy = `const { readAsArrayBuffer } = FileReaderSync.prototype, tally = new BroadcastChannel("read");
    FileReaderSync.prototype.readAsArrayBuffer = function (blob) {
      tally.postMessage(blob.size);
      return readAsArrayBuffer.call(this, blob);
    };`;
  await page.context().route("**/worker-loader.js", async (route) => {
    await route.fulfill({ contentType: "text/javascript", body: spy + (await (await route.fetch()).text()) });
  });
  await page.evaluate(() => {
    Object.assign(window, { bytes: 0, parses: 0, tally: new BroadcastChannel("read") });
    window.tally.onmessage = ({ data }) => (window.bytes += data);
    window.Worker = class extends Worker {
      constructor(...settings) {
        super(...settings);
        this.addEventListener("message", ({ data: { Progress: it } }) => it?.code === "reading_file" && it.done === 0 && window.parses++);
      }
    };
  });
  return () => page.evaluate(() => ({ bytes: window.bytes, parses: window.parses }));
}

test("a large file is read once, though its worker has ended and options change faster than they are answered", () =>
  withPage(async (page) => {
    // A long remark on each day makes the file large, and still quick to read.
    const [head, ...rows] = dailyCsv(simulatedDays({ years: 3, rate: 1 })).trim().split("\n");
    const file = tempFile("large.csv", [`${head},remark`, ...rows.map((row) => `${row},${"x".repeat(29_000)}`)].join("\n"));
    const [once, reading] = [{ bytes: readFileSync(file).length, parses: 1 }, await countReading(page)];
    const ended = page.waitForEvent("worker").then((worker) => worker.waitForEvent("close", { timeout: 180_000 }));
    await dropFiles(page, file);
    await ended;
    await waitForOutcome(page);
    assert.deepEqual(await reading(), once);

    const size = page.locator("input[name=kw]");
    await size.evaluate((input) => {
      for (let fold = input.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    });
    await size.pressSequentially("5.25", { delay: 150 });
    await size.press("Enter");
    const expected = cli("analyze", file, "--kw", 5.25);
    await eventually(async () => {
      await atRest(page);
      const { indices, degradation } = await reportOf(page);
      assert.ok(Math.abs(degradation.rate - expected.degradation.rate) < 1e-6);
      assert.ok(Math.abs(indices.years[0].final_yield / expected.indices.years[0].final_yield - 1) < 1e-9);
    }, 60_000);
    assert.deepEqual(await reading(), once);
  }));

test("a fleet is read once, whatever its model", () =>
  withPage(async (page) => {
    const [file, reading] = [tempFile("twelve.csv", fleetCsv()), await countReading(page)];
    await page.getByTestId("tab-fleet").click();
    await dropFiles(page, file);
    await page.getByTestId("fleet-rate").waitFor();
    await page.locator("select[name=model]").selectOption({ index: 1 });
    await assertFigure(page, "fleet-paper-rate", cli("fleet", file, "--model", "trend").paper_rate.rate, 1e-6);
    assert.deepEqual(await reading(), { bytes: readFileSync(file).length, parses: 1 });
  }));

/** Enough roofs for two workers. Every tenth has three years of months and the rest one, and every fiftieth has stopped. */
function town() {
  const rows = ["system,month,energy_kwh"];
  for (let roof = 0; roof < 500; roof++) {
    for (let n = roof % 10 ? 24 : 0; n < 36; n++) {
      const kwh = (500 - 200 * Math.cos((n * Math.PI) / 6) - n) * (1 + 0.01 * Math.sin((n + 3) * (roof + 7) ** 2));
      const month = `${2020 + Math.floor(n / 12)}-${String((n % 12) + 1).padStart(2, "0")}`;
      rows.push(`roof ${roof},${month},${roof % 50 === 0 && n > 31 ? 0 : kwh.toFixed(1)}`);
    }
  }
  return { name: "town.csv", text: rows.join("\n") };
}

/**
 * Runs in the fleet's worker. Sets its cores, counts its helpers and their answers, and holds its first two turns until
 * a helper has been heard, so that it cannot finish alone before one starts. `trouble` is what befalls the helpers.
 */
function rig([cores, trouble]) {
  Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
  const seen = (self.seen = { started: 0, answers: 0, ended: 0 });
  const ended = new Set();
  self.Worker = class extends Worker {
    constructor(address, options) {
      if (trouble === "are forbidden") throw new DOMException("No workers here", "SecurityError");
      super(address, options);
      seen.started++;
      this.addEventListener("message", ({ data }) => data.Done && seen.answers++);
    }
    postMessage(job) {
      if (job.name !== "fleet_share" || !trouble) return super.postMessage(job);
      if (trouble === "die") this.dispatchEvent(new ErrorEvent("error", { cancelable: true }));
    }
    terminate() {
      seen.ended = ended.add(this).size;
      super.terminate();
    }
  };
  const { postMessage } = MessagePort.prototype;
  let turn = 0;
  MessagePort.prototype.postMessage = async function (message) {
    const awaited = trouble === "hang the leader" ? Infinity : Math.min(++turn, trouble ? seen.started : 2);
    while (seen.answers < awaited) await new Promise((resolve) => setTimeout(resolve, 10));
    postMessage.call(this, message);
  };
}

/** Starts the fleet's workers on a small fleet, which needs no helper, and rigs them. */
async function leadersOf(page, open, ...how) {
  await open({ name: "twelve.csv", text: fleetCsv() });
  return Promise.all(page.workers().map((worker) => worker.evaluate(rig, how).then(() => worker)));
}

const dropper = (page) => async ({ name, text }) => {
  await page.getByTestId("tab-fleet").click();
  await dropFiles(page, tempFile(name, text));
  await page.getByTestId(name === "town.csv" ? "fleet-faults" : "fleet-rate").waitFor({ timeout: 180_000 });
  await atRest(page);
};

/** The town's report, and what became of the helpers. */
async function measured(page, ...how) {
  const [leader, ...others] = await leadersOf(page, dropper(page), ...how);
  assert.deepEqual(others, []);
  await dropper(page)(town());
  await assertFigure(page, "fleet-faults", 10, 0);
  return { report: await reportOf(page), seen: await leader.evaluate(() => self.seen) };
}

let onOneCore;
async function alone() {
  if (!onOneCore) await withPage(async (page) => (onOneCore = await measured(page, 1)));
  assert.equal(onOneCore.seen.started, 0);
  return onOneCore.report;
}

/** One helper was briefed, measured a share or more, and was ended. */
function assertHelped({ started, answers, ended }) {
  assert.deepEqual({ started, ended, hasMeasured: answers > 1 }, { started: 1, ended: 1, hasMeasured: true });
}

test("a large fleet on two cores has the very report of one, with the server gone", async () => {
  const site = await startSite({ headers });
  try {
    const page = await (await site.browser.newContext({ locale: "en-US" })).newPage();
    await page.goto(site.url);
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
    await page.reload();
    await page.getByTestId("tab-fleet").waitFor();
    site.closeServer();
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    const { report, seen } = await measured(page, 2);
    assertHelped(seen);
    assert.deepEqual(report, await alone());
  } finally {
    await site.close();
  }
});

test("an embed shares a large fleet too", () =>
  withHost('<sunfade-app views="fleet"></sunfade-app>', async (page) => {
    const frame = await frameOf(page);
    const open = async (file) => {
      const report = await handIn(page, file, { view: "fleet" });
      await frame.getByTestId(file.name === "town.csv" ? "fleet-faults" : "fleet-rate").waitFor({ timeout: 180_000 });
      return report;
    };
    // One works for the host, and one for the view.
    const leaders = await leadersOf(page, open, 2);
    assert.equal(leaders.length, 2);
    assert.deepEqual((await open(town())).systems, (await alone()).systems);
    for (const leader of leaders) assertHelped(await leader.evaluate(() => self.seen));
  }));

for (const trouble of ["are forbidden", "die", "never answer"]) {
  test(`where helpers ${trouble}, one worker gives the same report`, () =>
    withPage(async (page) => {
      const { report, seen } = await measured(page, 2, trouble);
      assert.equal(seen.ended, seen.started);
      assert.deepEqual(report, await alone());
    }));
}

test("cancelling ends the helpers too, and keeps the last result", () =>
  withPage(async (page) => {
    await leadersOf(page, dropper(page), 2, "hang the leader");
    await dropFiles(page, tempFile("town.csv", town().text));
    await eventually(() => assert.equal(page.workers().length, 2));
    await page.getByRole("button", { name: "Cancel" }).click();
    await eventually(() => assert.equal(page.workers().length, 0));
    await assertFigure(page, "fleet-systems", 12);
  }));
