import { InputError } from "../base/errors.ts";
import { unknownName } from "../base/suggest.ts";
import type { At, Procedure, Program, Statement, Variable } from "./statements.ts";
import type { SourceText } from "./text.ts";
import { everyPart } from "./walk.ts";

export interface Chosen {
  readonly procedure: Procedure;
  /** It is some lines or a script, whose variables are its results. */
  readonly isRange: boolean;
}

const fullName = ({ owner, name }: Procedure): string => (owner === undefined ? name : `${owner}.${name}`);

function ofLines(source: SourceText, program: Program, first: number, last: number): Chosen {
  const range = source.lines(first, last);
  const isInside = ({ start, end }: At): boolean => start >= range.start && end <= range.end;
  const whole = program.procedures.filter(isInside);
  if (whole.length === 1) return { procedure: whole[0], isRange: false };
  const host = program.procedures.findLast(({ start, end }) => start < range.end && end > range.start);
  const body: Statement[] = [];
  const earlier: Variable[] = [...(host?.parameters ?? [])];
  const collect = (statement: Statement): void => {
    const isBefore = statement.end <= range.start;
    if (statement.kind === "declare" && isBefore) {
      earlier.push({ ...statement.variable, value: undefined });
    } else if (isInside(statement)) body.push(statement);
    else if (statement.kind === "block" && !(isBefore && statement.isScope)) statement.body.forEach(collect);
    else if (isBefore || statement.start >= range.end) return;
    else if (statement.kind === "if") for (const arm of [statement.yes, statement.no]) arm && collect(arm);
    else if (statement.kind === "switch") for (const each of statement.cases) collect(each.body);
    else if ((statement.kind === "while" || statement.kind === "each") && statement.start < range.start)
      collect(statement.body);
    else throw new InputError(`lines ${first}-${last} hold only a part of this statement`, source.place(statement));
    if (statement.kind === "if" && statement.start >= range.start && !isInside(statement)) {
      throw new InputError(`lines ${first}-${last} hold only a part of this statement`, source.place(statement));
    }
  };
  (host ?? program).body.forEach(collect);
  if (!body.some(isInside)) throw new InputError(`lines ${first}-${last} hold no statement`, { file: source.file });
  return {
    procedure: {
      ...range,
      name: "",
      owner: source.dialect.hasHostScopes ? host?.name : host?.owner,
      receiver: host?.receiver,
      parameters: earlier,
      body,
    },
    isRange: true,
  };
}

/** The function or the lines that the user asked for. */
export function choose(source: SourceText, program: Program, wanted: string | undefined): Chosen {
  const { procedures } = program;
  const place = { file: source.file };
  const lines = /^(\d+)(?:-(\d+))?$/.exec(wanted ?? "");
  if (lines) return ofLines(source, program, Number(lines[1]), Number(lines[2] ?? lines[1]));
  if (wanted === undefined) {
    const isScript = procedures.length === 0 && program.body.some((statement) => everyPart(statement).length > 1);
    if (isScript)
      return {
        procedure: { start: 0, end: source.text.length, name: "", parameters: [], body: program.body },
        isRange: true,
      };
    if (procedures.length === 1) return { procedure: procedures[0], isRange: false };
    const names = procedures.slice(0, 12).map(fullName).join(", ");
    throw new InputError(
      procedures.length === 0
        ? "there is no function in this file"
        : `name one of its ${procedures.length} functions, as in ${source.file}:${procedures[0].name} (${names})`,
      place,
    );
  }
  const path = (source.dialect.ignoresCase ? wanted.toLowerCase() : wanted).split(/::|\./).slice(-2).join(".");
  const exact = procedures.filter((procedure) => fullName(procedure) === path);
  const found = exact.length > 0 ? exact : procedures.filter(({ name }) => name === path);
  if (found.length === 1) return { procedure: found[0], isRange: false };
  if (found.length === 0)
    throw new InputError(
      unknownName(
        "function",
        wanted,
        procedures.map((procedure) => (path.includes(".") ? fullName(procedure) : procedure.name)),
      ),
      place,
    );
  const lineRange = (at: At): string =>
    `${source.span(at).line}-${source.span({ start: at.end - 1, end: at.end }).line}`;
  const choices = found.slice(0, 12).map((procedure) => `${fullName(procedure)} at ${lineRange(procedure)}`);
  throw new InputError(
    `${found.length} functions are called ${wanted}; name one by its class or its lines: ${choices.join(", ")}`,
    place,
  );
}
