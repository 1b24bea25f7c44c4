// Drives the built site in Chromium, for the browser tests and for screenshots.

import { existsSync } from "node:fs";
import path from "node:path";
import { launchChromium } from "./chromium.mjs";
import { serveFolder } from "./server.mjs";

/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */
/** @typedef {{ url: string, browser: Browser, closeServer: () => void, close: () => Promise<void> }} Site */

/** The checkout. */
export const ROOT = path.resolve(import.meta.dirname, "../..");

/** The built site: dist/, or the folder in SUNFADE_SITE. */
export const SITE_FOLDER = process.env.SUNFADE_SITE ?? path.join(ROOT, "dist");

/** The content security policy that docs/hosting.md gives. */
export const STRICT_POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'; " +
  "style-src 'self'; img-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'none'";

/**
 * Serves the built site from a sub-path, and starts a browser.
 * @param {{ headers?: Record<string, string>, folder?: string }} [options] Headers to send with every file, and
 *   another folder to serve.
 * @returns {Promise<Site>}
 */
export async function startSite({ headers, folder = SITE_FOLDER } = {}) {
  if (!existsSync(path.join(folder, "index.html"))) throw new Error(`No site in ${folder}. Run scripts/build.`);
  const browser = await launchChromium();
  const server = await serveFolder(folder, { base: "/some/sub-path/", headers });
  return {
    url: server.url,
    browser,
    closeServer: server.close,
    close: async () => {
      server.close();
      await browser.close();
    },
  };
}

/**
 * Opens the page in a fresh profile. `problems` gathers, from the page and its workers, every console
 * error, uncaught exception, failed response and request to another origin. Such a request is not sent.
 * @param {Site} site
 * @param {BrowserContextOptions} [options]
 * @returns {Promise<{ page: Page, problems: string[] }>}
 */
export async function openPage(site, options = {}) {
  const context = await site.browser.newContext({
    viewport: { width: 1280, height: 900 },
    locale: "en-US",
    // A service worker would answer in place of a test's routes.
    serviceWorkers: "block",
    ...options,
  });
  const origin = new URL(site.url).origin;
  /** @type {string[]} */
  const problems = [];
  context.on("console", (message) => {
    if (message.type() === "error") problems.push(`console error: ${message.text()}`);
  });
  context.on("weberror", (error) => problems.push(`uncaught: ${error.error()}`));
  context.on("response", (response) => {
    if (response.status() >= 400) problems.push(`status ${response.status()}: ${response.url()}`);
  });
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      problems.push(`request to another origin: ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  await page.goto(site.url);
  return { page, problems };
}

/**
 * Drags files from the disk onto the page. The events come from the browser, as a person's would, so
 * a page that does not accept the drag gets no drop.
 * @param {Page} page
 * @param {...string} files
 */
export async function dropFiles(page, ...files) {
  await page.getByTestId("file-input").first().waitFor({ state: "attached" });
  const session = await page.context().newCDPSession(page);
  const copy = 1;
  const data = { items: [], files: files.map((file) => path.resolve(file)), dragOperationsMask: copy };
  for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"])) {
    await session.send("Input.dispatchDragEvent", { type, x: 180, y: 300, data });
  }
  await session.detach();
}

/**
 * Waits until the page shows a rate, the reason for none, or an error, and is no longer working.
 * @param {Page} page
 */
export async function waitForOutcome(page) {
  await page.getByTestId(/^(rate|no-rate|error)$/).filter({ visible: true }).first().waitFor();
  await page.getByTestId("progress").waitFor({ state: "hidden" });
}
