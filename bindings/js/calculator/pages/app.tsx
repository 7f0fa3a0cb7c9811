/** The frame of the page: its views, the job's buttons, and messages. */

import type { VNode } from "preact";
import { focusSoon } from "../form/context.js";
import { FileError } from "../job/schedule.js";
import { EMPTY } from "../job/job.js";
import { openFile } from "../job/open.js";
import { download } from "../job/save.js";
import { FileButton } from "./file.js";
import { Members } from "./members.js";
import { useSession, type Session, type View } from "./session.js";
import { AdjustedValues, Spans } from "./tools.js";

const VIEWS: Record<View, string> = { members: "Members", values: "Adjusted values", spans: "Span table" };

function Buttons({ session }: { session: Session }): VNode {
  const { job, view } = session;
  const open = async (file: File): Promise<void> => {
    try {
      const opened = await openFile(file);
      session.load(opened.job, { message: { text: `Opened ${file.name}.`, details: opened.notices } });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      session.tell({ text: `${file.name} was not opened: ${error.message}`, isError: true });
    }
  };
  const isEmpty = !job.members.length;
  return (
    <div class="actions" role="group" aria-label="Job">
      <button type="button" onClick={() => session.load(EMPTY)}>
        New job
      </button>
      <FileButton id="open" accept=".toml,.csv,.tsv,.txt,.json,.jsonl" take={open}>
        Open
      </FileButton>
      <button
        type="button"
        disabled={isEmpty}
        onClick={() => session.tell({ text: `Saved ${download(job)}.` })}
      >
        Save
      </button>
      <button type="button" class="primary" disabled={isEmpty && view === "members"} onClick={() => print()}>
        {view === "members" ? "Print job" : "Print"}
      </button>
    </div>
  );
}

function Messages({ session }: { session: Session }): VNode {
  const { message, isKept } = session;
  const undo = message?.undo;
  const then = (act: () => void) => (): void => {
    act();
    focusSoon("main");
  };
  return (
    <div id="message" role="status">
      {!isKept && (
        <p class="unkept">This browser is not keeping the job. Save it to a file before you leave.</p>
      )}
      {message && (
        <div class={message.isError ? "toast fail" : "toast"}>
          <div>
            <p>{message.text}</p>
            {!!message.details?.length && (
              <ul tabindex={0}>
                {message.details.map((detail, index) => (
                  <li key={index}>{detail}</li>
                ))}
              </ul>
            )}
          </div>
          {undo && (
            <button id="undo" type="button" onClick={then(() => session.restore(undo))}>
              Undo
            </button>
          )}
          <button type="button" class="remove" aria-label="Dismiss" onClick={then(() => session.tell())}>
            ×
          </button>
        </div>
      )}
    </div>
  );
}

export function App(): VNode {
  const session = useSession();
  return (
    <>
      <header class="top">
        <h1>latewood</h1>
        <nav aria-label="Views">
          {(Object.keys(VIEWS) as View[]).map((view) => (
            <button
              key={view}
              type="button"
              aria-current={view === session.view}
              onClick={() => session.go({ view })}
            >
              {VIEWS[view]}
            </button>
          ))}
        </nav>
        <Buttons session={session} />
      </header>
      <Messages session={session} />
      <main tabindex={-1}>
        {session.view === "members" && <Members session={session} />}
        {session.view === "values" && <AdjustedValues job={session.job} />}
        {session.view === "spans" && <Spans job={session.job} />}
      </main>
      <footer>
        Wood design by the NDS. An aid to an engineer's judgment, not endorsed by the American Wood Council.
        Your work stays in this browser.
      </footer>
    </>
  );
}
