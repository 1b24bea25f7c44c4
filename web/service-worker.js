// @ts-check
/// <reference lib="webworker" />
// Keeps one whole release of the site, and answers from it. scripts/build fills in RELEASE and writes this as sw.js.

/** @type {{ id: string, files: Record<string, string> }} Each file's path and SHA-256. */
const RELEASE = { id: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
// An address holds no space, so no other copy of the site on this origin has names that start so.
const FAMILY = `sunfade ${SCOPE} `;
const CACHE = FAMILY + RELEASE.id;

/**
 * Downloads a file past the HTTP cache. Throws unless it is this release's, as it may not be during an upload.
 * @param {string} name
 */
async function download(name) {
  const response = await fetch(SCOPE + name, { cache: "reload" });
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (hash !== RELEASE.files[name]) throw new Error(`${name} is not that of release ${RELEASE.id}`);
  // A fresh response keeps the host's policy and forgets any redirect, which a navigation would refuse.
  return new Response(body, { headers: response.headers });
}

/** Stores every file, or fails, which leaves the release before in charge. */
async function install() {
  const names = Object.keys(RELEASE.files);
  const responses = await Promise.all(names.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(names.map((name, i) => cache.put(SCOPE + name, responses[i])));
}

async function dropOlder() {
  const older = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
}

/** How many pages run this copy of the site. Each may yet ask for files of the release that it started with. */
async function countPages() {
  const pages = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  return pages.filter((page) => new URL(".", page.url).href === SCOPE).length;
}

/** @param {ExtendableMessageEvent} event */
async function answer(event) {
  if (event.data === "count pages") event.ports[0].postMessage(await countPages());
  if (event.data === "take over") void worker.skipWaiting();
  // The page of a first visit is adopted only if it is of this release.
  if (event.data === `adopt ${RELEASE.id}`) await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlder()));
worker.addEventListener("message", (event) => event.waitUntil(answer(event)));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  const name = address.slice(SCOPE.length) || "index.html";
  if (event.request.method !== "GET" || !address.startsWith(SCOPE) || !Object.hasOwn(RELEASE.files, name)) return;
  const kept = caches.match(SCOPE + name, { cacheName: CACHE });
  event.respondWith(kept.then((response) => response ?? fetch(event.request, { cache: "no-cache" })));
});
