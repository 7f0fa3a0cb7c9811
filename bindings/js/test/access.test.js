// The calculator by keyboard, on a phone, and against the rules of WCAG that a program can check.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { add, keep, open, PHONE, press, verdict } from "./browser.js";

/** Presses Tab until the focus is on `selector`. */
async function tabTo(page, selector) {
  for (let presses = 0; presses < 200; presses++) {
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`Tab never reaches ${selector}`);
}

test("a member is added, loaded, fixed and found again by keyboard alone", async () => {
  const page = await open();
  const { keyboard } = page;
  await tabTo(page, ".kinds button");
  await keyboard.press("Enter");
  await tabTo(page, "#key-span");
  await keyboard.type("15");
  await tabTo(page, "#add-load");
  await keyboard.press("Enter");
  await keyboard.type("Dead");
  await tabTo(page, "[aria-label='Amount, load 3']");
  await keyboard.type("5");
  await tabTo(page, "#key-wet");
  await keyboard.press("Space");
  assert.match(await verdict(page), /^FAIL/);
  await tabTo(page, "#fixes button");
  await keyboard.press("Enter");
  assert.match(await verdict(page), /^PASS/);
  assert.equal(await page.evaluate(() => document.activeElement.id), "verdict");
  await tabTo(page, "#tab-0");
  await keyboard.press("ArrowUp");
  assert.match(await page.textContent("#tally"), /^1 pass/);
});

/** Visits every view, with its folds open. */
async function tour(page, visit) {
  await visit("start");
  await add(page, "Beam");
  await page.getByLabel("Shape, load 2").selectOption("partial");
  await visit("error");
  await page.getByLabel("From, load 2").fill("0");
  await page.getByLabel("To, load 2").fill("8");
  await page.fill("#key-span", "20");
  await page.waitForSelector("#sizes[aria-busy=false]");
  await visit("failure");
  await page.click("#more");
  await visit("more");
  await page.click("#tab-summary");
  await visit("summary");
  await press(page, "Adjusted values");
  await visit("values");
  await press(page, "Span table");
  await visit("spans");
}

test("every view fits a phone", async () => {
  const page = await open(PHONE);
  await tour(page, async (view) => {
    await keep(page, `phone-${view}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width, view);
  });
});

test("no view breaks a rule of WCAG 2.1 AA", async () => {
  const page = await open();
  await page.evaluate(axe.source);
  const rules = { runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] };
  await tour(page, async (view) => {
    const { violations } = await page.evaluate((options) => window.axe.run(options), rules);
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
      view,
    );
  });
});
