// The main job: a production file goes in, and the rate and the charts come out.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import {
  assertDrawn, assertFigure, cli, dropFiles, numberOf, openFold, ROOT, tempFile, useSite, valueOf, waitForOutcome,
} from "./support/harness.mjs";
import { dailyCsv, monthlyCsv, simulatedDays, totalKwh } from "./support/production.mjs";

const PLANTED_RATE = 1.2;
const days = simulatedDays({ years: 8, rate: PLANTED_RATE });
const dailyFile = tempFile("daily.csv", dailyCsv(days));
const withPage = useSite();

async function assertAllChartsDrawn(page) {
  for (const title of ["Production history", "Ageing, apart from the seasons"]) await openFold(page, title);
  for (const chart of ["history", "observed", "trend", "seasonal", "residual"]) {
    await assertDrawn(page, `chart-${chart}`);
  }
}

async function assertSameAsCli(page, file) {
  const { input, degradation } = cli("analyze", file);
  await assertFigure(page, "rate", degradation.rate);
  await assertFigure(page, "rate-low", degradation.low);
  await assertFigure(page, "rate-high", degradation.high);
  await assertFigure(page, "years-to-80", degradation.years_to_80.years);
  await assertFigure(page, "total-kwh", input.total_kwh);
  assert.equal(await valueOf(page, "first-day"), input.first_day);
  assert.equal(await valueOf(page, "last-day"), input.last_day);

  const shown = await page.getByTestId("rate").first().innerText();
  const rounded = Number.parseFloat(shown.match(/[\d.]+/)[0]);
  assert.ok(Math.abs(rounded - Math.abs(degradation.rate)) <= 0.05, `${degradation.rate} is shown as ${shown}`);
}

async function assertPlantedTruth(page) {
  await assertFigure(page, "rate", PLANTED_RATE, 0.3);
  assert.ok((await numberOf(page, "rate-low")) < PLANTED_RATE);
  assert.ok((await numberOf(page, "rate-high")) > PLANTED_RATE);
  await assertFigure(page, "total-kwh", totalKwh(days), 0.01);
  assert.equal(await valueOf(page, "first-day"), "2014-01-01");
  assert.equal(await valueOf(page, "last-day"), "2021-12-31");
}

test("a dropped daily file gives the planted rate, the command line's figures and every chart", () =>
  withPage(async (page) => {
    await dropFiles(page, dailyFile);
    await assertPlantedTruth(page);
    await assertSameAsCli(page, dailyFile);
    await assertAllChartsDrawn(page);
    assert.ok(page.workers().length > 0, "the engine runs in a worker");
  }));

test("so does a monthly file, chosen with the file button", () =>
  withPage(async (page) => {
    const file = tempFile("monthly.csv", monthlyCsv(days));
    await page.getByTestId("file-input").first().setInputFiles(file);
    await assertPlantedTruth(page);
    await assertSameAsCli(page, file);
    await assertAllChartsDrawn(page);
  }));

test("an unusable file is refused by line and cause, and the last result stays", () =>
  withPage(async (page) => {
    await dropFiles(page, dailyFile);
    await waitForOutcome(page);

    // The header is line 1, so the 41st day is on line 42.
    const broken = days.with(40, { date: "2014-13-45", kwh: 10 });
    await dropFiles(page, tempFile("broken.csv", dailyCsv(broken)));
    const message = await page.getByTestId("error").innerText();
    assert.match(message, /broken\.csv/);
    assert.match(message, /line 42\b/i);
    assert.match(message, /2014-13-45/);
    await assertSameAsCli(page, dailyFile);
    await assertAllChartsDrawn(page);

    await dropFiles(page, dailyFile);
    await page.getByTestId("error").waitFor({ state: "hidden" });
  }));

test("under two years of data give charts but no rate", () =>
  withPage(async (page) => {
    await dropFiles(page, tempFile("short.csv", dailyCsv(days.slice(0, 550))));
    assert.match(await page.getByTestId("no-rate").innerText(), /(two|2) (full )?years/i);
    assert.equal(await page.getByTestId("rate").count(), 0);
    await assertDrawn(page, "chart-history");
    await openFold(page, "Ageing, apart from the seasons");
    await assertDrawn(page, "chart-observed");
  }));

test("with no fault the page has one chart and is short, and a fold draws its own when it is opened", () =>
  withPage(async (page) => {
    await dropFiles(page, dailyFile);
    await assertDrawn(page, "chart-warranty");
    assert.equal(await page.locator("figure.chart").count(), 1);
    const height = await page.evaluate(() => document.documentElement.scrollHeight);
    assert.ok(height < 2500, `the page is ${height} px long`);
    for (const [title, chart] of [["Against earlier years", "expected"], ["Year by year", "years"]]) {
      await openFold(page, title);
      await assertDrawn(page, `chart-${chart}`);
    }
    await openFold(page, "What it costs");
    await page.getByTestId("lcoe-simple").waitFor();
    await openFold(page, "Is your roof making what it should?");
    await page.getByLabel("System size").waitFor();
  }));

test("every sample opens with one click", () =>
  withPage(async (page) => {
    const samples = page.getByTestId(/^sample-/);
    await samples.first().waitFor();
    assert.match(await page.locator("body").innerText(), /simulated/i);
    for (const id of await samples.evaluateAll((all) => all.map((sample) => sample.dataset.testid))) {
      await page.reload();
      await page.getByTestId(id).click();
      await waitForOutcome(page);
      assert.equal(await page.getByTestId("error").count(), 0, id);
      await assertDrawn(page, "chart-warranty");
      await openFold(page, "Production history");
      await assertDrawn(page, "chart-history");
    }
  }));

test("on a phone in the dark, the charts are drawn and no view scrolls sideways", () =>
  withPage(
    async (page) => {
      const assertFits = async () => {
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        assert.ok(width <= 360, `the page is ${width} px wide`);
      };
      await dropFiles(page, dailyFile);
      await assertAllChartsDrawn(page);
      await assertFits();
      await page.getByTestId("tab-cost").click();
      await page.locator("input[name=capital]").waitFor();
      await assertFits();
    },
    { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true, colorScheme: "dark" },
  ));

// A real Enphase export, which is not ours to distribute. The total is the sum of its energy column.
const wisconsin = path.join(ROOT, "../shared/exports/enphase/wisconsin-daily-2013-2024.csv");
test("a real Enphase export is read unchanged", { skip: !existsSync(wisconsin) && "the file is not here" }, () =>
  withPage(async (page) => {
    await dropFiles(page, wisconsin);
    await assertFigure(page, "total-kwh", 19_200.4, 0.05);
    assert.equal(await valueOf(page, "first-day"), "2013-07-28");
    assert.equal(await valueOf(page, "last-day"), "2024-01-02");
    await assertSameAsCli(page, wisconsin);
    // Its last day of full output is 22 September 2023, and October's best days make half as much.
    assert.equal(await valueOf(page, "health"), "fault");
    assert.match(await valueOf(page, "health-since"), /^2023-(09-(2[3-9]|30)|10-0)/);
    assert.match(await page.locator(".answer").innerText(), /ageing slowly, if at all[^]*Ageing normally, apart from the fault/);
    await assertAllChartsDrawn(page);
  }),
);
