// Opens the release build in Chromium for the benchmarks.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import sirv from "sirv";

/** @typedef {import("@playwright/test").Page} Page */

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));
/** Another build to measure in turn with this one, such as that of the last release. */
export const BASELINE = process.env.BASELINE;
/**
 * An isolated page has a clock of 5 µs in place of 100.
 * @type {(response: import("node:http").ServerResponse) => void}
 */
const setHeaders = (response) => void response.setHeader("Cross-Origin-Opener-Policy", "same-origin").setHeader("Cross-Origin-Embedder-Policy", "require-corp");
const servers = [DIST, BASELINE ?? DIST].map((site) => createServer(sirv(site, { dev: true, setHeaders })));
await Promise.all(servers.map((server) => new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)))));
const urls = servers.map((server) => `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM || undefined, args: ["--disable-quic"] });

/**
 * A page of its own, whose `window.memory` is the app's WebAssembly memory.
 * @param {object} [hxCase]
 * @param {boolean} [isBaseline]
 * @returns {Promise<Page>}
 */
export async function open(hxCase, isBaseline = false) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  await page.addInitScript(`const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...all) => { const made = await instantiate(...all); window.memory = made.instance.exports.memory ?? window.memory; return made; };
    new MutationObserver(() => document.querySelector(".answer dd") && (window.readyAt ??= performance.now())).observe(document, { childList: true, subtree: true });`);
  await page.goto(urls[Number(isBaseline)] + (hxCase ? `#case=${Buffer.from(JSON.stringify(hxCase)).toString("base64url")}` : ""));
  await page.locator(".answer").waitFor();
  return page;
}

export async function close() {
  await browser.close();
  servers.forEach((server) => server.close());
}

/** @type {(numbers: number[]) => number} */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** @type {(page: Page) => Promise<number>} */
export const megabytes = (page) => page.evaluate("memory.buffer.byteLength / 1e6");

/**
 * The median time of `window.hxsheet.solve` in milliseconds, and its result.
 * @param {Page} page
 * @param {object} hxCase
 * @param {number} runs
 * @returns {Promise<{ ms: number, result: any }>}
 */
export async function timeSolve(page, hxCase, runs) {
  const measure = (/** @type {{ text: string, runs: number }} */ { text, runs }) => {
    let result = "";
    const times = Array.from({ length: runs }, () => {
      const start = performance.now();
      result = Reflect.get(window, "hxsheet").solve(text);
      return performance.now() - start;
    });
    return { times, result };
  };
  const { times, result } = await page.evaluate(measure, { text: JSON.stringify(hxCase), runs });
  return { ms: median(times), result: JSON.parse(result) };
}

/**
 * Types values into a field in turn, and returns the median time from each input event to the finished layout and canvas.
 * @param {Page} page
 * @param {string} key
 * @param {number} edits
 * @param {boolean} [isAlone] Whether each stands alone, like the first of a burst.
 * @returns {Promise<number>}
 */
export async function timeTyping(page, key, edits, isAlone = false) {
  const type = async (/** @type {{ key: string, edits: number, isAlone: boolean }} */ { key, edits, isAlone }) => {
    const field = /** @type {HTMLInputElement} */ (document.getElementsByName(key)[0]);
    const [first, channel] = [parseFloat(field.value), new MessageChannel()];
    const times = [];
    for (let i = 0; i < edits; i++) {
      if (isAlone) dispatchEvent(new Event("focusout"));
      if (edits < 1000 || i % 50 === 0) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const start = performance.now();
      field.value = (first * (1 + ((i % 97) + 1) / 2000)).toFixed(2);
      field.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => {
        channel.port1.onmessage = resolve;
        channel.port2.postMessage(0);
      });
      document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  };
  return median(await page.evaluate(type, { key, edits, isAlone }));
}
