import type { Check, Checked, Reaction } from "latewood";
import type { VNode } from "preact";
import { label, LOADS, words } from "../inputs/keys.js";
import type { System } from "../inputs/units.js";
import { checkName, count, distance, quantity, ratioOf, symbolOf } from "./figures.js";
import { Table } from "./parts.js";

/** The ratio at the end of a bar. */
const FULL_BAR = 1.25;

export function Bar({ ratio, pass }: { ratio: number | null; pass: boolean }): VNode {
  return (
    <span class={pass ? "bar pass" : "bar fail"} aria-hidden="true">
      <span style={{ width: `${Math.min((ratio ?? FULL_BAR) / FULL_BAR, 1) * 100}%` }} />
    </span>
  );
}

function place(check: Check, system: System): string {
  const position = check.position_in === undefined ? "" : `at ${distance(check.position_in, system)}`;
  return [check.combination, check.pattern, position].filter(Boolean).join(", ");
}

export function Checks({ result, system }: { result: Checked; system: System }): VNode {
  return (
    <section>
      <h3>Checks</h3>
      <Table name="Checks">
        <thead>
          <tr>
            <th>Check</th>
            <th class="n">Demand</th>
            <th class="n">Capacity</th>
            <th class="n">Ratio</th>
          </tr>
        </thead>
        <tbody>
          {result.checks.map((check, index) => (
            <tr key={index} class={check.name === result.governs ? "governs" : ""}>
              <th scope="row" class="wraps">
                {checkName(check.name)}
                <small>
                  {check.reason ?? [`NDS ${check.clause}`, place(check, system)].filter(Boolean).join("; ")}
                </small>
              </th>
              <td class="n">{quantity(check.demand, check.unit, system)}</td>
              <td class="n">{quantity(check.capacity, check.unit, system)}</td>
              <td class="n ratio">
                <Bar {...check} />
                {check.pass ? <span>{ratioOf(check)}</span> : <b class="fail">{ratioOf(check)} FAIL</b>}
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {result.fire && (
        <p>
          After the fire the section is {count(result.fire.breadth_in, "in", system)} ×{" "}
          {quantity(result.fire.depth_in, "in", system)}, with an effective char depth of{" "}
          {quantity(result.fire.effective_char_depth_in, "in", system)}.
        </p>
      )}
    </section>
  );
}

function share(reaction: Reaction, load: string, system: System): string {
  const ends = [reaction.by_load_least_lb[load], reaction.by_load_greatest_lb[load]];
  const shown = ends.map((force) => (force === undefined ? "–" : count(force, "lb", system)));
  return [...new Set(shown)].join(" to ");
}

export function Reactions({ result, system }: { result: Checked; system: System }): VNode | null {
  const { reactions = [], bearing_length_needed_in: bearing, self_weight_lb_per_in: weight } = result;
  if (!reactions.length) return null;
  const loads = LOADS.filter((load) => reactions.some((reaction) => reaction.by_load_lb[load] !== undefined));
  const more = (
    key: string,
    title: string,
    unit: string,
    byLoad?: Record<string, number>,
  ): VNode | undefined =>
    byLoad && (
      <tr key={key}>
        <th scope="row">
          {title} ({symbolOf(unit, system)})
        </th>
        {loads.map((load) => (
          <td key={load} class="n">
            {count(byLoad[load] ?? null, unit, system)}
          </td>
        ))}
        <td colSpan={2} />
      </tr>
    );
  const rows = reactions.flatMap((reaction, index) => [
    <tr key={index}>
      <th scope="row">
        {words(reaction.support)}
        {reaction.support === "interior" && `, at ${distance(reaction.position_in ?? 0, system)}`}
      </th>
      {loads.map((load) => (
        <td key={load} class="n">
          {share(reaction, load, system)}
        </td>
      ))}
      <td class="n" title={reaction.greatest_combination}>
        {count(reaction.greatest_lb, "lb", system)}
      </td>
      <td class="n" title={reaction.least_combination}>
        {count(reaction.least_lb, "lb", system)}
        {reaction.uplift && <b class="fail"> uplift</b>}
      </td>
    </tr>,
    more(`moment ${index}`, "Moment", "lb-in", reaction.by_load_moment_lb_in),
    more(`horizontal ${index}`, "Horizontal", "lb", reaction.by_load_horizontal_lb),
  ]);
  return (
    <section>
      <h3>Reactions ({symbolOf("lb", system)})</h3>
      <Table name="Reactions">
        <thead>
          <tr>
            <th>Support</th>
            {loads.map((load) => (
              <th key={load} class="n">
                {label(load)}
              </th>
            ))}
            <th class="n">Max</th>
            <th class="n">Min</th>
          </tr>
        </thead>
        <tbody>{rows}</tbody>
      </Table>
      <p class="faint">
        Max and min are of the load combinations.
        {!!weight && ` Dead load includes self-weight of ${quantity(weight, "lb/in", system)}.`}
        {!!bearing && ` Bearing length needed: ${quantity(bearing, "in", system)}.`}
      </p>
    </section>
  );
}
