// Choosing a language, switching, working offline in it, and each language's way through a result.

import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import * as fluent from "@fluent/bundle";
import { languages, pageCatalogue } from "../../scripts/lib/catalogues.mjs";
import { startSite, STRICT_POLICY } from "../../scripts/lib/site.mjs";
import { catalogue } from "../../web/words.js";
import { eventually, numberOf, useSite, valueOf, waitForOutcome } from "./support/harness.mjs";
import { frameOf, setAttributes, useHosts } from "./support/hosts.mjs";
import { openExample, printed, show, VIEWS } from "./support/keeping.mjs";
import { faults, overflow } from "./support/looking.mjs";

const withPage = useSite({ headers: { "Content-Security-Policy": STRICT_POLICY } });
const withHost = useHosts();
const word = (language, id) => catalogue(fluent, language, pageCatalogue(language))(id, {});
const choose = (page, language) => page.getByTestId("language").selectOption(language);
const languagesIn = (addresses) => [...new Set(addresses.filter((it) => it.endsWith(".ftl")).map((it) => path.basename(it).split(".")[0]))];
const fetched = async (page) => languagesIn(await page.evaluate(() => performance.getEntriesByType("resource").map((it) => it.name)));

async function assertSpeaks(page, language) {
  await page.locator(`html[lang="${language}"]`).waitFor();
  await eventually(async () => assert.equal(await page.getByTestId("tab-system").textContent(), word(language, "tab-system")));
  assert.equal(await page.title(), word(language, "site-title"));
}

for (const language of languages()) {
  test(`a browser in ${language} gets that language alone, and a result that fits a phone and passes axe-core`, () =>
    withPage(
      async (page) => {
        await assertSpeaks(page, language);
        const found = await overflow(page, "welcome");
        await page.getByTestId("sample-healthy").click();
        await waitForOutcome(page);
        const rate = (await numberOf(page, "rate")).toLocaleString(language, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
        assert.equal(await page.getByTestId("rate").textContent(), `${rate}\u00a0%`);
        assert.deepEqual([...found, ...(await faults(page, "result")), ...(await overflow(page, "result"))], []);
        assert.deepEqual(await fetched(page), [language]);
      },
      { locale: language, viewport: { width: 360, height: 740 } },
    ));
}

test("the switch keeps the owner's work, rewords every view and the report, and is remembered", () =>
  withPage(async (page) => {
    await openExample(page);
    const rate = await valueOf(page, "rate");
    await show(page, "cost");
    await page.locator("input[name=capital]").fill("12345.5");
    await page.getByTestId("language").focus();
    await choose(page, "de");
    await assertSpeaks(page, "de");
    assert.equal(await page.evaluate(() => document.activeElement.dataset.testid), "language");
    await eventually(async () => assert.equal(await page.locator("input[name=capital]").inputValue(), "12.345,5"));
    for (const view of Object.keys(VIEWS).reverse()) {
      await show(page, view);
      assert.doesNotMatch(await page.locator("body").innerText(), /\b(the|your|year)\b/i, view);
    }
    assert.equal(await valueOf(page, "rate"), rate);
    assert.ok((await printed(page)).text.includes(word("de", "report-title-system")));
    await page.reload();
    await assertSpeaks(page, "de");
    assert.deepEqual(await fetched(page), ["de"]);
  }));

test("a language that does not arrive leaves the page as it was, and says so", () =>
  withPage(async (page, problems) => {
    await page.route("**/locales/fr.ftl", (route) => route.abort());
    await choose(page, "fr");
    await page.getByText("That language could not be loaded").waitFor();
    assert.equal(await page.getByTestId("language").inputValue(), "en");
    await page.goto(`${page.url()}?lang=fr`);
    await assertSpeaks(page, "en");
    assert.deepEqual(problems.splice(0).filter((it) => !it.includes("ERR_FAILED")), []);
  }));

test("the languages that were used work offline, and no other is stored", async (t) => {
  const site = await startSite();
  t.after(site.close);
  const page = await (await site.browser.newContext({ locale: "de-AT" })).newPage();
  const stored = () => page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).map((it) => it.url));
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { polling: 100 });
  await choose(page, "it");
  await eventually(async () => assert.deepEqual(languagesIn(await stored()), ["de", "it"]));
  site.closeServer();
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
  await page.reload();
  await assertSpeaks(page, "it");
  await choose(page, "de");
  await assertSpeaks(page, "de");
  await show(page, "cost");
});

test("an embed takes its own lang, or else its page's, or else the browser's", () =>
  withHost(
    '<div lang="fr-CA"><sunfade-app></sunfade-app></div>',
    async (page) => {
      const frame = await frameOf(page);
      await assertSpeaks(frame, "fr");
      assert.deepEqual(await fetched(frame), ["fr"]);
      await setAttributes(page, { lang: "es" }, "div[lang]");
      await assertSpeaks(frame, "es");
      await setAttributes(page, { lang: "de" });
      await assertSpeaks(frame, "de");
      await setAttributes(page, { lang: "ja" });
      await assertSpeaks(frame, "nl");
      await choose(frame, "en");
      await assertSpeaks(frame, "en");
      assert.equal(await frame.evaluate(() => localStorage.length), 0);
    },
    { locale: "nl-BE" },
  ));

test("the loading screen and its failure are in the browser's language", () =>
  withPage(
    async (page, problems) => {
      await page.getByTestId("tab-system").waitFor();
      let hold;
      const asked = new Promise((resolve) => (hold = resolve));
      await page.context().route("**/page_bg.wasm", (route) => hold(route));
      await page.reload({ waitUntil: "commit" });
      await page.getByText("Sunfade wird geladen").waitFor();
      await (await asked).abort();
      await page.getByText("Sunfade konnte nicht geladen werden").waitFor();
      await page.close();
      problems.length = 0;
    },
    { locale: "de-DE" },
  ));
