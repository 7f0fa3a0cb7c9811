import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import {
  adjust,
  check,
  InputError,
  keyNames,
  listing,
  lookup,
  many,
  Materials,
  sheet,
  size,
  span,
} from "latewood";

const SYP = { species: "SYP", grade: "No.2", size: "2x10" };
const FLOOR = { spacing: "16in", dead: "10psf", live: ["40psf"] };

test("each command", () => {
  // Table 4B has 800, and 800 × 1.15 × 1.15 is 1,058. IRC Table R502.3.1(2) has a span of 14-0.
  assert.equal(lookup(SYP).values.fb.reference, 800);
  assert.equal(adjust({ ...SYP, duration: "snow", repetitive: true }).values.fb.adjusted, 1058);
  assert.equal(Math.round(span({ ...SYP, ...FLOOR }).span_in), 168);
  const longer = { ...SYP, ...FLOOR, span_ft: 15, unbraced_length: 0, repetitive: true };
  assert.deepEqual([check(longer).pass, size(longer).options[0].member.size], [false, "2x12"]);
  assert.ok(listing("grades", "SPF").some((entry) => entry.grade === "Stud"));
  assert.match(sheet([check(longer)], { project: "<b>" }), /&#60;b&#62;.*FAIL/s);
});

test("an error has its code, and leaves the module usable", () => {
  const circular = {};
  circular.self = circular;
  for (const [inputs, code] of [
    [{ wett: true }, "unknown-key"],
    [{ unbraced_length: 12 }, "missing-unit"],
    [{ unbraced_length_ft: NaN }, "invalid-value"],
    [{ unbraced_length_ft: Infinity }, "invalid-value"],
    [{ unbraced_length_ft: 1e300 }, "out-of-range"],
    [{ wet: () => true }, "invalid-value"],
    [{ wet: circular }, "invalid-value"],
    [{ grade: "\ud800" }, "unknown-grade"],
  ]) {
    assert.throws(
      () => adjust({ ...SYP, ...inputs }),
      (error) => error instanceof InputError && error.code === code,
    );
    assert.equal(adjust({ ...SYP, plies: 2n, wet: undefined }).member.plies, 2);
  }
  assert.throws(() => adjust("SYP"), { code: "invalid-value" });
  assert.throws(() => sheet([{}]), { code: "invalid-value" });
});

test("many gives each bad row's error in its place", () => {
  const results = many("lookup", [{ Level: 2 }, { id: "B", grade: 9 }, null, { grade: 1 }], {
    defaults: SYP,
    keep: ["Level"],
  });
  assert.deepEqual(
    results.map((each) => each.error?.code ?? each.values.fb.reference),
    [800, "unknown-grade", "invalid-value", 1050],
  );
  assert.deepEqual([results[0].columns, results[1].id, results[1].row], [{ Level: "2" }, "B", 2]);
  assert.match(sheet(results), /4 members: 2 done, 2 not run/);
});

test("many reads a spreadsheet's headings, and tells once of those that it does not", () => {
  const row = {
    Mark: "J1",
    Lumber: "2x10 SYP #2",
    "Span (ft)": 15,
    "Spacing (in)": 16,
    "Lu (ft)": 0,
    Level: "Roof",
  };
  const loaded = { ...row, Dead: "10psf", Live: "40psf" };
  const notices = [];
  const results = many("check", [loaded, loaded, { ...loaded, Wett: "Y" }], {
    warn: (text) => notices.push(text),
  });
  const { ratio } = check({ ...SYP, ...FLOOR, span: "15ft", unbraced_length: 0 });
  assert.deepEqual(
    results.map((each) => each.error?.code ?? each.ratio),
    [ratio, ratio, "unknown-key"],
  );
  assert.deepEqual([results[0].id, results[0].columns.Level], ["J1", "Roof"]);
  assert.equal(notices.filter((text) => text.includes("Level")).length, 1);
  assert.deepEqual(keyNames(["Mark", "Span (ft)", "Level"]), ["id", "span_ft", null]);
  assert.equal(many("lookup", [{ ...SYP, Level: 2 }], { exact: true })[0].error.code, "unknown-key");
});

test("the user's own values", () => {
  const materials = new Materials([["old", readFileSync("../../examples/old-drawing.toml", "utf8")]]);
  assert.equal(
    lookup({ species: "Old Fir", grade: "1200f", size: "2x10" }, { materials }).values.fb.reference,
    1200,
  );
  assert.throws(() => new Materials([["new", "version = 2"]]), { code: "invalid-file" });
});

test("the types hold every field of real results", () => {
  const requests = readFileSync("../requests.jsonl", "utf8").trim().split("\n").map(JSON.parse);
  const beam = {
    span: "12ft + 14ft",
    dead: "0..200plf",
    snow: "12psf x 6ft",
    unbraced_length: "continuous",
    explain: true,
  };
  requests.push(
    { ...SYP, ...FLOOR, preset: "floor-joist", span: "16ft", explain: true },
    { ...SYP, ...FLOOR, preset: "rafter", span: "9ft", roof_slope: "6:12", wind: "20psf", notch_depth_in: 1 },
    { ...SYP, preset: "stud", span: "9ft", spacing: "16in", dead: "400plf axial", eccentricity_strong_in: 1 },
    { ...beam, species: "5-1/8x15 GLB 24F-V4 DF", fire_rating: "1h", fire_exposure: 3 },
    { ...beam, species: "LVL", grade: "Microllam 2.0E", size: "(2) 1-3/4x11-7/8" },
  );
  const lines = ["lookup", "adjust", "check", "size", "span"].map(
    (command) =>
      `export const ${command}: (Results["${command}"] | Refused)[] = ${JSON.stringify(many(command, requests))};`,
  );
  for (const [what, species] of [["species"], ["sizes"], ["tables"], ["grades", "LVL"]]) {
    lines.push(`export const ${what}: Listings["${what}"][] = ${JSON.stringify(listing(what, species))};`);
  }
  const valid = `export const requests: Request[] = ${JSON.stringify(requests.filter((each) => each.wet !== "damp"))};`;
  writeFileSync(
    "site/typed.ts",
    ['import type { Listings, Refused, Request, Results } from "../dist/index.js";', valid, ...lines].join(
      "\n",
    ),
  );
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--ignoreConfig", "site/typed.ts"];
  assert.equal(
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...options], { encoding: "utf8" }),
    "",
  );
});

test("an input among the options is refused", () => {
  assert.throws(() => many("adjust", [SYP], { wet: true }), { code: "unknown-key" });
  assert.throws(() => adjust(SYP, { span_ft: 9 }), { code: "unknown-key" });
  assert.throws(() => adjust(SYP, { defaults: { wet: true } }), { code: "unknown-key" });
  assert.equal([SYP].map(lookup)[0].values.fb.reference, 800);
});
