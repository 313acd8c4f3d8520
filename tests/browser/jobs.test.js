// Jobs: their roof areas, how they are kept and carried, and their quote.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import {
  PHONE,
  addressOf,
  assertAccessible,
  assertFitsScreen,
  buildBook,
  enter,
  openPage,
  printedPages,
  project,
  ratings,
  smallBook,
} from "./harness.js";

const logo = path.join(project, "examples/house-style/logo.png");
const index = await buildBook(smallBook(`publisher = "A firm"\nlogo = '${logo}'`));
const bare = pathToFileURL(index).href;
const FIXTURE = readFileSync(path.join(project, "tests/fixtures/job-version-1.json"), "utf8");
const ROOF = { speed: "115", exposure: "C", height: "30" };

/** A page on a device that already keeps `text` as the job that was open last. */
async function openWithKept(t, text, address = bare) {
  const page = await openPage(t, bare, PHONE);
  // Not in a script that runs before the page: that early, Chromium can give a file's page an empty storage.
  const kept = { "windbook-job:1": text, "windbook-open-job": "windbook-job:1" };
  await page.evaluate((items) => void Object.assign(localStorage, items), kept);
  await page.goto("about:blank");
  await page.goto(address);
  return page;
}

async function loadFile(page, text) {
  await page.setInputFiles("#job-file", { name: "job.json", mimeType: "application/json", buffer: Buffer.from(text) });
  return page.locator("#job-status p").innerText();
}

async function downloaded(page, selector) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  return readFileSync(await file.path(), "utf8");
}

function areas(page) {
  return page.locator("#areas .card").allTextContents();
}

async function quoteSchool(page) {
  await enter(page, { method: "specified", field: "-45", perimeter: "-75", corner: "-113", basis: "asd" });
  await enter(page, { height: "32", width: "80", length: "120", rating: "1-150", assembly: "System <A>" });
  await page.click("#shortcuts [data-add-area]");
  await page.keyboard.type("Classrooms");
  assert.deepEqual(await ratings(page), []);
  await enter(page, { field: "30", perimeter: "50", corner: "75", height: "14", width: "60", length: "200" });
  await page.click("#chip-0");
  await enter(page, { "area-name": "Gym", customer: "<b>District</b> & Co", "job-name": "School", date: "2027-03-04" });
}
const SCHOOL = ["Gym 1-90, 1-150, 1-240", "Classrooms 1-60, 1-105, 1-150"];

test("a two-level job is kept across a reload, and reopens from the bare file", async (t) => {
  const page = await openPage(t, bare, PHONE);
  await quoteSchool(page);
  await page.reload();
  assert.deepEqual(await areas(page), SCHOOL);
  const nextDay = await page.context().newPage();
  await nextDay.goto(bare);
  assert.deepEqual(await areas(nextDay), SCHOOL);
  assert.equal(await nextDay.inputValue("#customer"), "<b>District</b> & Co");
  assert.equal(await nextDay.locator("#jobs li").count(), 1);
  await assertFitsScreen(nextDay);
  await assertAccessible(nextDay);
});

test("the quote has the logo, the job, and each area's plan, ratings, assembly and assumptions", async (t) => {
  const page = await openPage(t, bare, PHONE);
  await quoteSchool(page);
  await page.click("#see-quote");
  await assertFitsScreen(page);
  await assertAccessible(page);
  await page.emulateMedia({ media: "print" });
  const printed = await page.innerText("body");
  for (const words of [
    "A firm",
    "<b>District</b> & Co",
    "School",
    "March 4, 2027",
    "edge metal",
    "licensed designer",
  ]) {
    assert.ok(printed.includes(words), words);
  }
  assert.match(printed, /Gym.*1-240.*System <A> \(FM 1-150\) fails in zone 3.*32 ft.*Classrooms.*passes in every/s);
  assert.doesNotMatch(printed, /Appendix|Saved jobs|Print or/);
  assert.deepEqual([await page.locator("#quote svg:visible").count(), await page.isVisible("#quote img")], [2, true]);
  assert.ok((await printedPages(page, "Letter")) <= 2);
});

test("the browser's own Print gives the quote, without a visit to it", async (t) => {
  const page = await openWithKept(t, FIXTURE);
  await page.emulateMedia({ media: "print" });
  const printed = await page.innerText("body");
  assert.match(printed, /1 Example Road.*Q-1001.*Sales office.*100,000 sq ft.*Warehouse.*Office.*FM’s method: .*2 ×/s);
  assert.doesNotMatch(printed, /Appendix/);
});

test("an area without an answer is on the quote, and says so", async (t) => {
  const page = await openPage(t, addressOf(index, { ...ROOF, parapet: "36" }));
  await page.click("#shortcuts [data-add-area]");
  await page.click("#see-quote");
  assert.match(await page.innerText("#quote"), /Area 1.*Warning: .*parapet.*Area 2.*not rated.*Give the eave height/s);
});

test("a job stored by the first version opens whole, from the device and from a file", async (t) => {
  const [kept, loaded] = [await openWithKept(t, FIXTURE), await openPage(t, bare)];
  assert.match(await loadFile(loaded, `\ufeff${FIXTURE}`), /is open/);
  for (const page of [kept, loaded]) {
    // Two of the cases of FM's method that were worked by hand.
    assert.deepEqual(await areas(page), ["Warehouse 1-90, 1-135, 1-180, 1-225", "Office 1-75, 1-120, 1-150, 1-150"]);
    assert.match(
      await page.textContent("#quote"),
      /Example Freight.*office <east>.*Price to follow.*Fastened TPO.*4 × 8/s,
    );
    assert.deepEqual(JSON.parse(await downloaded(page, "#save-job")), JSON.parse(FIXTURE));
  }
});

test("a job from a book in feet means the same in a metric one", async (t) => {
  const page = await openWithKept(t, FIXTURE, pathToFileURL(await buildBook(smallBook('units = "si"'))).href);
  assert.deepEqual(await areas(page), ["Warehouse 1-90, 1-135, 1-180, 1-225", "Office 1-75, 1-120, 1-150, 1-150"]);
  assert.deepEqual(
    [await page.inputValue("#height"), await page.inputValue("#design-pressure")],
    ["30 ft", "52.5 psf"],
  );
});

test("a damaged or newer stored job is named, left as it is, and can be saved", async (t) => {
  for (const [text, why] of [
    [FIXTURE.slice(0, 400), /damaged/],
    [FIXTURE.replace('"version": 1', '"version": 2'), /newer finder/],
  ]) {
    const page = await openWithKept(t, text);
    assert.match(await page.innerText("#job-problem"), why);
    await enter(page, ROOF);
    await page.reload();
    assert.equal(await page.locator("#jobs li").count(), 2);
    assert.match(await page.innerText("#jobs"), why);
    assert.equal(await downloaded(page, "#jobs :text('Save to file')"), text);
  }
});

test("a file that is not a whole job is refused, and the open job stays", async (t) => {
  const page = await openPage(t, addressOf(index, ROOF));
  const changed = (change) => JSON.stringify({ ...JSON.parse(FIXTURE), ...change });
  for (const text of [
    ...["", "null", "[]", "speed,height\n115,30", " ".repeat(2e6)],
    ...[{ version: "1" }, { version: 2 }, { areas: [] }, { areas: [null] }, { customer: 5 }, { units: null }].map(
      changed,
    ),
    changed({ inputs: { speed: 115 } }),
    FIXTURE.replace('"kzt"', '"overhang"'),
    FIXTURE.replace('"kzt"', '"__proto__"'),
  ]) {
    assert.match(await loadFile(page, text), /^job\.json was not loaded\. It /, text.slice(0, 80));
    await enter(page, { height: "30" });
    assert.deepEqual(await ratings(page), ["1-75", "1-90", "1-120"]);
  }
  for (const [choice, odd] of [
    ['"fm"', '"constructor"'],
    ['"C"', '"toString"'],
    ['"IBC 2021"', '"7-28"'],
  ]) {
    await loadFile(page, FIXTURE.replace(choice, odd));
    assert.deepEqual(await areas(page), ["Warehouse Not rated yet", "Office Not rated yet"]);
  }
});

test("a shared address, a new job and a loaded file all leave the kept job alone", async (t) => {
  const page = await openWithKept(t, FIXTURE, addressOf(index, ROOF));
  assert.deepEqual(await ratings(page), ["1-75", "1-90", "1-120"]);
  await enter(page, { height: "40" });
  await page.click("#new-job");
  assert.equal(await page.inputValue("#height"), "");
  await loadFile(page, FIXTURE);
  assert.equal(await page.locator("#jobs li").count(), 2);
  await page.click("#new-job");
  await loadFile(page, FIXTURE.replace("Example Freight", "Another"));
  assert.equal(await page.locator("#jobs li").count(), 3);
  assert.equal(await page.evaluate(() => localStorage["windbook-job:1"].includes("Example Freight")), true);
});

test("an area or a job is removed only once that is confirmed", async (t) => {
  const page = await openWithKept(t, FIXTURE);
  await page.click("[aria-label='Remove Warehouse']");
  assert.equal((await areas(page)).length, 2);
  page.on("dialog", (dialog) => dialog.accept());
  await page.click("[aria-label='Remove Warehouse']");
  assert.equal(await page.inputValue("#assembly-name"), "Adhered PVC");
  await page.click("#jobs :text('Delete')");
  await page.reload();
  assert.deepEqual([await page.locator("#jobs li").count(), await ratings(page)], [0, []]);
});

test("two windows on one job keep each other's changes", async (t) => {
  const first = await openWithKept(t, FIXTURE);
  const second = await first.context().newPage();
  await second.goto(bare);
  await enter(second, { customer: "Changed there" });
  await first.waitForFunction(() => document.getElementById("customer").value === "Changed there");
  await enter(first, { "job-name": "Changed here" });
  assert.match(await first.innerText("#jobs"), /^Changed here, Changed there/);
});

test("where storage is blocked it works, says that nothing is kept, and survives a reload", async (t) => {
  const block = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    });
  const page = await openPage(t, bare, { ...PHONE, beforeLoad: block });
  assert.match(await page.innerText("#kept"), /^Nothing is kept/);
  await quoteSchool(page);
  await page.reload();
  assert.deepEqual(await areas(page), SCHOOL);
  // Leaving it would lose it, so the finder asks first, and here is told no.
  await page.click("#new-job");
  assert.equal(JSON.parse(await downloaded(page, "#save-job")).areas.length, 2);
});

test("coming back from a page of the book finds the form as it was", async (t) => {
  const page = await openPage(t, bare, PHONE);
  await enter(page, ROOF);
  await page.locator("#tables a").first().click();
  await page.waitForURL(/pages/);
  await page.click(".masthead > a");
  await page.waitForSelector("#ratings strong");
  assert.deepEqual(await ratings(page), ["1-75", "1-90", "1-120"]);
});
