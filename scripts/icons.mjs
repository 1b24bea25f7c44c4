#!/usr/bin/env node
// Draws the app's PNG icons from web/icon.svg. The margin lets a phone cut them to any shape.

import { readFileSync } from "node:fs";
import { launchChromium } from "./lib/chromium.mjs";
import { ROOT } from "./lib/site.mjs";

const drawing = readFileSync(`${ROOT}/web/icon.svg`, "utf8");
const browser = await launchChromium();
for (const size of [192, 512]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<!doctype html><body style="margin: 18vw; background: #f7f5f0; line-height: 0">${drawing}`);
  await page.screenshot({ path: `${ROOT}/web/icon-${size}.png` });
}
await browser.close();
