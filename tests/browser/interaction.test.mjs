// Typing, keys, and a worker that hangs, dies or cannot be fetched.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertFigure, dropFiles, eventually, openFold, tempFile, useSite, valueOf, waitForOutcome,
} from "./support/harness.mjs";
import { openExample, show, showStudy } from "./support/keeping.mjs";
import { inEnglish } from "./support/looking.mjs";
import { dailyCsv, simulatedDays } from "./support/production.mjs";

const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const withPage = useSite({ headers: { "content-security-policy": policy } });
const days = simulatedDays({ years: 4, rate: 1 });
const file = tempFile("daily.csv", dailyCsv(days));
const field = (page, name) => page.locator(`input[name=${name}]`);

/** Makes the next worker run this script in place of the engine. */
const nextWorker = (page, body) =>
  page.context().route("**/worker-loader.js", (route) => route.fulfill({ contentType: "text/javascript", body }), { times: 1 });

test("numbers are typed in the browser's locale, and errors stand at their field", () =>
  withPage(
    async (page) => {
      await inEnglish(page);
      await page.getByTestId("tab-cost").click();
      const typed = { capital: "52.000", upkeep: "520", energy: "1.587,75", rate: "2.7", years: "7" };
      for (const [name, text] of Object.entries(typed)) await field(page, name).fill(text);
      // Le (2021), the residential system.
      await assertFigure(page, "lcoe-simple", 5.447, 0.0005);
      assert.equal(await page.getByTestId("lcoe-simple").innerText(), "5,447\u00a0€");

      for (const [text, message] of [["sieben", /Type a number/], ["7,5", /whole number/]]) {
        await field(page, "years").fill(text);
        await eventually(async () => assert.match(await page.locator("#about-years").innerText(), message));
        assert.equal(await field(page, "years").getAttribute("aria-invalid"), "true");
        assert.equal(await page.getByTestId("lcoe-simple").count(), 0);
      }
      await field(page, "years").clear();
      await field(page, "years").blur();
      await eventually(async () => assert.equal(await field(page, "years").inputValue(), "25"));

      await page.getByTestId("tab-cost").press("ArrowLeft");
      await page.getByTestId("tab-system").press("ArrowRight");
      await eventually(async () => assert.equal(await field(page, "energy").inputValue(), "1.587,75"));
    },
    { locale: "de-DE" },
  ));

test("the engine's sentences have their dates and measures in the locale, but not what they quote", () =>
  withPage(
    async (page) => {
      await inEnglish(page);
      const fallen = days.map((day) => (day.date >= "2017-11-15" ? { ...day, kwh: day.kwh * 0.6 } : day));
      await dropFiles(page, tempFile("fallen.csv", dailyCsv(fallen)));
      await page.getByText(/lower since about \d+\. (Nov|Dez)\. 2017/).first().waitFor();
      await dropFiles(page, tempFile("odd.csv", "date,kwh\n2020-01-01,1\n2020-01-02,on 2020-01-02 only 5 %\n2020-01-03,2\n"));
      assert.match(await page.getByTestId("error").innerText(), /"on 2020-01-02 only 5 %" is not a number/);
      await showStudy(page);
      await page.getByRole("button", { name: "Ageing", exact: true }).click();
      await page.getByText(/Cheapest of \d+ cases: \d,\d\d\u00a0% a year/).waitFor();
      await openExample(page);
      await show(page, "fleet");
      assert.match(await page.locator(".finding").first().innerText(), /from \d,\d\d\s% a year slower to \d,\d\d faster/);
    },
    { locale: "de-DE" },
  ));

test("a file that changes under the same name, size and date is read again", () =>
  withPage(async (page) => {
    await showStudy(page);
    const drop = (sunshine) => {
      const rows = Array.from({ length: 12 }, (_, month) => `2020-${String(month + 1).padStart(2, "0")}-01,${sunshine}`);
      const dataTransfer = new DataTransfer();
      const text = ["month,ghi_kwh_m2_day", ...rows].join("\n");
      dataTransfer.items.add(new File([text], "sun.csv", { lastModified: 0 }));
      dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    };
    const outputs = [await valueOf(page, "plan-pv")];
    for (const sunshine of [2, 4]) {
      await page.evaluate(drop, sunshine);
      await eventually(async () => assert.notEqual(await valueOf(page, "plan-pv"), outputs.at(-1)));
      outputs.push(await valueOf(page, "plan-pv"));
    }
    // Twice the sunshine is about twice the output.
    assert.ok(Math.abs(outputs[2] / outputs[1] - 2) < 0.3, `${outputs}`);
  }));

test("a chart is read by arrow keys and as a table", () =>
  withPage(async (page) => {
    await dropFiles(page, file);
    await waitForOutcome(page);
    await openFold(page, "Production history");
    const chart = page.getByTestId("chart-history");
    await chart.press("Home");
    await chart.press("ArrowRight");
    const expected = new RegExp(`Jan 2, 2014[^]*${days[1].kwh.toFixed(2)}`);
    await eventually(async () => assert.match(await page.locator(".chart-tip").innerText(), expected));
    const figure = page.locator("figure", { has: chart });
    await figure.getByText("Show as a table").click();
    assert.match(await figure.locator("tbody tr").nth(1).innerText(), expected);
    // The history reaches the page in slices, and none of its days may be lost.
    assert.match(await figure.locator(".pager").innerText(), new RegExp(`of ${days.length.toLocaleString("en")}\\b`));
  }));

test("a file dropped during an analysis joins it, and the earlier answer never replaces the later", () =>
  withPage(async (page) => {
    await dropFiles(page, tempFile("later-years.csv", dailyCsv(days.slice(365))));
    await dropFiles(page, tempFile("first-year.csv", dailyCsv(days.slice(0, 365))));
    await eventually(async () => assert.equal(await valueOf(page, "first-day"), "2014-01-01"));
    await waitForOutcome(page);
    assert.equal(await valueOf(page, "first-day"), "2014-01-01");
    assert.equal(await valueOf(page, "last-day"), days.at(-1).date);
  }));

test("cancelling ends a worker that hangs, and the next file gets a new one", () =>
  withPage(async (page) => {
    await nextWorker(page, `onmessage = () => {}; postMessage("Ready");`);
    const started = page.waitForEvent("worker");
    await dropFiles(page, file);
    const ended = (await started).waitForEvent("close");
    await page.getByRole("button", { name: "Cancel" }).click();
    await ended;
    await page.getByTestId("progress").waitFor({ state: "hidden" });
    await dropFiles(page, file);
    await page.getByTestId("rate").waitFor();
  }));

for (const [what, script, message] of [
  ["dies", `onmessage = () => { throw new Error("out of memory"); }; postMessage("Ready");`, /stopped/],
  ["fails to load", `throw new Error("no download");`, /could not be loaded/],
]) {
  test(`when the worker ${what}, the page says so and tries the same file again`, () =>
    withPage(async (page) => {
      await nextWorker(page, script);
      await dropFiles(page, file);
      assert.match(await page.getByTestId("error").innerText(), message);
      await page.getByRole("button", { name: "Try again" }).click();
      await page.getByTestId("rate").waitFor();
    }));
}
