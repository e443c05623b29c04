import type { At, Procedure } from "../statements.ts";
import { declaring } from "../statements.ts";
import { everyPart } from "../walk.ts";
import { classNamed } from "./names.ts";
import type { Run } from "./state.ts";
import type { Argument, Fields, Value } from "./values.ts";
import { refuse } from "./values.ts";

// Objects of the program's own classes.

const CONSTRUCTORS = ["__init__", "constructor"];

function buildsArrays({ body }: Procedure): boolean {
  return body.some((statement) =>
    everyPart(statement).some(
      (part) =>
        (part.kind === "list" && part.items.some(({ kind }) => kind === "list")) ||
        part.kind === "fill" ||
        (part.kind === "binary" && part.operator === "@") ||
        (part.kind === "assign" && (part.target.kind === "index" || part.target.kind === "call")),
    ),
  );
}

/** A zero is more likely a stub that subclasses replace. */
function givesConstant({ body }: Procedure): boolean {
  const parts = body.flatMap((statement) => everyPart(statement));
  return (
    parts.every(({ kind }) => ["block", "return", "number", "unary", "binary"].includes(kind)) &&
    parts.some((part) => part.kind === "number" && Number(part.text) !== 0)
  );
}

/**
 * A method of an input that only hands over a number or an object is an input itself, since a class that derives from
 * this one may answer otherwise. A method in the routine's own file is always followed.
 */
export function isFollowed(run: Run, method: Procedure, object: Value, mayBeInput = true): boolean {
  if (object.kind !== "outside" || (object === run.self && run.workspace.unitAt(method) === run.workspace.main))
    return true;
  if (object !== run.self && classNamed(run, method.owner)?.isOpaque && !method.returns?.shape) return false;
  return (
    !mayBeInput ||
    (object === run.self && givesConstant(method)) ||
    (method.returns?.sharing === "reference" && method.returns.precision !== undefined && !method.returns.shape) ||
    buildsArrays(method)
  );
}

/** A new object, if its class is in the program and can be read. */
export function instance(
  run: Run,
  className: string | undefined,
  args: readonly Argument[],
  at: At,
): Fields | undefined {
  const found = classNamed(run, className);
  if (!found || found.isOpaque || (found.bases.length > 0 && run.dialect.hasBareMembers)) return undefined;
  const object: Fields = { kind: "record", className: found.name, members: new Map() };
  const { frame } = run;
  for (const field of found.unit.program.fields.filter(({ owner, value }) => owner === found.name && !value)) {
    const scope = { variables: object.members };
    run.frame = {
      ...frame,
      scope,
      self: object,
      counts: { given: 0, wanted: 1 },
      procedure: { ...frame.procedure, start: field.start, owner: found.name, body: [] },
    };
    try {
      run.execute(declaring({ ...field, value: field.first }));
    } finally {
      run.frame = frame;
    }
  }
  const all = [found.name, ...CONSTRUCTORS].flatMap((name) => run.workspace.procedures(name, found.name, found.unit));
  const fitting = all.filter(
    ({ parameters }) =>
      args.length <= parameters.length &&
      (all.length === 1 || parameters.slice(args.length).every(({ value }) => value)),
  );
  if (fitting.length === 1) run.invoke(fitting[0], { args, at, wanted: 0, self: object });
  else if (all.length > 0 || args.length > 0) refuse(`the constructor in ${run.source.quote(at)} is not known`);
  return object;
}
