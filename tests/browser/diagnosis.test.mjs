// What is wrong now, why output falls and what to do, as the owner sees it. Each fault and cause is planted.

import assert from "node:assert/strict";
import { utimesSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import {
  assertDrawn, assertFigure, cli, dropFiles, eventually, numberOf, openFold, tempFile, useSite, valueOf, waitForOutcome,
} from "./support/harness.mjs";
import { downloaded, press, printed } from "./support/keeping.mjs";
import { unfold } from "./support/looking.mjs";
import { dailyCsv, simulatedDays } from "./support/production.mjs";

const withPage = useSite();

// The record ends on 31 August 2021.
const DAYS = simulatedDays({ years: 8, rate: 0.3 }).filter(({ date }) => date < "2021-09");
const scaled = (days, since, share) => dailyCsv(days.map((day) => (day.date < since ? day : { ...day, kwh: day.kwh * share })));
const HALVED = tempFile("halved.csv", scaled(DAYS, "2021-06-15", 0.5));

async function open(page, sample) {
  await page.getByTestId(`sample-${sample}`).click();
  await waitForOutcome(page);
}

async function drop(page, file) {
  await dropFiles(page, file);
  await waitForOutcome(page);
}

const cause = (page, kind) => page.locator(`[data-testid=cause][data-value=${kind}]`);

test("a fault leads the page, with its start, size, cost, chart and next step", () =>
  withPage(async (page) => {
    await drop(page, HALVED);
    const [found] = cli("analyze", HALVED).health.findings;
    const health = page.getByTestId("health");
    assert.equal(await valueOf(page, "health"), "fault");
    assert.equal(await page.locator("#view .card:visible:not(.reading)").first().getAttribute("data-testid"), "health");
    await eventually(async () => assert.equal(await page.evaluate(() => document.activeElement.id), "health"));
    assert.match(await page.locator("#view > p[role=status]").textContent(), /^Something is wrong[^]*Result:/);

    assert.match(await valueOf(page, "health-since"), /^2021-06-/);
    await assertFigure(page, "health-loss", 50, 5);
    await assertFigure(page, "health-kwh", found.kwh_per_month);
    assert.match(await health.innerText(), /at an example price/);
    assert.notEqual(await valueOf(page, "next-step"), "nothing");
    await assertDrawn(page, "chart-health");

    assert.match(await page.getByTestId("verdict").innerText(), /apart from the fault/);
    assert.doesNotMatch(await page.locator("#view").innerText(), /✓/);
    assert.equal(await page.locator(".answer .notice", { hasText: found.notice.text.slice(0, 12) }).count(), 0);
    await page.locator("figure", { has: page.getByTestId("chart-warranty") }).getByText("Lost to the fault").waitFor();
  }));

test("a fault's cost follows the owner's prices", () =>
  withPage(async (page) => {
    await drop(page, HALVED);
    const kwh = await numberOf(page, "health-kwh");
    await page.getByTestId("tab-cost").click();
    await page.locator("input[name=tariff]").fill("2");
    await page.getByText("Own use, export and price growth").click();
    await page.locator("input[name=self_consumed]").fill("100");
    await page.getByTestId("tab-system").click();
    const words = await page.getByTestId("health").innerText();
    assert.ok(words.includes(`Worth about $${Math.round(2 * kwh)}, at $2.000 a kWh.`), words);
  }));

test("a record too short for a rate still gets its fault", () =>
  withPage(async (page) => {
    await drop(page, tempFile("stopped.csv", scaled(DAYS.slice(-200), "2021-07-20", 0)));
    await page.getByTestId("no-rate").waitFor();
    assert.equal(await valueOf(page, "health"), "fault");
    assert.equal(await valueOf(page, "health-since"), "2021-07-20");
  }));

/** A file that was last written at noon on a day. */
function savedOn(day, name, contents) {
  const [file, noon] = [tempFile(name, contents), new Date(`${day}T12:00`)];
  utimesSync(file, noon, noon);
  return file;
}

test("zeros for the days after a file was saved are no finding, even in a project that is opened years later", () =>
  withPage(async (page) => {
    const [days, since] = [DAYS.slice(-200), "2021-08-12"];
    const assertHealth = (status) => eventually(async () => assert.equal(await valueOf(page, "health"), status));
    await drop(page, savedOn(since, "padded.csv", scaled(days, since, 0)));
    await assertHealth("ok");
    const project = await downloaded(page, "Save project");
    await press(page, "Start afresh");
    await drop(page, tempFile(project.name, project.bytes));
    await assertHealth("ok");

    // Newer weather says nothing of when the production was exported.
    await drop(page, tempFile("sun.csv", ["date,ghi_kwh_m2_day", ...days.map(({ date, kwh }) => `${date},${kwh / 5}`)].join("\n")));
    await page.getByText("padded.csv, sun.csv").waitFor();
    await assertHealth("ok");
    assert.match((await printed(page)).text, /Files saved on Aug 12, 2021/);

    await drop(page, savedOn("2021-09-02", "later.csv", scaled(days.slice(-31), since, 0)));
    await page.getByText("padded.csv, sun.csv, later.csv").waitFor();
    assert.notEqual(await valueOf(page, "health"), "ok");
    assert.equal(await valueOf(page, "health-since"), since);
  }));

test("a sound system gets one quiet line and one rate", () =>
  withPage(async (page) => {
    await open(page, "healthy");
    assert.equal(await valueOf(page, "health"), "ok");
    assert.ok((await page.getByTestId("health").boundingBox()).height < 50);
    for (const id of ["panels-rate", "part", "chart-hours"]) assert.equal(await page.getByTestId(id).count(), 0, id);
    assert.equal(await page.getByText("Hour by hour").count(), 0);
  }));

for (const [sample, kind, action] of [["shade", "shade", "trim"], ["dust", "soiling", "wash"]]) {
  test(`the ${sample} sample's largest cause has its energy, chart and next step`, () =>
    withPage(async (page) => {
      await open(page, sample);
      assert.equal(await valueOf(page, "cause"), kind);
      assert.match(await cause(page, kind).innerText(), /\d\skWh a year\s+Likely [\d,]+ to [\d,]+[^]*Worth about/);
      assert.equal(await cause(page, kind).getByTestId("next-step").getAttribute("data-value"), action);
      await assertDrawn(page, "chart-cause");
      await cause(page, kind).getByText("Details", { exact: true }).click();
      await cause(page, kind).getByText(/of a year’s output/).waitFor();
    }));
}

test("under growing shade both rates show, and the verdict clears the panels", () =>
  withPage(async (page) => {
    await open(page, "shade");
    assert.ok((await numberOf(page, "panels-low")) < 0.5 && (await numberOf(page, "panels-high")) > 0.5);
    assert.ok((await numberOf(page, "rate")) > (await numberOf(page, "panels-high")));
    assert.notEqual(await valueOf(page, "verdict"), "faster_than_warranty");
    const legend = page.locator("figure", { has: page.getByTestId("chart-warranty") }).locator(".chart-legend");
    assert.match(await legend.innerText(), /Panels alone[^]*Whole system/);
  }));

test("an export limit is named, and does not hide the panels' loss", () =>
  withPage(async (page) => {
    await open(page, "limit");
    await cause(page, "clipping").waitFor();
    await assertFigure(page, "panels-rate", 1.2, 0.3);
    assert.notEqual(await valueOf(page, "verdict"), "normal");
  }));

test("hourly rows give a heat map that can be read by key and as a table, and two clear days", () =>
  withPage(async (page) => {
    await open(page, "limit");
    await openFold(page, "Hour by hour");
    for (const chart of ["hours", "clear-days"]) await assertDrawn(page, `chart-${chart}`);
    const figure = page.locator("figure", { has: page.getByTestId("chart-hours") });
    assert.match(await figure.locator(".chart-legend").innerText(), /0 to 3\.6 kW/);

    await page.getByTestId("chart-hours").focus();
    for (const key of ["Home", "PageDown"]) await page.keyboard.press(key);
    await eventually(async () => assert.match(await figure.locator(".chart-tip").innerText(), /2015\s+12:00\s+3\.60\skW/));
    await page.keyboard.press("ArrowUp");
    await eventually(async () => assert.match(await figure.locator(".chart-tip").innerText(), /13:00/));

    await figure.getByText("Show as a table").click();
    await figure.getByRole("columnheader", { name: "12:00 (kW)" }).waitFor();
    await figure.getByRole("rowheader", { name: "Jan 1, 2015" }).waitFor();
  }));

test("a dead panel is named on the page, in the printed report and in the CSV", () =>
  withPage(async (page) => {
    await open(page, "dead_panel");
    assert.equal(await valueOf(page, "health"), "fault");
    assert.equal(await page.getByTestId("part").count(), 1);
    assert.match(await valueOf(page, "part"), /^Panel 7\b/);
    assert.match(await page.getByTestId("reading").innerText(), /“Panel 1\b[^”]*” \+ “…” \+ “Panel 12\b/);

    const { text } = await printed(page);
    assert.match(text, /Something is wrong.*Panel 7.*Next step:.*a year.*All 12 parts.*Panel 12.*Method.*simulated-dead-panel\.csv/);
    const csv = (await downloaded(page, "Download CSV")).bytes.toString();
    assert.match(csv, /\r\nHealth\r\nstatus,since,.*\r\n"fault","2020-07-/);
    assert.match(csv, /\r\nParts\r\n[^]*"Panel 7[^"]*","fault"/);

    await page.getByText("All 12 parts").click();
    await eventually(async () => assert.equal(await page.getByRole("row", { name: /^Panel \d+.* Sound/ }).count(), 11));
  }));

for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
  test(`findings fit the page and have no serious fault for axe-core: ${colorScheme}, ${width} px`, () =>
    withPage(
      async (page) => {
        for (const sample of ["dead_panel", "shade"]) {
          await page.reload();
          await open(page, sample);
          await page.getByTestId("chart-warranty").waitFor();
          await unfold(page);
          await page.evaluate(() => document.querySelector("figure:has([data-testid=chart-hours]) details")?.setAttribute("open", ""));
          await page.getByTestId("chart-methods").waitFor();
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, sample);
          await page.evaluate(axe.source);
          const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
          const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
          assert.deepEqual(grave.map(({ id, nodes }) => `${sample}: ${id} at ${nodes[0].target}`), []);
        }
      },
      { colorScheme, viewport: { width, height: 800 } },
    ));
}
