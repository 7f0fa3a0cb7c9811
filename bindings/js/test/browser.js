// Chromium, for the calculator's tests. CHROMIUM names the browser, and SCREENSHOTS a folder for pictures.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { check } from "latewood";
import { chromium } from "playwright-core";

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "google-chrome"].map((name) => join(folder, name)),
);
let server, browser, address;

before(async () => {
  server = spawn(process.execPath, ["scripts/serve.js"], { env: { ...process.env, PORT: "0" } });
  address = String(await once(server.stdout, "data")).trim();
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) });
});

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

after(async () => {
  server.kill();
  await browser?.close();
});

/** The calculator in a browser that has never seen it, or in another tab of `context`. */
export async function open({ query = "", context, prepare, ...device } = {}) {
  context ??= await browser.newContext({ viewport: { width: 1366, height: 900 }, ...device });
  const page = await context.newPage();
  page.on("pageerror", (error) => assert.fail(error));
  page.on("request", (request) => assert.ok(request.url().startsWith(address), request.url()));
  if (prepare) await page.addInitScript(prepare);
  await page.goto(address + query);
  await page.waitForSelector("main");
  return page;
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const verdict = (page) => page.textContent("#verdict");
export const offered = (page, name) =>
  page.locator(`#key-${name} option:not([value=""], :has-text("Type another"))`).allTextContents();

/** Asserts that the page shows every ratio of this request, as the package gives it. */
export async function shows(page, request) {
  const cells = await page.locator("[aria-label=Checks] .ratio").allTextContents();
  const ratios = check(request).checks.map(({ ratio }) => ratio.toFixed(3));
  assert.deepEqual(
    cells.map((cell) => cell.split(" ")[0]),
    ratios,
    await verdict(page),
  );
}

export async function add(page, kind) {
  await page.click("#tab-add");
  await page.click(`.kinds button:has(b:text-is("${kind}"))`);
}

/** A new page with one member of a kind. */
export async function start(kind, options) {
  const page = await open(options);
  await add(page, kind);
  return page;
}

/** Opens a file, and returns what the page says of it. */
export async function upload(page, name, contents, input = "#open") {
  if (await page.isVisible(".toast")) await press(page, "Dismiss");
  await page.setInputFiles(input, { name, mimeType: "text/plain", buffer: Buffer.from(contents) });
  return page.textContent(".toast");
}

export async function keep(page, name) {
  if (!process.env.SCREENSHOTS) return;
  await page.waitForSelector("[aria-busy=true]", { state: "detached" });
  await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
}
