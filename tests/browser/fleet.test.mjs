// The Fleet view.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertDrawn, assertFigure, cli, dropFiles, eventually, tempFile, useSite } from "./support/harness.mjs";

const withPage = useSite();

/** Six years of months under shared weather. Every roof loses 1 % a year, and odd ones yield a fifth less. */
function street(count) {
  const rows = ["system,month,energy_kwh"];
  for (let n = 0; n < 72; n++) {
    const month = `${2015 + Math.floor(n / 12)}-${String((n % 12) + 1).padStart(2, "0")}`;
    const shared = 500 * (1 - 0.4 * Math.cos((n * Math.PI) / 6)) * (1 + 0.04 * Math.sin(n * n)) * (1 - n / 1200);
    for (let i = 0; i < count; i++) {
      const own = (i % 2 ? 0.8 : 1) * (1 + 0.02 * Math.sin(i)) * (1 + 0.01 * Math.sin((n + 3) * (i + 7) ** 2));
      rows.push(`roof ${i},${month},${(shared * own).toFixed(1)}`);
    }
  }
  return tempFile(`street-${count}.csv`, rows.join("\n"));
}

/** The last of the six roofs has no size. */
const sizes = () => tempFile("sizes.csv", "system,kw,shade\nroof 0,4,no\nroof 1,4,yes\nroof 2,4,no\nroof 3,4,yes\nroof 4,4,no\nroof 5,,yes");
const open = (page, title) => page.locator("summary", { hasText: title }).click();

test("the sample names its laggard, draws every chart, and its rate flows into Cost", () =>
  withPage(async (page) => {
    await page.getByTestId("tab-fleet").click();
    await page.getByTestId("sample-fleet").click();
    await assertFigure(page, "fleet-rate", 0.7, 0.3);
    assert.match(await page.getByTestId("fleet-behind").innerText(), /Roof 11/);
    await open(page, "Statistics");
    for (const chart of ["", "-profiles", "-qq", "-residuals"]) await assertDrawn(page, `chart-fleet${chart}`);
    for (const chart of ["rates", "levels", "spread"]) assert.ok(await page.getByTestId(`chart-fleet-${chart}`).isVisible());

    await page.locator("select[name=model]").selectOption({ index: 3 });
    await page.getByText(/Monthly yield clearly differs by shading/).waitFor();

    const rate = Number(await page.getByTestId("fleet-rate").getAttribute("data-value"));
    await page.getByRole("button", { name: "See what this rate costs" }).click();
    await eventually(async () => assert.ok(Math.abs(Number(await page.locator("input[name=rate]").inputValue()) - rate) <= 0.005));
  }));

test("files agree with the command line, and sizes and groups can be added and edited", () =>
  withPage(async (page) => {
    const [production, list] = [street(6), sizes()];
    const expected = cli("fleet", production, "--systems", list);
    await page.getByTestId("tab-fleet").click();
    await dropFiles(page, production);
    await assertFigure(page, "fleet-rate", expected.degradation.rate, 1e-6);
    await page.getByTestId("fleet-add").setInputFiles(list);
    await assertFigure(page, "fleet-paper-rate", expected.paper_rate.rate, 1e-6);
    assert.match(await page.locator(".left-out").innerText(), /No size.*roof 5/);

    await page.locator("select[name=group]").selectOption({ label: "shade" });
    await page.locator(".finding.clear", { hasText: "less than those with “no”" }).waitFor();
    await open(page, "Systems, sizes and groups");
    const size = page.getByLabel("Size of roof 5 in kW");
    await size.fill("none");
    await size.press("Enter");
    await page.getByText("Type a size above 0.").waitFor();
    await size.fill("4");
    await size.press("Tab");
    await page.locator(".left-out").waitFor({ state: "detached" });
    // The keyboard is still in the next cell after the new report.
    await page.keyboard.type("partly");
    await page.keyboard.press("Enter");
    await page.getByText(/Too few systems with shade “partly”/).waitFor();
  }));

test("a bad file leaves the last result, and a large fleet is shown a page at a time", () =>
  withPage(async (page) => {
    await page.getByTestId("tab-fleet").click();
    await dropFiles(page, street(120));
    await assertFigure(page, "fleet-systems", 120);
    await dropFiles(page, tempFile("bad.csv", "system,month,energy_kwh\na,2020-01,1\nb,2020-01,2\na,2020-02,lots\nb,2020-02,3"));
    assert.match(await page.getByTestId("error").innerText(), /bad.csv, line 4/);
    await assertFigure(page, "fleet-systems", 120);

    await open(page, "Systems, sizes and groups");
    await page.getByText("Page 1 of 3").waitFor();
    await page.getByLabel("Find a system").fill("roof 119");
    await eventually(async () => assert.equal(await page.locator(".fleet-systems tbody tr").count(), 1));
  }));

/** Runs in the page: the share of a canvas's columns in which the fleet's line, in the light theme's rose, lies on top. */
function roseShare(canvas) {
  const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const columns = new Set();
  for (let at = 0; at < data.length; at += 4) {
    if ([0xcc, 0x45, 0x53, 0xff].every((part, i) => data[at + i] === part)) columns.add((at / 4) % width);
  }
  return columns.size / width;
}

test("a fleet that is read in slices and drawn in turns arrives whole", () =>
  withPage(async (page) => {
    await page.getByTestId("tab-fleet").click();
    const list = ["system,kw", ...Array.from({ length: 1001 }, (_, i) => `roof ${i},4`)].join("\n");
    await dropFiles(page, street(1001), tempFile("all-sizes.csv", list));
    // The fleet's line is the last of some 180 layers.
    const chart = page.getByTestId("chart-fleet");
    await chart.waitFor({ timeout: 180_000 });
    await eventually(async () => assert.ok((await chart.evaluate(roseShare)) > 0.8));

    await open(page, "Systems, sizes and groups");
    await page.getByText("Page 1 of 21").waitFor();
    await page.getByLabel("Find a system").fill("roof 100");
    await eventually(async () => assert.equal(await page.locator(".fleet-systems tbody tr").count(), 2));
  }));

test("a system that has stopped leads the view, and a sound fleet is told so", () =>
  withPage(async (page) => {
    await page.getByTestId("tab-fleet").click();
    await dropFiles(page, street(6));
    await page.getByText("No system shows a stop or a sudden fall").waitFor();
    assert.equal(await page.getByTestId("fleet-faults").count(), 0);

    const stopped = readFileSync(street(6), "utf8").replace(/^(roof 2,2020-(?:09|1\d)),.*$/gm, "$1,0");
    await page.reload();
    await page.getByTestId("tab-fleet").click();
    await dropFiles(page, tempFile("stopped.csv", stopped));
    await assertFigure(page, "fleet-faults", 1, 0);
    assert.match(await page.locator(".fleet-health").first().innerText(), /roof 2\s+The system has made nothing since/);
    const [faults, rate] = await Promise.all(["fleet-faults", "fleet-rate"].map((id) => page.getByTestId(id).boundingBox()));
    assert.ok(faults.y < rate.y);

    await page.setViewportSize({ width: 360, height: 740 });
    const table = page.locator(".fleet-health .table").first();
    assert.match(await table.innerText(), /\d\skWh a month/);
    assert.deepEqual(await table.evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]), [0, 0]);
  }));
