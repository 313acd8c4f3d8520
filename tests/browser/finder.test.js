// The finder in a salesperson's hands.

import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import {
  DESKTOP,
  PHONE,
  addressOf,
  ask,
  assertAccessible,
  assertFitsScreen,
  buildBook,
  enter,
  isInView,
  newFolder,
  openPage,
  printedPages,
  project,
  ratings,
  warnings,
} from "./harness.js";

const index = await buildBook();
const ROOF = { speed: "115", exposure: "C", height: "30" };
const EVERYTHING = {
  ...ROOF,
  speed: "80",
  exposure: "B",
  height: "12",
  width: "80",
  length: "80",
  parapet: "2",
  rating: "1-60",
};

function column(page, table, number) {
  return page.locator(`#${table} td:nth-of-type(${number})`).allTextContents();
}

test("by keyboard alone it gives the monograph's Example 4", async (t) => {
  const page = await openPage(t, addressOf(index));
  const tabTo = async (selector) => {
    for (
      let presses = 0;
      !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
      presses += 1
    ) {
      assert.ok(presses < 15, `Tab does not reach ${selector}`);
      await page.keyboard.press("Tab");
    }
  };
  const keys = {
    "#speed": "160\n",
    "#height": "50",
    "[name=exposure]": " ",
    summary: "\n",
    "#parapet": "3",
    "#rating": "1-120",
    "#working summary": "\n",
  };
  for (const [selector, text] of Object.entries(keys)) {
    await tabTo(selector);
    await page.keyboard.type(text);
  }
  assert.deepEqual(await ratings(page), ["1-105", "1-135", "1-135"]);
  assert.match(await page.textContent("#interior"), /over 120 ft wide .* 1-60 will do/);
  assert.equal(await page.textContent("#assembly .verdict"), "FM 1-120 fails in zones 2 and 3 at 160 mph.");
  assert.match(await page.innerText("#steps"), /= 45\.16 psf/);
});

test("sent on as one file, it answers, holds its own help, and has no link that leads nowhere", async (t) => {
  const alone = path.join(newFolder(), "finder.html");
  copyFileSync(index, alone);
  const page = await openPage(t, addressOf(alone, { speed: "113", exposure: "c", height: "32'" }), PHONE);
  assert.deepEqual(await column(page, "pressures", 1), ["−29.9", "−52.0", "−68.6", "−93.5"]);
  await ask(page, { ...ROOF, rating: "1-90", width: "80", length: "80" });
  assert.deepEqual(await column(page, "assembly", 3), ["180 mph", "136 mph", "118 mph", "101 mph"]);
  assert.deepEqual(await column(page, "plan", 2), ["64 sq ft", "1,872 sq ft", "3,744 sq ft", "720 sq ft"]);
  for (const asker of await page.locator("[data-help]:visible").all()) {
    await asker.click();
    assert.ok((await page.innerText("#help-dialog-body")).length > 200);
    await page.click("#help-dialog button");
  }
  for (const link of await page.locator("#guide + ul a").all()) {
    await link.click();
    assert.equal(await page.innerText(".inside:visible > h2:first-child"), await link.innerText());
    await assertFitsScreen(page);
  }
  assert.equal(await page.inputValue("#width"), "80");
  assert.equal(page.requests.length, 1);

  await page.locator("#tables a").first().click();
  assert.match(await page.innerText("#alone"), /without the book’s pages/);
  assert.match(page.faults.pop(), /ERR_FILE_NOT_FOUND/);
});

test("the roof is drawn to scale", async (t) => {
  const page = await openPage(t, addressOf(index, { ...ROOF, width: "200", length: "100" }));
  const box = (zone) =>
    page.locator(`#plan path[data-zone="${zone}"]`).evaluate((drawn) => drawn.getBoundingClientRect().toJSON());
  const perFoot = (await box("3")).width / 200;
  for (const [zone, feet] of Object.entries({ 2: [200, 100], 1: [164, 64], "1'": [128, 28] })) {
    const { width, height } = await box(zone);
    assert.deepEqual(
      [width, height].map((pixels) => Math.round(pixels / perFoot)),
      feet,
    );
  }
});

test("over 3° it asks for the shape, and over 10° for the mean roof height", async (t) => {
  const page = await openPage(
    t,
    addressOf(index, { speed: "120", exposure: "C", height: "20", slope: "1/2:12" }),
    PHONE,
  );
  assert.equal(await page.isVisible("#roof-shape-field"), false);
  await enter(page, { slope: "1½:12" });
  assert.equal(await page.innerText("#ratings"), "Give the roof’s shape to see the ratings.");
  await enter(page, { "roof-shape": "gable", width: "60", length: "100" });
  assert.deepEqual(await column(page, "pressures", 1), ["−61.6", "−61.6", "−89.9", "−89.9", "−89.9", "−106.8"]);
  assert.deepEqual(await column(page, "plan", 1), ["the rest", ...Array(5).fill("6 ft")]);
  assert.equal(await page.innerText("#height-label"), "Eave height");
  await enter(page, { slope: "4:12" });
  assert.equal(await page.innerText("#height-label"), "Mean roof height");
  assert.match(await page.textContent("#quote"), /Mean roof height20 ft/);
  await assertFitsScreen(page);
  await assertAccessible(page);
  await enter(page, { slope: "1/4:12" });
  assert.equal((await ratings(page)).length, 4);
});

test("given both speeds, it shows both results and which governs each zone", async (t) => {
  const page = await openPage(t, addressOf(index, { exposure: "C", height: "30", width: "200", length: "300" }), PHONE);
  await enter(page, { speed: "105", method: "fm" });
  assert.equal(await page.innerText("#ratings"), "Give the FM wind speed to see the ratings.");
  await enter(page, { "fm-speed": "90" });
  assert.deepEqual(await column(page, "methods", 1), ["1-60", "1-60", "1-75", "1-105"]);
  assert.deepEqual(await column(page, "methods", 2), ["1-60", "1-75", "1-105", "1-135"]);
  assert.deepEqual(await column(page, "methods", 3), ["Both", "FM", "FM", "FM"]);
  await enter(page, { speed: "160" });
  assert.deepEqual(await ratings(page), await column(page, "methods", 1));
  assert.deepEqual(await column(page, "methods", 3), Array(4).fill("Code"));
  await assertFitsScreen(page);
  await assertAccessible(page);
  // At 75 ft the code's strips are a = 20 ft wide with no zone 1′, and FM's are 0.6h = 45 ft.
  await enter(page, { height: "75" });
  assert.deepEqual(await column(page, "plan", 1), ["the rest", "45 ft", "20 ft"]);
});

test("the speed box says Vult and takes a Vasd, and a code year names its edition", async (t) => {
  const page = await openPage(t, addressOf(index, { exposure: "C", height: "30" }));
  assert.equal(await page.innerText("#speed-label"), "Wind speed Vult");
  await page.click("#take-asd");
  await page.keyboard.type("89");
  assert.deepEqual([await ratings(page), await warnings(page)], [["1-75", "1-90", "1-120"], []]);
  await enter(page, { edition: "IBC 2024" });
  assert.match(await page.textContent("#assumptions"), /ASCE 7-22.*IBC 2024.*114\.9/);
  await ask(page, { ...ROOF, edition: "2009 IBC" });
  assert.deepEqual([await page.innerText("#map"), await page.innerText("#speed-label")], ["ASCE 7-05", "Wind speed"]);
});

test("where rounding would hide the verdict, it shows the digits that decide it", async (t) => {
  const page = await openPage(t, addressOf(index, { field: "30.01", perimeter: "45", corner: "52.52", basis: "asd" }));
  await enter(page, { "design-pressure": "52.5" });
  assert.deepEqual(await ratings(page), ["1-75", "1-90", "1-120"]);
  assert.deepEqual(await column(page, "pressures", 2), ["60.02", "90.0", "105.04"]);
  assert.deepEqual(await column(page, "assembly", 1), ["30.0 psf", "45.0 psf", "52.52 psf"]);
});

test("a refusal names the range and leaves no answer behind", async (t) => {
  const page = await openPage(t, addressOf(index, { ...ROOF, slope: "flat", width: "80", length: "80", rating: "90" }));
  for (const [input, text, words] of [
    ["height", "501", "up to 500 ft"],
    ["height", "0", "above 0"],
    ["height", "<img src=x>", "“<img src=x>”"],
    ["height", "", "Give the eave height"],
    ["speed", "-115", "from 50 to 300 mph"],
    ["speed", "fast", "from 50 to 300 mph"],
    ["slope", "steep", "like 1/4:12"],
    ["height", "24/36", "two values"],
    ["width", "80,90", "two values"],
    ["speed", "115/120", "two values"],
    ["length", "", "Give the roof’s length"],
  ]) {
    const before = await page.inputValue(`#${input}`);
    await page.fill(`#${input}`, text);
    assert.ok((await page.innerText("#ratings")).includes(words), `${input} ${text}`);
    assert.doesNotMatch(
      (await page.textContent("#ratings")) + (await page.locator("#answer [data-filled]").allTextContents()),
      /1-\d|psf|sq ft/,
    );
    assert.equal(await page.locator("[aria-invalid]").count(), text ? 1 : 0);
    await page.fill(`#${input}`, before);
    assert.equal((await ratings(page)).length, 4);
  }
  await page.fill("#rating", "90 mph");
  assert.match(await page.innerText("#assembly"), /^“90 mph” is not an FM rating.*not mph\.$/);
});

test("the address holds the inputs", async (t) => {
  const page = await openPage(t, addressOf(index));
  for (const [input, text] of Object.entries({ speed: "130", height: `32'-6"`, rating: "1-90" })) {
    await page.check("[value=D]");
    await page.fill(`#${input}`, text);
  }
  await page.selectOption("#enclosure", "partially-enclosed");
  const shared = await openPage(t, page.url());
  for (const id of ["#ratings", "#answer"]) assert.equal(await shared.innerText(id), await page.innerText(id));
  assert.match(await shared.textContent("#assumptions"), /130 mph.*D.*32\.5 ft.*Partially Enclosed/);
});

test("no default stands in for a choice that the book lacks", async (t) => {
  const page = await openPage(t, addressOf(index));
  for (const [input, text] of Object.entries({ edition: "7-98", enclosure: "drafty", exposure: "A" })) {
    await ask(page, { ...ROOF, [input]: text });
    assert.equal(await page.innerText("#ratings"), `Give the ${input} to see the ratings.`);
    assert.ok(await page.locator(`[name=${input}]`).first().isVisible());
  }
});

test("it offers the book's editions, the first by default, each with its own inputs", async (t) => {
  const appendices = ["edition = '7-22'", "edition = '7-05'\nrisk-category = 'III'"].map(
    (keys) => `[[appendix]]\nkind = 'uplift'\n${keys}`,
  );
  const book = await buildBook(["speeds = [120]", ...appendices].join("\n"));
  const page = await openPage(t, addressOf(book, { ...ROOF, elevation: "5000", enclosure: "partially-open" }));
  assert.deepEqual(await page.locator("#edition > option").allTextContents(), ["ASCE 7-22", "ASCE 7-05"]);
  assert.match(await page.textContent("#assumptions"), /ASCE 7-22.*Ke = 0\.834/);
  await page.selectOption("#edition", "7-05");
  assert.match(await page.innerText("#ratings"), /no partially open class/);
  await page.selectOption("#enclosure", "enclosed");
  assert.match(await page.textContent("#assumptions"), /III, I = 1\.15/);
  assert.deepEqual([await page.isVisible("#elevation"), await page.isVisible("#risk-category")], [false, true]);
  await assertAccessible(page);
});

test("the first screen of a phone holds the whole form and the ratings", async (t) => {
  const page = await openPage(t, addressOf(index, ROOF), { ...PHONE, viewport: { width: 390, height: 740 } });
  const shown = await page
    .locator("#building :is(input, select):visible")
    .evaluateAll((all) => all.map(({ name }) => name));
  assert.deepEqual([...new Set(shown)], ["method", "speed", "height", "edition", "exposure", "enclosure"]);
  for (const each of await page.locator("#building :is(input, select, summary):visible, #ratings strong").all()) {
    assert.ok(await each.evaluate(isInView));
  }
});

test("on a small phone the ratings are in view while typing, and are the largest text", async (t) => {
  const page = await openPage(t, addressOf(index, EVERYTHING), { ...PHONE, viewport: { width: 360, height: 600 } });
  const { y, height } = await page.locator("#ratings ul").boundingBox();
  assert.ok(y > 0 && y + height <= 600);
  const sizes = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((each) => parseFloat(getComputedStyle(each).fontSize)));
  assert.ok(Math.min(...(await sizes("#ratings strong"))) > Math.max(...(await sizes("#finder :not(strong)"))));
  for (const target of await page.locator("#finder :is(input, select, summary, a, button:not(.link)):visible").all()) {
    assert.ok((await target.boundingBox()).height >= 44);
  }
  assert.equal(await page.getAttribute("#height", "inputmode"), "decimal");
  await page.tap("#type-units");
  assert.equal(await page.getAttribute("#height", "inputmode"), null);
});

for (const [name, screen] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
  test(`on a ${name} it fits the screen and axe finds nothing`, async (t) => {
    const page = await openPage(t, addressOf(index), screen);
    await page.locator("#working").evaluate((steps) => (steps.open = true));
    const largest = {
      speed: "300",
      exposure: "D",
      height: "60",
      kzt: "3.2",
      width: "10000",
      length: "9000",
      rating: "90",
    };
    for (const inputs of [
      { speed: "" },
      { ...ROOF, rating: "90" },
      EVERYTHING,
      largest,
      { ...ROOF, height: "tall" },
      { method: "specified" },
    ]) {
      await ask(page, inputs);
      await assertFitsScreen(page);
      await assertAccessible(page);
    }
  });
}

test("it prints as one page, with its assumptions and the RoofNav note", async (t) => {
  const logo = path.join(project, "examples/house-style/logo.png");
  const book = `subtitle = 'For quotes'\npublisher = 'A firm'\nlogo = '${logo}'\n[[appendix]]\nkind = 'rating'\nspeeds = [120]`;
  const page = await openPage(t, addressOf(await buildBook(book), ROOF));
  await page.click("#working summary");
  await page.emulateMedia({ media: "print" });
  for (const inputs of [{ ...EVERYTHING, enclosure: "open", width: "48", length: "50" }, EVERYTHING]) {
    await ask(page, inputs);
    for (const format of ["Letter", "A4"]) {
      assert.equal(await printedPages(page, format), 1, format);
    }
  }
  const printed = await page.innerText("body");
  for (const words of ["1-60", "80 mph", "ASCE 7-16", "not a RoofNav result", "licensed designer"])
    assert.ok(printed.includes(words), words);
  assert.doesNotMatch(printed, /Appendix|More|Print for/);
});

test("without JavaScript the index of tables works", async (t) => {
  const page = await openPage(t, pathToFileURL(index).href, { ...PHONE, javaScriptEnabled: false });
  assert.deepEqual([await page.isVisible("#finder"), await page.isVisible("#no-script")], [false, true]);
  await page.getByRole("link", { name: "160 mph" }).first().click();
  assert.equal(await page.textContent(".thumb"), "160 mph");
});

test("the book file chooses the editions and FM's method, even for a book without uplift tables", async (t) => {
  const book = "[finder]\neditions = ['IBC 2024']\nfm = false\n[[appendix]]\nkind = 'wall'\nspeeds = [120]";
  const page = await openPage(t, addressOf(await buildBook(book), ROOF));
  assert.deepEqual(await page.locator("#edition option").evaluateAll((all) => all.map(({ value }) => value).sort()), [
    "7-22",
    "FBC 2023",
    "IBC 2024",
    "IRC 2024",
  ]);
  assert.deepEqual([(await ratings(page)).length, await page.locator("[value=fm]").count()], [3, 0]);
  await ask(page, { ...ROOF, "fm-speed": "110" });
  assert.deepEqual(await ratings(page), []);
});

test("a book with nothing to find has no finder", async (t) => {
  const page = await openPage(t, addressOf(await buildBook("[[appendix]]\nkind = 'wall'\nspeeds = [120]")));
  assert.equal(await page.locator("#finder, #no-script, script").count(), 0);
  assert.ok((await page.locator(".index a").count()) > 0);
});
