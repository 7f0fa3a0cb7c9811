// One member's form and results, in Chromium.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "latewood";
import { add, keep, offered, open, press, shows, start, verdict } from "./browser.js";

const DF = { species: "DFL", grade: "No.2" };
const JOIST = {
  ...DF,
  preset: "floor-joist",
  size: "2x10",
  span: "14ft",
  spacing: "16in",
  dead: "10psf",
  live: "40psf",
};
const BEAM = {
  ...DF,
  preset: "beam",
  grade: "No.1",
  size: "6x12",
  span: "11ft",
  dead: "140plf",
  live: "500plf",
};

test("every kind starts from an example that passes", async () => {
  const page = await open();
  await keep(page, "start");
  const kinds = await page.locator(".kinds b").allTextContents();
  assert.equal(kinds.length, 9);
  for (const kind of kinds) {
    await add(page, kind);
    assert.match(await verdict(page), /^PASS/, kind);
    assert.equal(await page.locator(".more .set").count(), 0, `${kind} has an input under the fold`);
    await keep(page, `kind-${kind.toLowerCase().replace(" ", "-")}`);
  }
});

test("a kind shows its own inputs, and the fold names any other that is set", async () => {
  const page = await start("Floor joist");
  await shows(page, JOIST);
  assert.deepEqual(
    [await page.isVisible("#key-spacing"), await page.isVisible("#key-temperature")],
    [true, false],
  );
  await page.click("#more");
  await page.getByLabel("Find an input").fill("temper");
  await page.fill("#key-temperature", "130");
  await shows(page, { ...JOIST, temperature: "130F" });
  await page.click("#more");
  assert.match(await page.textContent("#more"), /Temperature/);
});

test("a checkbox shows what the preset sets, and overrides it", async () => {
  const page = await start("Deck joist");
  const deck = { ...JOIST, preset: "deck-joist", span: "11ft" };
  assert.ok(await page.isChecked("#key-incised"));
  await page.uncheck("#key-wet");
  await shows(page, { ...deck, wet: false });
  await page.check("#key-wet");
  await page.selectOption("#key-species", "Southern Pine");
  assert.equal(await page.isChecked("#key-incised"), false);
  await shows(page, { ...deck, species: "SYP" });
});

test("a fix is a button, which can be undone", async () => {
  const page = await start("Floor joist");
  await page.fill("#key-span", "17");
  const { fixes } = check({ ...JOIST, span: "17ft" });
  assert.equal(await page.locator("#fixes button").count(), fixes.length);
  await keep(page, "failure");
  for (const [index, { change }] of fixes.entries()) {
    await page.locator("#fixes button").nth(index).click();
    assert.match(await verdict(page), /^PASS/);
    await shows(page, { ...JOIST, span: "17ft", ...change });
    await press(page, "Undo");
    assert.match(await verdict(page), /^FAIL/);
  }
});

test("a size that passes is a button", async () => {
  const page = await start("Header");
  const choice = page.locator("#sizes button:enabled:not([aria-current=true])").first();
  const ratio = /\d\.\d{3}/.exec(await choice.locator("small").first().textContent())[0];
  await choice.click();
  assert.ok((await verdict(page)).startsWith(`PASS ${ratio}`));
});

test("loads are rows", async () => {
  const page = await start("Beam");
  await press(page, "+ Add load");
  await shows(page, BEAM);
  await page.selectOption("#load-3", "snow");
  await page.getByLabel("Shape, load 3").selectOption("point");
  await page.getByLabel("Amount, load 3").fill("1200");
  assert.match(await verdict(page), /^Not run/);
  await page.getByLabel("At, load 3").fill(`4'-6"`);
  await shows(page, { ...BEAM, snow: "1200lb@4.5ft" });
  await page.reload();
  assert.equal(await page.getByLabel("Amount, load 3").inputValue(), "1200");
  await press(page, "Remove load 2");
  await shows(page, { ...BEAM, live: null, snow: "1200lb@4.5ft" });
});

test("a bare number takes the unit beside it, and keeps it when the units change", async () => {
  const page = await start("Floor joist");
  await page.click("#more");
  await page.selectOption("#key-units", "si");
  assert.equal(await page.inputValue("#key-span"), "14ft");
  await page.fill("#key-span", "4");
  await shows(page, { ...JOIST, span: "4m" });
});

test("only pieces that exist are offered, the common ones first", async () => {
  const page = await start("Floor joist");
  assert.deepEqual((await offered(page, "species")).slice(0, 2), ["Douglas Fir-Larch", "Southern Pine"]);
  await page.selectOption("#key-grade", "Construction");
  assert.deepEqual((await offered(page, "size")).toSorted(), ["2x2", "2x3", "2x4", "3x3", "3x4", "4x4"]);
  assert.ok((await offered(page, "grade")).includes("No.1 & Btr"));
  await page.selectOption("#key-species", "Southern Pine");
  assert.ok(!(await offered(page, "grade")).includes("No.1 & Btr"));
});

test("an error stands beside its field, and no result is left", async () => {
  const page = await start("Floor joist");
  await page.fill("#key-span", "14 furlongs");
  assert.match(await page.textContent("#error-span"), /furlongs/);
  assert.deepEqual(
    [await page.getAttribute("#key-span", "aria-invalid"), await page.textContent("#results")],
    ["true", ""],
  );
  await keep(page, "error");
  await page.fill("#key-span", "14'");
  assert.equal(await page.textContent("#error-span"), "");
});

test("a link is never read as another design, nor as markup", async () => {
  const link = (query) => open({ query: `?${query}` });
  assert.match(await verdict(await link("species=SPF&grade=Construction&size=2x10")), /^Not run/);
  assert.match(await verdict(await link("species=SPF&grade=2&size=2x10&wett=yes")), /Did you mean wet/);
  const marked = { ...JOIST, id: "<img src=x>" };
  const page = await link(new URLSearchParams({ ...marked, project: "<img src=x>" }));
  await shows(page, marked);
  await page.click("#pages summary");
  await page.waitForSelector("#pages h1");
  assert.equal(await page.locator("img").count(), 0);
});

test("adjusted values stand alone", async () => {
  const page = await open();
  await press(page, "Adjusted values");
  await page.selectOption("#key-species", "Southern Pine");
  await page.selectOption("#key-duration", "two-months");
  await page.check("#key-repetitive");
  // Table 4B has 800, and 800 × 1.15 × 1.15 is 1,058.
  assert.match(await verdict(page), /1,058 psi/);
  await keep(page, "values");
  await page.reload();
  assert.match(await verdict(page), /1,058 psi/);
});

test("the span table is the published one", async () => {
  const page = await open();
  await press(page, "Span table");
  await page.selectOption("#key-species", "Southern Pine");
  await keep(page, "spans");
  // IRC Table R502.3.1(2), Southern Pine No.2 at 16 in.
  const row = page.locator("tbody:has-text('16 in on center') tr:has(th:text-is('No.2'))");
  assert.match(await row.textContent(), /9′-4″.*11′-10″.*14′-0″.*16′-6″/);
  await page.click("#more");
  assert.ok(await page.isChecked("#key-repetitive"));
  await page.uncheck("#key-repetitive");
  assert.doesNotMatch(await row.textContent(), /14′-0″/);
});

test("each term of a sum takes the row's width", async () => {
  const page = await start("Beam");
  await press(page, "+ Add load");
  await page.selectOption("#load-3", "snow");
  await page.getByLabel("Shape, load 3").selectOption("strip");
  await page.getByLabel("Amount, load 3").fill("20+5");
  await page.getByLabel("Width, load 3").fill("10");
  await shows(page, { ...BEAM, snow: "250plf" });
  await page.getByLabel("Width, load 3").fill("4+6");
  assert.match(await verdict(page), /^Not run/);
});
