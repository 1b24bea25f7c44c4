// The checks that the other tests rely on do fail when they should.

import assert from "node:assert/strict";
import { test } from "node:test";
import { serveFolder } from "../../scripts/lib/server.mjs";
import { useSite } from "./support/harness.mjs";

const withPage = useSite();

test("a console error fails a test", () =>
  assert.rejects(
    withPage((page) => page.evaluate(() => console.error("planted"))),
    /console error: planted/,
  ));

test("a request to another origin fails a test, from the page or from a worker", async (context) => {
  const other = await serveFolder(import.meta.dirname);
  context.after(other.close);
  const fromPage = (url) => fetch(url).catch(() => {});
  const fromWorker = (url) =>
    new Promise((resolve) => {
      const source = `fetch("${url}").catch(() => {}).then(() => postMessage("done"))`;
      new Worker(URL.createObjectURL(new Blob([source]))).onmessage = () => resolve();
    });
  for (const request of [fromPage, fromWorker]) {
    await assert.rejects(
      withPage((page) => page.evaluate(request, other.url)),
      /request to another origin/,
    );
  }
});
