// A program that uses all of both releases. It must keep compiling.
import type * as second from "./abe90ad.ts";
import { beamproof, properties } from "./package.ts";
import type { Library, Properties } from "./released.ts";

export const library: Library = beamproof;
export const propertyTools: Properties = properties;
export const secondLibrary: second.Library = beamproof;
export const secondPropertyTools: second.Properties = properties;

type AsReleased = { [Name in keyof second.Written]: second.Written[Name][0] };
type AsToday = { [Name in keyof second.Written]: second.Written[Name][1] };
export const written = (released: AsReleased): AsToday => released;

type Callable = (...given: never[]) => unknown;
type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type FieldOf<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never;
/** Has a key for each argument, "0", "1" and so on, since an assignment lets the last ones vanish. */
type Arguments<Given> = Record<Extract<keyof Given, `${number}`>, true>;
type Parts<F> = F extends (...given: infer Given) => infer Result
  ? { first: Given[0]; second: Given[1]; third: Given[2]; result: Awaited<Result> } & Arguments<Given>
  : never;

/** The fields of `Old`, at any depth, that `New` lacks. An assignment alone lets an optional field vanish. */
type Lost<Old, New, Depth extends 0[] = []> = Depth["length"] extends 12
  ? never
  : unknown extends New
    ? never
    : LostFrom<Old, New, [...Depth, 0]>;
type LostFrom<Old, New, Depth extends 0[]> = Old extends Callable
  ? Lost<Parts<Old>, Parts<New>, Depth>
  : Old extends readonly (infer Item)[]
    ? Lost<Item, FieldOf<New, number>, Depth>
    : Old extends object
      ? { [Key in keyof Old]-?: Key extends KeysOf<New> ? Lost<Old[Key], FieldOf<New, Key>, Depth> : Key }[keyof Old]
      : never;

declare function nothingLost<_ extends never>(): void;

export function checkFields(): void {
  nothingLost<Lost<Library, typeof beamproof>>();
  nothingLost<Lost<Properties, typeof properties>>();
  nothingLost<Lost<second.Library, typeof beamproof>>();
  nothingLost<Lost<second.Properties, typeof properties>>();
  nothingLost<Lost<AsReleased, AsToday>>();
  // @ts-expect-error An option that is gone is noticed.
  nothingLost<Lost<{ solve(model: beamproof.Model, options?: { gone?: number }): unknown }, typeof beamproof>>();
  // @ts-expect-error So is an argument.
  nothingLost<Lost<{ decodeText(bytes: Uint8Array, gone?: string): string }, typeof beamproof>>();
  // @ts-expect-error So is an optional field deep in a result.
  nothingLost<Lost<{ verify(): { documents: { claims: { gone?: string }[] }[] } }, typeof beamproof>>();
}

// @ts-expect-error So is a result of another type.
export const changed: { decodeText(bytes: Uint8Array): number } = beamproof;
