import { type At, type Expression, integerAt, nameAt, type Precision, type Type } from "../../statements.ts";

/** The names that a file gives to types, and the classes that it defines. */
export interface TypeNames {
  readonly aliases: Map<string, Type>;
  readonly classes: Set<string>;
}

const QUALIFIERS =
  /\b(const|constexpr|static|volatile|final|readonly|typename|struct|inline|register|extern|mutable)\b|\b(std|Eigen|arma|System)\s*(::|\.)/g;

function precisionOf(name: string): Precision | undefined {
  if (/^(long )?double$|^(Double|decimal)$/.test(name)) return "double";
  if (/^(float|Single|Float)$/.test(name)) return "single";
  if (
    /^((un)?signed|long|short|int|char| )+$|^(u?int\d*(_t)?|Int\d+|Integer|ulong|byte|size_t|ptrdiff_t|Index)$/.test(
      name,
    )
  )
    return "integer";
  return /^(\w*(real|scalar)(_t|_type|type)?)$/i.test(name) ? "real" : undefined;
}

/** The arguments of a template, split at its outermost commas. */
function templateArguments(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === "<") - Number(character === ">");
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

function sizeFrom(text: string | undefined, at: At): Expression | undefined {
  if (text === undefined || /^(Dynamic|X|-1)$/.test(text)) return undefined;
  if (/^\d+$/.test(text)) return integerAt(Number(text), at);
  return /^\w+$/.test(text)
    ? nameAt(text, at)
    : { ...at, kind: "unreadable", what: `the size ${text} is not read`, names: [] };
}

export function arrayOf(element: Type, sizes: readonly (Expression | undefined)[]): Type {
  return { ...element, isForeign: false, shape: [...sizes, ...(element.shape ?? [])], style: "list" };
}

function matrixType(name: string, args: readonly string[], names: TypeNames, at: At): Type | undefined {
  const [, family, size, columns, letter] =
    /^(Matrix|Mat|Vector|Vec|Array)(X|\d+)(?:x(\d+)|X)?([dfi])?$/.exec(name) ?? [];
  const style = (family ?? name) === "Array" ? "array" : "matrix";
  if (family && !(Number(size) > 24)) {
    const shape = family.startsWith("Mat") || name.includes("XX") ? [size, columns ?? size] : [size];
    return {
      precision: letter === "i" ? "integer" : letter === "f" ? "single" : "double",
      shape: shape.map((each) => sizeFrom(each, at)),
      style,
    };
  }
  const precision = (args[0] && typeFrom(args[0], names, at).precision) || "real";
  if (/^(Matrix|Array)$/.test(name) && args.length >= 3)
    return { precision, style, shape: args.slice(1, args[2] === "1" ? 2 : 3).map((each) => sizeFrom(each, at)) };
  const [, bounded] = /^(?:bounded_|Bounded|c_|array_)(matrix|Matrix|vector|Vector|1d)$/.exec(name) ?? [];
  if (bounded)
    return { precision, style, shape: args.slice(1, /atrix/.test(bounded) ? 3 : 2).map((each) => sizeFrom(each, at)) };
  if (name === "matrix" && args.length > 0) return { precision, style, shape: [undefined, undefined] };
  if (name === "Vector" && args.length === 2) return { precision, style, shape: [sizeFrom(args[1], at)] };
  const rank = /^((Dense|Float)?Matrix|mat)$/.test(name) ? 2 : /^((Dense)?Vector|FloatArray|vec)$/.test(name) ? 1 : 0;
  return rank > 0 && args.length < 2
    ? {
        precision,
        style,
        shape: Array(rank).fill(undefined),
        isZeroed: true,
        atCountsFromOne: name.startsWith("Float"),
        assumedClass: name.startsWith("Dense") ? undefined : name,
      }
    : undefined;
}

/** The type that a text such as `const Eigen::Matrix<double, 6, 6>` or `double[,]` names. */
export function typeFrom(typed: string, names: TypeNames, at: At): Type {
  if (typed.length > 300) return { isForeign: true };
  const text = typed.replace(QUALIFIERS, "").replace(/\s+/g, " ").trim();
  const [, element, brackets] = /^(.*?) ?((?:\[[, ]*\] ?)+)$/.exec(text) ?? [];
  if (brackets)
    return arrayOf(
      typeFrom(element, names, at),
      [...brackets.matchAll(/[[,]/g)].map(() => undefined),
    );
  if (/^(auto|var|)$/.test(text)) return { isDeduced: true };
  const alias = names.aliases.get(text);
  if (alias) return alias;
  const precision = precisionOf(text);
  if (precision)
    return /\b(unsigned|size_t|uint\w*|ulong)\b/.test(typed) ? { precision, isUnsigned: true } : { precision };
  const [, name = "", inner] = /^(?:\w+::)*(\w+) ?(?:<(.*)>)?$/.exec(text) ?? [];
  const args = inner === undefined ? [] : templateArguments(inner);
  if (/^(array|vector)$/.test(name) && args[0]) {
    return {
      ...arrayOf(typeFrom(args[0], names, at), [name === "array" ? sizeFrom(args[1], at) : undefined]),
      isZeroed: name === "vector",
    };
  }
  if (name === "Ref" && args[0]) return { ...typeFrom(args[0], names, at), sharing: "reference" };
  // A class of the file's own may give its operators any meaning.
  return (
    (names.classes.has(name) ? undefined : matrixType(name, args, names, at)) ?? {
      isForeign: !/^(bool|boolean|void)$/.test(name),
      className: name || undefined,
      isFlag: name === "bool",
    }
  );
}
