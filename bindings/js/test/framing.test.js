// Engineered products, and continuous, sloped, eccentric, notched and fire-rated members, in Chromium.

import assert from "node:assert/strict";
import { test } from "node:test";
import { keep, offered, open, press, shows, start, verdict } from "./browser.js";

const DF = { species: "DFL", grade: "No.2" };
const BEAM = {
  ...DF,
  preset: "beam",
  grade: "No.1",
  size: "6x12",
  span: "11ft",
  dead: "140plf",
  live: "500plf",
};
const HEADER = {
  ...DF,
  preset: "header",
  span: "6ft",
  dead: "150plf",
  snow: "300plf",
  bearing_length: "3in",
};

test("a change of product keeps the nearest size", async () => {
  const page = await start("Header");
  await page.selectOption("#key-species", "LVL");
  await shows(page, { ...HEADER, species: "LVL", grade: "Microllam 2.0E", size: "(2) 1-3/4x9-1/4" });
  assert.match(await page.textContent("#results header"), /\(2\) 1-3\/4x9-1\/4 LVL.*Weyerhaeuser/);
  await keep(page, "lvl");
  await page.selectOption("#key-species", "Glulam");
  await shows(page, { ...HEADER, species: "Glulam", grade: "24F-V4 DF/DF", size: "3-1/2x9-1/4" });
  await keep(page, "glulam");
  await page.selectOption("#key-species", "Hem-Fir");
  await shows(page, { ...HEADER, species: "Hem-Fir", size: "4x10" });
});

test("every grade of every product can be chosen, and has values", async () => {
  const page = await open();
  await press(page, "Adjusted values");
  for (const species of ["Glulam", "LVL", "PSL", "LSL"]) {
    await page.selectOption("#key-species", species);
    const grades = await offered(page, "grade");
    assert.ok(grades.length > 1, species);
    for (const grade of grades) {
      await page.selectOption("#key-grade", grade);
      assert.match(await verdict(page), /^Fb/, grade);
    }
  }
});

test("a beam too long for sawn lumber is offered other products", async () => {
  const page = await start("Beam");
  await page.fill("#key-span", "22");
  await page.fill("#key-unbraced_length", "0");
  await page.waitForSelector("#sizes[aria-busy=false]");
  await keep(page, "products");
  for (const species of ["LVL", "Glulam", "PSL"]) {
    await page.click(`#products button:has-text("${species}")`);
    assert.deepEqual(
      [await page.inputValue("#key-species"), (await verdict(page)).slice(0, 4)],
      [species, "PASS"],
    );
  }
});

test("spans are rows, with a reaction and a bearing for each support", async () => {
  const page = await start("Beam");
  await press(page, "+ Add span");
  await page.keyboard.type("13");
  await page.fill("#key-overhang_right", "3");
  await page.fill("#key-bearing_length", "3 + 5.5 + 4");
  await page.getByLabel("Shape, load 1").selectOption("varying");
  for (const [part, text] of [
    ["Rising or falling to", "60"],
    ["From", "0"],
    ["To", "27"],
  ]) {
    await page.getByLabel(`${part}, load 1`, { exact: true }).fill(text);
  }
  const continuous = { span: "11ft + 13ft", overhang_right: "3ft", bearing_length: "3in + 5.5in + 4in" };
  await shows(page, { ...BEAM, ...continuous, dead: "140..60plf@0ft..27ft" });
  assert.equal(await page.locator("[aria-label=Reactions] tbody tr").count(), 3);
  await keep(page, "continuous");
});

test("a rafter has a slope and a birdsmouth", async () => {
  const page = await start("Rafter");
  await page.fill("#key-roof_slope", "8:12");
  await page.fill("#key-notch_depth", "1.5");
  const loads = { spacing: "24in", dead: "15psf", snow: "25psf" };
  await shows(page, {
    ...DF,
    ...loads,
    preset: "rafter",
    size: "2x10",
    span: "12ft",
    roof_slope: "8:12",
    notch_depth: "1.5in",
  });
  await keep(page, "rafter");
});

test("a post has an eccentric load, a plate and a fire rating", async () => {
  const page = await start("Post");
  await page.selectOption("#key-size", "8x8");
  await page.fill("#key-eccentricity_strong", "1.25");
  await page.selectOption("#key-plate_species", "Hem-Fir");
  await page.fill("#key-fire_rating", "1h");
  assert.ok(await page.isVisible("#key-fire_exposure"));
  const post = {
    ...DF,
    preset: "post",
    grade: "No.1",
    size: "8x8",
    span: "9ft",
    dead: "1800lb axial",
    live: "5500lb axial",
  };
  await shows(page, { ...post, eccentricity_strong: "1.25in", plate_species: "Hem-Fir", fire_rating: "1h" });
  // NDS Table 16.2.1A has 1.8 in for one hour, which leaves 3.9 in of 7.5.
  assert.match(await page.textContent("#results"), /3\.9 × 3\.9 in.*1\.8 in/);
  await keep(page, "fire");
});

test("a span table takes a preset and a product", async () => {
  const page = await open();
  await press(page, "Span table");
  await page.selectOption("#key-preset", "deck-joist");
  assert.ok(await page.isChecked("#key-wet"));
  await page.selectOption("#key-preset", "floor-joist");
  await page.selectOption("#key-species", "LVL");
  assert.match(await page.textContent("[aria-label=Spans] tbody"), /1-3\/4x11-7\/8/);
  await keep(page, "spans-lvl");
});
