// Measures the release build: node benches/run.js [NAME...]. docs/speed.md gives the method and the figures.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { firstLoad } from "../scripts/size.js";
import { BASELINE, DIST, close, median, megabytes, open, timeSolve, timeTyping } from "./page.js";

const STREAMS = { "hot.inlet": "150 °C", "cold.inlet": "20 °C", "hot.flow": "2 kg/s", "hot.cp": "2 kJ/kgK", "cold.cp": "4 kJ/kgK", U: "400 W/m2K", area: "20 m2" };
const CLASSROOM = { options: { arrangement: "shell-and-tube" }, given: { ...STREAMS, "cold.flow": "1.5 kg/s" } };
const FLUIDS = { hot_fluid: "heat-transfer-oil", cold_fluid: "water" };
const OIL = { "hot.inlet": "140 °C", "hot.flow": "9 kg/s", "cold.inlet": "20 °C", "cold.flow": "12 kg/s", fouling: "0.0004 m2K/W" };
const HARDWARE = {
  options: { ...FLUIDS, arrangement: "shell-and-tube", tube_passes: 4, shell_method: "bell-delaware" },
  given: { ...OIL, "tube.outer_diameter": "0.75 in", "tube.bwg": "16", "tube.length": "4 m", "tube.count": "160", "tube.pitch": "1 in", "shell.diameter": "0.44 m", "shell.baffles": "19" },
};

/** The machine's speed drifts, so two things that are compared take this many turns each. */
const ROUNDS = 11;
/** For each build that is measured, whether it is the baseline. */
const BUILDS = BASELINE ? [false, true] : [false];

/** @type {(name: string, ...figures: (string | number)[]) => void} */
const report = (name, ...figures) => console.log(`${name.padEnd(48)}${figures.map((part) => (typeof part === "number" ? Number(part.toPrecision(3)) : part)).join(" ")}`);

async function sweeps() {
  const page = await open();
  const cases = [
    { name: "Counterflow duty", output: "duty", options: {}, given: CLASSROOM.given },
    { name: "Exact unmixed crossflow duty", output: "duty", options: { arrangement: "crossflow-unmixed" }, given: CLASSROOM.given },
    { name: "Unknown flow in a 1-2 shell", output: "cold.flow", options: CLASSROOM.options, given: { ...STREAMS, "hot.outlet": "90 °C" } },
  ];
  const areas = Array.from({ length: 2000 }, (_, i) => 8 + (42 * i) / 1999);
  const script = fileURLToPath(new URL("ht_sweeps.py", import.meta.url));
  const timeHt = (/** @type {number} */ which) => JSON.parse(execFileSync(process.env.PYTHON ?? "python3", [script, String(which)], { input: JSON.stringify(areas), encoding: "utf8" }));
  for (const [i, { name, output, options, given }] of cases.entries()) {
    const swept = (/** @type {number} */ points) => ({ options, given, sweep: { key: "area", from: "8 m2", to: "50 m2", points, outputs: [output] } });
    // The two take turns, so that a change in the machine's speed falls on both.
    /** @type {number[][]} */
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const [theirs, ours] = [timeHt(i), await timeSolve(page, swept(2000), 61)];
      const gap = Math.max(...areas.map((_, row) => Math.abs(ours.result.sweep[output][row] / theirs.results[row] - 1)));
      if (!(gap < 1e-6)) throw new Error(`${name} differs from ht by ${gap}`);
      rounds.push([ours.ms, theirs.ms, (await timeSolve(page, swept(20_000), 15)).ms]);
    }
    const [ms, ht, longer] = [0, 1, 2].map((column) => median(rounds.map((round) => round[column])));
    report(name, ms, "ms; ht", ht, "ms;", median(rounds.map((round) => round[1] / round[0])), "times faster; ten times the points:", longer / ms, "times the time");
  }
  await page.close();
}

/** A CO₂ gas cooler, whose specific heat peaks inside it. */
async function cooler() {
  const page = await open();
  const given = { "hot.pressure": "100 bar", "hot.inlet": "110 °C", "hot.flow": "0.5 kg/s", "cold.inlet": "15 °C", "cold.flow": "0.56 kg/s" };
  const conductances = Array.from({ length: 10 }, (_, i) => 2000 + 1000 * i);
  const script = fileURLToPath(new URL("tespy_cooler.py", import.meta.url));
  const theirs = JSON.parse(execFileSync(process.env.PYTHON ?? "python3", [script], { input: JSON.stringify(conductances), encoding: "utf8" }));
  const ours = [];
  for (const ua of conductances) {
    ours.push(await timeSolve(page, { options: { hot_fluid: "carbon-dioxide", cold_fluid: "water" }, given: { ...given, UA: `${ua} W/K` } }, 21));
  }
  const gap = Math.max(...ours.map(({ result }, i) => Math.abs(result.values.duty / theirs.results[i] - 1)));
  if (!(gap < 0.01)) throw new Error(`The gas cooler differs from TESPy by ${gap}`);
  const ms = median(ours.map((each) => each.ms));
  report("CO₂ gas cooler, a rating", ms, "ms; TESPy", theirs.ms, "ms;", theirs.ms / ms, "times faster; duties within", 100 * gap, "%");
  await page.close();
}

async function design() {
  for (const method of ["kern", "bell-delaware"]) {
    const page = await open();
    const { ms, result } = await timeSolve(page, { kind: "design", options: { ...FLUIDS, shell_method: method }, given: { ...OIL, "hot.outlet": "70 °C" } }, 3);
    report(`Design search, ${method}`, ms, "ms;", result.searched, "candidates;", await megabytes(page), "MB");
    await page.close();
  }
}

async function load() {
  report("First load, gzipped", firstLoad(DIST) / 1e3, "kB");
  const page = await open(CLASSROOM);
  await timeTyping(page, "hot.inlet", 1);
  for (const saved of [1, 1000]) {
    await page.evaluate((count) => {
      const entry = localStorage[`hxsheet:case:${localStorage["hxsheet:last"]}`];
      for (let i = 1; i < count; i++) localStorage[`hxsheet:case:${i}`] = entry;
    }, saved);
    const times = [];
    for (let i = 0; i < 7; i++) {
      await page.reload();
      times.push(Number(await (await page.waitForFunction(() => Reflect.get(window, "readyAt"))).jsonValue()));
    }
    report(`With ${saved} saved`, "opening", median(times), "ms; a keystroke", await timeTyping(page, "hot.inlet", 100), "ms");
  }
  await page.close();
}

/**
 * Reports the median of the rounds, and that of the baseline if there is one. The two builds take turns.
 * @param {string} name
 * @param {(isBaseline: boolean) => Promise<number>} time
 */
async function inTurns(name, time) {
  const times = BUILDS.map(() => /** @type {number[]} */ ([]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, isBaseline] of BUILDS.entries()) times[i].push(await time(isBaseline));
  }
  const [ms, before] = times.map(median);
  report(name, ms, "ms", ...(BASELINE ? ["against", before, "ms:", median(times[0].map((own, round) => own / times[1][round])), "of the time"] : []));
}

/**
 * The same, with one page for each build that stays open.
 * @param {string} name
 * @param {object | undefined} hxCase
 * @param {(page: import("./page.js").Page) => Promise<number>} time
 */
async function beside(name, hxCase, time) {
  const pages = [await open(hxCase), ...(BASELINE ? [await open(hxCase, true)] : [])];
  await inTurns(name, (isBaseline) => time(pages[Number(isBaseline)]));
  await Promise.all(pages.map((page) => page.close()));
}

async function typing() {
  for (const [name, hxCase] of Object.entries({ classroom: CLASSROOM, "Bell-Delaware": HARDWARE })) {
    await beside(`Keystroke, ${name}`, hxCase, (page) => timeTyping(page, "hot.inlet", 40));
    await beside(`Lone keystroke, ${name}`, hxCase, (page) => timeTyping(page, "hot.inlet", 40, true));
    await beside(`Keystroke with steps in sight, ${name}`, hxCase, async (page) => {
      await page.locator(".sheet-solution").evaluate((steps) => steps.scrollIntoView());
      return timeTyping(page, "hot.inlet", 40);
    });
  }
}

/** Eight units in overall counterflow. */
async function parts() {
  const ids = [..."abcdefgh"];
  const coldInlet = (/** @type {number} */ i) => (i < 7 ? `= ${ids[i + 1]}.cold.outlet` : "20 °C");
  const further = ids.slice(1).map((id, i) => ({ id, same_unit: "a", given: { "hot.inlet": `= ${ids[i]}.hot.outlet`, "cold.inlet": coldInlet(i + 1) } }));
  const page = await open({ ...CLASSROOM, given: { ...CLASSROOM.given, area: "3 m2", "cold.inlet": coldInlet(0) }, parts: further });
  await page.locator('[data-quantity="h.duty"]').waitFor({ state: "attached" });
  report("Keystroke, eight linked parts", await timeTyping(page, "hot.inlet", 100), "ms");
  await page.close();
}

async function studies() {
  const sweep = { key: "area", from: "8 m2", to: "50 m2", points: 2000 };
  const cases = {
    "Sweep of a duty": { ...CLASSROOM, sweep },
    "Sweep of an unknown flow": { ...CLASSROOM, given: { ...STREAMS, "hot.outlet": "90 °C" }, sweep },
    "Sweep of hardware": { ...HARDWARE, sweep: { key: "tube.length", from: "2 m", to: "6 m", points: 200 } },
    "Design by Kern": { kind: "design", options: FLUIDS, given: { ...OIL, "hot.outlet": "70 °C" } },
    "Design by Bell-Delaware": { kind: "design", options: { ...FLUIDS, shell_method: "bell-delaware" }, given: { ...OIL, "hot.outlet": "70 °C" } },
  };
  for (const [name, hxCase] of Object.entries(cases)) {
    await beside(name, undefined, async (page) => (await timeSolve(page, hxCase, "kind" in hxCase ? 1 : 15)).ms);
  }
  /** @type {(isBaseline: boolean) => Promise<number>} */
  const timeFirstSearch = async (isBaseline) => {
    const page = await open(undefined, isBaseline);
    await page.waitForLoadState("networkidle");
    const { ms } = await timeSolve(page, cases["Design by Kern"], 1);
    await page.close();
    return ms;
  };
  await inTurns("A page's first design by Kern", timeFirstSearch);
}

async function memory() {
  const page = await open(CLASSROOM);
  const session = await page.context().newCDPSession(page);
  for (const [edits, total] of [[1000, 1000], [9000, 10_000]]) {
    await timeTyping(page, "hot.inlet", edits);
    await session.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [await session.send("Runtime.getHeapUsage"), await session.send("Memory.getDOMCounters")];
    report(`After ${total} edits`, await megabytes(page), "MB of WebAssembly memory;", usedSize / 1e6, "MB of JavaScript heap;", nodes, "nodes");
  }
  await page.close();
}

async function scale() {
  /** @type {Record<string, (size: number) => object>} */
  const inputs = {
    "Notes of 10,000 characters": (size) => ({ ...CLASSROOM, notes: "x".repeat(1e4 * size) }),
    "7 exact tube passes": (size) => ({ ...CLASSROOM, options: { ...CLASSROOM.options, tube_passes: 7 * size + (size > 1 ? 1 : 0) } }),
    "4 shells": (size) => ({ ...CLASSROOM, options: { ...CLASSROOM.options, shell_passes: 4 * size } }),
  };
  const page = await open();
  for (const [name, input] of Object.entries(inputs)) {
    report(name, (await timeSolve(page, input(1), 31)).ms, "ms; ten times that", (await timeSolve(page, input(10), 31)).ms, "ms");
  }
  report("Refusing 20 MB", (await timeSolve(page, inputs["Notes of 10,000 characters"](2000), 3)).ms, "ms");
  await page.close();
  for (const rows of [200, 2000]) {
    const page = await open();
    await page.getByRole("button", { name: "Cases" }).click();
    const lines = Array.from({ length: rows }, (_, i) => `Run ${i},90,${50 + i / 100},20,40,12`);
    const buffer = Buffer.from(["title,hot.inlet (C),hot.outlet (C),cold.inlet (C),cold.outlet (C),duty (kW)", ...lines].join("\n"));
    const start = performance.now();
    await page.locator("[type=file]").setInputFiles({ name: "runs.csv", mimeType: "text/csv", buffer });
    await page.getByText(`Imported ${rows} cases`).waitFor();
    report(`Importing ${rows} rows`, performance.now() - start, "ms;", await megabytes(page), "MB");
    await page.close();
  }
}

/** A plant log of water against water, with a time on each row. */
async function log() {
  const row = (/** @type {number} */ i) => [new Date(6e4 * i).toISOString().slice(0, 16), ...[60, 48, 20, 28, 2, 3].map((x, k) => (x * (1 + 0.02 * Math.sin(i * (k + 1)))).toFixed(2))].join();
  const headings = "Time,Hot water in (C),Hot water out (C),Cold water in (C),Cold water out (C),Hot flow (L/s),Cold flow (L/s)";
  for (const rows of [10_000, 100_000]) {
    const page = await open({ given: { area: "5 m2" } });
    await page.getByRole("button", { name: "Lab data" }).click();
    const buffer = Buffer.from([headings, ...Array.from({ length: rows }, (_, i) => row(i))].join("\n"));
    const start = performance.now();
    await page.locator(".lab [type=file]").setInputFiles({ name: "log.csv", mimeType: "text/csv", buffer });
    await page.getByText(`of ${rows}`).first().waitFor({ timeout: 120_000 });
    const [ms, { usedSize }] = [performance.now() - start, await (await page.context().newCDPSession(page)).send("Runtime.getHeapUsage")];
    report(`A log of ${rows} rows`, ms, "ms;", await megabytes(page), "MB of WebAssembly memory;", usedSize / 1e6, "MB of JavaScript heap");
    await page.close();
  }
}

const asked = process.argv.slice(2);
for (const [name, bench] of Object.entries({ sweeps, cooler, design, load, typing, parts, studies, memory, scale, log })) {
  if (!asked.length || asked.includes(name)) await bench();
}
await close();
