/** Pieces that every view of a result has. */

import type { Fault, Member } from "latewood";
import type { ComponentChildren, VNode } from "preact";
import { reveal } from "../form/context.js";
import { Prose } from "../form/prose.js";
import { KEYS, label } from "../inputs/keys.js";
import type { System } from "../inputs/units.js";
import { reasonOf } from "../job/run.js";
import { calloutOf, count, quantity } from "./figures.js";

/** A table that scrolls sideways, by touch or by keyboard, where the screen is narrow. */
export function Table({ name, children }: { name: string; children: ComponentChildren }): VNode {
  return (
    <div class="scroll" tabindex={0} role="group" aria-label={name}>
      <table>{children}</table>
    </div>
  );
}

export function Verdict(props: { look: string; word: string; children: ComponentChildren }): VNode {
  return (
    <div id="verdict" class={props.look} role="status" tabindex={-1}>
      <strong>{props.word}</strong> <span>{props.children}</span>
      <a href="#results" onClick={(event) => jump(event, "results")}>
        Results
      </a>
    </div>
  );
}

/** Follows a link within the page, and leaves the address as it is. */
export function jump(event: Event, id: string): void {
  event.preventDefault();
  document.getElementById(id)?.focus();
  document.getElementById(id)?.scrollIntoView();
}

export function NotRun({ fault }: { fault: Fault }): VNode {
  const { key = "" } = fault;
  const reason = reasonOf(fault);
  const isNamed = KEYS.has(key) && reason.startsWith(`${key}: `);
  return (
    <Verdict look="refused" word="Not run">
      {isNamed && (
        <button type="button" class="link" onClick={() => reveal(key)}>
          {label(key)}
        </button>
      )}
      <Prose text={isNamed ? reason.slice(key.length) : reason} />
    </Verdict>
  );
}

export function Notes({ title, items }: { title: string; items: readonly string[] }): VNode | null {
  if (!items.length) return null;
  return (
    <section class={title === "Warnings" ? "warnings" : "notes"}>
      <h3>{title}</h3>
      <ul>
        {items.map((item, index) => (
          <li key={index}>
            <Prose text={item} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Heading(props: { member: Member; method: string; system: System }): VNode {
  const { member, system } = props;
  return (
    <header>
      <h2>{calloutOf(member)}</h2>
      <p>
        {count(member.breadth_in, "in", system)} × {quantity(member.depth_in, "in", system)};{" "}
        {member.maker ? [member.maker, member.report].filter(Boolean).join(", ") : member.source};{" "}
        {!member.maker && `${member.edition} Supplement; `}NDS {member.rules_edition};{" "}
        {props.method.toUpperCase()}
      </p>
    </header>
  );
}
