// The page starts, reads a file and shows each view. `scripts/test --quick` runs this alone, on a draft.

import { test } from "node:test";
import {
  assertDrawn, assertFigure, cli, dropFiles, openFold, tempFile, useSite, waitForOutcome,
} from "./support/harness.mjs";
import { press, show, VIEWS } from "./support/keeping.mjs";
import { fleetCsv } from "./support/hosts.mjs";
import { dailyCsv, simulatedDays } from "./support/production.mjs";

const withPage = useSite();

test("a dropped file gets the command line's rate and a chart, and every view gives its result", () =>
  withPage(async (page) => {
    // A draft's engine is slow.
    page.setDefaultTimeout(120_000);
    const roof = tempFile("roof.csv", dailyCsv(simulatedDays({ years: 4, rate: 1 })));
    await dropFiles(page, roof);
    await waitForOutcome(page);
    await assertFigure(page, "rate", cli("analyze", roof).degradation.rate);
    await openFold(page, "Production history");
    await assertDrawn(page, "chart-history");

    await page.getByTestId("tab-fleet").click();
    await dropFiles(page, tempFile("fleet.csv", fleetCsv()));
    await page.getByTestId("tab-plan").click();
    await page.getByTestId("plan-battery").locator(".question-answer", { hasText: /battery/i }).waitFor();
    await press(page, "A system that I describe");
    for (const view of Object.keys(VIEWS)) await show(page, view);
  }));
