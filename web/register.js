// Installs the service worker, and tells the page when a newer build is waiting.

/** @param {ServiceWorkerContainer} workers */
async function register(workers) {
  // The worker of a copy in a folder above controls this page too, until its own takes over.
  let wasControlled = workers.controller?.scriptURL === new URL("service-worker.js", location.href).href;
  const registration = await workers.register("service-worker.js", { updateViaCache: "none" });

  const offer = () => {
    document.documentElement.dataset.update = "";
    dispatchEvent(new Event("hxsheet-update"));
  };
  const check = () => {
    if (registration.waiting && registration.active) offer();
  };
  const watch = () => registration.installing?.addEventListener("statechange", check);
  registration.addEventListener("updatefound", watch);
  watch();
  check();

  // Only the tab where the reader asks is reloaded. The others go on with the build they have loaded.
  let asked = false;
  workers.addEventListener("controllerchange", () => {
    if (asked) location.reload();
    else if (wasControlled) offer();
    wasControlled = true;
  });
  addEventListener("hxsheet-reload", () => {
    asked = true;
    if (registration.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  });
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

// Without a service worker, as on plain HTTP, the page still works while it is online.
if ("serviceWorker" in navigator) register(navigator.serviceWorker).catch(() => {});

/** Asks the browser never to clear the saved cases by itself, and tells the page if it still may. */
async function keepStorage() {
  if (await navigator.storage?.persist?.().catch(() => false)) return;
  document.documentElement.dataset.evictable = "";
  // Safari, and every browser on iOS, clears a site that has not been visited for a week.
  if (navigator.vendor.startsWith("Apple")) dispatchEvent(new Event("hxsheet-evicts"));
}

// Some browsers ask the reader, so this waits until there is something to keep.
addEventListener("input", keepStorage, { once: true });
