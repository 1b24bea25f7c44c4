// Saving, opening and remembering a project, under the strict policy.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { crc32 } from "node:zlib";
import { STRICT_POLICY } from "../../scripts/lib/site.mjs";
import { assertFigure, dropFiles, eventually, numberOf, tempFile, useSite, waitForOutcome } from "./support/harness.mjs";
import { downloaded, EXAMPLE, openExample, press, show, VIEWS } from "./support/keeping.mjs";
import { dailyCsv, simulatedDays } from "./support/production.mjs";

const withPage = useSite({ headers: { "content-security-policy": STRICT_POLICY } });
const ROOF = tempFile("roof.csv", dailyCsv(simulatedDays({ years: 5, rate: 2 })));
const capital = (page) => page.locator("input[name=capital]");
const databases = (page) => page.evaluate(async () => (await indexedDB.databases()).length);
const remembered = (page) => page.getByText("Remembered in this browser.").waitFor();

/** A project's JSON line, and the bytes of its files. */
function parts(bytes) {
  const start = bytes.indexOf("\n") + 1;
  const end = bytes.indexOf("\n", start);
  return { manifest: JSON.parse(bytes.subarray(start, end)), data: bytes.subarray(end + 1, -10) };
}

function sealed(manifest) {
  const body = `Sunfade project 1\n${JSON.stringify(manifest)}\n`;
  return `${body}\n${crc32(body).toString(16).padStart(8, "0")}\n`;
}

/** Fails unless every value in `expected` is in `actual`, which may have more. */
function assertHolds(actual, expected, at = "inputs") {
  if (expected === null || typeof expected !== "object") return assert.equal(actual, expected, at);
  for (const [key, value] of Object.entries(expected)) assertHolds(actual?.[key], value, `${at}.${key}`);
}

/** Opens a roof and types a price. Gives the rate. */
async function work(page) {
  await dropFiles(page, ROOF);
  await waitForOutcome(page);
  const rate = await numberOf(page, "rate");
  await show(page, "cost");
  await capital(page).fill("7777");
  return rate;
}

async function assertWork(page, rate) {
  await eventually(async () => assert.match(await capital(page).inputValue(), /^7,?777$/));
  await show(page, "system");
  await assertFigure(page, "rate", rate);
}

test("the stored project of version 1 fills every view, and saves again with nothing lost", () =>
  withPage(async (page) => {
    await openExample(page);
    // Planted: 1 % a year in the system, and 0.8 % in the fleet.
    await assertFigure(page, "rate", 1, 0.3);
    await show(page, "fleet");
    await assertFigure(page, "fleet-rate", 0.8, 0.3);
    await show(page, "cost");
    assert.equal(await capital(page).inputValue(), "9,000");
    await show(page, "plan");
    const [stored, saved] = [parts(readFileSync(EXAMPLE)), parts((await downloaded(page, "Save project")).bytes)];
    assertHolds(saved.manifest.inputs, stored.manifest.inputs);
    assert.deepEqual([saved.manifest.files, saved.data], [stored.manifest.files, stored.data]);
    assert.deepEqual(Object.keys(saved.manifest.inputs).sort(), Object.keys(VIEWS).sort());
  }));

test("a saved project opens on any tab, under any name", async () => {
  let rate, file;
  await withPage(async (page) => {
    rate = await work(page);
    const { name, bytes } = await downloaded(page, "Save project");
    assert.equal(name, "solar-project.sunfade");
    assert.deepEqual(parts(bytes).data, readFileSync(ROOF));
    file = tempFile("renamed.csv", bytes);
  });
  await withPage(async (page) => {
    await page.getByTestId("tab-fleet").click();
    await dropFiles(page, file);
    await assertWork(page, rate);
    assert.equal(await databases(page), 0, "nothing is stored unasked");
  });
});

test("a project that cannot be opened says why and changes nothing", () =>
  withPage(async (page) => {
    const rate = await work(page);
    for (const [content, message] of [
      ["Sunfade project 2\n", /newer Sunfade/],
      [readFileSync(EXAMPLE).subarray(0, 5000), /damaged/],
      [sealed({ inputs: { cost: { capital: 1 }, plan: { comparison: "unheard_of" } } }), /does not know/],
    ]) {
      await dropFiles(page, tempFile("bad.sunfade", content));
      await page.getByTestId("error").filter({ hasText: message }).waitFor();
    }
    await assertWork(page, rate);
  }));

test("unsaved work that a project displaces can be brought back", () =>
  withPage(async (page) => {
    const rate = await work(page);
    await openExample(page);
    await press(page, "Bring that back");
    await assertWork(page, rate);
  }));

test("a project is remembered when asked, with later changes, until it is forgotten", () =>
  withPage(async (page) => {
    const rate = await work(page);
    await capital(page).fill("1");
    await press(page, "Remember it on this device");
    await remembered(page);
    await capital(page).fill("7777");
    await page.getByText("The latest changes are not stored yet.").waitFor();
    await remembered(page);
    await page.reload();
    await assertWork(page, rate);

    const other = await page.context().newPage();
    await other.goto(page.url());
    await remembered(other);
    await press(page, "Forget it on this device");
    await eventually(async () => assert.equal(await databases(page), 0));
    await show(other, "cost");
    await capital(other).fill("2");
    await other.getByText("Nothing of yours is stored.").waitFor();
    assert.equal(await databases(page), 0, "another tab does not store it again");
  }));

test("blocked storage loses nothing", () =>
  withPage(async (page) => {
    await page.addInitScript(() => {
      const refuse = () => {
        throw new DOMException("blocked", "SecurityError");
      };
      Object.defineProperty(window, "indexedDB", { get: refuse });
      Object.defineProperty(navigator, "serviceWorker", { get: refuse });
    });
    await page.reload();
    const rate = await work(page);
    await press(page, "Remember it on this device");
    await page.getByText("storage is full or blocked").waitFor();
    assert.equal(parts((await downloaded(page, "Save project")).bytes).manifest.inputs.cost.capital, 7777);
    await assertWork(page, rate);
  }));

test("full storage keeps both the work on show and the copy from before", () =>
  withPage(async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(page.url()).origin, quotaSize: 150_000 });
    const rate = await work(page);
    await press(page, "Remember it on this device");
    await remembered(page);
    await page.getByTestId("tab-plan").click();
    await dropFiles(page, tempFile("load.txt", "2.000000000000000000000000000000000001\n".repeat(8760)));
    await page.getByText("storage is full or blocked").waitFor();
    assert.equal(parts((await downloaded(page, "Save project")).bytes).manifest.files.length, 2);
    await page.reload();
    // Storage is still too full to be written to, but the older copy opens.
    await page.getByTestId("memory").filter({ hasText: /Remembered|latest changes/ }).waitFor();
    await show(page, "cost");
    await assertWork(page, rate);
    assert.equal(parts((await downloaded(page, "Save project")).bytes).manifest.files.length, 1);
  }));
