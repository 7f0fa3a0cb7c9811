/** The results. Tables and diagrams are lifted from the engine's own sheet, so nothing is formatted twice. */

import type { Adjusted, Checked, Sizing } from "latewood";
import { element, part } from "./dom.js";

function scrolling(label: string, content: Node): HTMLElement {
  return element("div", { class: "scroll", tabindex: "0", role: "group", "aria-label": label }, content);
}

function list(title: string, items: string[]): Node[] {
  return items.length
    ? [element("h2", {}, title), element("ul", {}, ...items.map((item) => element("li", {}, item)))]
    : [];
}

function button(id: string, text: string, act: () => void): HTMLElement {
  const made = element("button", { type: "button", id }, text);
  made.addEventListener("click", act);
  return made;
}

export function say(text: string, look = ""): void {
  const verdict = part("#verdict");
  verdict.className = look;
  if (verdict.textContent !== text) verdict.textContent = text;
}

/** No result stays on the page, or on paper, once its inputs are in error. */
export function clear(message: string): void {
  say(message);
  part("#results").replaceChildren();
  part("#paper").replaceChildren(element("p", {}, message));
}

export function lightest(sizing: Sizing, choose: (size: string, plies: number) => void): Node {
  const best = sizing.options[0];
  if (!best) return element("p", {}, "No size passes.");
  const { size, plies } = best.member;
  const text = `Lightest size that passes: ${plies > 1 ? `(${plies}) ` : ""}${size}, at a ratio of ${best.ratio?.toFixed(3)}. `;
  return element(
    "p",
    {},
    text,
    button("use", "Use it", () => choose(size, plies)),
  );
}

export function show(result: Adjusted | Checked, sheet: string, advice: Node): void {
  const paper = new DOMParser().parseFromString(sheet, "text/html");
  const copy = (found: Element | null | undefined): Node | undefined => found?.cloneNode(true);
  const section = (title: string): Node[] => {
    const heading = [...paper.querySelectorAll("h2")].find((each) => each.textContent?.startsWith(title));
    const table = copy(heading?.nextElementSibling);
    return table ? [element("h2", {}, heading?.textContent ?? ""), scrolling(title, table)] : [];
  };
  const pictures = copy(paper.querySelector(".pictures:has(svg)"));
  const focused = document.activeElement?.id;
  const verdict = paper.querySelector(".verdict")?.textContent ?? "Adjusted design values";
  say(verdict, "pass" in result ? (result.pass ? "pass" : "fail") : "");
  part("#results").replaceChildren(
    advice,
    ...list("Warnings", result.warnings),
    ...section("Checks"),
    ...(pictures ? [scrolling("Diagrams", element("div", { class: "sheet" }, pictures))] : []),
    ...section("Reactions"),
    ...section("Design values"),
    ...list("Not checked", "not_checked" in result ? result.not_checked : []),
    ...list("Assumptions", result.assumptions),
    element(
      "p",
      {},
      button("print", "Print the calculation sheet", () => window.print()),
    ),
  );
  if (focused) document.getElementById(focused)?.focus();
  part("#sheet-style").textContent = paper.querySelector("style")?.textContent ?? "";
  part("#paper").replaceChildren(...paper.body.children);
}
