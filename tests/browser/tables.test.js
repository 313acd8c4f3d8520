// The finder's links into the book, and the pages that they open.

import assert from "node:assert/strict";
import test from "node:test";
import { seededBuildings } from "./buildings.js";
import {
  DESKTOP,
  PHONE,
  addressOf,
  ask,
  assertAccessible,
  assertFitsScreen,
  buildBook,
  isInView,
  lookup,
  openPage,
  ratings,
} from "./harness.js";

const index = await buildBook();

function links(page) {
  return page.locator("#tables a").evaluateAll((all) => all.map((link) => link.href));
}

/** The highlighted row's figures for the roof in one exposure, without their signs. */
function readRow(exposure) {
  const row = document.querySelector(":target").closest("tr");
  const table = row.closest("table");
  const spanners = [...table.querySelectorAll("[scope=colgroup]")].flatMap((head) =>
    Array(head.colSpan).fill(head.textContent),
  );
  const wanted = table.caption.textContent === `Exposure ${exposure}` ? "Roof" : `Exposure ${exposure}`;
  const cells = [...row.querySelectorAll("td")].filter((_, column) => spanners[column] === wanted);
  const isLit = (cell) => getComputedStyle(cell).fontWeight === "700";
  return {
    areLitAlone: [...row.querySelectorAll("td")].every((cell) => isLit(cell) === cells.includes(cell)),
    title: document.querySelector("h1").textContent,
    figures: cells.map((cell) => parseFloat(cell.textContent.replace(/^(−|1-)/, ""))),
  };
}

test("the link opens the next higher speed and height, never across 60 ft", async (t) => {
  const page = await openPage(t, addressOf(index));
  for (const [speed, height, where] of [
    ["113", "32", "115 mph, C, 40 ft"],
    ["115", "60", "115 mph, C, 60 ft"],
    ["115.1", "60.5", "120 mph, C, 61 ft"],
    ["60", "9", "85 mph, C, 15 ft"],
  ]) {
    await ask(page, { speed, height, exposure: "C" });
    assert.deepEqual(
      (await page.locator("#tables a").allTextContents()).map((text) => text.includes(where)),
      [true, true],
    );
  }
  for (const beyond of [
    { speed: "211" },
    { kzt: "1.1" },
    { elevation: "-200" },
    { enclosure: "open", slope: "1:12" },
  ]) {
    await ask(page, { speed: "115", height: "30", exposure: "C", ...beyond });
    assert.deepEqual([await links(page), await page.isVisible("#no-table")], [[], true]);
  }
});

test("the linked row is highlighted, and going back finds the answer again", async (t) => {
  const page = await openPage(t, addressOf(index, { speed: "113", exposure: "C", height: "32" }), PHONE);
  await page.fill("#height", "395");
  const before = await ratings(page);
  await page.locator("#tables a").first().click();
  await page.waitForURL(/pages/);
  const colors = await page
    .locator("tr:has(:target) th")
    .evaluate((stub) =>
      [stub, ...stub.closest("tbody").querySelectorAll("tr:not(:has(:target)) th")].map(
        (cell) => getComputedStyle(cell).backgroundColor,
      ),
    );
  assert.equal(await page.textContent("tr:has(:target) th"), "400");
  assert.equal(colors.lastIndexOf(colors[0]), 0);
  await page.goBack();
  assert.deepEqual(await ratings(page), before);
});

test("in a book full of credits, no linked row asks for less than the building needs", async (t) => {
  const appendices = [
    "kind = 'uplift'\nparapet = 3\nflow = 'clear'",
    "kind = 'uplift'\nelevation = 5000",
    "kind = 'uplift'\narea = 100",
    "kind = 'uplift'\nlow-rise = true\nbasis = 'asd'\nexposures = ['C', 'D']",
    "kind = 'rating'\noverhang = true\nheights = [20, 45, 60]",
    "kind = 'rating'\nsafety-factor = 1.5",
    "kind = 'rating'\nkzt = 1.4\nslope = '1:12'\nheights = [40, 100, 500]",
    "kind = 'rating'\nedition = '7-05'\nrisk-category = 'I'\nhurricane-region = true",
    "kind = 'uplift'\nedition = '7-05'",
  ].map((keys) => `[[appendix]]\n${keys}`);
  const book = await buildBook(
    ["speeds = [100, 130, 160, 190, 220]", "heights = [30, 60, 80, 200, 500]", ...appendices].join("\n"),
  );
  const [finder, table] = [await openPage(t, addressOf(book)), await openPage(t, addressOf(book))];
  const linked = new Set();
  for (const building of seededBuildings(70, ["7-16", "7-16", "7-05"])) {
    delete building.width;
    delete building.length;
    // This book has no tables for steep roofs.
    if (building["roof-shape"]) Object.assign(building, { "roof-shape": "gable", slope: "1:12" });
    const [{ zones }] = await Promise.all([lookup(building), ask(finder, building)]);
    for (const link of await links(finder)) {
      await table.goto(link);
      const { title, figures, areLitAlone } = await table.evaluate(readRow, building.exposure.toUpperCase());
      assert.ok(areLitAlone, `${link} highlights other cells`);
      const field = title.includes("Ratings")
        ? "required_psf"
        : title.includes("Ultimate")
          ? "ultimate_psf"
          : "allowable_psf";
      const isEnough = zones.every((zone, column) => figures[column] >= Math.abs(zone[field]) - 0.05);
      assert.ok(isEnough && figures.length === zones.length, `${link} is not safe for ${JSON.stringify(building)}`);
      linked.add(/Table (\w)/.exec(title)[1]);
    }
  }
  // C is for a larger area, F has a smaller safety factor, and H a smaller importance factor at nearly every speed.
  assert.deepEqual([...linked].filter((letter) => letter !== "H").sort(), ["A", "B", "D", "E", "G", "I"]);
});

test("a sloped roof is linked to the table of its own shape and band, and to no other", async (t) => {
  const keys = "kind = 'rating'\nspeeds = [120]\nheights = [20, 30]\nenclosures = ['enclosed']";
  const book = await buildBook(`[[appendix]]\n${keys}\nroof-shapes = ['flat', 'gable', 'hip']`);
  const [finder, table] = [await openPage(t, addressOf(book)), await openPage(t, addressOf(book))];
  const usual = { speed: "120", height: "20", exposure: "C" };
  for (const [shape, slope, band] of [
    ["gable", "1.5:12", "Gable Roof, over 7° to 20°"],
    ["gable", "6:12", "Gable Roof, over 20° to 27°"],
    ["hip", "9:12", "Hip Roof, over 27° to 45°"],
  ]) {
    await ask(finder, { ...usual, slope, "roof-shape": shape });
    const found = await links(finder);
    assert.equal(found.length, 1);
    await table.goto(found[0]);
    assert.ok((await table.innerText("main")).includes(band), band);
    const row = await table.locator("tr:has(:target) td").allTextContents();
    const needed = await ratings(finder);
    assert.ok(needed.every((rating, column) => parseInt(row[column].slice(2)) >= parseInt(rating.slice(2))));
  }
  await ask(finder, { ...usual, slope: "4:12", "roof-shape": "monoslope" });
  assert.deepEqual(await links(finder), []);
});

for (const [name, screen] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
  test(`on a ${name} a table keeps its heads and its stub in view, and axe finds nothing`, async (t) => {
    const page = await openPage(t, addressOf(index, { speed: "160", exposure: "D", height: "400" }), screen);
    await page.locator("#tables a").first().click();
    await page.waitForURL(/pages/);
    for (const selector of [
      "tr:has(:target) th",
      "tr:has(:target) td:last-child",
      "tr:has(:target) td:nth-last-child(3)",
      "table:has(:target) thead tr:last-child th:last-child",
    ]) {
      assert.ok(await page.locator(selector).evaluate(isInView), selector);
    }
    await assertFitsScreen(page);
    await assertAccessible(page);
  });

  test(`on a ${name} the front matter fits the screen, and axe finds nothing`, async (t) => {
    const page = await openPage(t, addressOf(index), screen);
    const pages = await page.locator(".inside").evaluateAll((all) => all.map(({ id }) => id.replace("inside-", "")));
    assert.ok(pages.length > 0);
    for (const id of pages) {
      await page.goto(new URL(`pages/${id}.html`, addressOf(index)).href);
      await assertFitsScreen(page);
      await assertAccessible(page);
    }
  });
}

test("a table's link back to the index lands on its appendix, past the finder", async (t) => {
  const page = await openPage(t, addressOf(index, { speed: "160", exposure: "B", height: "50" }), PHONE);
  await page.locator("#tables a").last().click();
  await page.getByRole("link", { name: "Index" }).click();
  await page.waitForLoadState();
  assert.ok(await page.locator("#appendix-B").evaluate(isInView));
});
