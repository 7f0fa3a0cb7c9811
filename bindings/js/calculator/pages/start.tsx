import type { VNode } from "preact";
import { focusSoon } from "../form/context.js";
import { KINDS, type Kind } from "../inputs/kinds.js";
import { newMember, spliced } from "../job/job.js";
import { library } from "../job/run.js";
import type { Session } from "./session.js";
import { OtherJobs } from "./summary.js";

export function Start({ session }: { session: Session }): VNode {
  const { job } = session;
  const add = (kind: Kind): void => {
    const end = job.members.length;
    session.edit(spliced(job, end, 0, newMember(job, kind, library(job.tables).catalog)), end);
    focusSoon("#key-id");
  };
  return (
    <div class="page">
      <h2>What kind of member?</h2>
      <p class="faint">Each starts from an example. Replace its span and loads with your own.</p>
      <div class="kinds">
        {KINDS.map((kind) => (
          <button key={kind.title} type="button" onClick={() => add(kind)}>
            <svg viewBox="0 0 96 48" aria-hidden="true">
              <path d={kind.drawing} />
            </svg>
            <b>{kind.title}</b> <small>{kind.about}</small>
          </button>
        ))}
      </div>
      {!job.members.length && <OtherJobs session={session} />}
    </div>
  );
}
