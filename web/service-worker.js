// Serves one whole build from its own cache. scripts/package.js fills in BUILD.

/** @type {{ id: string, files: Record<string, string> }} The build's id, and each file's integrity hash. */
const BUILD = { id: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;
// Copies of the site in other folders of the same host share the cache storage.
const family = `hxsheet ${scope} `;
const cacheName = family + BUILD.id;

/**
 * Fetches a file, and fails unless it belongs to this build.
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function fetchOwn(name) {
  // Some hosts add markup to a page or redirect index.html, so the page is known by the id it carries.
  const isPage = name === "index.html";
  /** @type {(cache: RequestCache) => Promise<Response>} */
  const get = (cache) => fetch(new URL(name, scope), { cache, integrity: isPage ? "" : BUILD.files[name] });
  // The copy that the page has just fetched will do if its hash is right, so a first visit downloads nothing twice.
  const response = await (isPage ? get("no-cache") : get("force-cache").catch(() => get("reload")));
  const body = await response.blob();
  if (!response.ok || (isPage && !(await body.text()).includes(BUILD.id))) throw new Error(`${name} is not of this build`);
  return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
}

/** Stores nothing unless every file has arrived, so that a half-finished deployment is never installed. */
async function install() {
  const names = Object.keys(BUILD.files);
  const responses = await Promise.all(names.map(fetchOwn));
  const cache = await caches.open(cacheName);
  await Promise.all(names.map((name, i) => cache.put(new URL(name, scope), responses[i])));
}

async function activate() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @type {Promise<void> | null} */
let refilling = null;

/**
 * Answers from the cache. A browser may empty that and keep the worker, so a miss fills it again.
 * @param {FetchEvent} event
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function serve(event, name) {
  const cached = await caches.match(new URL(name, scope), { cacheName });
  if (cached) return cached;
  // This fails offline, or once the host has a newer build, which is then installed in the usual way.
  refilling ??= install().catch(() => {}).finally(() => (refilling = null));
  event.waitUntil(refilling);
  return fetch(event.request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(worker.skipWaiting()));

worker.addEventListener("fetch", (event) => {
  const path = event.request.url.split(/[?#]/)[0];
  const name = path.slice(scope.length) || "index.html";
  if (event.request.method === "GET" && path.startsWith(scope) && Object.hasOwn(BUILD.files, name)) {
    event.respondWith(serve(event, name));
  }
});
