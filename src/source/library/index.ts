import { isArray } from "../run/outside.ts";
import { exactly, pi } from "../run/scalars.ts";
import type { Builtins, LibraryCall, Run } from "../run/state.ts";
import type { Value } from "../run/values.ts";
import type { At, Expression } from "../statements.ts";
import { buildingFunctions } from "./building.ts";
import { lengthOf, linearFunctions } from "./linear.ts";
import { listMethods } from "./methods.ts";
import { numberFunctions } from "./numbers.ts";
import type { Library } from "./request.ts";
import { Request } from "./request.ts";
import { sequenceFunctions } from "./sequences.ts";
import { shapingFunctions } from "./shaping.ts";

/** A table with one name for each function. */
function byName(library: Library): Map<string, Library[string]> {
  return new Map(
    Object.entries(library).flatMap(([names, work]) => names.split(" ").map((name) => [name, work] as const)),
  );
}

const common = byName({
  ...numberFunctions,
  ...buildingFunctions,
  ...sequenceFunctions,
  ...shapingFunctions,
  ...linearFunctions,
  ...listMethods,
});

/** Common functions under a language's own names: `sqrt`, or `dsqrt=sqrt`. A function of the same name elsewhere could do anything. */
export function named(names: string): Library {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((each) => {
        const [own, meaning = own] = each.split("=");
        if (!common.has(meaning)) throw new Error(`the library has no ${meaning}`);
        return [own, common.get(meaning) as Library[string]];
      }),
  );
}

export const MATHEMATICS = "sin cos tan sinh cosh tanh exp log sqrt";

/** What a language says of its library. */
export interface Contents {
  readonly namespaces: RegExp;
  readonly functions: Library;
  /** The functions that change an argument. */
  readonly changing?: Library;
  /** Functions that are not modelled, but change nothing: those that print, above all. */
  readonly harmless: RegExp;
  /** By their names in lower case. The object is the first argument. */
  readonly methods?: Library;
  /** The methods that show an input to be an array. */
  readonly ofAnyObject?: RegExp;
  /** The methods of a number. */
  readonly ofNumbers?: Library;
  /** The functions of a package, if the call is to one. */
  packageFor?(run: Run, callee: Expression, receiver?: Value): Library | undefined;
  /** Whether a function that is none of the above leaves its arguments alone. */
  isPure?(run: Run, callee: Expression, name: string): boolean;
  constant?(run: Run, expression: Expression, name: string): Value | undefined;
  property?(run: Run, object: Value, name: string, at: At): Value | undefined;
}

function answer(
  work: Library[string] | undefined,
  { run, call, args, wanted }: LibraryCall,
  receiver?: Value,
): Value | undefined {
  const request = new Request(run, call, receiver ? [{ value: receiver }, ...args] : args, wanted);
  const value = work?.(request);
  if (value) request.checkAllUsed();
  return value;
}

export function builtinsOf(contents: Contents): Builtins {
  const { namespaces, harmless, ofAnyObject, packageFor, isPure } = contents;
  const [functions, changing, methods, ofNumbers] = [
    contents.functions,
    contents.changing,
    contents.methods,
    contents.ofNumbers,
  ].map((each) => byName(each ?? {}));
  return {
    namespaces,
    has: (name) => functions.has(name) || harmless.test(name),
    isHarmless: (run, callee, name) =>
      !changing.has(name) && (functions.has(name) || harmless.test(name) || (isPure?.(run, callee, name) ?? false)),
    constant: contents.constant ?? (() => undefined),
    property: contents.property ?? (() => undefined),
    call(call, name) {
      const other = packageFor?.(call.run, call.call.callee);
      return answer(other ? byName(other).get(name) : (functions.get(name) ?? changing.get(name)), call);
    },
    method(call, receiver, typed) {
      const [{ run }, name] = [call, typed.toLowerCase()];
      const other = packageFor?.(run, call.call.callee, receiver);
      if (other || receiver === run.self) return other && answer(byName(other).get(typed), call, receiver);
      const isTable =
        receiver.kind === "table" ||
        (receiver.kind === "scalar" && receiver.origins !== undefined) ||
        (receiver.kind === "outside" && (isArray(run, receiver) || ofAnyObject?.test(name))) ||
        (receiver.kind === "unread" && name === "dot");
      const isNumber = receiver.kind === "scalar" || (receiver.kind === "outside" && !isArray(run, receiver));
      return answer(
        (isNumber ? ofNumbers.get(name) : undefined) ?? (isTable ? methods.get(name) : undefined),
        call,
        receiver,
      );
    },
  };
}

/** The member that gives the number of items in a list. */
export function lengthProperty(pattern: RegExp): NonNullable<Contents["property"]> {
  return (run, object, name) => {
    if (!pattern.test(name)) return undefined;
    if (object.kind === "outside") return isArray(run, object) ? lengthOf(run, object) : undefined;
    return object.kind === "table" ? exactly(run, object.shape[0]) : undefined;
  };
}

/** π under these names. */
export function piAs(pattern: RegExp): NonNullable<Contents["constant"]> {
  return (run, expression, name) =>
    pattern.test(expression.kind === "member" || run.program.imports.has(name) ? `.${name}` : name)
      ? pi(run)
      : undefined;
}
