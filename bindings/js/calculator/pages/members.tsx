/** The job's list of members, and the page that is chosen from it. */

import { sheet } from "latewood";
import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";
import { focusSoon } from "../form/context.js";
import { markOf, nameOf, type Member } from "../job/job.js";
import { checked, checkedAll } from "../job/run.js";
import { ratioOf, sizeOf } from "../results/figures.js";
import { usePaper } from "../results/sheet.js";
import { MemberPage } from "./member.js";
import type { Place, Session } from "./session.js";
import { Start } from "./start.js";
import { Summary } from "./summary.js";

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

/** One stop for the Tab key, however long the job. Arrow keys move within it. */
function List({ session, place }: { session: Session; place: Place }): VNode {
  const { job } = session;
  const places: Place[] = ["summary", ...job.members.keys(), "add"];
  const step = (event: KeyboardEvent): void => {
    const by = STEPS[event.key];
    if (!by || event.altKey || event.metaKey) return;
    event.preventDefault();
    const to = places[Math.min(Math.max(places.indexOf(place) + by, 0), places.length - 1)];
    session.go({ place: to });
    focusSoon(`#tab-${to}`);
  };
  useEffect(
    () => document.getElementById(`tab-${place}`)?.scrollIntoView({ block: "nearest", inline: "nearest" }),
    [place],
  );
  const tab = (to: Place, children: ComponentChildren): VNode => (
    <button
      key={to}
      id={`tab-${to}`}
      type="button"
      role="tab"
      aria-selected={to === place}
      tabindex={to === place ? 0 : -1}
      onClick={() => session.go({ place: to })}
    >
      {children}
    </button>
  );
  const entry = (member: Member, index: number): VNode => {
    const outcome = checked(job, member);
    const look = outcome.error ? "refused" : outcome.pass ? "pass" : "fail";
    return tab(
      index,
      <>
        <b>{markOf(member, index)}</b>{" "}
        <span class={`badge ${look}`}>
          {outcome.error ? "Not run" : outcome.pass ? ratioOf(outcome) : "FAIL"}
        </span>{" "}
        <small>{outcome.error ? member.inputs.size : sizeOf(outcome.member)}</small>
      </>,
    );
  };
  return (
    <div class="members" role="tablist" aria-label="Members" onKeyDown={step}>
      {tab(
        "summary",
        <>
          <b>{nameOf(job)}</b> <small>Summary and settings</small>
        </>,
      )}
      {job.members.map(entry)}
      {tab("add", <b>+ Add member</b>)}
    </div>
  );
}

export function Members({ session }: { session: Session }): VNode {
  const { id, job, revision } = session;
  const member = typeof session.place === "number" ? job.members[session.place] : undefined;
  const place = member || typeof session.place === "string" ? session.place : "summary";
  usePaper(
    () => (job.members.length ? sheet(checkedAll(job), job.title) : undefined),
    "The job has no members.",
  );
  return (
    <div class="job">
      <List session={session} place={place} />
      <div key={`${id} ${place} ${revision}`} role="tabpanel" aria-labelledby={`tab-${place}`}>
        {place === "summary" && <Summary session={session} />}
        {place === "add" && <Start session={session} />}
        {member && <MemberPage session={session} index={place as number} member={member} />}
      </div>
    </div>
  );
}
