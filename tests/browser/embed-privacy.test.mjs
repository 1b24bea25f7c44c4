// What passes between a host's page and the Sunfade that it embeds, and what does not.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFigure, cli, dropFiles, eventually, tempFile, waitForOutcome } from "./support/harness.mjs";
import { fleetCsv, frameOf, handIn, setAttributes, useHosts } from "./support/hosts.mjs";
import { dailyCsv, simulatedDays } from "./support/production.mjs";

const withHost = useHosts();
const csv = (rate) => dailyCsv(simulatedDays({ years: 6, rate }));
const CUSTOMER = { name: "customer.csv", text: csv(1) };
const [MINE, ANOTHER] = [tempFile("private.csv", csv(2)), tempFile("private-too.csv", csv(3))];
const rateOf = (file) => cli("analyze", file).degradation.rate;

const startAfresh = (frame) => frame.getByRole("button", { name: "Start afresh" }).click();

async function choose(frame, file) {
  await frame.getByTestId("file-input").setInputFiles(file);
  await assertFigure(frame, "rate", rateOf(file));
}

/** Every message that has reached the host's window, but for those about layout, once the frame has no more to send. */
async function heard(page, frame) {
  await frame.getByTestId("progress").waitFor({ state: "hidden" });
  await page.waitForTimeout(300);
  const messages = await page.evaluate(() => window.messages);
  assert.ok(messages.every(({ protocol, version }) => protocol === "sunfade" && version === 1));
  return messages.filter(({ type }) => !["ready", "layout", "scroll"].includes(type));
}

test("a visitor's file, result and error stay in the frame", () =>
  withHost("<sunfade-app></sunfade-app>", async (page) => {
    const frame = await frameOf(page);
    await frame.getByText("What you add stays on this device").waitFor();
    await page.evaluate(() => addEventListener("drop", () => window.messages.push("a drop")));
    // The drop lands on the frame, which fills the top of the window.
    await dropFiles({ getByTestId: (id) => frame.getByTestId(id), context: () => ({ newCDPSession: () => page.context().newCDPSession(page) }) }, MINE);
    await assertFigure(frame, "rate", rateOf(MINE));
    await frame.getByTestId("file-input").setInputFiles(tempFile("private-bad.csv", "date,kwh\n2020-01-01,1\n2020-01-02,x\n"));
    await frame.getByTestId("error").first().waitFor();
    assert.equal(await frame.getByTestId("sharing").count(), 0);
    assert.deepEqual(await heard(page, frame), []);
  }));

test("a result is shared once the visitor is told and agrees, and the next one is not", () =>
  withHost('<sunfade-app share="result"></sunfade-app>', async (page, { host }) => {
    const frame = await frameOf(page);
    await frame.getByText("unless you share it").waitFor();
    await choose(frame, MINE);
    await frame.getByRole("heading", { name: `Share this result with ${host}?` }).waitFor();
    assert.deepEqual(await heard(page, frame), []);

    await frame.getByTestId("share").click();
    await frame.getByText(`Shared with ${host}`).waitFor();
    const [{ from, view, files, report }] = await heard(page, frame);
    assert.deepEqual([from, view, files], ["visitor", "system", null]);
    assert.ok(Math.abs(report.degradation.rate - rateOf(MINE)) < 1e-9);

    await startAfresh(frame);
    await choose(frame, ANOTHER);
    await frame.getByRole("button", { name: "Do not share" }).click();
    await frame.getByText("Not shared.").waitFor();
    await setAttributes(page, { "warranty-years": "20" });
    await frame.getByTestId("share").waitFor();
    assert.equal((await heard(page, frame)).length, 1);
  }));

test("a yes to a result is no yes to its files", () =>
  withHost('<sunfade-app share="result"></sunfade-app>', async (page, { host }) => {
    const frame = await frameOf(page);
    await choose(frame, MINE);
    await frame.getByTestId("share").click();
    await frame.getByText("Shared with").waitFor();
    await setAttributes(page, { share: "files" });
    await frame.getByRole("heading", { name: `Share your files and this result with ${host}?` }).waitFor();
    assert.deepEqual((await heard(page, frame)).map(({ files }) => files), [null]);
    await frame.getByTestId("share").click();
    await page.waitForFunction(() => window.results.length === 2);
    assert.equal(await page.evaluate(() => window.results[1].files[0].text()), csv(2));
  }));

test("the host's fleet comes back, but not with what the visitor changes in it", () =>
  withHost('<sunfade-app share="result"></sunfade-app>', async (page) => {
    const [frame, text] = [await frameOf(page), fleetCsv()];
    const report = await handIn(page, { name: "fleet.csv", text }, { view: "fleet" });
    assert.ok(Math.abs(report.degradation.rate - cli("fleet", tempFile("fleet.csv", text)).degradation.rate) < 1e-6);
    await frame.locator("#view[aria-labelledby=tab-fleet] #answer").waitFor();
    assert.equal(await frame.getByTestId("sharing").count(), 0);
    await frame.locator("select[name=group]").selectOption({ label: "roof" });
    await frame.getByTestId("share").waitFor();
    assert.deepEqual((await heard(page, frame)).map(({ from }) => from), ["host"]);
  }));

test("a file that a visitor adds to the host's, or that has its name, is the visitor's", () =>
  withHost('<sunfade-app share="result"></sunfade-app>', async (page) => {
    const frame = await frameOf(page);
    await handIn(page, CUSTOMER);
    await waitForOutcome(frame);
    assert.equal(await frame.getByTestId("sharing").count(), 0);
    await frame.getByTestId("file-input").setInputFiles(tempFile("later.csv", "date,kwh\n2021-01-01,9\n2021-01-02,8\n"));
    await frame.getByTestId("share").waitFor();
    await startAfresh(frame);
    await frame.getByTestId("sharing").waitFor({ state: "detached" });
    await choose(frame, tempFile(CUSTOMER.name, CUSTOMER.text));
    await frame.getByTestId("share").waitFor();
    assert.equal((await heard(page, frame)).length, 1);
  }));

test("the host hears why its own data is refused", () =>
  withHost("<sunfade-app></sunfade-app>", async (page) => {
    const { error } = await handIn(page, { name: "bad.csv", text: "date,kwh\n2020-01-01,1\n2020-01-02,x\n" });
    assert.deepEqual([error.name, error.file, error.line], ["SunfadeError", "bad.csv", 3]);
    for (const [files, how, field] of [
      [CUSTOMER, { options: { kw: -1 } }, "kw"],
      [CUSTOMER, { options: { kw: NaN } }, "kw"],
      [CUSTOMER, { options: { warranty: { years: 3 } } }, "warranty.years"],
      [CUSTOMER, { options: { kw: "5" } }, "options"],
      [CUSTOMER, { kw: 5 }, "kw"],
      [CUSTOMER, { view: "plan" }, "view"],
      [[], {}, "files"],
      ["customer.csv", {}, "files"],
    ]) {
      assert.equal((await handIn(page, files, how)).error?.field, field, JSON.stringify(how));
    }
    const overtaken = (app, file) => Promise.all([app.open(file).catch(({ name }) => name), app.open(file).then(() => "done")]);
    assert.deepEqual(await page.locator("sunfade-app").evaluate(overtaken, CUSTOMER), ["AbortError", "done"]);
  }));

test("each side hears only the other's window, and only its own version", () =>
  withHost("<sunfade-app></sunfade-app>", async (page, { host, other, siteUrl }) => {
    const frame = await frameOf(page);
    const addFrame = async (src) => {
      const add = (src) => new Promise((done) => document.body.append(Object.assign(document.createElement("iframe"), { src, onload: done })));
      await page.evaluate(add, src);
      return page.frame({ url: src });
    };
    const configure = { protocol: "sunfade", version: 1, type: "configure", attributes: { views: "plan" } };
    const result = { protocol: "sunfade", version: 1, type: "result", id: null, from: "visitor", report: {} };
    // Windows of the right origin and of a wrong one, in each direction.
    // Other windows cannot reach the frame in a shadow root, so they are given one in the open.
    await addFrame(`${siteUrl}index.html?host=${host}`);
    const plain = page.frameLocator("body > iframe >> nth=0");
    await plain.getByTestId("tab-plan").waitFor();
    for (const src of [`${host}/blank.html`, `${other}/blank.html`, `${siteUrl}index.html?host=${other}`]) {
      await (await addFrame(src)).evaluate(
        ([configure, result]) => {
          parent.frames[0].postMessage(configure, "*");
          parent.postMessage(result, "*");
        },
        [configure, result],
      );
    }
    const send = (message) => page.locator("sunfade-app iframe").evaluate((it, message) => it.contentWindow.postMessage(message, "*"), message);
    await frame.evaluate((result) => parent.postMessage({ ...result, version: 2 }, "*"), result);
    await send({ ...configure, version: 2 });
    await eventually(async () => assert.deepEqual(await page.evaluate(() => window.errors), ["version"]));
    assert.equal(await frame.getByRole("tab").count(), 4);
    assert.deepEqual(await page.evaluate(() => window.results), []);

    // A frame that was told of another host does not obey its parent.
    const misled = page.frame({ url: `${siteUrl}index.html?host=${other}` });
    await misled.getByTestId("tab-plan").waitFor();
    await page.locator("body > iframe").last().evaluate((it, message) => it.contentWindow.postMessage(message, "*"), configure);
    await send(configure);
    await frame.locator("#view[aria-labelledby=tab-plan]").waitFor();
    assert.equal(await misled.getByRole("tab").count(), 4);
    assert.equal(await plain.getByRole("tab").count(), 4);
  }));
