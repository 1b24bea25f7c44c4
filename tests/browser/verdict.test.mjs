// What My system tells the owner: the verdict, the steps, and the refinements. The samples' truth is planted.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertDrawn, assertFigure, eventually, numberOf, openFold, useSite, valueOf } from "./support/harness.mjs";

const withPage = useSite();

async function open(page, sample) {
  await page.getByTestId(`sample-${sample}`).click();
  await page.getByTestId("verdict").waitFor();
}

test("a loss of 2 % a year breaks the usual warranty, but not one that allows 3 %", () =>
  withPage(async (page) => {
    await open(page, "fading");
    assert.equal(await valueOf(page, "verdict"), "faster_than_warranty");
    assert.match(await page.locator(".answer").innerText(), /does not prove a panel fault/);
    await assertDrawn(page, "chart-warranty");

    await page.getByText("Enter your own warranty").click();
    await page.locator("input[name=yearly_loss]").fill("3");
    await eventually(async () => assert.equal(await valueOf(page, "verdict"), "normal"));

    await page.locator("input[name=term]").fill("0");
    await page.locator("input[name=term][aria-invalid=true]").waitFor();
    assert.equal(await valueOf(page, "verdict"), "normal");
  }));

test("the older terms and the installation date can be chosen", () =>
  withPage(async (page) => {
    const assertVerdict = (pattern) => eventually(async () => assert.match(await page.getByTestId("verdict").innerText(), pattern));
    await open(page, "fading");
    await page.getByText("Enter your own warranty").click();
    await page.locator("select[name=terms]").selectOption({ label: "Older: 80 % at 25 years" });
    await assertVerdict(/warranty’s 0\.80\s% a year/);
    assert.equal(await page.locator("input[name=yearly_loss]").inputValue(), "0.7");

    await page.locator("input[name=installed]").fill("1995-06-01");
    await assertVerdict(/term is over/);
    await page.locator("input[name=installed]").fill("2030-01-01");
    await page.locator("input[name=installed][aria-invalid=true]").waitFor();
  }));

test("steps are shown, and can be removed, restored and added", () =>
  withPage(async (page) => {
    const assertSteps = (count) => eventually(async () => assert.equal(await page.getByTestId("step").count(), count));
    await open(page, "steps");
    await assertSteps(2);
    const rate = await numberOf(page, "rate");

    await page.getByRole("button", { name: "Not a step" }).last().click();
    await assertSteps(1);
    assert.ok((await numberOf(page, "rate")) > rate + 1, "the lost string now counts as ageing");
    await page.getByRole("button", { name: "Undo my changes" }).click();
    await assertFigure(page, "rate", rate);

    await page.getByText("Add a change that you know of").click();
    await page.locator("input[name=step_day]").fill("2019-03-01");
    await page.getByRole("button", { name: "Add step" }).click();
    await assertSteps(3);
    assert.equal(await page.getByTestId("step").nth(1).getAttribute("data-value"), "2019-03-01");

    for (const title of ["Which days count", "Year by year", "The rate over time"]) await openFold(page, title);
    await page.getByText(/^Days left out/).click();
    await page.getByRole("cell", { name: "No output" }).first().waitFor();
    for (const chart of ["account", "years", "periods"]) await assertDrawn(page, `chart-${chart}`);
  }));

test("with weather and a size there is a performance ratio, and every method can be charted", () =>
  withPage(async (page) => {
    await open(page, "weather");
    await page.getByText("Performance indices").click();
    await openFold(page, "Is your roof making what it should?");
    await page.locator("input[name=kw]").fill("6");
    await page.getByRole("columnheader", { name: "Performance ratio" }).first().waitFor();

    await page.getByText("Ageing, apart from the seasons").click();
    for (const label of ["STL", "Holt-Winters", "Classical, multiplicative", "Least squares"]) {
      await page.locator("select[name=decomposition]").selectOption({ label });
      await assertDrawn(page, "chart-trend");
    }
    await page.getByText("Statistics", { exact: true }).click();
    await assertDrawn(page, "chart-methods");
  }));

test("the calendar names a day, and a range can be left out and brought back", () =>
  withPage(async (page) => {
    await open(page, "healthy");
    const rate = await numberOf(page, "rate");
    await openFold(page, "Which days count");
    await page.getByText("Leave out or restore some days").click();
    await page.locator("input[name=range_first]").fill("2016-01-01");
    await page.locator("input[name=range_last]").fill("2016-12-31");
    await page.getByRole("button", { name: "Leave out", exact: true }).click();
    await page.getByRole("row", { name: "Left out by you 366" }).waitFor();
    assert.notEqual(await numberOf(page, "rate"), rate);

    await page.locator(".calendar-year").nth(1).hover();
    await eventually(async () => assert.match(await page.getByTestId("calendar-day").innerText(), /2016: .*\skWh\. Left out by you/));
    await page.getByRole("button", { name: "Undo", exact: true }).click();
    await assertFigure(page, "rate", rate);
  }));
