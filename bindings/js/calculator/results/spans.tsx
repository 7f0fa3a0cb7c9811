import type { Span } from "latewood";
import type { VNode } from "preact";
import type { System } from "../inputs/units.js";
import { checkName, distance, quantity, sizeOf } from "./figures.js";
import { Table } from "./parts.js";

/** The longest piece of sawn lumber that published tables allow for. */
const STOCK_IN = 26 * 12;

function distinct<T>(items: T[]): T[] {
  return [...new Set(items)];
}

export function SpanTable({ spans, system }: { spans: readonly Span[]; system: System }): VNode {
  const byDepth = spans.toSorted(
    (a, b) => a.member.breadth_in - b.member.breadth_in || a.member.depth_in - b.member.depth_in,
  );
  const sizes = distinct(byDepth.map(({ member }) => sizeOf(member)));
  const isLong = (span: Span): boolean => Math.round(span.span_in) > STOCK_IN;
  const cell = (row: Span[], size: string): VNode => {
    const span = row.find(({ member }) => sizeOf(member) === size);
    return (
      <td key={size} class="n">
        {span ? distance(span.span_in, system) : "–"}
        {span && isLong(span) && "*"}
        {span && <small>{checkName(span.governs).toLowerCase().replace("live ", "")}</small>}
      </td>
    );
  };
  const group = (spacing: number | null): VNode => {
    const rows = spans.filter((span) => span.spacing_in === spacing);
    const grades = distinct(rows.map(({ member }) => member.grade));
    return (
      <tbody key={spacing}>
        {spacing !== null && (
          <tr class="group">
            <th scope="rowgroup" colSpan={sizes.length + 1}>
              {quantity(spacing, "in", system)} on center
            </th>
          </tr>
        )}
        {grades.map((grade) => (
          <tr key={grade}>
            <th scope="row" class="wraps">
              {grade}
            </th>
            {sizes.map((size) =>
              cell(
                rows.filter(({ member }) => member.grade === grade),
                size,
              ),
            )}
          </tr>
        ))}
      </tbody>
    );
  };
  return (
    <section>
      <Table name="Spans">
        <thead>
          <tr>
            <th>Grade</th>
            {sizes.map((size) => (
              <th key={size} class="n">
                {size}
              </th>
            ))}
          </tr>
        </thead>
        {distinct(spans.map((span) => span.spacing_in)).map(group)}
      </Table>
      <p class="faint">
        Under each span is the check that limits it.
        {system === "us" && " Spans are to the nearest inch, as in published tables."}
        {spans.some(isLong) && " * Over 26 ft: confirm that the length is available."}
      </p>
    </section>
  );
}
