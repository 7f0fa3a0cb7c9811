// A job of many members: in the browser's storage, in a file, and on paper.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { add, keep, open, press, shows, start, upload, verdict } from "./browser.js";

const HEADER = "Mark,Species,Grade,Size,Span (ft),Spacing (in),Dead,Live,Lu (ft)";
const JOIST = "J1,SPF,No.2,2x10,12,16,10psf,40psf,0";

/** The command line: that in LATEWOOD, or else this checkout's. */
function commandLine() {
  if (process.env.LATEWOOD) return process.env.LATEWOOD;
  const build = ["build", "--locked", "--quiet", "--package", "latewood", "--message-format", "json"];
  const lines = execFileSync("cargo", build, { encoding: "utf8", maxBuffer: Infinity }).trim().split("\n");
  return lines.map((line) => JSON.parse(line).executable).findLast(Boolean);
}
const program = commandLine();

/** Each member's mark and ratio, from the command line. */
function expected(schedule) {
  const { stdout } = spawnSync(program, ["check", "--file", "-", "--format", "json"], { input: schedule });
  return JSON.parse(stdout).map(({ id, ratio }) => [id, ratio?.toFixed(3)]);
}

/** The same, from the job's summary. */
async function summary(page) {
  await page.click("#tab-summary");
  const rows = await page.locator("#results tbody tr").all();
  const read = async (row) => [
    await row.locator("th").textContent(),
    (await row.locator(".ratio").allTextContents())[0]?.split(" ")[0],
  ];
  return Promise.all(rows.map(read));
}

async function saved(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save")]);
  return readFileSync(await download.path(), "utf8");
}

test("a job survives a reload, and saves as a schedule that the command line runs", async () => {
  const page = await open();
  for (const kind of await page.locator(".kinds b").allTextContents()) await add(page, kind);
  await page.fill("#key-id", `Ünter "A" \\ #: 1`);
  await page.click("#tab-summary");
  await page.fill("#title-project", "12 Elm St.");
  await page.selectOption("#key-asce7", "7-22");
  const members = await summary(page);
  assert.equal(members.length, 9);
  await keep(page, "summary");
  await page.reload();
  assert.deepEqual(await summary(page), members);
  const file = await saved(page);
  assert.deepEqual(expected(file), members);

  const other = await open();
  await upload(other, "job.toml", file);
  assert.deepEqual([await summary(other), await other.inputValue("#title-project")], [members, "12 Elm St."]);
  assert.equal(await saved(other), file);
});

for (const name of ["house.toml", "house.csv"]) {
  test(`${name} has the command line's answers, opened and saved again`, async () => {
    const file = readFileSync(`../../examples/${name}`, "utf8");
    const page = await open();
    assert.match(await upload(page, name, file), /^Opened/);
    assert.deepEqual(await summary(page), expected(file));
    assert.deepEqual(expected(await saved(page)), expected(file));
  });
}

test("a spreadsheet's callouts become fields, its own columns stay, and a bad row costs no other", async () => {
  const page = await open();
  const rows = [
    "Mark,Lumber,Span (ft),Dead,Lu (ft),Level",
    "H1,(2) 2x10 DF#2,6,300plf,0,Roof",
    "H2,2x7 DF#2,6,300plf,0,",
  ];
  await upload(page, "headers.csv", rows.join("\r\n"));
  assert.deepEqual(await summary(page), expected(rows.join("\n")));
  await page.click("#tab-0");
  const fields = ["species", "grade", "size", "plies", "span"].map((name) => page.inputValue(`#key-${name}`));
  assert.deepEqual(await Promise.all(fields), ["Douglas Fir-Larch", "No.2", "2x10", "2", "6"]);
  assert.match(await page.textContent("form"), /Level: Roof/);
});

test("a column that is not read goes on warning, and a refused row is refused on paper too", async () => {
  const page = await open();
  const rows = [`${HEADER},Exterior,Extra`, `${JOIST},Y,none`, `${JOIST.replace("J1", "J2")},,200plf`];
  await upload(page, "deck.tsv", rows.join("\n").replaceAll(",", "\t"));
  await page.reload();
  assert.match(await page.textContent("#tally"), /1 pass, 0 fail, 1 not run/);
  await page.pdf();
  assert.match(await page.textContent("#paper"), /1 not run.*"Exterior" is not read/s);
  await page.click("#tab-0");
  assert.match(await page.textContent(".warnings"), /Exterior/);
  await press(page, "Remove Exterior");
  assert.equal(await page.locator(".warnings").count(), 0);
});

test("a file that cannot be read whole changes nothing", async () => {
  const page = await start("Post");
  const before = await verdict(page);
  for (const [name, contents, cause] of [
    ["empty.toml", "", /no members/],
    ["cut.toml", '[[member]]\nspecies = "SP', /line 2/],
    ["newer.toml", "version = 2\n[[member]]", /version/],
    ["twice.json", '[{"wet": true, "wet": false}]', /wet/],
    ["book.xlsx", "PK\x03\x04", /workbook/],
    ["misspelled.csv", `${HEADER},Wett\n${JOIST},yes`, /Wett/],
    ["two.csv", `${HEADER}\n${JOIST}\n${HEADER.replace("Dead,Live", "Live,Dead")}\n${JOIST}`, /row 3/],
    ["german.csv", `${HEADER}\n${JOIST}`.replaceAll(",", ";").replace("40psf", "1.200plf"), /1\.200/],
    ["ragged.csv", `${HEADER}\n${JOIST},200plf`, /row 2/],
  ]) {
    const message = await upload(page, name, contents);
    assert.match(message, /was not opened/, name);
    assert.match(message, cause);
    assert.equal(await verdict(page), before);
  }
});

test("a new job leaves the last in the browser, and a deletion can be undone", async () => {
  const page = await start("Stud");
  await press(page, "Duplicate");
  await press(page, "Delete");
  await press(page, "Undo");
  const members = await summary(page);
  assert.deepEqual(
    members.map(([mark]) => mark),
    ["S1", "S2"],
  );
  await press(page, "New job");
  await page.click("#jobs button");
  assert.deepEqual(await summary(page), members);
});

test("two tabs on one job keep each other's changes", async () => {
  const first = await start("Post");
  const second = await open({ context: first.context() });
  await add(second, "Header");
  await first.waitForSelector("#tab-1");
  await first.fill("#key-id", "P9");
  await second.waitForSelector("#tab-0:has-text('P9')");
  assert.deepEqual(
    (await summary(second)).map(([mark]) => mark),
    ["P9", "H1"],
  );
});

test("a browser that keeps nothing says so, and still calculates", async () => {
  const refuse = () => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  };
  const page = await start("Post", { prepare: refuse });
  assert.deepEqual([await page.isVisible(".unkept"), (await verdict(page)).slice(0, 4)], [true, "PASS"]);
});

test("the user's own design values go with the job", async () => {
  const page = await start("Header");
  await page.click("#tab-summary");
  await upload(page, "old.toml", readFileSync("../../examples/old-drawing.toml"), "#add-table");
  await page.click("#tab-0");
  await page.selectOption("#key-species", "Old Fir");
  const other = await open();
  await upload(other, "job.toml", await saved(page));
  assert.match(await verdict(other), /^(PASS|FAIL)/);
  assert.equal(await verdict(other), await verdict(page));
});

test("a job prints as one package: a summary, then each member", async () => {
  const page = await start("Floor joist");
  const pages = async () =>
    (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g).length;
  assert.ok((await pages()) <= 2);
  await add(page, "Stud");
  await add(page, "Post");
  const count = await pages();
  assert.ok(count >= 4 && count <= 7, `${count} pages`);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.isVisible("form"), false);
  assert.match(await page.innerText("#paper"), /3 members.*J1.*S1.*P1/s);
});

test("a load that is added does not displace the job's default", async () => {
  const joist = { species: "2x10 DF#2 @ 16in oc", preset: "floor-joist", span: "15ft", live: "40psf" };
  const lines = Object.entries(joist).map(([name, text]) => `${name} = "${text}"`);
  const page = await open();
  await upload(page, "job.toml", `[defaults]\ndead = "20psf"\n[[member]]\nid = "J1"\n${lines.join("\n")}`);
  await page.click("#tab-summary");
  await page.click("#results tbody th button");
  await press(page, "+ Add load");
  await page.selectOption("#load-3", "dead");
  await page.getByLabel("Shape, load 3").selectOption("line");
  await page.getByLabel("Amount, load 3").fill("10");
  await shows(page, { ...joist, dead: "20psf + 10plf" });
});
