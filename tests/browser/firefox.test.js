// The main path in a second browser. Playwright cannot drive Debian's Firefox, and Puppeteer can.

import assert from "node:assert/strict";
import test from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { buildBook, findProgram, smallBook } from "./harness.js";

test("in Firefox it rates a roof, draws it, keeps the job and makes the quote", async (t) => {
  const address = pathToFileURL(await buildBook(smallBook())).href;
  const executablePath = findProgram("WINDBOOK_FIREFOX", ["firefox-esr", "firefox"]);
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  t.after(() => firefox.close());
  const page = await firefox.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
  const type = async (boxes) => {
    for (const [id, text] of Object.entries(boxes)) await page.type(`#${id}`, text);
  };

  await page.goto(address);
  await page.click("[value=C]");
  await page.click("#more summary");
  await type({ speed: "115", height: "30", width: "200", length: "300", rating: "1-90", customer: "Zoë & Sons" });
  assert.deepEqual(await texts("#ratings strong"), ["1-60", "1-75", "1-90", "1-120"]);
  assert.deepEqual(await texts("#assembly .verdict"), ["FM 1-90 fails in zone 3 at 115 mph."]);
  await page.click("[name=method][value=fm]");
  await type({ "fm-speed": "110" });
  await page.click("#shortcuts [data-add-area]");
  await type({ "area-name": "Office", height: "30", parapet: "3" });

  await page.goto("about:blank");
  await page.goto(address);
  assert.deepEqual(await texts("#areas .card"), ["Area 1 1-75, 1-120, 1-150, 1-210", "Office 1-120, 1-150, 1-150"]);
  await page.click("#see-quote");
  assert.match(await page.$eval("body", (body) => body.innerText), /Zoë & Sons.*Area 1.*1-210.*Office/s);
  assert.ok((await page.$eval("#quote svg", (plan) => plan.getBoundingClientRect().height)) > 100);
  assert.deepEqual(faults, []);
});
