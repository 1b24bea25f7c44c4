#!/usr/bin/env node
// Takes a screenshot of the built site. Exits 1 if the page logged an error.

import { parseArgs } from "node:util";
import { dropFiles, openPage, startSite, waitForOutcome } from "./lib/site.mjs";

const USAGE = `usage: scripts/screenshot.mjs [OPTION...] OUTPUT.png

  --file PATH     drop this file; may be repeated
  --sample ID     open this sample
  --view NAME     then go to this view: system, cost
  --width PIXELS  1280 by default; up to 480 is shown as on a phone
  --height PIXELS keep only this much of the top; the whole page by default
  --scale N       device pixels per CSS pixel, 1 by default
  --dark          the dark colour scheme

The site is dist/, or the folder in SUNFADE_SITE.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    file: { type: "string", multiple: true },
    sample: { type: "string" },
    view: { type: "string" },
    width: { type: "string", default: "1280" },
    height: { type: "string" },
    scale: { type: "string", default: "1" },
    dark: { type: "boolean" },
    help: { type: "boolean" },
  },
});
if (values.help || positionals.length !== 1) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

const site = await startSite();
try {
  const { page, problems } = await openPage(site, {
    viewport: { width: Number(values.width), height: Number(values.height ?? 900) },
    deviceScaleFactor: Number(values.scale),
    isMobile: Number(values.width) <= 480,
    colorScheme: values.dark ? "dark" : "light",
    reducedMotion: "reduce",
  });
  try {
    await page.getByTestId("file-input").first().waitFor({ state: "attached" });
    if (values.file) await dropFiles(page, ...values.file);
    if (values.sample) await page.getByTestId(`sample-${values.sample}`).first().click();
    if (values.file || values.sample) await waitForOutcome(page);
    if (values.view) await page.getByTestId(`tab-${values.view}`).click();
  } finally {
    // A page that went wrong is worth a picture too. The pause lets charts draw after layout.
    await page.waitForTimeout(500);
    await page.screenshot({ path: positionals[0], fullPage: !values.height });
    for (const problem of problems) console.error(problem);
    if (problems.length > 0) process.exitCode = 1;
  }
} finally {
  await site.close();
}
