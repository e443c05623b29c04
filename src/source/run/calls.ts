import type { Expression, Of, Procedure } from "../statements.ts";
import { isWritable } from "../statements.ts";
import { rootOf } from "../walk.ts";
import { itemsOf, resolved } from "./convert.ts";
import {
  bareMember,
  cellNamed,
  classNamed,
  classOf,
  fieldIn,
  fieldOf,
  libraryName,
  methodsOf,
  proceduresNamed,
} from "./names.ts";
import { instance, isFollowed } from "./objects.ts";
import { isArray, memberCell, outsideOf } from "./outside.ts";
import { indexed, indexValues, valueOfPicked } from "./places.ts";
import { invoke } from "./procedures.ts";
import { isHarmless, spoilArgument, spoilPart, spoilValue } from "./spoil.ts";
import { findVariable, type Run } from "./state.ts";
import type { Argument } from "./values.ts";
import { NOTHING, type Outside, Refusal, refuse, type Unread, type Value } from "./values.ts";

type Call = Of<"call">;

function argumentsOf(run: Run, call: Call): Argument[] {
  return call.args.flatMap((source): Argument[] => {
    if (source.kind === "named")
      return [{ value: run.evaluate(source.value), name: source.name, source: source.value }];
    if (source.kind === "unary" && source.operator === "...")
      return itemsOf(run, run.evaluate(source.operand), source).map((value) => ({ value }));
    return [{ value: run.evaluate(source), source }];
  });
}

/** Of procedures with one name, the only one that takes such arguments. */
function overloadFor(run: Run, candidates: readonly Procedure[], args: readonly Argument[], call: Call): Procedure {
  if (candidates.length === 1) return candidates[0];
  const fitting = candidates.filter(({ parameters }) => {
    const suits = (argument: Argument, i: number): boolean => {
      const value = resolved(argument.value);
      return value.kind === "table"
        ? !parameters[i].type.precision || !!parameters[i].type.shape
        : value.kind !== "scalar" || !parameters[i].type.shape;
    };
    return (
      args.length <= parameters.length && parameters.slice(args.length).every(({ value }) => value) && args.every(suits)
    );
  });
  // Two that differ only in being constant give the same entry.
  const writable =
    fitting.length === 2 && fitting[0].parameters.length === fitting[1].parameters.length
      ? fitting.filter(isWritable)
      : [];
  return fitting.length === 1 || writable.length === 1
    ? (writable[0] ?? fitting[0])
    : refuse(`${run.source.quote(call)} could call any of ${candidates.length} functions of that name`);
}

/** The result of a method of an input, as an input of its own, unless it depends on the routine's numbers. */
function resultOutside(
  run: Run,
  holder: Outside,
  name: string,
  args: readonly Argument[],
  call: Call,
): Value | undefined {
  const texts = args.map(({ value }) => {
    if (value.kind === "constant") return JSON.stringify(value.value);
    if (value.kind === "scalar") return value.constant?.isInteger() ? `${value.constant}` : undefined;
    const isObject =
      value.kind === "outside" && !value.scalar && !isArray(run, value) && !run.learnt.numbers.has(value.spelling);
    return isObject && (value.type.precision ?? "integer") === "integer" ? value.spelling : undefined;
  });
  if (texts.includes(undefined)) return undefined;
  for (const { value } of args) if (value.kind === "outside") run.passed.add(value);
  const key = `${name}(${texts.join(", ")})`;
  const isBare = call.callee.kind === "name" || holder === run.self;
  const spelling = isBare
    ? run.source.quote(call.callee) + key.slice(name.length)
    : `${holder.spelling}${/->\s*\w+$/.test(run.source.quote(call.callee)) ? "->" : "."}${key}`;
  const word = [
    name.replace(/^(get|give)_?(?=[A-Z_])/i, ""),
    ...texts.filter((text) => /^("\w+"|\d+)$/.test(text ?? "")),
  ].join("_");
  return memberCell(run, holder, key, () => outsideOf(spelling, word, "call")).value;
}

function callUnknown(
  run: Run,
  call: Call,
  args: readonly Argument[],
  receiver: Value | undefined,
  wanted: number,
  cause: string | Unread,
): Unread {
  const found: Unread = typeof cause === "string" ? { kind: "unread", reason: cause, at: call } : cause;
  const values = [...args.map(({ value }) => value), ...(receiver ? [receiver] : [])];
  const unread = { ...found, aliases: values.filter((value) => value.kind !== "scalar" && value.kind !== "constant") };
  const changed: Unread =
    typeof cause === "string"
      ? { kind: "unread", reason: `${cause}, and may change what it is given`, at: call }
      : found;
  for (const { value } of args)
    if (value.kind === "function") for (const statement of value.procedure.body) spoilPart(run, statement, changed);
  if (isHarmless(run, call.callee) && !args.some(({ name }) => name === "out")) return unread;
  if (run.dialect.calleeChanges === "nothing") return unread;
  for (const { value, source } of args) {
    if (!findVariable(run.frame.scope, (source && rootOf(source)) ?? "")?.type?.isConstant)
      spoilValue(run, value, changed);
    if (source && (wanted === 0 || !run.dialect.hasPureFunctions)) spoilArgument(run, source, changed);
  }
  if (receiver && (wanted === 0 || receiver.kind !== "outside")) spoilValue(run, receiver, changed);
  if (!receiver && wanted === 0) spoilValue(run, run.dialect.hasBareMembers ? run.self : run.outer, changed);
  return unread;
}

/** Whether round brackets after this value index it. */
function isIndexed(run: Run, value: Value, call: Call): boolean {
  if (!run.dialect.indexesWithRoundBrackets) return false;
  if (value.kind === "table" || value.kind === "scalar" || value.kind === "unread" || value.kind === "record")
    return true;
  return value.kind === "outside" && call.args.length > 0;
}

function variableCalled(run: Run, callee: Expression): Value | undefined {
  if (callee.kind !== "name") return callee.kind === "member" ? undefined : run.evaluate(callee);
  const isKnown =
    findVariable(run.frame.scope, callee.name) ??
    fieldOf(run, callee.name) ??
    bareMember(run, callee.name, callee) ??
    run.self.members.get(callee.name) ??
    run.outer.members.get(callee.name);
  return isKnown && cellNamed(run, callee.name, callee).value;
}

/** The procedures that a name calls by itself, or after a class or a module. */
function namedProcedures(run: Run, { callee }: Call): Procedure[] {
  const { procedure, scope, self } = run.frame;
  if (callee.kind === "member") {
    const { object, name } = callee;
    const isSuper =
      /^(super|base)$/.test(rootOf(object) ?? "") &&
      (object.kind === "name" || (object.kind === "call" && object.callee.kind === "name"));
    if (isSuper)
      return (classNamed(run, procedure.owner)?.bases ?? []).flatMap((base) => proceduresNamed(run, name, base));
    const isQualifier =
      object.kind === "name" &&
      object.name !== "this" &&
      !findVariable(scope, object.name) &&
      !run.builtins.namespaces.test(object.name) &&
      !fieldOf(run, object.name);
    return isQualifier ? proceduresNamed(run, name, object.name) : [];
  }
  if (callee.kind !== "name") return [];
  const { hasHostScopes, hasBareMembers } = run.dialect;
  const owners = hasHostScopes ? [procedure.name, procedure.owner] : hasBareMembers ? [procedure.owner] : [];
  // A function of the language's own is looked for in no other file, unless this one imports it.
  const isBuiltIn = run.builtins.has(callee.name) && !run.program.links?.has(callee.name);
  if (isBuiltIn)
    return run.program.procedures.filter(
      ({ name, owner }) => name === callee.name && [...owners, undefined].includes(owner),
    );
  const methods = hasBareMembers ? methodsOf(run, self, callee.name) : [];
  return [...owners, undefined].reduce<Procedure[]>(
    (found, owner) => (found.length > 0 ? found : proceduresNamed(run, callee.name, owner)),
    methods,
  );
}

export function evaluateCall(run: Run, call: Call, wanted: number): Value {
  const { callee } = call;
  const name = callee.kind === "name" || callee.kind === "member" ? callee.name : "";
  const mayBeInput = wanted > 0 && call.args.length === 0;
  let variable = variableCalled(run, callee);
  let candidates = variable ? [] : namedProcedures(run, call);
  if (run.dialect.hasBareMembers && callee.kind === "name")
    candidates = candidates.filter(
      (each) => each.owner === undefined || isFollowed(run, each, run.frame.self, mayBeInput),
    );
  const library = candidates.length === 0 && !variable ? libraryName(run, callee) : undefined;
  const receiver =
    callee.kind === "member" && library === undefined && candidates.length === 0
      ? resolved(run.evaluate(callee.object))
      : undefined;
  if (receiver)
    candidates = methodsOf(run, receiver, name).filter((each) => isFollowed(run, each, receiver, mayBeInput));
  if ((receiver?.kind === "record" || receiver?.kind === "outside") && candidates.length === 0) {
    const isField =
      run.dialect.countsFromOne && run.dialect.indexesWithRoundBrackets && call.args.length > 0 && wanted !== 0;
    const owner = classOf(receiver);
    variable =
      isField || receiver.members.has(name) || (owner !== undefined && fieldIn(run, name, owner))
        ? run.evaluate(callee)
        : undefined;
  }
  if (variable && isIndexed(run, resolved(variable), call)) {
    const object = resolved(variable);
    if (object.kind === "unread") return { ...object, aliases: [object] };
    return valueOfPicked(run, indexed(run, object, indexValues(run, object, call.args), call), call);
  }
  const args = argumentsOf(run, call);
  try {
    if (variable?.kind === "function")
      return invoke(run, variable.procedure, { args, at: call, wanted, scope: variable.scope });
    if (candidates.length > 0) {
      const procedure = overloadFor(run, candidates, args, call);
      const host = run.dialect.hasHostScopes && procedure.owner !== undefined ? run.frame.scope : undefined;
      return invoke(run, procedure, {
        args,
        at: call,
        wanted,
        self: receiver,
        scope: procedure.owner === run.frame.procedure.name ? host : host?.parent,
      });
    }
    const object =
      callee.kind === "name" && !variable && !run.dialect.copiesArrays && !run.builtins.has(name)
        ? instance(run, name, args, call)
        : undefined;
    if (object) return object;
    const request = { run, call, args, wanted };
    const known = receiver
      ? run.builtins.method(request, receiver, name)
      : library === undefined
        ? undefined
        : run.builtins.call(request, library);
    if (known) return known;
    if (wanted === 0 && isHarmless(run, callee) && !args.some((argument) => argument.name === "out")) return NOTHING;
    const isImported =
      run.program.imports.has(rootOf(callee) ?? "") && !findVariable(run.frame.scope, rootOf(callee) ?? "");
    const isOfObject =
      receiver?.kind === "outside" && !isImported && (args.length === 0 || !/^[A-Z]\w*$/.test(receiver.spelling));
    // Round brackets with whole numbers may also pick an entry of an array that is declared elsewhere.
    const mayBeEntry =
      run.dialect.indexesWithRoundBrackets &&
      !run.dialect.declaresByAssigning &&
      /^[a-z_]/.test(name) &&
      args.every(({ value }) => value.kind === "scalar" && value.precision === "integer") &&
      !isHarmless(run, callee);
    const holder = isOfObject
      ? receiver
      : callee.kind === "name" && (args.length === 0 || mayBeEntry)
        ? run.dialect.hasBareMembers
          ? run.self
          : run.outer
        : undefined;
    if (variable?.kind === "unread") return callUnknown(run, call, args, receiver, wanted, variable);
    const input = holder && wanted !== 0 && resultOutside(run, holder, name, args, call);
    if (input) return input;
    return callUnknown(
      run,
      call,
      args,
      receiver,
      wanted,
      receiver?.kind === "unread" ? receiver : `${run.source.quote(callee)} is not among the files that were read`,
    );
  } catch (error) {
    if (error instanceof Refusal) return callUnknown(run, call, args, receiver, wanted, error.cause);
    throw error;
  }
}
