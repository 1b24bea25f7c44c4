// A vendor's page, on a loopback origin of its own, that embeds the built site.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before } from "node:test";
import { serveFolder } from "../../../scripts/lib/server.mjs";
import { ROOT, startSite, STRICT_POLICY } from "../../../scripts/lib/site.mjs";
import { eventually } from "./harness.mjs";
import { monthlyCsv, simulatedDays } from "./production.mjs";

/** Runs in the host's page: keeps every message that reaches it, and every event of the element. */
function record() {
  if (window.parent !== window) return;
  Object.assign(window, { messages: [], results: [], errors: [] });
  addEventListener("message", ({ data }) => window.messages.push(data));
  addEventListener("sunfade-result", ({ detail, target }) => window.results.push({ ...detail, target: target.id }));
  addEventListener("sunfade-error", ({ detail }) => window.errors.push(detail.field));
}

/**
 * Serves the site under the strict policy, and a copy of examples/ from two other origins. Returns
 * `withHost(html, body, contextOptions)`, which runs `body` on a page of the first with that content, or on the example
 * page for `null`. It fails on a console error, an uncaught exception, or a request from a frame to another origin.
 */
export function useHosts() {
  const folder = mkdtempSync(path.join(tmpdir(), "sunfade-host-"));
  let site, host, other;
  before(async () => {
    site = await startSite({ headers: { "content-security-policy": STRICT_POLICY } });
    [host, other] = [await serveFolder(folder), await serveFolder(folder)];
    cpSync(path.join(ROOT, "examples"), folder, { recursive: true });
    const example = path.join(folder, "embed.html");
    writeFileSync(example, readFileSync(example, "utf8").replace("http://127.0.0.1:8080/", site.url));
    writeFileSync(path.join(folder, "blank.html"), "<!doctype html><title>Blank</title>");
  });
  after(async () => {
    host?.close();
    other?.close();
    await site?.close();
    rmSync(folder, { recursive: true });
  });

  return async function withHost(html, body, contextOptions) {
    const head = `<link rel="icon" href="logo.svg"><script src="${site.url}web/embed.js"></script>`;
    writeFileSync(path.join(folder, "page.html"), `<!doctype html><meta charset="utf-8">${head}${html}`);
    const origins = Object.fromEntries(Object.entries({ site, host, other }).map(([key, { url }]) => [key, new URL(url).origin]));
    const context = await site.browser.newContext({ viewport: { width: 1280, height: 900 }, locale: "en-US", ...contextOptions });
    const problems = [];
    context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    context.on("weberror", (error) => problems.push(`uncaught: ${error.error()}`));
    await context.route(
      (url) => url.origin !== origins.site,
      (route) => {
        const request = route.request();
        const ours = Object.values(origins).includes(new URL(request.url()).origin);
        if (ours && !request.frame().url().startsWith(site.url)) return route.continue();
        problems.push(`request to another origin: ${request.url()}`);
        return route.abort();
      },
    );
    await context.addInitScript(record);
    context.setDefaultTimeout(20_000);
    try {
      const page = await context.newPage();
      await page.goto(host.url + (html === null ? "embed.html" : "page.html"));
      await body(page, { ...origins, siteUrl: site.url });
    } catch (error) {
      for (const problem of problems) console.error(problem);
      throw error;
    } finally {
      await context.close();
    }
    assert.deepEqual(problems, []);
  };
}

/** The frame inside an element, once Sunfade runs in it. */
export async function frameOf(page, selector = "sunfade-app") {
  const frame = await (await page.locator(`${selector} iframe`).elementHandle()).contentFrame();
  await frame.getByTestId("file-input").first().waitFor({ state: "attached" });
  return frame;
}

/** Sets attributes, and removes those that are `null`. */
export function setAttributes(page, attributes, selector = "sunfade-app") {
  return page.locator(selector).evaluate((app, attributes) => {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null) app.removeAttribute(name);
      else app.setAttribute(name, value);
    }
  }, attributes);
}

/** Calls the element's `open`, and gives the report or `{ error }`. */
export function handIn(page, files, how, selector = "sunfade-app") {
  const call = (app, [files, how]) =>
    app.open(files, how).catch((error) => ({ error: { ...error, name: error.name, message: error.message } }));
  return page.locator(selector).evaluate(call, [files, how]);
}

/** Waits until the element is as tall as its content, and gives that height. */
export function fittedHeight(page, frame) {
  return eventually(async () => {
    const { height } = await page.locator("sunfade-app").boundingBox();
    assert.equal(height, await frame.evaluate(() => Math.ceil(document.body.getBoundingClientRect().height)));
    assert.ok(await frame.evaluate(() => document.documentElement.scrollHeight <= innerHeight), "the frame scrolls");
    return height;
  });
}

/** Six years of monthly totals from twelve simulated systems, on two kinds of roof. */
export function fleetCsv() {
  const rows = Array.from({ length: 12 }, (_, system) => {
    const months = monthlyCsv(simulatedDays({ years: 6, rate: 0.5 + system / 10 })).trim().split("\n").slice(1, -1);
    return months.map((row, at) => {
      const [month, kwh] = row.split(",");
      const own = 1 + system / 50 + 0.02 * Math.sin(at * at * (system + 1));
      return `S${system},${month},${(kwh * own).toFixed(1)},5,${system % 2 ? "tile" : "slate"}`;
    });
  });
  return ["system,month,energy_kwh,kw,roof", ...rows.flat(), ""].join("\n");
}
