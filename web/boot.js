// @ts-check
// Starts the page, or says why it cannot start. The build fills in English words, as the catalogue may be what failed.
// They give way to the page's language when its catalogue arrives.

/** @typedef {(word: (id: string) => string) => string} Wording */

/** @type {Wording} */
let status = (word) => word("boot-loading");
/** @type {((id: string) => string) | undefined} */
let catalogue;

/**
 * @param {string} id
 * @param {string} text
 */
function show(id, text) {
  const element = document.getElementById(id);
  if (element) element.textContent = text;
}

/**
 * @param {string} english
 * @param {Wording} wording
 */
function fail(english, wording) {
  status = wording;
  show("boot-message", catalogue ? wording(catalogue) : english);
  document.getElementById("boot-late")?.remove();
}

async function loadWords() {
  const [language, { word }] = await Promise.all([import("./language.js"), import("./words.js")]);
  await language.startLanguage();
  catalogue = word;
  show("boot-message", status(word));
  show("boot-late", word("boot-late"));
  return language;
}

async function boot() {
  if (window.parent !== window && new URLSearchParams(location.search).has("host")) {
    await import("./embed/frame.js").catch((cause) => console.error(cause));
  }
  if (typeof WebAssembly !== "object") {
    fail("{{boot-no-webassembly}}", (word) => word("boot-no-webassembly"));
    await loadWords().catch((cause) => console.error(cause));
    return;
  }
  try {
    // Nothing has been typed or opened yet, so this is the moment to move to a newer release.
    const { switchRelease } = await import("./offline.js");
    if (await switchRelease()) return;
    const words = loadWords();
    const regions = import("./money.js").then(({ loadRegions }) => loadRegions());
    /** @type {Promise<{ default: (options: { module_or_path: Response }) => Promise<unknown> }>} */
    const glue = import(new URL("../page.js", import.meta.url).href);
    const [page, module] = await Promise.all([glue, fetch(new URL("../page_bg.wasm", import.meta.url)), words, regions]);
    await page.default({ module_or_path: module });
    (await words).showSwitch();
    document.getElementById("boot")?.remove();
  } catch (cause) {
    if (cause instanceof WebAssembly.CompileError) fail("{{boot-failed-old-browser}}", (word) => word("boot-failed-old-browser"));
    else fail("{{boot-failed}}", (word) => word("boot-failed"));
    console.error(cause);
  }
}

void boot();

export {};
