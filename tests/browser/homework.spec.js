import { AxeBuilder } from "@axe-core/playwright";
import { App, expect, test } from "./app.js";

const clean = async (page) => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

async function makeSet(app) {
  await app.open();
  await app.press("New homework set");
  await app.field("set.title").fill("Week 4");
  await app.field("add-problem").selectOption({ index: 1 });
  await app.page.getByLabel("Add a problem").selectOption({ label: "An oil cooler on less water" });
  await expect(app.page.locator(".problems > li")).toHaveCount(2);
}

// Opens the link in a browser of the student's own, and returns their page and the right values.
async function student(browser, link, name) {
  const page = await (await browser.newContext({ viewport: { width: 390, height: 844 } })).newPage();
  const app = new App(page, link);
  await page.goto(link);
  await app.field("student").fill(name);
  await app.button("Start").click();
  await page.locator(".question").waitFor();
  const result = await page.evaluate(() => JSON.parse(window.hxsheet.solve(JSON.parse(localStorage[`hxsheet:case:${localStorage["hxsheet:last"]}`]).case)));
  return [app, result.problems.map((problem) => problem.values)];
}

test.describe.configure({ timeout: 60_000 });

test("a problem's tick for US units keeps the focus", async ({ app, page }) => {
  await makeSet(app);
  const tick = page.getByLabel("Answers are in US units").last();
  await tick.press("Space");
  await expect(tick).toBeChecked();
  await expect(tick).toBeFocused();
});

test("a set goes from its teacher, through two students, to a table of marks", async ({ app, page, browser }) => {
  await app.open({ version: 1, title: "Cooler", notes: "Oil enters at {hot.inlet}.", options: { arrangement: "shell-and-tube" }, given: { "hot.inlet": "120 °C", "hot.outlet": "70 °C", "hot.capacity": "3 kW/K", "cold.inlet": "20 °C", "cold.outlet": "65 °C" } });
  await app.type({ U: 300 });
  await makeSet(app);
  await expect(page.locator(".set")).toContainText("not secure against cheating");
  await app.button("Get the students' link").click();
  const link = await app.field("link").inputValue();
  await app.button("Close").click();

  const [one, right] = await student(browser, link, "Student One");
  await expect(one.page.locator(".question .statement")).toContainText(`Oil enters at ${Math.round(right[0]["hot.inlet"] - 273.15)}`);
  await expect(one.button("Show the whole solution")).toBeHidden();
  await expect(one.field("answers.area")).toBeInViewport();
  await one.field("answers.area").fill(right[0].area.toPrecision(4));
  await one.button("Problem 2").click();
  await one.field("answers.area").fill(right[1].area.toPrecision(4));
  await clean(one.page);

  // The link opens on the work so far, with no connection.
  await one.page.evaluate(() => navigator.serviceWorker.ready);
  await one.page.context().setOffline(true);
  await one.page.goto("about:blank");
  await one.page.goto(link);
  await expect(one.field("answers.area")).toHaveValue(right[0].area.toPrecision(4));
  await one.button("Hand in").click();
  const file = await one.download(one.button("Download the file"));

  const [two, theirs] = await student(browser, link, "<b>20417");
  expect(theirs[0].area).not.toBe(right[0].area);
  await two.field("answers.area").fill((theirs[0].area * theirs[0].F).toPrecision(4));
  await two.button("Hand in").click();
  const code = await two.field("code").inputValue();

  await page.getByLabel("Open their files").setInputFiles({ name: "one.txt", mimeType: "text/plain", buffer: file });
  await app.field("codes").fill(`Here is mine: ${code}. Thanks`);
  const rows = page.locator(".marks tbody tr");
  await expect(rows.locator("th")).toHaveText(["<b>20417", "Student One"]);
  await expect(rows.locator("td:first-of-type")).toHaveText(["0", "2"]);
  await expect(page.locator(".marks li")).toHaveText([/no-F, by 1 of 2/]);
  expect(String(await app.download(app.button("Export the marks as CSV")))).toMatch(/\r\nStudent One,[^,]+,2,/);
  await clean(page);
});

test("a teacher sees a problem's givens and picks its units, and a student sees no empty solution", async ({ app, page, browser }) => {
  await makeSet(app);
  const problem = page.locator(".problems > li").last();
  await expect(problem.locator(".sheet-given").first()).toContainText("Hot inlet temperature");
  await problem.getByLabel("Answers are in US units").check();
  await expect(problem.getByLabel("Answers are in US units")).toBeChecked();
  await app.button("Get the students' link").click();
  const [one] = await student(browser, await app.field("link").inputValue(), "7");
  await one.button("Problem 2").click();
  const unit = one.page.locator('[name="answers.area"] + small');
  await expect(unit).toHaveText("ft²");
  await one.field("answers.area").fill("12 m2");
  await expect(unit).toHaveText("");
  await expect(one.worksheet).toBeHidden();
});

test("a set prints with a name line, codes and steps, and exports for Moodle", async ({ app, page }) => {
  await makeSet(app);
  await page.evaluate(() => (window.print = () => {}));
  await app.field("variants").fill("3");
  const xml = String(await app.download(app.button("Export for Moodle")));
  expect(await page.evaluate((text) => new DOMParser().parseFromString(text, "text/xml").querySelectorAll("parsererror").length, xml)).toBe(0);
  expect(xml).toContain("variant 3</text>");

  await page.getByLabel("Steps in the key").check();
  await app.button("Print variants and key").click();
  await expect(page.locator("#problem-set .name-line")).toHaveCount(3);
  await expect(page.locator("#problem-set .qr svg")).toHaveCount(6);
  await expect(page.locator("#problem-set .steps")).toHaveCount(6);

  await app.field("set.title").fill("Week 5");
  await expect(page.locator("#problem-set")).toBeEmpty();
});

test("what a problem asks for follows Undo", async ({ app, page }) => {
  await makeSet(app);
  const boxes = page.locator(".problems > li").last().getByRole("group", { name: "Ask for" }).getByRole("checkbox");
  await boxes.last().check();
  await app.button("Undo").click();
  await expect(boxes.last()).not.toBeChecked();
});
