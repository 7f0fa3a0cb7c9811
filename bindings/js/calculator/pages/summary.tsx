/** The job as a whole: its members' verdicts, its title block, and what they share. */

import { InputError } from "latewood";
import type { VNode } from "preact";
import { focusSoon, FormContext, type Form } from "../form/context.js";
import { Remove, TextBox } from "../form/controls.js";
import { Fields } from "../form/field.js";
import { More } from "../form/more.js";
import { changed, without, words } from "../inputs/keys.js";
import { systemOf } from "../inputs/units.js";
import { FileError } from "../job/schedule.js";
import { EMPTY, markOf, nameOf, type Member } from "../job/job.js";
import { readFile } from "../job/open.js";
import { checked, library, reasonOf } from "../job/run.js";
import { loadJobs } from "../job/storage.js";
import { Bar } from "../results/checks.js";
import { calloutOf, checkName, ratioOf } from "../results/figures.js";
import { Table } from "../results/parts.js";
import { FileButton } from "./file.js";
import type { Session } from "./session.js";

const SETTINGS = ["method", "asce7", "edition", "units"];

function Members({ session }: { session: Session }): VNode {
  const { job } = session;
  const outcomes = job.members.map((member) => checked(job, member));
  const refused = outcomes.filter((outcome) => outcome.error).length;
  const passed = outcomes.filter((outcome) => !outcome.error && outcome.pass).length;
  const open = (place: number): void => {
    session.go({ place });
    focusSoon("#key-id");
  };
  const row = (member: Member, index: number): VNode => {
    const outcome = checked(job, member);
    return (
      <tr key={index}>
        <th scope="row" class="wraps">
          <button type="button" class="link" onClick={() => open(index)}>
            {markOf(member, index)}
          </button>
        </th>
        {outcome.error ? (
          <td colSpan={2} class="wraps">
            <b class="refused">Not run.</b> {reasonOf(outcome.error)}
          </td>
        ) : (
          <>
            <td class="wraps">
              {calloutOf(outcome.member)}
              <small>
                {checkName(outcome.governs)} governs
                {outcome.warnings.length > 0 && <b class="refused">; has warnings</b>}
              </small>
            </td>
            <td class="n ratio">
              <Bar {...outcome} />
              <b class={outcome.pass ? "pass" : "fail"}>
                {ratioOf(outcome)} {outcome.pass ? "PASS" : "FAIL"}
              </b>
            </td>
          </>
        )}
      </tr>
    );
  };
  return (
    <section>
      <h2>{nameOf(job)}</h2>
      <p id="tally">
        {passed} pass, {outcomes.length - passed - refused} fail, {refused} not run.
      </p>
      <Table name="Members">
        <thead>
          <tr>
            <th>Mark</th>
            <th>Member</th>
            <th class="n">Result</th>
          </tr>
        </thead>
        <tbody>{job.members.map(row)}</tbody>
      </Table>
    </section>
  );
}

function OwnTables({ session }: { session: Session }): VNode {
  const { job } = session;
  const add = async (file: File): Promise<void> => {
    try {
      const tables = { ...job.tables, [file.name]: new TextDecoder().decode(await readFile(file)) };
      library(tables);
      session.act(`Added ${file.name}.`, { ...job, tables });
    } catch (error) {
      if (!(error instanceof InputError || error instanceof FileError)) throw error;
      session.tell({ text: `${file.name} was not added: ${error.message}`, isError: true });
    }
  };
  const remove = (name: string): void =>
    session.act(`Removed ${name}.`, { ...job, tables: without(job.tables, name) });
  return (
    <fieldset class="rows">
      <legend>Your own design values</legend>
      {Object.keys(job.tables).map((name) => (
        <div key={name} class="named row">
          {name} <Remove what={name} next="#undo" remove={() => remove(name)} />
        </div>
      ))}
      <FileButton id="add-table" accept=".toml" take={add}>
        Add a table
      </FileButton>
      <small>A TOML file of species or products that are not built in.</small>
    </fieldset>
  );
}

export function OtherJobs({ session }: { session: Session }): VNode | null {
  const others = loadJobs().filter(({ id }) => id !== session.id);
  if (!others.length) return null;
  return (
    <section id="jobs">
      <h3>Other jobs in this browser</h3>
      <ul>
        {others.map(({ id, job, time }) => (
          <li key={id}>
            <button
              type="button"
              class="link"
              onClick={() => {
                session.load(job, { id });
                focusSoon("main");
              }}
            >
              {nameOf(job)}
            </button>{" "}
            <span class="faint">
              {job.members.length} {job.members.length === 1 ? "member" : "members"},{" "}
              {new Date(time).toLocaleDateString()}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Summary({ session }: { session: Session }): VNode {
  const { job } = session;
  const faults = job.members.map((member) => checked(job, member).error);
  const form: Form = {
    inputs: job.defaults,
    implied: {},
    change: (changes) => session.edit({ ...job, defaults: changed(job.defaults, changes) }),
    fault: faults.find((fault) => fault && reasonOf(fault).startsWith("defaults")),
    system: systemOf(job.defaults.units),
    catalog: library(job.tables).catalog,
  };
  const remove = (): void => {
    session.act(`Deleted ${nameOf(job)} from this browser.`, EMPTY, "add");
    focusSoon("#undo");
  };
  const titleField = (name: string): VNode => (
    <div key={name} class={name === "project" ? "field wide" : "field"}>
      <label for={`title-${name}`}>{words(name)}</label>
      <TextBox
        id={`title-${name}`}
        value={job.title[name] ?? ""}
        set={(text) => session.edit({ ...job, title: changed(job.title, { [name]: text }) })}
      />
    </div>
  );
  return (
    <div class="bench summary">
      <div id="results">
        <Members session={session} />
        <OtherJobs session={session} />
      </div>
      <form class="inputs" aria-label="Job" onSubmit={(event) => event.preventDefault()}>
        <fieldset>
          <legend>Title block</legend>
          <div class="grid">{["project", "engineer", "date"].map(titleField)}</div>
        </fieldset>
        <fieldset>
          <legend>Defaults for every member</legend>
          <FormContext.Provider value={form}>
            <Fields names={SETTINGS} />
            <More shown={SETTINGS} commands={["check"]} unsuited={["id"]} />
          </FormContext.Provider>
        </fieldset>
        <OwnTables session={session} />
        <div class="actions">
          <button type="button" onClick={remove}>
            Delete job
          </button>
        </div>
      </form>
    </div>
  );
}
