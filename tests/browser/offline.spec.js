import { cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { seal } from "../../scripts/package.js";
import { App, course, expect, test } from "./app.js";
import { DIST } from "./site.js";

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);
const buildOf = (page) => page.locator("html").getAttribute("data-site");

// A copy of the build whose page and script both say that they are newer.
function nextBuild(directory) {
  cpSync(DIST, directory, { recursive: true });
  const append = (name, text) => writeFileSync(join(directory, name), readFileSync(join(directory, name), "utf8") + text);
  append("index.html", '<meta name="next">');
  append("register.js", "window.isNext = true;");
  seal(directory);
  return directory;
}

const parts = (page) =>
  page.evaluate(async () => {
    await import(new URL("register.js", location.href));
    return [document.querySelector("[name=next]") !== null, window.isNext === true];
  });

test("after one visit the page reloads with the server stopped", async ({ app, page, site, context }) => {
  const requested = [];
  context.on("request", (request) => requested.push(request.url()));
  await app.open();
  await app.type({ title: "On the train" });
  await controlled(page);
  expect(requested.filter((url) => url.endsWith("hxsheet.html"))).toEqual([]);
  site.stop();

  await page.reload();
  await expect(app.field("title")).toHaveValue("On the train");
  expect(await page.evaluate(async () => (await document.fonts.load('1em "HX Math"')).length)).toBe(1);
  const linked = new App(await context.newPage(), `${app.url}index.html?from=mail`);
  await linked.open(course("compare-2-4").case);
  await linked.expectValues(course("compare-2-4").expect);
});

test("the service worker lists the build's files, and the browser finds the app installable", async ({ app, page, context }) => {
  await app.open();
  await controlled(page);
  const cached = await page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).map((request) => request.url));
  const built = readdirSync(DIST).filter((name) => !["hxsheet.html", "third-party-notices.txt", "service-worker.js"].includes(name));
  expect(cached.sort()).toEqual(built.map((name) => app.url + name).sort());

  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter((error) => error.errorId !== "in-incognito")).toEqual([]);
  expect((await session.send("Page.getAppManifest")).errors).toEqual([]);
});

test("a new deployment is offered, and replaces the old one whole", async ({ app, page, site }, info) => {
  await app.open();
  await app.type({ title: "Across versions" });
  await controlled(page);
  await expect(app.button("Reload")).toBeHidden();
  const before = await buildOf(page);

  site.deploy(nextBuild(info.outputPath("next")));
  await page.reload();
  await expect(app.button("Reload")).toBeVisible({ timeout: 30_000 });
  expect(await parts(page)).toEqual([false, false]);
  site.stop();
  await Promise.all([page.waitForEvent("load"), app.button("Reload").click()]);
  await expect(app.field("title")).toHaveValue("Across versions");
  expect(await parts(page)).toEqual([true, true]);
  expect(await buildOf(page)).not.toBe(before);
  await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
});

test("a half-finished deployment is not installed", async ({ app, page, site }, info) => {
  await app.open();
  await controlled(page);
  const next = nextBuild(info.outputPath("next"));
  cpSync(join(DIST, "register.js"), join(next, "register.js"));
  site.deploy(next);
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((resolve) => (installing ? installing.addEventListener("statechange", () => resolve(installing.state)) : resolve("redundant")));
  });
  expect(outcome).toBe("redundant");
  await page.reload();
  await app.answer.waitFor();
  expect(await parts(page)).toEqual([false, false]);
  await expect(app.button("Reload")).toBeHidden();
});

test("the single file downloads, runs from disk, opens links, keeps cases and shares by file", async ({ app, page, site }, info) => {
  await app.open();
  await app.titles();
  const path = info.outputPath("hxsheet.html");
  writeFileSync(path, await app.download(page.getByRole("link", { name: "Download HX Sheet as one file" })));
  site.stop();

  const requested = new Set();
  page.on("request", (request) => request.url().startsWith("data:") || requested.add(request.url().split("#")[0]));
  const local = new App(page, pathToFileURL(path).href);
  await local.open(course("feedwater-heater").case);
  await local.expectValues(course("feedwater-heater").expect);
  await local.type({ title: "From disk" });
  await page.reload();
  await expect(local.field("title")).toHaveValue("From disk");
  expect([...requested]).toEqual([local.url]);

  await local.button("Share").click();
  await expect(page.locator("dialog[open]")).toContainText("would work only here");
  expect(JSON.parse(await local.download(local.button("Download the case file"))).title).toBe("From disk");
});

test("a cache that the browser has emptied is filled again", async ({ app, page, site }) => {
  await app.open();
  await controlled(page);
  const count = () => page.evaluate(async () => (await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()))).flat().length);
  const full = await count();
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await page.reload();
  await expect.poll(count).toBe(full);
  site.stop();
  await page.reload();
  await expect(app.answer).toContainText("Area");
});

test("a copy in a folder under another offers no update on its first visit", async ({ app, page, site }, info) => {
  const both = info.outputPath("both");
  for (const folder of [both, join(both, "inner")]) cpSync(DIST, folder, { recursive: true });
  site.deploy(both);
  await app.open();
  await controlled(page);
  await new App(page, `${app.url}inner/`).open();
  await page.waitForFunction(() => navigator.serviceWorker.controller?.scriptURL.includes("/inner/"));
  expect(await page.locator("html").getAttribute("data-update")).toBeNull();
});

test("the page asks for lasting storage, and says when it has none", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "vendor", { value: "Apple Computer, Inc." });
    navigator.storage.persist = async () => !(window.wasAsked = true);
  });
  await app.open();
  await controlled(page);
  await app.type({ title: "Kept" });
  await expect(app.notices).toContainText("after a week without a visit");
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
  await app.titles();
  await expect(page.locator("dialog[open]")).toContainText("short of space");
});
