// Builds books with the program under test, and opens them from their files in Chromium.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 900 } };

export const project = fileURLToPath(new URL("../..", import.meta.url));
const program = path.resolve(project, process.env.WINDBOOK ?? "target/debug/windbook");
const scratch = mkdtempSync(path.join(tmpdir(), "windbook-browser-"));
const browser = await chromium.launch({
  executablePath: findProgram("WINDBOOK_CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  args: ["--disable-gpu", "--disable-quic"],
});

after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/** The program that the environment's `setting` names, or else the first of `names` on the PATH. */
export function findProgram(setting, names) {
  if (process.env[setting]?.includes(path.sep)) return process.env[setting];
  if (process.env[setting]) names = [process.env[setting]];
  const folders = process.env.PATH.split(path.delimiter);
  const found = names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
  assert.ok(found, `${names[0]} is not on the PATH: install it, or set ${setting}.`);
  return found;
}

export function newFolder() {
  return mkdtempSync(path.join(scratch, "book-"));
}

function windbook(words) {
  return new Promise((resolve, reject) => {
    execFile(program, words, (error, stdout, stderr) => {
      if (error && error.code !== 2) reject(error);
      else resolve({ isRefused: Boolean(error), stdout, stderr });
    });
  });
}

/**
 * The path of the book's index.html. Without the text of a book file, it is the default book's.
 * It is built with the named files or folders of the first release's templates, if any.
 */
export async function buildBook(text, oldTemplates = []) {
  const folder = newFolder();
  for (const name of oldTemplates) {
    const from = path.join(project, "tests/fixtures/version-1/templates", name);
    cpSync(from, path.join(folder, "templates", name), { recursive: true });
  }
  const book = text ? path.join(folder, "book.toml") : path.join(project, "assets/default-book.toml");
  if (text) writeFileSync(book, text);
  const { isRefused, stderr } = await windbook(["build", book, "--format", "html", "--out", path.join(folder, "out")]);
  assert.ok(!isRefused, stderr);
  return path.join(folder, "out/index.html");
}

/** The command's answer with its steps, or null if it refuses. */
export async function lookup(flags, kind = "uplift") {
  const words = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  const { isRefused, stdout } = await windbook(["lookup", kind, "--json", "--explain", ...words]);
  return isRefused ? null : JSON.parse(stdout);
}

export function addressOf(file, inputs = {}) {
  return `${pathToFileURL(file)}#${new URLSearchParams(inputs)}`;
}

/** A page that fails the test if it logs an error or asks for anything but a file. Its `requests` are the files. */
export async function openPage(t, address, { beforeLoad, ...options } = DESKTOP) {
  const context = await browser.newContext({ ...options, offline: true });
  if (beforeLoad) await context.addInitScript(beforeLoad);
  const page = await context.newPage();
  const faults = (page.faults = []);
  page.requests = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => (request.url().startsWith("file:") ? page.requests : faults).push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  return page;
}

/** Goes to the address of a building, and waits until the finder has read it. */
export function ask(page, inputs) {
  const go = (hash) =>
    new Promise((resolve) => {
      history.replaceState(null, "", "#");
      window.addEventListener("hashchange", () => resolve(), { once: true });
      location.hash = hash;
    });
  return page.evaluate(go, new URLSearchParams(inputs).toString());
}

/** A small book with every edition in its finder. `keys` go at its top, and `tables` at its end. */
export function smallBook(keys = "", tables = "") {
  const finder = '[finder]\neditions = ["7-16", "7-05", "7-10", "7-22"]';
  return [keys, "speeds = [120]", "heights = [30]", finder, '[[appendix]]\nkind = "rating"', tables].join("\n");
}

/** Types into each box, or picks the choice, as a person would. */
export async function enter(page, inputs) {
  for (const [name, text] of Object.entries(inputs)) {
    const control = page.locator(`#${name}, [name=${name}]`).first();
    await control.evaluate((each) => each.closest("details")?.setAttribute("open", ""));
    const type = await control.evaluate((each) => each.type);
    if (type === "radio") await page.check(`[name=${name}][value=${text}]`);
    else if (type === "select-one") await control.selectOption(text);
    else await control.fill(text);
  }
}

export function warnings(page) {
  return page.locator("#ratings .warning").allTextContents();
}

/** Whether nothing covers the middle of the element, and it is on the screen. */
export function isInView(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

export async function printedPages(page, format) {
  return (await page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g).length;
}

export function ratings(page) {
  return page.locator("#ratings strong").allTextContents();
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(", ")}`),
    [],
  );
}

export async function assertFitsScreen(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= page.viewportSize().width, `the page is ${width} px wide`);
}
