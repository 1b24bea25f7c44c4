// @ts-check
// The page's side of working offline: it registers the service worker, and moves to a new release when that is safe.

const SITE = new URL("..", import.meta.url).href;
const PATIENCE_MS = 5000;

/** The browser's service workers. A frame does without, and so does a page on plain HTTP. */
function workers() {
  try {
    return window.parent === window ? navigator.serviceWorker : undefined;
  } catch {
    // The browser is set to keep no site data.
    return undefined;
  }
}

/** The worker of a newer release that is stored whole and waits for its turn. */
async function waiting() {
  const registration = await workers()?.getRegistration(SITE);
  return registration?.scope === SITE && registration.active ? registration.waiting : null;
}

/**
 * Reloads into a newer release if one waits and no other tab runs this one.
 * @returns {Promise<boolean>} Whether the page is reloading.
 */
export async function switchRelease() {
  const next = await waiting().catch(() => null);
  if (!next || !(await isAlone(next))) return false;
  // From here the change cannot be called off, so the page takes no more work until it has happened.
  document.body.inert = true;
  const reloadOnceDone = () => /activated|redundant/.test(next.state) && location.reload();
  next.addEventListener("statechange", reloadOnceDone);
  next.postMessage("take over");
  reloadOnceDone();
  return true;
}

/**
 * Whether a worker sees no page of the site but this one. Silence counts as no.
 * @param {ServiceWorker} worker
 * @returns {Promise<boolean>}
 */
function isAlone(worker) {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data <= 1);
    setTimeout(() => resolve(false), PATIENCE_MS);
    worker.postMessage("count pages", [port2]);
  });
}

/**
 * Stores the site for use offline, and looks for a newer release now and whenever the page comes back into view.
 * @param {() => void} announce Called when a newer release is ready.
 */
export async function keepOffline(announce) {
  const container = workers();
  // Where the browser refuses, the page works as before, online.
  const registration = await container?.register(`${SITE}sw.js`, { updateViaCache: "none" }).catch(() => undefined);
  if (!container || !registration) return;

  const check = () => registration.waiting && registration.active && announce();
  const watch = () => registration.installing?.addEventListener("statechange", check);
  registration.addEventListener("updatefound", watch);
  watch();
  check();

  const look = () => document.hidden || registration.update().catch(() => undefined);
  document.addEventListener("visibilitychange", look);
  if (registration.active) void look();

  const release = document.querySelector('meta[name="sunfade-release"]')?.getAttribute("content");
  const adopt = () => registration.active?.state === "activated" && registration.active.postMessage(`adopt ${release}`);
  (registration.installing ?? registration.waiting ?? registration.active)?.addEventListener("statechange", adopt);
  adopt();
}
