// The calculator of the levelized cost of energy.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFigure, cli, dropFiles, eventually, tempFile, useSite, waitForOutcome } from "./support/harness.mjs";
import { dailyCsv, simulatedDays } from "./support/production.mjs";

const withPage = useSite();
const field = (page, name) => page.locator(`input[name=${name}]`);

/** Types key by key and stays in the last field, so that only an update on input is seen. */
async function type(page, values) {
  for (const [name, value] of Object.entries(values)) {
    await field(page, name).clear();
    await field(page, name).pressSequentially(String(value));
  }
}

const flags = (values) => Object.entries(values).flatMap(([name, value]) => [`--${name}`, value]);

test("the cost follows each keystroke, and agrees with the command line", () =>
  withPage(async (page) => {
    // Le (2021), the residential system: 4.35 kWh a day. By its equations 14 and 15 the cost is 5.447.
    const system = { upkeep: 520, energy: 4.35 * 365, rate: 2.7, years: 7, capital: 52_000 };
    await page.getByTestId("tab-cost").click();
    await type(page, { discount: 5, ...system });
    await assertFigure(page, "lcoe-simple", 5.447, 0.0005);
    await assertFigure(page, "lcoe-simple", cli("lcoe", ...flags(system)).lcoe);
    await assertFigure(page, "lcoe-discounted", cli("lcoe", ...flags({ ...system, discount: 5 })).lcoe);

    await page.keyboard.press("Backspace");
    await assertFigure(page, "lcoe-simple", cli("lcoe", ...flags({ ...system, capital: 5200 })).lcoe);
  }));

test("the measured energy and rate flow into the calculator", () =>
  withPage(async (page) => {
    const file = tempFile("daily.csv", dailyCsv(simulatedDays({ years: 8, rate: 1.2 })));
    const { first_year_kwh: energy, degradation } = cli("analyze", file);
    await dropFiles(page, file);
    await waitForOutcome(page);
    await page.getByTestId("tab-cost").click();

    // The fields show rounded figures.
    await eventually(async () => {
      const shown = async (name) => Number((await field(page, name).inputValue()).replaceAll(",", ""));
      assert.ok(Math.abs((await shown("energy")) - energy) <= 0.5);
      assert.ok(Math.abs((await shown("rate")) - degradation.rate) <= 0.005);
    });
    const prices = { capital: 12_000, upkeep: 100, years: 25 };
    await type(page, prices);
    const { lcoe } = cli("lcoe", ...flags({ ...prices, energy, rate: degradation.rate }));
    await assertFigure(page, "lcoe-simple", lcoe, lcoe / 1000);
  }));
