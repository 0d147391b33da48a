import { App, expect, fixture, test } from "./app.js";

const STORED = JSON.parse(fixture("storage.json"));

async function openWith(app, items) {
  await app.open();
  await app.page.evaluate((all) => Object.assign(localStorage, all), items);
  await app.page.goto("about:blank");
  await app.open();
}

test("every edit is saved, half-typed text included, and the page reopens where it was left", async ({ app, context }) => {
  await app.blank();
  await app.type({ title: "Week 3", notes: "Ask about fouling", "hot.inlet": 95, "hot.flow": "2 kg/" });
  await app.page.close();
  const again = new App(await context.newPage(), app.url);
  await again.open();
  for (const [key, text] of Object.entries({ title: "Week 3", notes: "Ask about fouling", "hot.inlet": "95", "hot.flow": "2 kg/" })) {
    await expect(again.field(key)).toHaveValue(text);
  }
});

test("the list renames, duplicates, searches, deletes and undoes a deletion", async ({ app, page }) => {
  await openWith(app, STORED);
  await app.expectTitles(["Oil cooler", "Half typed"]);
  await app.button("Rename Oil cooler").click();
  await page.keyboard.type("Lube cooler");
  await page.keyboard.press("Enter");
  await app.button("Duplicate Lube cooler").click();
  await app.expectTitles(["Lube cooler", "Lube cooler (copy)", "Half typed"]);
  await expect(app.field("title")).toHaveValue("Lube cooler");

  await page.getByLabel("Search cases").fill("second LUBE copy");
  await app.expectTitles(["Lube cooler (copy)"]);
  await page.getByLabel("Search cases").fill("");
  await app.button("Delete Lube cooler").click();
  await app.expectTitles(["Lube cooler (copy)", "Half typed"]);
  await app.button("Undo delete").click();
  await app.expectTitles(["Lube cooler", "Lube cooler (copy)", "Half typed"]);

  await page.getByRole("button", { name: /^Half typed/ }).click();
  await expect(app.field("hot.flow")).toHaveValue("2 kg/");
});

test("edits undo and redo, by button and by key", async ({ app, page }) => {
  await app.open();
  await app.field("U").fill("700");
  await app.choose({ arrangement: "counterflow" });
  await app.button("Undo").click();
  await expect(app.field("shell_passes")).toBeVisible();
  await app.field("U").press("Control+z");
  await expect(app.field("U")).toHaveValue("950");
  await expect(app.button("Undo")).toBeDisabled();
  await page.keyboard.press("Control+Shift+z");
  await page.reload();
  await expect(app.field("U")).toHaveValue("700");
});

test("two tabs do not overwrite each other", async ({ app, context }) => {
  await openWith(app, STORED);
  const other = new App(await context.newPage(), app.url);
  await other.open();
  await app.type({ title: "First tab" });
  await other.type({ title: "Second tab" });
  await expect(other.notices).toContainText("also changed in another tab");
  for (const [tab, title] of [[app, "First tab"], [other, "Second tab"]]) {
    await tab.page.reload();
    await expect(tab.field("title")).toHaveValue(title);
  }
  await app.expectTitles(["First tab", "Second tab", "Half typed"]);
});

test("damaged and newer entries are set aside for download, and unknown fields survive a save", async ({ app, page }) => {
  const aside = { "hxsheet:case:x": '{"saved": 1, "case": {"giv', "hxsheet:case:y": '{"saved": 9e12, "case": {"version": 3}}' };
  await openWith(app, { ...STORED, ...aside, "hxsheet:last": "y" });
  await expect(app.notices).toContainText("set aside");
  await app.expectTitles(["Set aside", "Set aside", "Oil cooler", "Half typed"]);
  expect(String(await app.download(app.button("Download the case set aside").last()))).toBe(aside["hxsheet:case:x"]);

  await page.getByRole("button", { name: /^Oil cooler/ }).click();
  await app.type({ U: 310 });
  const stored = await page.evaluate(() => ({ ...localStorage }));
  expect(stored).toMatchObject(aside);
  expect(JSON.parse(stored["hxsheet:case:a1"])).toMatchObject({ pinned: true, case: { course: { week: 7 }, given: { U: "310 W/(m²·K)" } } });
});

async function expectWorkingWithoutStorage(app) {
  await app.type({ title: "Not stored", U: 475 });
  await app.expectValues({ area: 12.84 }, 1e-3);
  await expect(app.page.locator(".banners")).toContainText("storage is full or blocked", { useInnerText: true });
  const { cases } = JSON.parse(await app.download(app.button("Download all cases")));
  expect(cases).toMatchObject([{ title: "Not stored", given: { U: "475 W/(m²·K)" } }]);
}

test("with storage full the page works, offers a download and catches up", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {
        // Too large; try half as much.
      }
    }
  });
  await expectWorkingWithoutStorage(app);
  await page.evaluate(() => localStorage.removeItem("filler"));
  await app.type({ U: 480 });
  await expect(app.button("Download all cases")).toBeHidden();
  await page.reload();
  await expect(app.field("title")).toHaveValue("Not stored");
});

test("with storage blocked the page works and offers a download", async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await app.open();
  await expectWorkingWithoutStorage(app);
});
