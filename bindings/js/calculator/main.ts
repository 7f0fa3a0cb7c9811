/** Keeps the form, the address and the results in step. */

import { adjust, check, InputError, keys, sheet, size, type Request } from "latewood";
import { element, part } from "./dom.js";
import * as form from "./form.js";
import * as results from "./results.js";

const EXAMPLE =
  "species=Douglas Fir-Larch&grade=No.2&size=2x10&span=14ft&spacing=16in&dead=10psf&live=40psf&unbraced_length=0&repetitive=yes";

const DEMANDS = keys().filter((key) => key.kind === "loads" || key.group === "Forces");

/** What a link gives that has no field. It goes to the engine too, which reads it or refuses it. */
let extra: Record<string, string> = {};

function choose(nominal: string, plies: number): void {
  form.set("size", nominal);
  form.set("plies", plies > 1 ? String(plies) : "");
  for (const name of ["breadth", "depth"]) form.set(name, "");
  update();
}

function advice(request: Request): Node {
  try {
    return results.lightest(size({ ...request, plies: null }), choose);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return element("p", {}, `No other size was tried. ${error.message}`);
  }
}

function update(): void {
  const given = { ...extra, ...form.values() };
  const request = Object.fromEntries(
    Object.entries(given).filter(([name]) => !form.TITLE_BLOCK.includes(name)),
  );
  try {
    const loaded = DEMANDS.some((key) => [key.name, ...key.names_with_units].some((name) => name in request));
    const result = loaded ? check(request) : adjust(request);
    form.mark();
    results.show(
      result,
      sheet([result], given),
      loaded ? advice(request) : element("p", {}, "Give a load to check the member."),
    );
  } catch (error) {
    results.clear(`Not run. ${error instanceof Error ? error.message : error}`);
    if (!(error instanceof InputError)) throw error;
    form.mark(error);
  }
  history.replaceState(null, "", `?${new URLSearchParams(given)}`);
}

form.build();
const linked = new URLSearchParams(location.search || EXAMPLE);
for (const name of new Set(linked.keys())) {
  const value = linked.getAll(name).join(" + ");
  if (!form.set(name, value)) extra = { ...extra, [name]: value };
}
form.offerPieces(false);
update();

part("form").addEventListener("submit", (event) => event.preventDefault());
part("form").addEventListener("input", ({ target }) => {
  if (target instanceof HTMLSelectElement && ["species", "grade", "edition"].includes(target.name))
    form.offerPieces(true);
  update();
});
