/** One member of the job: its form beside its results. */

import { sheet, type Checked } from "latewood";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { focusSoon, FormContext, type Form } from "../form/context.js";
import { MemberForm } from "../form/member.js";
import { Prose } from "../form/prose.js";
import { changed, without, type Inputs } from "../inputs/keys.js";
import { systemOf, type System } from "../inputs/units.js";
import { copyOf, markOf, spliced, type Job, type Member } from "../job/job.js";
import { linkTo } from "../job/link.js";
import { tidied } from "../job/open.js";
import { checked, library, run, type Outcome } from "../job/run.js";
import { Checks, Reactions } from "../results/checks.js";
import { Fixes, Sizes, type Apply } from "../results/choices.js";
import { checkName, ratioOf } from "../results/figures.js";
import { Heading, Notes, NotRun, Verdict } from "../results/parts.js";
import { Drawings, Pages, printSheet } from "../results/sheet.js";
import { Values } from "../results/values.js";
import type { Session } from "./session.js";

function presetInputs(outcome: Outcome<"check">): Inputs | undefined {
  return outcome.error ? undefined : (outcome.preset?.inputs ?? {});
}

function Judgment({ result }: { result: Checked }): VNode {
  const under = result.combination ? ` under ${result.combination}` : "";
  const name = checkName(result.governs);
  return (
    <Verdict look={result.pass ? "pass" : "fail"} word={result.pass ? "PASS" : "FAIL"}>
      {result.ratio === null ? (
        `${name}: ${result.reason}`
      ) : (
        <>
          <b>{ratioOf(result)}</b> {name} governs{under}
        </>
      )}
    </Verdict>
  );
}

interface ResultsProps {
  job: Job;
  member: Member;
  result: Checked;
  system: System;
  apply: Apply;
}

function Results(props: ResultsProps): VNode {
  const { job, member, result, system, apply } = props;
  const html = useMemo(() => sheet([result], job.title), [result, job.title]);
  // A member of a schedule has its fixes only with `explain`.
  const failure = useMemo(() => {
    if (result.pass) return undefined;
    return run("check", job, { ...member, inputs: { ...tidied(job, member).inputs, explain: "yes" } });
  }, [result]);
  const advice = failure?.error ? undefined : failure;
  return (
    <>
      <Heading {...result} system={system} />
      {advice?.hint && (
        <p class="hint">
          <Prose text={advice.hint} />
        </p>
      )}
      {advice && <Fixes fixes={advice.fixes ?? []} apply={apply} />}
      <Notes title="Warnings" items={result.warnings} />
      <Checks result={result} system={system} />
      <Drawings html={html} />
      <Sizes {...props} />
      <Reactions result={result} system={system} />
      <section>
        <h3>Design values{result.values_combination && ` under ${result.values_combination}`}</h3>
        <Values result={result} system={system} />
      </section>
      <Notes title="Not checked" items={result.not_checked} />
      <Notes title="Assumptions" items={result.assumptions} />
      <Pages html={html} />
    </>
  );
}

function Actions({ session, index, member }: { session: Session; index: number; member: Member }): VNode {
  const { job } = session;
  const mark = markOf(member, index);
  const duplicate = (): void => {
    session.act(`Copied ${mark}.`, spliced(job, index + 1, 0, copyOf(job, member)), index + 1);
    focusSoon("#key-id");
  };
  const remove = (): void => {
    session.act(
      `Deleted ${mark}.`,
      spliced(job, index, 1),
      job.members.length > 1 ? Math.max(index - 1, 0) : "add",
    );
    focusSoon("#undo");
  };
  const share = async (): Promise<void> => {
    const link = linkTo(job, member);
    try {
      await navigator.clipboard.writeText(link);
      session.tell({ text: `Copied a link to ${mark}.` });
    } catch {
      session.tell({ text: `Copy this link to ${mark}:`, details: [link] });
    }
  };
  const outcome = checked(job, member);
  return (
    <div class="actions" role="group" aria-label="This member">
      <button type="button" onClick={duplicate}>
        Duplicate
      </button>
      <button type="button" onClick={remove}>
        Delete
      </button>
      <button type="button" onClick={share} disabled={Object.keys(job.tables).length > 0}>
        Copy link
      </button>
      <button
        type="button"
        disabled={!!outcome.error}
        onClick={() => printSheet(() => sheet([outcome], job.title))}
      >
        Print member
      </button>
    </div>
  );
}

export function MemberPage({
  session,
  index,
  member,
}: {
  session: Session;
  index: number;
  member: Member;
}): VNode {
  const { job } = session;
  const outcome = checked(job, member);
  // While an input is in error, the form goes on showing what the preset last set.
  const preset = useRef<Inputs>({});
  preset.current = presetInputs(outcome) ?? preset.current;
  const withInputs = (inputs: Inputs): Job => spliced(job, index, 1, { ...member, inputs });
  const form: Form = {
    inputs: member.inputs,
    implied: { ...preset.current, ...job.defaults },
    impliedWithout: (name) =>
      job.defaults[name] ??
      presetInputs(run("check", job, { ...member, inputs: without(member.inputs, name) }))?.[name],
    change: (changes) => session.edit(withInputs(changed(member.inputs, changes))),
    fault: outcome.error,
    system: systemOf(member.inputs.units ?? job.defaults.units),
    catalog: library(job.tables).catalog,
  };
  const drop = (column: string): void =>
    session.act(
      `Removed ${column}.`,
      spliced(job, index, 1, { ...member, columns: without(member.columns, column) }),
    );
  const apply: Apply = (change, description) => {
    session.act(
      `Changed ${markOf(member, index)}: ${description}.`,
      withInputs(changed(tidied(job, member).inputs, change)),
    );
    focusSoon("#verdict");
  };
  return (
    <div class="bench">
      {outcome.error ? <NotRun fault={outcome.error} /> : <Judgment result={outcome} />}
      <div class="inputs">
        <FormContext.Provider value={form}>
          <MemberForm columns={member.columns} drop={drop} />
        </FormContext.Provider>
        <Actions session={session} index={index} member={member} />
      </div>
      <section id="results" aria-label="Results" tabindex={-1}>
        {!outcome.error && (
          <Results job={job} member={member} result={outcome} system={form.system} apply={apply} />
        )}
      </section>
    </div>
  );
}
