// A publisher's saved templates, alone and mixed with today's, still answer and hide no warning.

import assert from "node:assert/strict";
import test from "node:test";
import {
  PHONE,
  addressOf,
  ask,
  buildBook,
  enter,
  isInView,
  lookup,
  openPage,
  ratings,
  smallBook,
  warnings,
} from "./harness.js";

const ROOF = { speed: "115", exposure: "C", height: "30" };
const WARNED = [
  { parapet: "24" },
  { parapet: "8" },
  { speed: "76" },
  { height: "7" },
  { height: "60.5" },
  { edition: "IRC 2012", speed: "90" },
  { enclosure: "open", width: "40", length: "400" },
  { speed: "76", height: "7", parapet: "18" },
];
const MIXES = {
  "all of them": ["html"],
  "the form alone": ["html/finder/form.html"],
  "the style sheets alone": ["html/finder/style.css", "html/style.css"],
  "the index alone": ["html/index.html"],
};

for (const [mix, names] of Object.entries(MIXES)) {
  test(`with the first release's templates, ${mix}, it answers and shows every warning`, async (t) => {
    const page = await openPage(t, addressOf(await buildBook(smallBook(), names)), PHONE);
    await enter(page, { ...ROOF, width: "80", length: "80", rating: "1A-90" });
    assert.deepEqual([await ratings(page), await warnings(page)], [["1-60", "1-75", "1-90", "1-120"], []]);
    assert.match(await page.innerText("#assembly"), /FM 1-90 fails in zone 3/);
    assert.ok(await page.isVisible("#plan svg"));
    for (const doubt of WARNED) {
      const [answer] = await Promise.all([lookup({ ...ROOF, ...doubt }), ask(page, { ...ROOF, ...doubt })]);
      assert.ok(answer.warnings.length > 0, JSON.stringify(doubt));
      assert.deepEqual((await warnings(page)).toSorted(), answer.warnings.map((text) => `Warning: ${text}`).toSorted());
      await page.evaluate(() => window.scrollTo(0, 0));
      for (const line of await page.locator("#ratings :is(.warning, strong)").all()) {
        assert.ok(await line.evaluate(isInView), JSON.stringify(doubt));
      }
      await page.emulateMedia({ media: "print" });
      const printed = await page.innerText("body");
      assert.ok(answer.warnings.every((text) => printed.includes(text)));
      await page.emulateMedia({ media: "screen" });
    }
  });
}

test("the first release's form refuses what it has no input for", async (t) => {
  const page = await openPage(t, addressOf(await buildBook(smallBook(), ["html"])));
  for (const [inputs, why] of [
    [{ slope: "1:12" }, /depend on the roof’s shape/],
    [{ slope: "4:12", "roof-shape": "gable" }, /depend on the roof’s shape/],
    [{ "fm-speed": "110" }, /no input for/],
    [{ "speed-asd": "110" }, /no input for/],
    [{ field: "45", perimeter: "75", corner: "113", basis: "asd" }, /no input for/],
  ]) {
    await ask(page, { ...ROOF, ...inputs });
    assert.match(await page.innerText("#ratings"), why);
    assert.deepEqual(await ratings(page), []);
  }
  await enter(page, { slope: "1/2:12" });
  assert.deepEqual(await ratings(page), ["1-75", "1-90", "1-120"]);
});
