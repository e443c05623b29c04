import { limits } from "../../base/limits.ts";
import type { Expression, Procedure, Variable } from "../statements.ts";
import { placeOf } from "./assign.ts";
import { reshaped, resolved } from "./convert.ts";
import { keep } from "./memory.ts";
import { extentOf } from "./names.ts";
import { converted } from "./scalars.ts";
import type { Invocation } from "./state.ts";
import { findVariable, type Run, remark, spend } from "./state.ts";
import { store } from "./store.ts";
import type { Argument } from "./values.ts";
import { type Cell, NOTHING, refuse, type Scope, sizeOf, tupleOf, type Value } from "./values.ts";

/** The caller's own cell, for a parameter that is passed by reference. */
export function sharedCell(run: Run, given: Expression | undefined): Cell | undefined {
  const source = given?.kind === "unary" && given.operator === "ref" ? given.operand : given;
  const isEntry =
    source?.kind === "call" &&
    source.callee.kind === "name" &&
    findVariable(run.frame.scope, source.callee.name)?.value?.kind !== "function" &&
    findVariable(run.frame.scope, source.callee.name);
  if (!source || !(isEntry || source.kind === "name" || source.kind === "member" || source.kind === "index"))
    return undefined;

  const place = placeOf(run, source);
  return "cell" in place ? place.cell : undefined;
}

/** Fortran sees an array argument in the shape that the callee declares. */
function asDeclared(run: Run, cell: Cell, parameter: Variable): Cell {
  const value = cell.value && resolved(cell.value);
  if (!run.dialect.reshapesArguments || !parameter.type.shape || !value || value.kind === "unread") return cell;
  if (value.kind === "outside" && !value.element) return cell;
  if (value.kind !== "table") refuse(`one entry is passed for the array ${parameter.name}`);
  const extent = extentOf(run, parameter.type, parameter);
  if (
    !extent &&
    (parameter.type.shape.length !== value.shape.length ||
      parameter.type.lower?.some(Boolean) ||
      parameter.type.shape.some(Boolean))
  ) {
    refuse(`the shape of ${parameter.name} is not known`);
  }
  if (!extent) return value.lower ? { value: { ...value, lower: undefined } } : cell;
  if (sizeOf(extent.shape) > value.cells.length)
    refuse(`${parameter.name} is declared larger than the array that is passed`);
  const cells = reshaped(value, [value.cells.length], true).cells.slice(0, sizeOf(extent.shape));
  return {
    value: {
      ...reshaped({ ...value, shape: [cells.length], cells }, extent.shape, true),
      lower: extent.lower,
      name: value.name,
    },
  };
}

/** What a procedure gives back once its body has run. */
export function outputsOf(run: Run): (Value | undefined)[] {
  return (run.frame.procedure.outputs ?? []).map((name) => findVariable(run.frame.scope, name)?.value);
}

export function runBody(run: Run): void {
  const { start, end, body } = run.frame.procedure;
  for (const at of run.program.pastMargin ?? [])
    if (start <= at.start && at.start < end)
      remark(
        run,
        "past-margin",
        "this text is read, but lies past the last column that a compiler reads by default",
        at,
      );
  for (const statement of body) if (run.execute(statement)) return;
}

function defaultOf(run: Run, value: Expression): Value {
  const key = `default ${value.start}`;
  if (!run.dialect.keepsDefaults) return run.evaluate(value);
  if (!run.constants.has(key)) {
    const { frame } = run;
    run.frame = { ...frame, scope: { variables: new Map() }, procedure: { ...frame.procedure, body: [] } };
    const cell = { value: run.evaluate(value) };
    run.frame = frame;
    run.constants.set(key, cell);
    keep(run, cell, { start: value.start, name: `the default ${run.source.quote(value)}` });
  }
  return run.constants.get(key)?.value as Value;
}

/** Runs a call of a procedure of the program. */
export function invoke(run: Run, procedure: Procedure, { args, at, wanted, self, scope: parent }: Invocation): Value {
  if (run.depth > limits.sourceDepth) refuse(`the calls of ${procedure.name} nest too deeply`);
  if (procedure.isWrapped) refuse(`${procedure.name} has a decorator`);
  spend(run, 10);
  const positional = args.filter(({ name }) => name === undefined);
  const isKnown = ({ name }: Argument): boolean =>
    name === undefined || procedure.parameters.some((parameter) => parameter.name === name);
  if ((positional.length > procedure.parameters.length && !run.dialect.ignoresExtraArguments) || !args.every(isKnown)) {
    refuse(`${run.source.quote(at)} does not fit the parameters of ${procedure.name}`);
  }
  const scope: Scope = { variables: new Map(), parent };
  if (procedure.receiver) scope.variables.set(procedure.receiver, { value: self ?? run.frame.self });
  const missing: Variable[] = [];
  procedure.parameters.forEach((parameter, i) => {
    const argument = positional[i] ?? args.find(({ name }) => name === parameter.name);
    if (!argument) {
      missing.push(parameter);
      return;
    }
    const isLookUp =
      argument.value.kind === "outside" && /[\])]$/.test(argument.value.spelling) && !argument.value.element;
    const isShared = parameter.type.sharing === "reference" && !parameter.type.isConstant && !isLookUp;
    const shared = isShared ? sharedCell(run, argument.source) : undefined;
    const cell: Cell = shared ?? { type: parameter.type };
    if (!shared)
      store(run, cell, argument.value, parameter.name, {
        at: argument.source ?? at,
        role: argument.source ? "argument" : "computed",
      });
    scope.variables.set(parameter.name, cell);
  });
  const { frame } = run;
  const { call } = run.ledger;
  run.frame = { procedure, scope, self: self ?? frame.self, counts: { given: args.length, wanted } };
  run.ledger.call = run.spent.steps;
  try {
    for (const { name, value, type } of missing) {
      const cell: Cell = { type, value: value ? undefined : NOTHING };
      if (value) store(run, cell, defaultOf(run, value), name, { at: value, role: "assignment" });
      scope.variables.set(name, cell);
    }
    for (const parameter of procedure.parameters) {
      const cell = asDeclared(run, scope.variables.get(parameter.name) ?? {}, parameter);
      scope.variables.set(parameter.name, cell);
      if (parameter.type.sharing !== "reference" || !cell.binding)
        run.ledger.bind(cell, parameter.name, run.ledger.recorded.size, run.ledger.call);
    }
    runBody(run);
    const outputs = outputsOf(run);
    const value = wanted > 1 && outputs.length > 1 ? tupleOf(outputs) : (outputs[0] ?? run.frame.returned ?? NOTHING);
    if (procedure.isCached && value.kind === "table")
      keep(run, { value }, { start: at.start, name: `the cached result of ${procedure.name}` }, true);
    const { precision, shape, sharing } = procedure.returns ?? {};
    return value.kind === "scalar" && !shape && !sharing ? converted(run, value, precision, at) : value;
  } finally {
    run.frame = frame;
    run.ledger.call = call;
  }
}
