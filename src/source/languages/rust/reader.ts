import type { Reader } from "../../language.ts";
import { identity } from "../../library/building.ts";
import { builtinsOf, named, piAs } from "../../library/index.ts";
import { set } from "../../library/methods.ts";
import type { Library, Request } from "../../library/request.ts";
import { inShape } from "../../library/shaping.ts";
import { copyOf, itemsOf } from "../../run/convert.ts";
import { combine, exactly } from "../../run/scalars.ts";
import { allot } from "../../run/state.ts";
import type { Table, Value } from "../../run/values.ts";
import { listOf, upTo } from "../../run/values.ts";
import { RustLowering } from "./statements.ts";

const numbers: Library = {
  ...named(
    "sin cos tan sinh cosh tanh exp ln=log sqrt atan abs acos atan2 hypot powi=pow powf=pow to_radians=radians floor trunc max min",
  ),
  recip: (request) => combine(request.run, "/", exactly(request.run, 1, "real"), request.entry(0), request.at),
  clone: (request) => request.value(0),
};

const itemsIn = (request: Request): Value[] => itemsOf(request.run, request.value(0), request.at);

/** An iterator is read as the list of what it gives. */
const iterators: Library = {
  "iter into_iter copied cloned collect": (request) =>
    request.table(0).style === "matrix" ? undefined : listOf(itemsIn(request)),
  "clone to_vec to_owned": (request) =>
    copyOf(request.run, request.value(0).kind === "table" ? (request.value(0) as Table) : request.table(0), true),
  step_by: (request) => {
    const step = request.integer(1);
    return listOf(itemsIn(request).filter((_, k) => k % step === 0));
  },
  ...named("map filter enumerate zip rev=reversed sum push"),
  len: (request) =>
    named(request.value(0).kind === "table" && request.table(0).style === "matrix" ? "len=numel" : "len=rows").len(
      request,
    ),
};

const nalgebra: Library = {
  ...named(
    "transpose dot cross norm normalize=normalized determinant=det component_mul=multiply nrows=rows ncols=cols",
  ),
  identity: (request) => set(request, identity(request, request.table(0).shape)),
  from_row_slice: (request) => set(request, inShape(request, request.value(1), request.table(0).shape)),
};

const builtins = builtinsOf({
  namespaces: /^(std|core|f32|f64|consts)$/,
  functions: {
    ...numbers,
    ":": (request) => ({ ...(named("range").range(request) as Table), style: "list" }),
    "[;]": (request) => {
      const { run, at, args } = request;
      const item = request.value(0);
      const own = item.kind === "table" ? item : run.ledger.define(request.entry(0), "entry", args[0].source ?? at);
      return listOf(
        upTo(allot(run, [request.integer(1)])).map(() => (own.kind === "table" ? copyOf(run, own, true) : own)),
      );
    },
  },
  harmless: /^$/,
  methods: { ...iterators, ...nalgebra },
  ofNumbers: numbers,
  constant: piAs(/^\.?PI$/),
});

export const reader: Reader = {
  grammar: "rust",
  // The grammar leaves the inside of a macro unparsed, and that of `vec!` is an array.
  lower: (source, parse) => new RustLowering(source).program(parse(source.text.replace(/\bvec!(?=\[)/g, "    "))),
  locate: (module, finder) => [`${module}.rs`, `${module}/mod.rs`].flatMap((path) => finder.endingIn(path)).slice(0, 1),
  builtins,
};
