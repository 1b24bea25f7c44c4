// @ts-check
// Starts the page, or says why it cannot start.

/** @param {string} text */
function fail(text) {
  const message = document.getElementById("boot-message");
  if (message) message.textContent = text;
}

async function boot() {
  if (typeof WebAssembly !== "object") {
    fail("Sunfade needs WebAssembly, which this browser lacks or has turned off. Try a current Firefox, Chrome or Safari.");
    return;
  }
  try {
    /** @type {{ default: () => Promise<unknown> }} */
    const page = await import(new URL("../page.js", import.meta.url).href);
    await page.default();
    document.getElementById("boot")?.remove();
  } catch (cause) {
    fail("Sunfade could not be loaded. Check your connection, then reload the page.");
    console.error(cause);
  }
}

void boot();

export {};
