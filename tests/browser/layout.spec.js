// Where things stand, on a phone and on a laptop.
import { execFileSync } from "node:child_process";
import { course, expect, reference, test } from "./app.js";

const heater = course("alcohol-heater-2-8").case;
const geometry = reference("geometry").find((line) => line.id === "oil-heater-from-geometry").case;
const TEST_DATA = { "hot.inlet": "420 K", "hot.outlet": "310 K", "hot.flow": "2 kg/s", "hot.cp": "2330 J/kgK", "cold.inlet": "300 K", "cold.flow": "1.2 kg/s", "cold.cp": "4187 J/kgK", area: "3.33 m2" };

async function settleAConflict({ app, page }) {
  await app.open({ given: TEST_DATA });
  await app.type({ U: "11930" });
  await expect(page.locator(".message.error")).toHaveCount(1);
  await expect(page.locator('[aria-invalid="true"]')).toHaveCount(1);
  const offer = page.locator(".message.error").getByRole("button");
  await expect(offer).toHaveText([/^Treat 11\s930\sW\/\(m²·K\) as the clean U$/]);
  await offer.click();
  await expect(app.field("U_clean")).toHaveValue("11930");
  await expect(app.answer).toHaveAttribute("data-status", "ok");
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("an exercise opens on its question, its givens, an answer box and a hint", async ({ app, page }) => {
    await app.open({ ...heater, notes: "Water at {hot.inlet} heats alcohol.", exercise: { ask: ["area"] } });
    await expect(page.locator(".question .statement")).toHaveText(/Water at 95\s°C heats alcohol/);
    await app.button("Take a hint").tap();
    for (const part of [".statement", ".sheet-given", ".task", '[name="answers.area"]', ".message.hint"]) {
      await expect(page.locator(".question").locator(part)).toBeInViewport({ ratio: 1 });
    }
    expect(await page.evaluate(() => window.scrollY)).toBe(0);
    await expect(page.locator(".inputs")).toBeHidden();
  });

  test("the main answers stay in sight, and clear of the field, wherever one types", async ({ app, page }) => {
    await app.open(geometry);
    const strip = page.locator(".strip");
    // The keyboard takes the lower part of the screen.
    await page.setViewportSize({ width: 390, height: 480 });
    for (const field of (await page.locator(".inputs .entry input:visible").all()).reverse()) {
      await field.focus();
      await expect(strip.locator("[data-quantity]").first()).toBeInViewport({ ratio: 1 });
      const [over, under] = [await strip.boundingBox(), await field.boundingBox()];
      expect(over.y + over.height).toBeLessThanOrEqual(under.y);
    }
    const before = await strip.textContent();
    await app.type({ "shell.baffles": "9" });
    await expect(strip).not.toHaveText(before);
  });

  test("the toolbar is one row of five controls, and the rest are under More", async ({ app, page }) => {
    await app.open(heater);
    const controls = await page.locator(".toolbar :is(button, summary):visible").all();
    expect(controls).toHaveLength(5);
    const middles = await Promise.all(controls.map((control) => control.boundingBox().then(({ y, height }) => y + height / 2)));
    expect(Math.max(...middles) - Math.min(...middles)).toBeLessThan(2);
    await app.press("US");
    await expect(app.answer).toContainText("ft²");
    await expect(page.locator(".menu")).toBeHidden();
  });

  test("a conflict is one message, led by its likeliest remedy", settleAConflict);
});

test("a hint skips what is already right, and a second one gives the formula", async ({ app, page }) => {
  await app.open({ ...heater, exercise: { ask: ["duty", "area"] }, answers: { duty: "252.3 kW" } });
  const hint = page.locator(".question .hint");
  await app.button("Take a hint").click();
  await expect(hint).toContainText("Next:");
  await expect(hint).not.toContainText("Next: Duty");
  await app.button("Take a hint").click();
  await expect(hint.locator(".equation")).toBeVisible();
  await app.type({ "answers.area": "15.4" });
  await expect(page.locator(".done")).toHaveText("Every answer is right.");
});

test("a Prandtl number typed beside its properties is the first to be released", async ({ app, page }) => {
  await app.open(geometry);
  await app.type({ "tube.Pr": "4400" });
  await expect(page.locator(".message.error").getByRole("button")).toHaveText([/^Release .*Prandtl/]);
});

test("on a laptop too, a conflict is one message", settleAConflict);

test("the solution, the charts and the studies are one click from the answer", async ({ app, page }) => {
  await app.open(heater);
  await expect(page.getByRole("heading", { name: "Worked solution" })).toBeInViewport();
  const panes = { Charts: "canvas", Sweep: ".explore canvas", Compare: ".arranged", "Check my work": ".own", Solution: ".sheet-given" };
  for (const [name, content] of Object.entries(panes)) {
    await expect(app.button(name)).toBeInViewport();
    await app.button(name).click();
    await expect(page.locator(content).first()).toBeVisible();
  }
});

test("under a tall answer on a small laptop, the solution is still one click away", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await app.open(geometry);
  await expect(app.button("Solution")).toBeInViewport({ ratio: 1 });
  await app.button("Solution").click();
  await expect(page.getByRole("heading", { name: "Worked solution" })).toBeInViewport();
});

test("an example's statement follows its numbers, and goes when the problem does", async ({ app, page }) => {
  await app.open();
  await app.button("Examples").click();
  await page.getByRole("link", { name: "Alcohol heater", exact: true }).click();
  const card = page.locator(".example");
  await expect(card).toContainText("A common mistake");
  await app.type({ "cold.flow": "3" });
  await expect(card).toContainText(/heats 3\skg\/s of alcohol/);
  await expect(card).not.toContainText("A common mistake");
  await app.choose({ arrangement: "counterflow" });
  await expect(card).toBeHidden();
});

test("presenting goes step by step from the keyboard", async ({ app, page }) => {
  await app.open(heater);
  await app.press("Present");
  const slide = page.locator(".slide");
  await expect(slide).toContainText("Find");
  await expect(slide.locator(".diagram svg")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Space");
  await expect(slide.locator("h4")).toHaveText(/^1\./);
  expect(await slide.evaluate((element) => parseFloat(getComputedStyle(element).fontSize))).toBeGreaterThan(28);
  await page.keyboard.press("End");
  await expect(slide).toContainText("15.36");
  await page.keyboard.press("PageUp");
  await expect(slide.locator(".chart svg")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(slide).toHaveCount(0);

  // The keys are the page's again.
  await app.field("U").focus();
  await page.keyboard.press("Home");
  await page.keyboard.type("1");
  await expect(app.field("U")).toHaveValue("1950");
});

test("a long sheet folds under headings, and prints whole with its answer first", async ({ app, page }) => {
  await app.open(geometry);
  const step = app.worksheet.getByRole("heading", { name: "Tube Reynolds number" });
  await app.button("Tube side").scrollIntoViewIfNeeded();
  await expect(step).toBeVisible();
  await app.button("Tube side").click();
  await expect(step).toBeHidden();
  await app.button("Charts").click();
  const pages = execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf(), encoding: "utf8" }).split("\f");
  expect(pages[0]).toMatch(/A ?N ?S ?W ?E ?R[^]*Duty[^]*G ?I ?V ?E ?N/);
  expect(pages.join("")).toMatch(/Tube side[^]*Tube Reynolds number[^]*Shell side[^]*Pressure drops/);
});

test("the method belongs to its case, and an untitled case is listed by what it is", async ({ app, page }) => {
  await app.open({ ...heater, title: "" });
  await app.button("ε-NTU").click();
  await page.reload();
  await expect(app.button("ε-NTU")).toHaveAttribute("aria-pressed", "true");
  await app.open(course("water-heater-1-4").case);
  await expect(app.button("LMTD")).toHaveAttribute("aria-pressed", "true");
  await app.expectTitles(["2-8 shell and tube, entering at 95 °C and 25 °C"]);
});

test("a notice is in sight, however long the page is", async ({ app, page }) => {
  await page.goto(`${app.url}#case=damaged`);
  await expect(app.notices.locator(".message")).toBeInViewport({ ratio: 1 });
});
