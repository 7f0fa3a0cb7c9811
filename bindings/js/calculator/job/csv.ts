/** One plain table under one row of headings. Any other layout is left to the command line. */

import { keyNames } from "latewood";
import Papa from "papaparse";
import { attempt } from "./run.js";
import { checkCount, FileError, NOTHING, type Schedule } from "./schedule.js";

interface Line {
  number: number;
  cells: string[];
}

/** Lines of criteria may stand above the headings. */
const SEARCHED_LINES = 20;
const MOST_COLUMNS = 100;

function keysIn({ cells }: Line): number {
  const isKey = (heading: string): boolean => {
    const names = attempt(() => keyNames([heading]));
    return Array.isArray(names) && names[0] !== null;
  };
  return cells.slice(0, MOST_COLUMNS).filter((cell) => /^\p{L}/u.test(cell) && isKey(cell)).length;
}

function split(text: string, delimiter: string) {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter });
  const lines = data
    .map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean));
  const counts = lines.slice(0, SEARCHED_LINES).map(keysIn);
  const keys = Math.max(0, ...counts);
  return { delimiter, lines, keys, top: counts.indexOf(keys), fault: errors[0] };
}

function checkLine(line: Line, headings: string[], delimiter: string): void {
  const { number, cells } = line;
  if (cells.length > headings.length || cells.some((cell, index) => cell && !headings[index])) {
    throw new FileError(
      `row ${number} has a cell with no heading. Name its column, or quote a cell that has a comma`,
    );
  }
  // Where commas do not divide cells, 1,200 and 1.200 may each be either of two numbers.
  const doubtful = delimiter !== "," && cells.find((cell) => /\d,\d|[1-9]\.\d{3}(?!\d)/.test(cell));
  if (doubtful) {
    throw new FileError(
      `the decimal mark of "${doubtful}" in row ${number} is in doubt. Save it as CSV with commas between cells, or run it on the command line`,
    );
  }
}

export function fromCsv(text: string): Schedule {
  const tables = [",", "\t", ";"].map((delimiter) => split(text, delimiter));
  const { delimiter, lines, keys, top, fault } = tables.reduce((best, each) =>
    each.keys > best.keys ? each : best,
  );
  const headings = lines[top]?.cells;
  if (!headings || keys < 2) {
    throw new FileError("no row has headings such as Mark, Size and Span. Add them above the members");
  }
  if (fault)
    throw new FileError(`row ${(fault.row ?? 0) + 1}: ${fault.message}. Correct its quotation marks`);
  const twice = headings.find((name, index) => name && headings.indexOf(name) < index);
  if (twice) throw new FileError(`two columns are headed "${twice}". Remove or rename one`);
  const rows = lines.slice(top + 1).filter(({ cells }) => cells.join() !== headings.join());
  checkCount(rows);
  const second = rows.find((line) => keysIn(line) >= 2);
  if (second) {
    throw new FileError(
      `row ${second.number} is a second row of headings. Put each table in a file of its own`,
    );
  }
  const members = rows.map((line) => {
    checkLine(line, headings, delimiter);
    const named = headings.map((name, index) => [name, line.cells[index] ?? ""]).filter(([name]) => name);
    return { entries: Object.fromEntries(named), columns: {} };
  });
  const notices = lines
    .slice(0, top)
    .map(
      ({ number, cells }) =>
        `Row ${number} is above the headings, and was not read: ${cells.filter(Boolean).join(", ")}`,
    );
  return { ...NOTHING, members, notices, hasHeadings: true };
}
