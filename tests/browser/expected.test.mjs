// What a short record tells its owner: a year's energy, expected against made, the roof and the installer's promise.
// The months and their weather are pvlib's, from tests/reference/expected.py. Every shortfall is planted in them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import {
  assertDrawn, assertFigure, cli, dropFiles, eventually, openFold, ROOT, tempFile, useSite, valueOf, waitForOutcome,
} from "./support/harness.mjs";
import { downloaded, press, printed } from "./support/keeping.mjs";

const withPage = useSite();

const PVLIB = JSON.parse(readFileSync(path.join(ROOT, "tests/reference/expected.json"), "utf8"));
const [SOUTH, EAST] = PVLIB.roofs.map((roof) => roof.kwh_per_kw.map((kwh) => 5 * kwh));
const sum = (values) => values.reduce((total, value) => total + value);
const month = (index) => `2021-${String(index + 1).padStart(2, "0")}`;
const table = (name, head, rows) => tempFile(name, [head, ...rows.map((row, i) => `${month(i)},${row}`), ""].join("\n"));
const roof = (name, months) => table(name, "Month,Energy (kWh)", months);
// Yields need no size, and this weather names its own place.
const yields = (name, months) => table(name, "Month,Yield (kWh/kWp)", months.map((kwh) => kwh / 5));
const WEATHER = tempFile("weather.csv", `-BEGIN HEADER-
NASA/POWER Monthly and Annual
Location: Latitude ${PVLIB.latitude} Longitude ${PVLIB.longitude}
ALLSKY_SFC_SW_DWN (kW-hr/m^2/day)
T2M (C)
-END HEADER-
PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN
ALLSKY_SFC_SW_DWN,2021,${PVLIB.irradiation},-999
T2M,2021,${PVLIB.temperature},-999
`);

const field = (page, name) => page.locator(`#view [name="${name}"]`);

async function drop(page, ...files) {
  await dropFiles(page, ...files);
  await waitForOutcome(page);
}

test("half a year gives a year's energy, which Cost takes in place of an example", () =>
  withPage(async (page) => {
    const file = roof("half.csv", SOUTH.slice(0, 6));
    await drop(page, file);
    const { kwh, low, high } = cli("analyze", file).yearly_energy;
    assert.ok(low < sum(SOUTH) && sum(SOUTH) < high);
    await assertFigure(page, "yearly-kwh", kwh);
    assert.match(await page.locator("#answer").innerText(), /^Your system makes about [\d,]+\skWh a year\.$/);
    assert.equal(await page.getByTestId("expected-sentence").count(), 0);

    await page.getByTestId("tab-cost").click();
    await page.getByTestId("lcoe-simple").first().waitFor();
    assert.equal(await field(page, "energy").inputValue(), Math.round(kwh).toLocaleString("en"));
    const words = await page.locator(".answer").innerText();
    assert.match(words, /The record is short, so a usual year may give/);
    assert.doesNotMatch(words, /6,000/);
  }));

test("a typed roof replaces the assumed one, and the ratio follows", () =>
  withPage(async (page) => {
    const file = yields("east.csv", EAST);
    await drop(page, file, WEATHER);
    await assertFigure(page, "expected-ratio", cli("analyze", file, "--weather", WEATHER).expected.ratio);
    assert.equal(await valueOf(page, "roof"), "array_assumed");
    await assertDrawn(page, "chart-expected");

    await openFold(page, "Correct the roof");
    await field(page, "tilt").fill("120");
    await eventually(async () => assert.equal(await field(page, "tilt").getAttribute("aria-invalid"), "true"));
    await field(page, "tilt").fill("20");
    await field(page, "azimuth").fill("90");
    await eventually(async () => assert.equal(await valueOf(page, "roof"), "array_typed"));
    await assertFigure(page, "expected-ratio", 1, 0.04);
    assert.match(await page.getByTestId("expected-sentence").innerText(), /this sunshine should give; \d+ to \d+\s% is usual\.$/);
    assert.equal(await valueOf(page, "health"), "ok");
  }));

test("a clock that follows summer time is named, even without a place", () =>
  withPage(async (page) => {
    const rows = Array.from({ length: 365 * 24 }, (_, hour) => {
      const stamp = new Date(Date.UTC(2021, 0, 1, hour)).toISOString().slice(0, 16);
      const ahead = stamp >= "2021-03-28" && stamp < "2021-10-31" ? 1 : 0;
      const halfDay = 6 - 2 * Math.cos((2 * Math.PI * (hour / 24 + 10)) / 365);
      const fromNoon = Math.min(Math.abs((hour % 24) + 0.5 - 12 - ahead) / halfDay, 1);
      return `${stamp},${(4 * Math.cos((fromNoon * Math.PI) / 2)).toFixed(3)}`;
    });
    await drop(page, tempFile("hours.csv", ["Time,Production (kWh)", ...rows, ""].join("\n")));
    await openFold(page, "The file’s clock");
    assert.equal(await valueOf(page, "clock"), "clock_summer_time");
    assert.equal(await page.getByTestId("roof").count(), 0);
  }));

test("a roof that makes half of what it should is a fault", () =>
  withPage(async (page) => {
    await drop(page, yields("halved.csv", SOUTH.map((kwh) => kwh / 2)), WEATHER);
    await eventually(async () => assert.equal(await valueOf(page, "health"), "fault"));
    assert.equal(await valueOf(page, "expected-sentence"), "short");
  }));

test("a broken promise is shown in money, printed, and saved with the project", () =>
  withPage(async (page) => {
    await drop(page, roof("south.csv", SOUTH));
    await openFold(page, "Check the installer’s promise");
    await field(page, "guarantee.kwh").fill(String(sum(SOUTH) + 500));
    await field(page, "guarantee.start").fill("2021-01-01");
    await assertFigure(page, "promise-shortfall", 500, 0.01);
    const tile = page.locator(".stat", { has: page.getByTestId("promise-shortfall") });
    assert.match(await tile.innerText(), /at an example price/);
    await field(page, "guarantee.price").fill("0.3");
    await eventually(async () => assert.match(await tile.innerText(), /Worth \D*150 at the contract’s price/));

    const { text } = await printed(page);
    assert.match(text, /Against the installer’s promise.*500 kWh less than was promised.*500 \(\D*150\)/);
    assert.match(text, /Paid for each kWh short 0\.3/);

    const project = await downloaded(page, "Save project");
    await press(page, "Start afresh");
    await drop(page, tempFile(project.name, project.bytes));
    await assertFigure(page, "promise-shortfall", 500, 0.01);
  }));
