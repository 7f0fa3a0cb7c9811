/** The engine's own calculation sheet: its drawings, its pages on screen, and its pages on paper. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

const DRAWINGS = `
  .sheet.sheet { display: flex; flex-wrap: wrap; gap: 0.5rem 0; max-width: none; margin: 0; padding: 0; overflow: visible; }
  .sheet.sheet > div { flex: 1 1 14rem; max-width: 17rem; }
  .sheet.sheet > div:has(.wide) { flex-basis: 100%; max-width: none; overflow-x: auto; }
  .sheet.sheet svg { display: block; width: 100%; }
  .sheet.sheet svg.wide { min-width: 32rem; }
  .sheet.sheet .fill { fill: #ecd9bd; }`;

function parse(html: string): { styles: Element[]; body: HTMLElement } {
  const page = new DOMParser().parseFromString(html, "text/html");
  return { styles: [...page.querySelectorAll("style")], body: page.body };
}

/** Keeps the sheet's styles and the page's apart. */
function Shadow({ html, draw }: { html: string; draw: (html: string) => Node[] }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const root = host.current?.shadowRoot ?? host.current?.attachShadow({ mode: "open" });
    root?.replaceChildren(...draw(html));
  }, [html]);
  return <div ref={host} />;
}

function drawings(html: string): Node[] {
  const { styles, body } = parse(html);
  const [style, frame] = [document.createElement("style"), document.createElement("div")];
  style.textContent = DRAWINGS;
  frame.className = "sheet";
  for (const drawing of body.querySelectorAll("svg[role=img]")) {
    const holder = frame.appendChild(document.createElement("div"));
    if (drawing.matches(".wide")) holder.tabIndex = 0;
    holder.append(drawing);
  }
  return [...styles, style, frame];
}

function pages(html: string): Node[] {
  const { styles, body } = parse(html);
  return [...styles, ...body.children];
}

export function Drawings({ html }: { html: string }): VNode {
  return (
    <section id="drawings">
      <Shadow html={html} draw={drawings} />
    </section>
  );
}

export function Pages({ html }: { html: string }): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details id="pages" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Calculation sheet, with every equation</summary>
      {isOpen && (
        <div class="scroll" tabindex={0}>
          <Shadow html={html} draw={pages} />
        </div>
      )}
    </details>
  );
}

let chosen: (() => string) | undefined;

/** Prints this sheet in place of the one that the view would. */
export function printSheet(html: () => string): void {
  chosen = html;
  print();
  chosen = undefined;
}

/** Makes `html` what the browser prints, however it is asked to. With no sheet, it prints `otherwise`. */
export function usePaper(html: () => string | undefined, otherwise: string): void {
  useLayoutEffect(() => {
    const paper = document.getElementById("paper");
    const fill = (): void => {
      const sheet = (chosen ?? html)();
      paper?.replaceChildren(...(sheet ? pages(sheet) : [otherwise]));
    };
    paper?.replaceChildren();
    addEventListener("beforeprint", fill);
    return () => removeEventListener("beforeprint", fill);
  });
}
