// <sunfade-app> in a page of another origin: its size, its looks and its attributes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  assertDrawn, assertFigure, cli, eventually, numberOf, openFold, tempFile, waitForOutcome,
} from "./support/harness.mjs";
import { fittedHeight, fleetCsv, frameOf, handIn, setAttributes, useHosts } from "./support/hosts.mjs";
import { dailyCsv, simulatedDays } from "./support/production.mjs";

const withHost = useHosts();
const roof = (rate) => ({ name: `roof-${rate}.csv`, text: dailyCsv(simulatedDays({ years: 6, rate })) });
const onDisk = ({ name, text }) => tempFile(name, text);
const style = (locator, property) => locator.evaluate((it, property) => getComputedStyle(it)[property], property);

/** The contrast of two computed colours, by the formula of WCAG 2.2. */
function contrast(...colours) {
  const linear = (level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  const luminance = (colour) =>
    colour.match(/\d+/g).reduce((sum, level, at) => sum + [0.2126, 0.7152, 0.0722][at] * linear(level / 255), 0);
  const [dark, light] = colours.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

test("the example page shows a customer's roof, and receives its planted rate", () =>
  withHost(null, async (page) => {
    const frame = await frameOf(page);
    await page.getByRole("button", { name: "simulated customer" }).click();
    await page.getByText("from the host’s data").waitFor();
    const { low, high, rate } = await page.evaluate(() => window.results[0].report.degradation);
    assert.ok(low < 0.7 && 0.7 < high);
    await assertFigure(frame, "rate", rate);
    assert.equal(await page.evaluate(() => document.activeElement.id), "customer", "the host keeps the focus");
    assert.deepEqual(await page.evaluate(() => window.errors), []);
    assert.deepEqual(await frame.evaluate(() => navigator.serviceWorker.getRegistrations()), []);
  }));

test("it grows and shrinks with its content and its width", () =>
  withHost("<sunfade-app></sunfade-app>", async (page) => {
    const frame = await frameOf(page);
    const welcome = await fittedHeight(page, frame);
    await frame.getByTestId("tab-plan").click();
    await eventually(async () => assert.ok((await fittedHeight(page, frame)) > welcome + 500));
    await frame.getByTestId("tab-system").click();
    await eventually(async () => assert.equal(await fittedHeight(page, frame), welcome));
    await page.setViewportSize({ width: 360, height: 700 });
    await eventually(async () => assert.ok((await fittedHeight(page, frame)) > welcome));
    for (const it of [page, frame]) assert.ok(await it.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  }));

test("no style passes in or out", () =>
  withHost(
    `<style>:root { --accent: red; --page: red; color-scheme: dark } body { font: 40px cursive; color: lime }
     iframe, img, div { display: none !important } h2, button { color: red !important }</style>
     <p class="card lead">Ours</p><sunfade-app></sunfade-app>`,
    async (page) => {
      const frame = await frameOf(page);
      assert.ok((await fittedHeight(page, frame)) > 400);
      assert.equal(await style(frame.locator("body"), "fontSize"), "16px");
      assert.equal(await style(frame.locator("h2").first(), "color"), "rgb(30, 38, 48)");
      assert.equal(await style(page.locator("p"), "padding"), "0px");
      assert.deepEqual(await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length]), [1, 0]);
    },
  ));

test("two on a page keep their own settings and data", () =>
  withHost('<sunfade-app id="a" theme="dark"></sunfade-app><sunfade-app id="b"></sunfade-app>', async (page) => {
    const reports = await Promise.all([handIn(page, roof(1), {}, "#a"), handIn(page, [roof(2)], {}, "#b")]);
    for (const [at, id] of ["a", "b"].entries()) {
      const [frame, { rate }] = [await frameOf(page, `#${id}`), cli("analyze", onDisk(roof(at + 1))).degradation];
      assert.ok(Math.abs(reports[at].degradation.rate - rate) < 1e-9);
      await assertFigure(frame, "rate", rate);
      assert.equal(await style(frame.locator("html"), "colorScheme"), ["dark", "light"][at]);
    }
    assert.deepEqual(await page.evaluate(() => window.results.map(({ target }) => target).sort()), ["a", "b"]);
  }));

test("it keeps the host's settings and data when it is moved", () =>
  withHost('<sunfade-app theme="dark"></sunfade-app><section></section>', async (page) => {
    const { degradation } = await handIn(page, roof(1));
    await page.evaluate(() => document.querySelector("section").append(document.querySelector("sunfade-app")));
    await page.waitForFunction(() => window.results.length === 2);
    const frame = await frameOf(page);
    await assertFigure(frame, "rate", degradation.rate);
    await openFold(frame, "Production history");
    await assertDrawn(frame, "chart-history");
    assert.equal(await style(frame.locator("html"), "colorScheme"), "dark");
    await fittedHeight(page, frame);
  }));

test("colours apply as they change, and text stays readable on any", () =>
  withHost('<sunfade-app accent-color="#1d6b4a" background-color="ivory"></sunfade-app>', async (page) => {
    const frame = await frameOf(page);
    const [button, html] = [frame.locator(".button.primary").first(), frame.locator("html")];
    await eventually(async () => assert.equal(await style(button, "backgroundColor"), "rgb(29, 107, 74)"));
    assert.equal(await style(html, "backgroundColor"), "rgb(255, 255, 240)");
    for (const [accent, background, theme] of [
      ["yellow", "#888", null],
      ["navy", "black", null],
      ["oklch(70% 0.2 20)", "red", null],
      ["white", "navy", "light"],
    ]) {
      const before = await style(html, "backgroundColor");
      await setAttributes(page, { "accent-color": accent, "background-color": background, theme });
      await eventually(async () => assert.notEqual(await style(html, "backgroundColor"), before));
      const [ground, fill] = [await style(html, "backgroundColor"), await style(button, "backgroundColor")];
      assert.ok(contrast(fill, await style(button, "color")) >= 4.5, `the button's text on ${accent}`);
      assert.ok(contrast(fill, ground) >= 4.5, `${accent} on ${background}`);
      for (const text of [".colophon", ".privacy", ".lead"]) {
        assert.ok(contrast(await style(frame.locator(text).first(), "color"), ground) >= 4.5, `${text} on ${background}`);
      }
    }
  }));

test("the theme overrides the visitor's, until it is removed", () =>
  withHost(
    '<sunfade-app theme="light"></sunfade-app>',
    async (page) => {
      const html = (await frameOf(page)).locator("html");
      await eventually(async () => assert.equal(await style(html, "colorScheme"), "light"));
      await setAttributes(page, { theme: null });
      await eventually(async () => assert.equal(await style(html, "colorScheme"), "dark"));
    },
    { colorScheme: "dark" },
  ));

test("a wrong attribute is named once, and the others hold", () =>
  withHost(
    `<sunfade-app accent-color="red; display: none" background-color="#fff8" views="system costs" currency="euros"
       electricity-price="0,3" warranty-years="500" share="yes" theme="dark"></sunfade-app>`,
    async (page) => {
      const frame = await frameOf(page);
      await setAttributes(page, { subsidy: "100" });
      assert.equal((await handIn(page, roof(1))).warranty.term, 25);
      const wrong = ["accent-color", "background-color", "currency", "electricity-price", "share", "views", "warranty-years"];
      assert.deepEqual(await page.evaluate(() => window.errors.sort()), wrong);
      assert.equal(await style(frame.locator("html"), "colorScheme"), "dark");
      assert.equal(await frame.getByRole("tab").count(), 4);
    },
  ));

test("the logo, from any origin, lies over the name", () =>
  withHost('<sunfade-app logo-alt="Example Solar"></sunfade-app>', async (page, { other }) => {
    const [frame, logo] = [await frameOf(page), page.getByRole("img", { name: "Example Solar" })];
    await setAttributes(page, { logo: `${other}/logo.svg` });
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 700 });
      await eventually(async () => assert.deepEqual(await logo.boundingBox(), await frame.locator(".brand").boundingBox()));
    }
    await setAttributes(page, { logo: null });
    await logo.waitFor({ state: "hidden" });
    assert.equal(await style(frame.locator(".brand"), "opacity"), "1");
  }));

test("views, currency and prices apply, and what the visitor typed stays", () =>
  withHost('<sunfade-app views="cost system" currency="eur" system-price="9000" upkeep="50"></sunfade-app>', async (page) => {
    const frame = await frameOf(page);
    const expected = (capital, upkeep) =>
      cli("lcoe", "--capital", capital, "--upkeep", upkeep, "--energy", 6000, "--rate", 0.5, "--years", 25).lcoe;
    await assertFigure(frame, "lcoe-simple", expected(9000, 50));
    assert.deepEqual(await frame.getByRole("tab").allTextContents(), ["Cost", "My system"]);
    assert.match(await frame.getByTestId("lcoe-simple").first().textContent(), /€/);
    await frame.locator("input[name=upkeep]").fill("70");
    await setAttributes(page, { "system-price": "7000", upkeep: "10" });
    await assertFigure(frame, "lcoe-simple", expected(7000, 70));

    await frame.getByTestId("tab-cost").press("End");
    await frame.getByTestId("sample-fading").click();
    await frame.getByText("What it costs", { exact: true }).waitFor();
    await setAttributes(page, { views: "system" });
    await frame.getByText("What it costs", { exact: true }).waitFor({ state: "detached" });
    await setAttributes(page, { views: "fleet" });
    await frame.locator("#view[aria-labelledby=tab-fleet]").waitFor();
    assert.equal((await handIn(page, roof(1))).error.field, "view");
  }));

test("a fleet offers its cost only where that view shows", () =>
  withHost('<sunfade-app views="fleet cost"></sunfade-app>', async (page) => {
    const button = (await frameOf(page)).getByRole("button", { name: "See what this rate costs" });
    await handIn(page, { name: "street.csv", text: fleetCsv() }, { view: "fleet" });
    await button.waitFor();
    await setAttributes(page, { views: "fleet" });
    await button.waitFor({ state: "detached" });
  }));

test("a visitor can paste, download and print inside the frame", () =>
  withHost("<sunfade-app></sunfade-app>", async (page) => {
    const frame = await frameOf(page);
    await frame.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      window.print = () => (window.onPaper = document.body.innerText);
    }, roof(1).text);
    const { rate } = cli("analyze", onDisk(roof(1))).degradation;
    await assertFigure(frame, "rate", rate);
    const [download] = await Promise.all([page.waitForEvent("download"), frame.getByRole("button", { name: "Download JSON" }).click()]);
    assert.ok(Math.abs(JSON.parse(readFileSync(await download.path())).degradation.rate - rate) < 1e-6);
    await frame.getByRole("button", { name: "Print or save as PDF" }).click();
    assert.match(await (await frame.waitForFunction(() => window.onPaper)).jsonValue(), /Ageing of a solar system/);
  }));

test("the warranty reaches the verdict and the cost, for every file", () =>
  withHost('<sunfade-app share="result" warranty-years="30" warranty-yearly-loss="0.3"></sunfade-app>', async (page) => {
    const frame = await frameOf(page);
    const terms = { term: 30, yearly_loss: 0.3, first_year_drop: 2 };
    assert.deepEqual((await handIn(page, roof(1))).warranty, terms);
    await waitForOutcome(frame);
    const shared = async (count) => {
      await frame.getByTestId("share").click();
      await page.waitForFunction((count) => window.results.length === count, count);
      return page.evaluate(() => window.results.at(-1).report);
    };
    await frame.getByRole("button", { name: "Start afresh" }).click();
    await frame.getByTestId("file-input").setInputFiles(onDisk(roof(2)));
    await eventually(async () => assert.ok((await numberOf(frame, "rate")) > 1.5));
    await waitForOutcome(frame);
    assert.deepEqual((await shared(2)).warranty, terms);
    await setAttributes(page, { "warranty-years": "12" });
    assert.deepEqual((await shared(3)).warranty, { ...terms, term: 12 });
    await frame.getByTestId("tab-cost").click();
    await frame.locator("summary", { hasText: /warranty/i }).first().click();
    assert.equal(await frame.locator("input[name=warranty_term]").inputValue(), "12");
  }));
