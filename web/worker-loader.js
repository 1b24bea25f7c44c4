// @ts-check
// Starts the engine in a worker. A rejected promise would go unnoticed by the page, so a failure is reported as an
// error, which reaches the page's `Worker`.

async function load() {
  /** @type {{ default: () => Promise<unknown> }} */
  const engine = await import(new URL("../worker.js", import.meta.url).href);
  await engine.default();
}

load().catch((cause) => reportError(cause));

export {};
