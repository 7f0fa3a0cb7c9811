// The calculator in Chromium. CHROMIUM names the browser, and SCREENSHOTS a folder to keep pictures in.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";

const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "google-chrome"].map((name) => join(folder, name)),
);
let server, browser, address;

before(async () => {
  server = spawn(process.execPath, ["scripts/serve.js"], { env: { ...process.env, PORT: "0" } });
  address = String(await once(server.stdout, "data")).trim();
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) });
});

after(async () => {
  server.kill();
  await browser?.close();
});

async function open(url = address, width = 1280) {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  page.on("pageerror", (error) => assert.fail(error));
  page.on("request", (request) => assert.ok(request.url().startsWith(address), request.url()));
  await page.goto(url);
  await page.waitForSelector("#key-date", { state: "attached" });
  return page;
}

const verdict = (page) => page.textContent("#verdict");
const offered = (page, name) => page.locator(`#key-${name} option`).allTextContents();
const keep = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, name), fullPage: true });

test("results follow the keyboard, and the address holds the design", async () => {
  const page = await open();
  assert.match(await verdict(page), /^PASS/);
  assert.equal(await page.locator("#results svg[role=img]").count(), 4);
  await keep(page, "desktop.png");
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press("Tab");
  await page.keyboard.type("16ft");
  assert.match(await verdict(page), /^FAIL/);
  assert.equal(await verdict(await open(page.url())), await verdict(page));
  await page.focus("#use");
  await page.keyboard.press("Enter");
  assert.match(await verdict(page), /^PASS/);
  assert.deepEqual(
    [await page.inputValue("#key-size"), await page.evaluate(() => document.activeElement.id)],
    ["2x12", "use"],
  );
});

test("only pieces that exist are offered", async () => {
  const page = await open();
  await page.selectOption("#key-grade", "Construction");
  assert.deepEqual(await offered(page, "size"), ["2x2", "2x3", "2x4", "3x3", "3x4", "4x4"]);
  assert.ok((await offered(page, "grade")).includes("No.1 & Btr"));
  await page.selectOption("#key-species", "Southern Pine");
  assert.ok(!(await offered(page, "grade")).includes("No.1 & Btr"));
});

test("an error stands beside its field, and no result is left", async () => {
  const page = await open();
  await page.fill("#key-span", "14");
  assert.match(await page.textContent("#error-span"), /no unit/);
  assert.deepEqual(
    [await page.getAttribute("#key-span", "aria-invalid"), await page.textContent("#results")],
    ["true", ""],
  );
  await keep(page, "error.png");
  await page.fill("#key-span", "14'");
  assert.equal(await page.textContent("#error-span"), "");
});

test("a link is never read as another design, nor as markup", async () => {
  const link = (query) => open(`${address}?${query}`);
  assert.match(await verdict(await link("species=SPF&grade=Construction&size=2x10")), /^Not run/);
  assert.match(await verdict(await link("species=SPF&grade=2&size=2x10&wett=yes")), /Did you mean wet/);
  const page = await link(
    "species=SYP&grade=2&size=2x10&duration=snow&repetitive=true&id=<img src=x>&project=<img src=x>",
  );
  assert.match(await page.textContent("#results"), /1,058/);
  assert.equal(await page.locator("img").count(), 0);
});

test("it fits a phone", async () => {
  const page = await open(address, 360);
  await keep(page, "phone.png");
  await page.evaluate(() => document.querySelectorAll("details").forEach((each) => (each.open = true)));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("it prints as the calculation sheet, on two pages", async () => {
  const page = await open();
  const pdf = await page.pdf({ preferCSSPageSize: true });
  assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g).length, 2);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual([await page.isVisible("form"), await page.isVisible("#paper h1")], [false, true]);
});
