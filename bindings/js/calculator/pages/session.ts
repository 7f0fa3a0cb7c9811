/** The state of the page: the job in hand, the place in it, and the last thing that the user was told. */

import { useEffect, useState } from "preact/hooks";
import type { Inputs } from "../inputs/keys.js";
import { EMPTY, type Job } from "../job/job.js";
import { readLink } from "../job/link.js";
import { loadJob, newId, recall, remember, storeJob, watchJob } from "../job/storage.js";

export type View = "members" | "values" | "spans";

/** A member's index, the job's summary, or the choice of a new member's kind. */
export type Place = number | "summary" | "add";

export interface Message {
  text: string;
  details?: readonly string[];
  isError?: boolean;
  /** The state to go back to. */
  undo?: State;
}

interface State {
  id: string;
  job: Job;
  view: View;
  place: Place;
  message?: Message;
  /** Counts the times that a member was replaced other than through its form. */
  revision: number;
}

export interface Session extends State {
  /** False while the browser refuses to keep the job. */
  isKept: boolean;
  go: (to: { view?: View; place?: Place }) => void;
  /** An edit in a form. */
  edit: (job: Job, place?: Place) => void;
  /** A change that the user is told of, and can undo. */
  act: (text: string, job: Job, place?: Place) => void;
  /** Takes up another job. The one in hand stays in storage. */
  load: (job: Job, options?: { id?: string; message?: Message }) => void;
  tell: (message?: Message) => void;
  restore: (state: State) => void;
}

function firstPlace(job: Job): Place {
  return job.members.length > 1 ? "summary" : job.members.length ? 0 : "add";
}

function lastState(): State {
  const { id = newId(), view, place }: Inputs = recall("place") ?? {};
  const job = loadJob(id)?.job ?? EMPTY;
  return {
    id,
    job,
    view: view === "values" || view === "spans" ? view : "members",
    place:
      place === "summary" || place === "add"
        ? place
        : job.members[Number(place)]
          ? Number(place)
          : firstPlace(job),
    revision: 0,
  };
}

/** A link opens as a job of its own, so that no other job's defaults apply to it. */
function firstState(): State {
  const last = lastState();
  try {
    const linked = readLink(location.search);
    if (!linked) return last;
    history.replaceState(null, "", location.pathname);
    if ("job" in linked) return { ...last, id: newId(), job: linked.job, view: "members", place: 0 };
    remember("values", linked.values);
    return { ...last, view: "values" };
  } catch (error) {
    const text = `The link was not opened: ${error instanceof Error ? error.message : error}`;
    return { ...last, place: "add", message: { text, isError: true } };
  }
}

function keepPlace({ id, view, place }: State): void {
  remember("place", { id, view, place: String(place) });
}

export function useSession(): Session {
  const [state, setState] = useState(firstState);
  const [isKept, setKept] = useState(() => !!loadJob(state.id) || storeJob(state.id, state.job));
  const set = (changes: Partial<State>): void => {
    const next = { ...state, ...changes };
    if (changes.job) setKept(storeJob(next.id, next.job));
    keepPlace(next);
    setState(next);
  };
  const revision = state.revision + 1;
  useEffect(() => {
    keepPlace(state);
    return watchJob(state.id, (job = EMPTY) =>
      setState((old) => ({ ...old, job, message: undefined, revision: old.revision + 1 })),
    );
  }, [state.id]);
  // An undo would lose whatever was done since.
  const lasting = state.message?.undo ? undefined : state.message;
  return {
    ...state,
    isKept,
    go: (to) => set({ ...to, message: state.message?.details?.length ? lasting : undefined }),
    edit: (job, place = state.place) => set({ job, place, message: lasting }),
    act: (text, job, place = state.place) =>
      set({ job, place, revision, message: { text, undo: { ...state, message: undefined } } }),
    load: (job, { id = newId(), message } = {}) =>
      set({ id, job, message, revision, view: "members", place: firstPlace(job) }),
    tell: (message) => setState((now) => ({ ...now, message })),
    restore: (earlier) => set({ ...earlier, message: undefined, revision }),
  };
}
