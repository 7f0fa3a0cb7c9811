import type { Span } from "latewood";
import type { VNode } from "preact";
import { PRODUCTS } from "../inputs/lumber.js";
import type { System } from "../inputs/units.js";
import { checkName, distance, quantity, sizeOf } from "./figures.js";
import { Table } from "./parts.js";

/** The longest piece of sawn lumber that published tables allow for. */
const STOCK_IN = 26 * 12;

/** The heading that a span stands under. */
type Axis = (span: Span) => string;

function isLong(span: Span): boolean {
  return !PRODUCTS.includes(span.member.species) && Math.round(span.span_in) > STOCK_IN;
}

function Cell({ span, system }: { span?: Span; system: System }): VNode {
  return (
    <td class="n">
      {span ? distance(span.span_in, system) : "–"}
      {span && isLong(span) && "*"}
      {span && (
        <small>
          {checkName(span.governs).toLowerCase().replace("live ", "").replace("deflection", "defl.")}
        </small>
      )}
    </td>
  );
}

export function SpanTable({ spans, system }: { spans: readonly Span[]; system: System }): VNode {
  const grade: Axis = ({ member }) => member.grade;
  const size: Axis = ({ member }) => sizeOf(member);
  const spacing: Axis = ({ spacing_in }) =>
    spacing_in === null ? "Span" : `${quantity(spacing_in, "in", system)} on center`;
  const byDepth = spans.toSorted(
    (a, b) => a.member.breadth_in - b.member.breadth_in || a.member.depth_in - b.member.depth_in,
  );
  const headings = (axis: Axis): string[] => [...new Set((axis === size ? byDepth : spans).map(axis))];
  // One grade may have many sizes, which then run down the page.
  const isOneGrade = headings(grade).length === 1;
  const [group, row, column] = isOneGrade ? [grade, size, spacing] : [spacing, grade, size];
  const columns = headings(column);
  const body = (title: string): VNode => {
    const rows = Map.groupBy(
      (isOneGrade ? byDepth : spans).filter((span) => group(span) === title),
      row,
    );
    return (
      <tbody key={title}>
        <tr class="group">
          <th scope="rowgroup" colSpan={columns.length + 1}>
            {title}
          </th>
        </tr>
        {[...rows].map(([name, cells]) => (
          <tr key={name}>
            <th scope="row" class={isOneGrade ? "" : "wraps"}>
              {name}
            </th>
            {columns.map((heading) => (
              <Cell key={heading} span={cells.find((span) => column(span) === heading)} system={system} />
            ))}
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
            <th>{isOneGrade ? "Size" : "Grade"}</th>
            {columns.map((heading) => (
              <th key={heading} class="n wraps">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        {headings(group).map(body)}
      </Table>
      <p class="faint">
        Under each span is the check that limits it.
        {spans.some(isLong) && " * Over 26 ft: confirm that the length is available."}
      </p>
    </section>
  );
}
