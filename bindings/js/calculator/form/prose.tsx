import type { VNode } from "preact";
import { KEYS, label } from "../inputs/keys.js";
import { reveal } from "./context.js";

/** The engine's words, with a key such as `bearing_length` as a link to its field. Quoted text is the user's. */
export function Prose({ text }: { text: string }): VNode {
  const pieces = text
    .replace(/specify ".*" in keep/, "remove the column")
    .split(/("[^"]*"|\b[a-z]+(?:_[a-z]+)+\b|(?<=[Ss]pecify )\w+)/)
    .map((piece, index) =>
      index % 2 && KEYS.has(piece) ? (
        <button key={index} type="button" class="link" onClick={() => reveal(piece)}>
          {label(piece).replace(/^[A-Z](?=[a-z]{2})/, (first) => first.toLowerCase())}
        </button>
      ) : (
        piece
      ),
    );
  return <>{pieces}</>;
}
