import type { VNode } from "preact";
import { changed } from "../inputs/keys.js";
import { inFractions } from "../inputs/lumber.js";
import { useForm } from "./context.js";
import { Pick } from "./controls.js";
import { controlFor, Field, Labeled } from "./field.js";

export const LUMBER = ["species", "grade", "size", "plies"];

/** Species, grade, size and plies. With `optional`, the grade and size may be left out. */
export function Lumber({ optional }: { optional?: boolean }): VNode {
  const form = useForm();
  const { catalog, implied } = form;
  const piece = { ...implied, ...form.inputs };
  const menus = { species: catalog.species(piece), grade: catalog.grades(piece), size: catalog.sizes(piece) };
  const pick = (name: keyof typeof menus): VNode => {
    const control = controlFor(form, name);
    const choose = (text: string): void => {
      const following = name === "size" ? {} : catalog.following(changed(piece, { [name]: text }), piece);
      form.change({ [name]: text, ...following });
    };
    const blank = implied[name]
      ? `${implied[name]} (default)`
      : optional && name !== "species"
        ? "Usual range"
        : undefined;
    return (
      <Labeled name={name} wide={name !== "size"}>
        <Pick
          {...control}
          menu={menus[name]}
          blank={blank}
          show={name === "size" ? inFractions : String}
          set={choose}
          type={control.set}
        />
      </Labeled>
    );
  };
  return (
    <div class="grid lumber">
      {pick("species")}
      {pick("grade")}
      {pick("size")}
      <Field name="plies" />
    </div>
  );
}
