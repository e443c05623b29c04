import { InputError } from "../../base/errors.ts";
import { limits } from "../../base/limits.ts";
import type { Condition, Remark, Variant } from "../routine.ts";
import type { Procedure } from "../statements.ts";
import { evaluate } from "./evaluate.ts";
import { execute } from "./execute.ts";
import { Ledger } from "./ledger.ts";
import { noteRewritten } from "./memory.ts";
import { assumeClass, withDeclaredShape } from "./names.ts";
import { inputCell, outsideOf } from "./outside.ts";
import { invoke, runBody } from "./procedures.ts";
import { variantOf } from "./results.ts";
import { type Reading, type Run, tooManyWays } from "./state.ts";
import { unreadError, unreadFrom } from "./unread.ts";
import { type Cell, Restart, WayEnds } from "./values.ts";

function runOf(reading: Reading, procedure: Procedure, answers: boolean[]): Run {
  const self = outsideOf(procedure.receiver ?? "this", "self", "argument", { className: procedure.owner });
  const run: Run = {
    ...reading,
    get program() {
      return reading.workspace.unitAt(run.frame.procedure).program;
    },
    sites: [],
    remarks: new Map(),
    commons: new Map(),
    passing: [],
    ledger: new Ledger(reading.source, reading.ids),
    frame: { procedure, scope: { variables: new Map() }, self },
    depth: 0,
    self,
    outer: outsideOf("", "outer", "outer"),
    constants: new Map(),
    arrays: new Map(),
    named: new Set(),
    answers,
    conditions: [],
    asked: 0,
    facts: new Map(),
    passed: new Set(),
    products: new Map(),
    inverses: new Map(),
    evaluate: (expression, wanted) => evaluate(run, expression, wanted),
    execute: (statement) => execute(run, statement),
    invoke: (callee, invocation) => invoke(run, callee, invocation),
  };
  run.ledger.statement = { start: procedure.start, end: procedure.start };
  return run;
}

/** Makes the parameters into inputs, and gives the cells through which the caller sees what is written. */
function enter(run: Run, isRange: boolean): Cell[] {
  const { procedure, scope } = run.frame;
  if (procedure.receiver) scope.variables.set(procedure.receiver, { value: run.self });
  for (const { name, type, value, start } of procedure.parameters) {
    const typed = run.source.text.slice(start, start + name.length);
    const spelling = typed.toLowerCase() === name ? typed : name;
    // A default such as `out = new Float64Array(144)` is the routine's own storage.
    const isStorage = value?.kind === "make" && value.type.shape !== undefined;
    const outside = outsideOf(spelling, spelling, isRange ? "outer" : "argument", { ...type });
    const cell = isStorage ? { value: run.evaluate(value) } : inputCell(run, outside);
    if (cell.value?.kind === "table") cell.value.name = spelling;
    if (!isRange) run.named.add(outside);
    if (type.assumedClass) assumeClass(run, type);
    scope.variables.set(name, cell);
  }
  return procedure.parameters.flatMap((parameter) => {
    const { name, type } = parameter;
    const cell = withDeclaredShape(run, scope.variables.get(name) ?? {}, type, parameter);
    if (type.sharing === "reference" || isRange) return [cell];
    return run.dialect.copiesArrays && !type.sharing ? [] : [{ ...cell, binding: undefined }];
  });
}

/** Adds a variant, or widens one with the same results to cover its way too. */
function join(found: Map<string, Variant>, key: string, variant: Variant): void {
  const twin = found.get(key);
  const areAlike = (a: Condition, b: Condition): boolean => a.text === b.text && a.subject === b.subject;
  const only = (a: Variant, b: Variant): Condition[] =>
    a.conditions.filter((one) => !b.conditions.some((other) => areAlike(one, other) && one.holds === other.holds));
  if (!twin) {
    found.set(key, variant);
    return;
  }
  const [own, others] = [only(twin, variant), only(variant, twin)];
  const areOpposite = own.length === 1 && others.length === 1 && areAlike(own[0], others[0]);
  const widened = { ...twin, conditions: twin.conditions.filter((condition) => !own.includes(condition)) };
  // A relation says where the formulas hold, so it is dropped only if they hold on both of its sides.
  if (!areOpposite && [...own, ...others].some(({ relation }) => relation)) join(found, `${key}'`, variant);
  else if (key.endsWith("'") && found.delete(key)) join(found, key.replace(/'+$/, ""), widened);
  else found.set(key, widened);
}

/** One variant for each way through the open branches. Each way is a fresh run, which repeats the answers before its own. */
export function variantsOf(reading: Reading, procedure: Procedure, isRange: boolean): Variant[] {
  const { source } = reading;
  let found = new Map<string, Variant>();
  let waiting: boolean[][] = [[]];
  let ended: WayEnds | undefined;
  const tried = new Set<number>();
  for (let runs = 0, given = waiting.pop(); given; given = waiting.pop()) {
    const run = runOf(reading, procedure, [...given]);
    try {
      const parameters = enter(run, isRange);
      runBody(run);
      noteRewritten(run);
      const { variant, key } = variantOf(run, parameters, isRange);
      if (key !== "") join(found, key, variant);
    } catch (error) {
      if (error instanceof Restart) {
        [found, waiting, runs] = [new Map(), [[]], 0];
        tried.clear();
        continue;
      }
      if (!(error instanceof WayEnds)) throw unreadError(run, { ...unreadFrom(error, procedure), branch: undefined });
      ended ??= error;
    }
    for (let i = given.length; i < run.asked; i++) {
      if (!reading.isTakenApart || !tried.has(run.sites[i])) waiting.push([...run.answers.slice(0, i), false]);
      tried.add(run.sites[i]);
    }
    if (
      ++runs > limits.sourceRuns ||
      found.size > limits.sourceVariants ||
      (waiting.length > 0 && reading.spent.steps > limits.sourceSteps / 2)
    ) {
      throw tooManyWays(run, procedure);
    }
  }
  if (found.size === 0 && ended)
    throw new InputError(
      `the code stops with an error at ${source.quote(ended.at)}, and gives no matrix`,
      source.place(ended.at),
    );
  const matters = ({ key }: Remark): boolean => key === undefined || reading.learnt.rewritten.has(key);
  return [...found.values()].map((variant) => ({ ...variant, remarks: variant.remarks.filter(matters) }));
}
