// The printed report and the downloads, and hostile text in them, under the strict policy.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { STRICT_POLICY } from "../../scripts/lib/site.mjs";
import { assertFigure, cli, dropFiles, tempFile, useSite, waitForOutcome } from "./support/harness.mjs";
import { downloaded, openExample, press, printed, show, VIEWS } from "./support/keeping.mjs";
import { dailyCsv, monthlyCsv, simulatedDays } from "./support/production.mjs";

const withPage = useSite({ headers: { "content-security-policy": STRICT_POLICY } });
const DAYS = simulatedDays({ years: 8, rate: 2 });
const OUTAGE = tempFile("outage.csv", dailyCsv(DAYS.map((day) => (/^2016-03-1/.test(day.date) ? { ...day, kwh: 0 } : day))));

/** The shares that are white, and that are in colour, of the first page of a PDF that has these words. */
function inks(file, words) {
  const pages = execFileSync("pdftotext", [file, "-"], { encoding: "utf8" }).split("\f");
  const number = String(pages.findIndex((page) => page.includes(words)) + 1);
  assert.notEqual(number, "0", `no page has "${words}"`);
  const picture = execFileSync("pdftoppm", ["-r", "50", "-f", number, "-l", number, file]);
  const pixels = picture.subarray(picture.indexOf("255\n") + 4);
  let [white, coloured] = [0, 0];
  for (let at = 0; at < pixels.length; at += 3) {
    const [least, most] = [Math.min, Math.max].map((pick) => pick(...pixels.subarray(at, at + 3)));
    white += least > 245;
    coloured += most - least > 50;
  }
  return { white: (3 * white) / pixels.length, coloured: (3 * coloured) / pixels.length };
}

test("the report of a system is a whole document on white paper, even from the dark theme", () =>
  withPage(
    async (page) => {
      await dropFiles(page, OUTAGE);
      await waitForOutcome(page);
      const { degradation, version } = cli("analyze", OUTAGE);
      // The cost is worked out after the rate.
      await page.getByText("What it costs").click();
      await page.getByTestId("lcoe-simple").waitFor();
      await page.getByText("What it costs").click();
      const unfolded = () => page.locator("details[open] > summary").allInnerTexts();
      const before = await unfolded();
      const { file, text } = await printed(page);
      for (const words of [
        "Ageing of a solar system",
        `losing about ${degradation.rate.toFixed(2)} %`,
        "warranty",
        "Production history",
        "Each dot is one day",
        "What it costs",
        "Simple cost",
        "in the same months of earlier years",
        "Where the energy went",
        "Calendar",
        "Mar 10, 2016 Mar 19, 2016 10 No output",
        "The rate by each method",
        `Method ${degradation.method_label}`,
        "outage.csv “energy_kwh” in kWh",
        `by Sunfade ${version}`,
      ]) {
        assert.ok(text.includes(words), `the report lacks "${words}": ${text}`);
      }
      assert.doesNotMatch(text, /Try a sample|Save as PNG|Download CSV|Show as a table|Add a change/);
      assert.ok(inks(file, "Ageing of a solar system").white > 0.7);
      for (const chart of ["Your system against its warranty", "Each dot is one day", "Where the energy went"]) {
        const { white, coloured } = inks(file, chart);
        assert.ok(white > 0.7 && coloured > 0.003, `${chart}: ${white} is white and ${coloured} coloured`);
      }
      await page.getByTestId("tab-cost").waitFor();
      assert.deepEqual(await unfolded(), before, "the page is as it was");
    },
    { colorScheme: "dark" },
  ));

test("the other views print their method and inputs", () =>
  withPage(async (page) => {
    await openExample(page);
    const expected = { cost: [/9,000/, /1,100/], fleet: [/street\.csv/, /Statistics/], plan: [/load\.txt/, /22\.2824/] };
    for (const [view, patterns] of Object.entries(expected)) {
      await show(page, view);
      const { text } = await printed(page);
      for (const pattern of [...patterns, /Method/, /by Sunfade \d/]) assert.match(text, pattern);
    }
  }));

test("the button and the shortcut print once the report is built", () =>
  withPage(async (page) => {
    await openExample(page);
    await page.evaluate(() => {
      window.print = () => (window.onPaper = document.body.innerText);
    });
    await press(page, "Print or save as PDF");
    assert.match(await (await page.waitForFunction(() => window.onPaper)).jsonValue(), /Steps that the owner added/);
    await page.keyboard.press("Escape");
    await page.getByTestId("tab-cost").waitFor();
    await page.evaluate(() => delete window.onPaper);
    await page.keyboard.press("Control+p");
    assert.match(await (await page.waitForFunction(() => window.onPaper)).jsonValue(), /Steps that the owner added/);
  }));

test("each view downloads its result as JSON and as CSV", () =>
  withPage(async (page) => {
    await openExample(page);
    const headlines = { system: "degradation.rate", cost: "lcoe_simple.value", fleet: "degradation.rate", plan: "npc" };
    for (const [view, field] of Object.entries(headlines)) {
      await show(page, view);
      const [json, csv] = [await downloaded(page, "Download JSON"), await downloaded(page, "Download CSV")];
      assert.deepEqual([json.name, csv.name], [`sunfade-${view}.json`, `sunfade-${view}.csv`]);
      const value = field.split(".").reduce((part, key) => part[key], JSON.parse(json.bytes));
      await assertFigure(page, VIEWS[view], value);
      assert.ok(csv.bytes.toString().includes(`\r\n${field},${value}\r\n`), `${view}'s CSV lacks ${field}`);
    }
  }));

test("a chart downloads as a PNG with its title above and its legend below", () =>
  withPage(async (page) => {
    await openExample(page);
    const { name, bytes } = await downloaded(page, "Save as PNG");
    assert.match(name, /^sunfade-chart-.*\.png$/);
    const bands = await page.evaluate(async (numbers) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(numbers)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen.drawImage(image, 0, 0);
      const inked = (top) => pen.getImageData(0, top, image.width, 40).data.some((level) => level < 120);
      return { margin: inked(0), title: inked(40), legend: inked(image.height - 80) };
    }, [...bytes]);
    assert.deepEqual(bands, { margin: false, title: true, legend: true });
  }));

// Markup that came alive would make an element, and would ask for a missing picture, which the harness reports.
const MARKUP = "<img src=x id=hostile>";

async function assertStaysText(page, texts) {
  const [shown, { text }] = [await page.locator("main").textContent(), await printed(page)];
  const csv = (await downloaded(page, "Download CSV")).bytes.toString();
  for (const words of texts) {
    assert.ok(shown.includes(words), `the page lacks ${words}`);
    assert.ok(text.includes(words), `the report lacks ${words}: ${text}`);
    assert.ok(csv.includes(`"'${words}"`), `the CSV lacks ${words} as text`);
  }
  assert.doesNotMatch(csv, /(^|[,;\t])"?[=+@]/m);
  assert.equal(await page.locator("#hostile").count(), 0);
}

test("a hostile file name and header stay text", () =>
  withPage(async (page) => {
    const [name, header] = [`=1+1${MARKUP}.csv`, `@SUM(A1)${MARKUP} kWh`];
    await dropFiles(page, tempFile(name, dailyCsv(DAYS).replace("energy_kwh", header)));
    await waitForOutcome(page);
    await assertStaysText(page, [name, header]);
  }));

test("a hostile system name stays text", () =>
  withPage(async (page) => {
    const names = [`@A1${MARKUP}`, "+cmd|x!A1", "plain"];
    const months = monthlyCsv(DAYS).trim().split("\n").slice(1);
    const rows = names.flatMap((name, i) => months.map((row) => `${name},${row},${4 + i}`));
    await page.getByTestId("tab-fleet").click();
    await dropFiles(page, tempFile("fleet.csv", ["system,month,energy_kwh,kw", ...rows].join("\n")));
    await show(page, "fleet");
    for (const summary of await page.locator("summary").all()) await summary.click();
    await assertStaysText(page, names.slice(0, 2));
  }));
