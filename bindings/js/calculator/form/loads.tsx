import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { label, LOADS } from "../inputs/keys.js";
import { measureOf, partsOf, readRows, reshaped, SHAPES, writeRows } from "../inputs/loads.js";
import type { LoadRow, ShapeName } from "../inputs/loads.js";
import { unit, withoutUnit, withUnit } from "../inputs/units.js";
import { focusSoon, useForm } from "./context.js";
import { Pick, Remove, TextBox } from "./controls.js";
import { FieldError } from "./field.js";

const PARTS: Record<string, string> = {
  end: "Rising or falling to",
  width: "Width",
  from: "From",
  to: "To",
  at: "At",
};

interface RowProps {
  row: LoadRow;
  number: number;
  /** The first row of a type stands for its key. */
  isFirst: boolean;
  set: (...rows: LoadRow[]) => void;
}

function Row({ row, number, isFirst, set }: RowProps): VNode {
  const { system, fault } = useForm();
  const name = `load ${number}`;
  const unitOf = (shape: ShapeName, part: string): string => {
    const measure = measureOf(shape, part);
    return measure ? unit(measure, system) : "";
  };
  const box = (part: string): VNode => (
    <TextBox
      id={isFirst && part === "amount" ? `key-${row.type}` : undefined}
      aria-label={`${PARTS[part] ?? "Amount"}, ${name}`}
      aria-invalid={fault?.key === row.type}
      aria-describedby={`error-${row.type}`}
      unit={unitOf(row.shape, part)}
      value={row.parts[part] ?? ""}
      set={(text) => set({ ...row, parts: { ...row.parts, [part]: text } })}
    />
  );
  const reshape = (shape: ShapeName): void => {
    const [before, after] = [unitOf(row.shape, "amount"), unitOf(shape, "amount")];
    set(reshaped(row, shape, (text) => withUnit(withoutUnit(text, before), after)));
  };
  const places = partsOf(row.shape).slice(1);
  return (
    <div class="load row" role="group" aria-label={`Load ${number}`}>
      <Pick
        id={`load-${number}`}
        aria-label={`Type, ${name}`}
        menu={[["", LOADS]]}
        show={label}
        value={row.type}
        set={(type) => set({ ...row, type })}
      />
      <Pick
        aria-label={`Shape, ${name}`}
        menu={[["", Object.keys(SHAPES)]]}
        show={(shape) => SHAPES[shape as ShapeName].label}
        value={row.shape}
        set={(shape) => reshape(shape as ShapeName)}
      />
      {box("amount")}
      {places.length > 0 && (
        <div class="places">
          {places.map((part) => (
            <label key={part}>
              {PARTS[part]}
              {box(part)}
            </label>
          ))}
        </div>
      )}
      <Remove what={name} next="#add-load" remove={() => set()} />
    </div>
  );
}

/** The rows are kept here, since a schedule's text has no order across types and no empty rows. */
export function Loads({ shape }: { shape: ShapeName }): VNode {
  const { inputs, implied, change } = useForm();
  const [kept, keep] = useState<LoadRow[]>([]);
  const written = writeRows(kept);
  const rows = LOADS.every((type) => written[type] === (inputs[type] ?? "")) ? kept : readRows(inputs);
  const set = (next: LoadRow[]): void => {
    keep(next);
    change(writeRows(next));
  };
  const shared = LOADS.filter((type) => implied[type] && !inputs[type]);
  const add = (): void => {
    // A member's own load replaces the default of its type, so the defaults become rows first.
    const all = [...rows, ...readRows(implied).filter(({ type }) => shared.includes(type))];
    const type = ["dead", "live"].find((name) => !inputs[name] && !implied[name]) ?? "live";
    set([...all, { type, shape, parts: {} }]);
    focusSoon(`#load-${all.length + 1}`);
  };
  const hasPlaces = rows.some((row) => partsOf(row.shape).some((part) => part === "at" || part === "to"));
  return (
    <div class="rows">
      {rows.map((row, index) => (
        <Row
          key={index}
          row={row}
          number={index + 1}
          isFirst={rows.findIndex(({ type }) => type === row.type) === index}
          set={(...next) => set(rows.toSpliced(index, 1, ...next))}
        />
      ))}
      {LOADS.map((type) => (
        <FieldError key={type} name={type} />
      ))}
      {LOADS.filter((type) => implied[type]).map((type) => (
        <small key={type}>
          {label(type)} load {shared.includes(type) ? "from" : "above replaces"} the job's defaults:{" "}
          {implied[type]}
        </small>
      ))}
      <button type="button" id="add-load" class="add" onClick={add}>
        + Add load
      </button>
      <small>
        Unfactored, with down positive.
        {(inputs.wind || inputs.wind_uplift || inputs.seismic) && " Wind and seismic are at strength level."}
        {hasPlaces && " Positions are from the member's left end, including any overhang."}
      </small>
    </div>
  );
}
