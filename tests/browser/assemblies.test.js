// The company's assemblies and the user's own.

import assert from "node:assert/strict";
import test from "node:test";
import {
  PHONE,
  addressOf,
  assertAccessible,
  assertFitsScreen,
  buildBook,
  enter,
  openPage,
  smallBook,
} from "./harness.js";

const LISTED = `
[[assembly]]
name = "Fastened <TPO>"
design-pressure = -45
fasteners = 4

[[assembly]]
name = "Adhered PVC"
rating = "1A-180"

[[assembly]]
name = "Two-ply"
rating = 240`;
const index = await buildBook(smallBook("", LISTED));
// RAS 117's example. Twice these pressures are 128, 168 and 230 psf.
const SPECIFIED = { field: "64", perimeter: "84", corner: "115", basis: "asd" };

test("each listed assembly shows the zones in which it passes, the best first", async (t) => {
  const page = await openPage(t, addressOf(index, SPECIFIED), PHONE);
  assert.deepEqual(await page.locator("#assemblies b").allTextContents(), [
    "Two-ply ",
    "Adhered PVC ",
    "Fastened <TPO> ",
  ]);
  const marks = (await page.locator("#assemblies .marks").allTextContents()).map((text) => text.replace(/[^✓✗]/g, ""));
  assert.deepEqual(marks, ["✓✓✓", "✓✓✗", "✗✗✗"]);
  await page.click("#assemblies :text('Adhered PVC')");
  assert.equal(await page.innerText("#assembly .verdict"), "Adhered PVC (FM 1-180) fails in zone 3.");
  assert.match(await page.innerText("#assembly .next"), /rated 1-240 or higher.*at least 115 psf\. Two-ply would pass/);
  await assertFitsScreen(page);
  await assertAccessible(page);
  await enter(page, { rating: "240" });
  assert.match(await page.textContent("#quote .warning"), /The list has Adhered PVC as FM 1-180, not FM 1-240/);
});

test("a stronger assembly is quoted in the zones that fail, for as long as it passes there", async (t) => {
  const page = await openPage(t, addressOf(index, SPECIFIED), PHONE);
  await page.click("#assemblies :text('Adhered PVC')");
  await page.getByRole("button", { name: "Quote Two-ply in zone 3" }).click();
  await page.reload();
  const verdict = () => page.textContent("#quote .verdict");
  assert.equal(await verdict(), "Adhered PVC (FM 1-180), with Two-ply (FM 1-240) in zone 3, passes in every zone.");
  await enter(page, { corner: "121" });
  assert.equal(await verdict(), "Adhered PVC (FM 1-180) fails in zone 3.");
  await enter(page, { corner: "120" });
  await page.getByRole("button", { name: "Take Two-ply off the quote" }).click();
  assert.equal(await verdict(), "Adhered PVC (FM 1-180) fails in zone 3.");
});

test("fasteners are counted for each board and totaled from the zones' areas", async (t) => {
  const page = await openPage(t, addressOf(index, { ...SPECIFIED, height: "20", width: "100", length: "200" }), PHONE);
  await page.click("#assemblies :text('Fastened')");
  const cells = () => page.locator("#assembly .fasteners td").allTextContents();
  // The field is 76 × 176 ft, the corners are four Ls of 80 sq ft, and the perimeter is the other 6,304 sq ft.
  assert.deepEqual(await cells(), ["6", "836", "5,016", "8", "394", "3,152", "11", "20", "220", "", "1,250", "8,388"]);
  assert.match(await page.innerText("#assembly"), /estimate for pricing/);
  assert.match(
    await page.textContent("#quote .verdict"),
    /needs more fasteners.*6 in zone 1, 8 in zone 2 and 11 in zone 3/,
  );
  await enter(page, { board: "4x8" });
  assert.deepEqual((await cells()).slice(-2), ["625", "4,194"]);
  await page.click("#shortcuts [data-add-area]");
  await page.click("#copy-pressures");
  await enter(page, { height: "20", width: "100", length: "200" });
  assert.match(await page.textContent("#quote .parties"), /40,000 sq ft.*8,388/);
  await assertFitsScreen(page);
});

test("a perimeter width from the drawings sets the scale of a specification's zones", async (t) => {
  const page = await openPage(t, addressOf(index, { ...SPECIFIED, height: "20", width: "100", length: "200" }));
  await enter(page, { edition: "7-10", "strip-width": "10" });
  const sizes = ["the rest", "14,400 sq ft", "10 ft", "5,200 sq ft", "10 ft", "400 sq ft"];
  assert.deepEqual(await page.locator("#plan td").allTextContents(), sizes);
});

test("the user's own assembly is kept for other jobs, until it is removed", async (t) => {
  const page = await openPage(t, addressOf(index, SPECIFIED));
  await enter(page, { "design-pressure": "90" });
  await page.click("#keep-assembly");
  assert.equal(await page.innerText("#assembly-status"), "Give it a name first.");
  await page.keyboard.type("My system");
  await page.click("#keep-assembly");
  const later = await page.context().newPage();
  await later.goto(addressOf(index, { speed: "115", exposure: "C", height: "30" }));
  await later.click("#assemblies :text('My system')");
  assert.equal(
    await later.innerText("#assembly .verdict"),
    "My system (design pressure 90 psf) passes in every zone at 115 mph.",
  );
  later.on("dialog", (dialog) => dialog.accept());
  await later.click("[aria-label='Remove My system']");
  assert.equal(await later.locator("#assemblies .card").count(), 3);
});

test("a rating and a design pressure are not taken for each other", async (t) => {
  const page = await openPage(t, addressOf(index, SPECIFIED));
  await enter(page, { rating: "-52.5" });
  assert.match(await page.innerText("#assembly"), /not an FM rating.*design pressure/);
  await enter(page, { rating: "90", "design-pressure": "52.5" });
  assert.equal(await page.innerText("#assembly"), "Give its rating or its design pressure, not both.");
});
