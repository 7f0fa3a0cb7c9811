/** The two views that stand apart from the job's members: adjusted values, and a span table. */

import { adjust, sheet, span, type Refused, type Span } from "latewood";
import type { ComponentChildren, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { FormContext, type Form } from "../form/context.js";
import { Fields } from "../form/field.js";
import { Lumber, LUMBER } from "../form/lumber.js";
import { More } from "../form/more.js";
import { changed, without, type Inputs } from "../inputs/keys.js";
import { PRODUCTS } from "../inputs/lumber.js";
import { systemOf } from "../inputs/units.js";
import type { Job } from "../job/job.js";
import { attempt, library } from "../job/run.js";
import { recall, remember } from "../job/storage.js";
import { Heading, Notes, NotRun, Verdict } from "../results/parts.js";
import { quantity } from "../results/figures.js";
import { usePaper } from "../results/sheet.js";
import { SpanTable } from "../results/spans.js";
import { Reasons, Values } from "../results/values.js";

const SPECIES = "Douglas Fir-Larch";
const SPAN_DEFAULTS: Inputs = { deflection_total: "none", self_weight: "no" };
const NOT_RUN = "Not run: an input is in error.";

function useTool(name: string, example: Inputs, job: Job): Form {
  const [inputs, setInputs] = useState(() => recall(name) ?? example);
  const change = (changes: Inputs): void => {
    remember(name, changed(inputs, changes));
    setInputs(changed(inputs, changes));
  };
  return {
    inputs,
    change,
    implied: {},
    system: systemOf(inputs.units),
    catalog: library(job.tables).catalog,
  };
}

interface ToolProps {
  form: Form;
  command: "adjust" | "span";
  groups: Record<string, string[]>;
  verdict: VNode;
  children: ComponentChildren;
}

function Tool({ form, command, groups, verdict, children }: ToolProps): VNode {
  return (
    <div class="bench">
      {verdict}
      <form class="inputs" aria-label="Inputs" onSubmit={(event) => event.preventDefault()}>
        <FormContext.Provider value={form}>
          <fieldset>
            <legend>Member</legend>
            <Lumber optional={command === "span"} />
          </fieldset>
          {Object.entries(groups).map(([title, names]) => (
            <fieldset key={title}>
              <legend>{title}</legend>
              <Fields names={names} />
            </fieldset>
          ))}
          <More shown={[...LUMBER, ...Object.values(groups).flat()]} commands={[command]} />
        </FormContext.Provider>
      </form>
      <section id="results" aria-label="Results" tabindex={-1}>
        {children}
      </section>
    </div>
  );
}

export function AdjustedValues({ job }: { job: Job }): VNode {
  const form = useTool("values", { species: SPECIES, grade: "No.2", size: "2x10" }, job);
  const { inputs, system } = form;
  const { materials } = library(job.tables);
  const result = useMemo(
    () => attempt(() => adjust({ ...inputs, explain: true }, { materials })),
    [inputs, materials],
  );
  usePaper(() => (result.error ? undefined : sheet([result], job.title)), NOT_RUN);
  const groups = {
    Conditions: ["method", "duration", "temperature", "wet", "incised", "repetitive", "flat"],
    "Stability and bearing": ["unbraced_length", "column_length", "bearing_length", "bearing_end_distance"],
    ...(PRODUCTS.includes(inputs.species ?? "") && { "Length, for the volume factor": ["span"] }),
  };
  const verdict = result.error ? (
    <NotRun fault={result.error} />
  ) : (
    <Verdict look="" word={`Fb′ ${quantity(result.values.fb.adjusted, "psi", system)}`}>
      Fv′ {quantity(result.values.fv.adjusted, "psi", system)}; E′{" "}
      {quantity(result.values.e.adjusted, "psi", system)}
    </Verdict>
  );
  return (
    <Tool form={{ ...form, fault: result.error }} command="adjust" groups={groups} verdict={verdict}>
      {!result.error && (
        <>
          <Heading {...result} system={system} />
          <Notes title="Warnings" items={result.warnings} />
          <section>
            <Values result={result} system={system} />
          </section>
          <Reasons result={result} />
          <Notes title="Assumptions" items={result.assumptions} />
        </>
      )}
    </Tool>
  );
}

function isRefused(result: Span | Span[] | Refused): result is Refused {
  return !Array.isArray(result) && !!result.error;
}

/** What a span takes where the form is silent. */
function impliedBy(first?: Span): Inputs {
  const repetitive = (first?.spacing_in ?? Infinity) <= 24 ? "yes" : "no";
  return { ...SPAN_DEFAULTS, repetitive, ...first?.preset?.inputs };
}

export function Spans({ job }: { job: Job }): VNode {
  const form = useTool("spans", { species: SPECIES, dead: "10psf", live: "40psf" }, job);
  const { materials } = library(job.tables);
  const result = useMemo(() => attempt(() => span(form.inputs, { materials })), [form.inputs, materials]);
  const [fault, spans] = isRefused(result) ? [result.error, []] : [undefined, [result].flat()];
  usePaper(() => (fault ? undefined : sheet([result], job.title)), NOT_RUN);
  const groups = {
    "Uniform loads": ["dead", "live", "snow", "roof_live"],
    Conditions: ["preset", "spacing", "roof_slope", "deflection_live", "deflection_total", "wet", "incised"],
  };
  const notes = (kind: "warnings" | "not_checked" | "assumptions"): string[] => [
    ...new Set(spans.flatMap((each) => each[kind])),
  ];
  const verdict = fault ? (
    <NotRun fault={fault} />
  ) : (
    <Verdict look="" word="Longest spans">
      {spans[0]?.member.species}
    </Verdict>
  );
  const impliedWithout = (name: string): string | undefined => {
    const other = attempt(() => span(without(form.inputs, name), { materials }));
    return impliedBy(isRefused(other) ? undefined : [other].flat()[0])[name];
  };
  const implied = impliedBy(spans[0]);
  return (
    <Tool form={{ ...form, fault, implied, impliedWithout }} command="span" groups={groups} verdict={verdict}>
      {!fault && <SpanTable spans={spans} system={form.system} />}
      <Notes title="Warnings" items={notes("warnings")} />
      <Notes title="Not checked" items={notes("not_checked")} />
      <Notes title="Assumptions" items={notes("assumptions")} />
    </Tool>
  );
}
