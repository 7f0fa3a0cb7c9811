/** Changes that the user can take with one press: the fixes for a failure, and the sizes that pass. */

import type { Checked, Fix, Option } from "latewood";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Prose } from "../form/prose.js";
import { without, type Inputs } from "../inputs/keys.js";
import { kindOf } from "../inputs/kinds.js";
import type { System } from "../inputs/units.js";
import type { Job, Member } from "../job/job.js";
import { tidied } from "../job/open.js";
import { reasonOf, run, type Outcome } from "../job/run.js";
import { calloutOf, checkName, quantity, ratioOf, sizeOf } from "./figures.js";

export type Apply = (change: Inputs, description: string) => void;

const MOST_SIZES = 6;
/** The pause in typing after which sizes are searched. */
const PAUSE_MS = 120;

export function Fixes({ fixes, apply }: { fixes: readonly Fix[]; apply: Apply }): VNode {
  return (
    <section id="fixes">
      <h3>Changes that pass</h3>
      <div class="choices">
        {fixes.map(({ change, description, ratio }) => (
          <button key={description} type="button" onClick={() => apply(change, description)}>
            <b>{description}</b> <small>Ratio {ratioOf({ ratio })}</small>
          </button>
        ))}
      </div>
      {!fixes.length && <p>No single change was found to pass. Try a shorter span or a stronger product.</p>}
    </section>
  );
}

interface SizesProps {
  job: Job;
  member: Member;
  result: Checked;
  system: System;
  apply: Apply;
}

interface Found {
  of: Checked;
  sizing: Outcome<"size">;
  /** The lightest of each other product that has one. */
  others: Option[];
}

function search(job: Job, member: Member, of: Checked): Found {
  const inputs = without(tidied(job, member).inputs, "plies", "breadth", "depth");
  const products = kindOf(inputs, job.defaults).products ?? [];
  const others = products
    .filter(({ species }) => species !== of.member.species)
    .map((product) =>
      run("size", job, { ...member, inputs: { ...without(inputs, "size", "candidates"), ...product } }),
    )
    .flatMap((sizing) => (sizing.error ? [] : sizing.options.slice(0, 1)));
  return { of, sizing: run("size", job, { ...member, inputs }), others };
}

export function Sizes({ job, member, result, system, apply }: SizesProps): VNode {
  const [found, setFound] = useState<Found>();
  useEffect(() => {
    const timer = setTimeout(() => setFound(search(job, member, result)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [result]);
  const isStale = found?.of !== result;
  const choice = (option: Option): VNode => {
    const { species, grade, size, plies } = option.member;
    const isSameLumber = species === result.member.species && grade === result.member.grade;
    const name = isSameLumber ? sizeOf(option.member) : calloutOf(option.member);
    const count = plies > 1 || job.defaults.plies ? String(plies) : "";
    const change = { species, grade, size, plies: count, breadth: "", depth: "" };
    return (
      <button
        key={name}
        type="button"
        disabled={isStale}
        aria-current={calloutOf(option.member) === calloutOf(result.member)}
        onClick={() => apply(isSameLumber ? without(change, "species", "grade") : change, name)}
      >
        <b>{name}</b>{" "}
        <small>
          {ratioOf(option)} {checkName(option.governs).toLowerCase()}
        </small>{" "}
        <small>{quantity(option.self_weight_lb_per_in, "lb/in", system)}</small>
      </button>
    );
  };
  const sizing = found?.sizing;
  return (
    <section id="sizes" aria-busy={isStale}>
      <h3>Lightest sizes that pass</h3>
      {sizing?.error && (
        <p>
          No other size was tried: <Prose text={reasonOf(sizing.error)} />
        </p>
      )}
      {sizing && !sizing.error && !sizing.options.length && <p>None of the sizes tried passes.</p>}
      <div class="choices">{sizing && !sizing.error && sizing.options.slice(0, MOST_SIZES).map(choice)}</div>
      {!!found?.others.length && (
        <>
          <h3>In other products</h3>
          <div id="products" class="choices">
            {found.others.map(choice)}
          </div>
        </>
      )}
    </section>
  );
}
