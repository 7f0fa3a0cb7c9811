import type { Adjusted, Explained, Factor, Value } from "latewood";
import type { VNode } from "preact";
import { words } from "../inputs/keys.js";
import type { System } from "../inputs/units.js";
import { count, symbolOf } from "./figures.js";
import { Table } from "./parts.js";

const VALUES: Record<string, string> = {
  fb_negative: "Fb−",
  fb_weak: "Fb weak",
  fc_perp: "Fc⊥",
  fc_perp_top: "Fc⊥ top",
  emin_strong: "Emin strong",
};
const ROWS = "fb fb_negative fb_weak ft fv fc_perp fc_perp_top fc e emin emin_strong".split(" ");
const GREEK: Record<string, string> = { phi: "φ", lambda: "λ" };
/** The order of the NDS's tables. */
const ORDER = "CD CM Ct CL CV CF Cfu Cvr Ci Cr CP CT Cb Cfrt KF phi lambda".split(" ");

function rowsOf(result: Adjusted): [name: string, value: Value][] {
  const rows = Object.entries(result.values).sort(([a], [b]) => ROWS.indexOf(a) - ROWS.indexOf(b));
  return rows.map(([name, value]) => [VALUES[name] ?? words(name), value]);
}

export function Values({ result, system }: { result: Adjusted; system: System }): VNode {
  const rows = rowsOf(result);
  const applied = [...new Set(rows.flatMap(([, value]) => Object.keys(value.factors) as Factor[]))];
  applied.sort((a, b) => ORDER.indexOf(a) - ORDER.indexOf(b));
  const isOne = (symbol: Factor): boolean =>
    rows.every(([, value]) => (value.factors[symbol] ?? 1) === 1 && !value.overridden?.includes(symbol));
  const [factors, ones] = [applied.filter((symbol) => !isOne(symbol)), applied.filter(isOne)];
  const cell = (value: Value, symbol: Factor): VNode => {
    const factor = value.factors[symbol];
    return (
      <td key={symbol} class={factor === undefined || factor === 1 ? "n faint" : "n"}>
        {factor?.toFixed(3) ?? "–"}
        {value.overridden?.includes(symbol) && "*"}
      </td>
    );
  };
  return (
    <>
      <Table name="Design values">
        <thead>
          <tr>
            <th>{symbolOf("psi", system)}</th>
            <th class="n">Reference</th>
            {factors.map((symbol) => (
              <th key={symbol} class="n">
                {GREEK[symbol] ?? symbol}
              </th>
            ))}
            <th class="n pinned">Adjusted</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, value]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td class="n">{count(value.reference, "psi", system)}</td>
              {factors.map((symbol) => cell(value, symbol))}
              <td class="n pinned">{count(value.adjusted, "psi", system)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      {ones.length > 0 && (
        <p class="faint">
          1.000 wherever they apply: {ones.map((symbol) => GREEK[symbol] ?? symbol).join(", ")}.
        </p>
      )}
      {rows.some(([, value]) => value.overridden?.length) && <p class="faint">* Your own value.</p>}
    </>
  );
}

/** Why each factor is what it is, once for all the values that share the reason. */
export function Reasons({ result }: { result: Adjusted }): VNode {
  const reasons = new Map<string, { factor: Explained; values: string[] }>();
  for (const [name, value] of rowsOf(result)) {
    for (const factor of Object.values(value.explain ?? {})) {
      const key = JSON.stringify([factor.symbol, factor.value, factor.reason]);
      reasons.set(key, { factor, values: [...(reasons.get(key)?.values ?? []), name] });
    }
  }
  const rank = ({ factor }: { factor: Explained }): number => ORDER.indexOf(factor.symbol);
  return (
    <section>
      <h3>Factors</h3>
      <Table name="Factors">
        <thead>
          <tr>
            <th>Factor</th>
            <th class="n">Value</th>
            <th>On</th>
            <th>Reason</th>
          </tr>
        </thead>
        <tbody>
          {[...reasons.values()]
            .sort((a, b) => rank(a) - rank(b))
            .map(({ factor, values }, index) => (
              <tr key={index}>
                <th scope="row">{GREEK[factor.symbol] ?? factor.symbol}</th>
                <td class="n">{factor.value.toFixed(3)}</td>
                <td class="wraps">{values.join(", ")}</td>
                <td class="wraps">
                  {factor.reason} <span class="faint">({factor.clause})</span>
                </td>
              </tr>
            ))}
        </tbody>
      </Table>
    </section>
  );
}
