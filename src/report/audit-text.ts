import type { AuditReport, CheckResult, CheckStatus, Convergence, Refusal } from "../audit/result.ts";
import { describePoint, listOf } from "../audit/wording.ts";
import { formatNumber } from "../base/format-number.ts";
import { causeBehind, kindredOf } from "./audit-causes.ts";
import { showLocation } from "./audit-location.ts";
import { alignedTable, type Colour, palette, printable } from "./table.ts";

type Paint = ReturnType<typeof palette>;

const statusColours: Readonly<Record<CheckStatus, Colour>> = {
  failed: "red",
  warning: "yellow",
  proved: "green",
  passed: "green",
  skipped: "dim",
};
const WIDTH = 116;
const LABEL_WIDTH = 8;
const MOST_LOCATIONS = 6;

function wrapped(label: string, text: string): string {
  const lines = [""];
  for (const word of printable(text).split(" ")) {
    const last = lines[lines.length - 1];
    if (last && LABEL_WIDTH + last.length + word.length >= WIDTH) lines.push(word);
    else lines[lines.length - 1] = last ? `${last} ${word}` : word;
  }
  return lines.map((line, index) => `  ${(index === 0 ? label : "").padEnd(LABEL_WIDTH - 2)}${line}`).join("\n");
}

/** What a failure or warning has to say, with the failures that follow from it folded into one line. */
export function describeFinding(
  check: CheckResult,
  { checks, seed }: AuditReport,
  kindred: readonly CheckResult[] = [check],
): string {
  const others = kindred.filter(({ subject }) => subject !== check.subject).map(({ subject }) => subject ?? "");
  const locations = [
    ...new Map(kindred.flatMap((each) => each.locations ?? []).map((each) => [each.line, each])).values(),
  ];
  const followers = checks.filter(({ followsFrom, subject }) => followsFrom === check.id && subject === check.subject);
  // The checks of a table of stations take no samples, and name the place themselves.
  const point =
    check.counterexample && !("station" in check.counterexample)
      ? describePoint(new Map(Object.entries(check.counterexample)))
      : "";
  const lines = [
    wrapped("what", check.message),
    point && wrapped("at", `${point} (seed ${seed})`),
    check.suggestion && wrapped("fix", check.suggestion),
    followers.length > 0 &&
      wrapped("also", `${listOf(followers.map(({ id }) => id))} fail${followers.length > 1 ? "" : "s"} as a result`),
    others.length > 0 &&
      wrapped("also", `${listOf(others)} fail${new Set(others).size > 1 ? "" : "s"} for the same reason`),
    ...locations.slice(0, MOST_LOCATIONS).map(showLocation),
    locations.length > MOST_LOCATIONS &&
      locations[0].replacement !== undefined &&
      wrapped("also", `--patch writes all ${locations.length} lines`),
  ];
  return lines.filter(Boolean).join("\n");
}

function findings(report: AuditReport, status: CheckStatus, paint: Paint): string[] {
  return report.checks
    .filter((check) => check.status === status && !check.followsFrom && kindredOf(check, report)[0] === check)
    .map((check) => {
      const title = `${paint[statusColours[status]](status.toUpperCase())} ${paint.bold(check.id)}`;
      return `${title}${check.subject ? ` (${printable(check.subject)})` : ""}\n${describeFinding(check, report, kindredOf(check, report))}`;
    });
}

function settled({ checks }: AuditReport, paint: Paint): string[] {
  const quiet = checks.filter(({ status }) => status !== "failed" && status !== "warning");
  return [...new Set(quiet.map(({ subject }) => subject))].map((subject) => {
    const own = quiet.filter((check) => check.subject === subject);
    const rows = [
      ...own.filter(({ status }) => status !== "skipped"),
      ...own.filter(({ status }) => status === "skipped"),
    ].map(({ id, status, message }) => [paint[statusColours[status]](status), id, printable(message)]);
    return `${subject ? `${paint.bold(printable(subject))}\n` : ""}${alignedTable(rows, "  ")}`;
  });
}

/** The names of the checks that hold or were skipped. Subjects with the same outcome share their lines. */
function tally({ checks }: AuditReport, paint: Paint): string[] {
  const quiet = checks.filter(({ status }) => status !== "failed" && status !== "warning");
  const groups = new Map<string, string[]>();
  for (const subject of new Set(quiet.map((check) => check.subject))) {
    const lines = (["proved", "passed", "skipped"] as const).flatMap((status) => {
      const ids = new Set(
        quiet.filter((check) => check.subject === subject && check.status === status).map(({ id }) => id),
      );
      const names = [...ids].join(", ").replace(/^(.{80,100},) (?=.{8})/, `$1\n${" ".repeat(status.length)} `);
      return ids.size > 0 ? [`${paint[statusColours[status]](status)} ${names}`] : [];
    });
    const key = lines.join("\n");
    groups.set(key, [...(groups.get(key) ?? []), printable(subject ?? "")]);
  }
  const rows = [...groups].map(([lines, subjects]) => {
    const title = paint.bold(
      subjects.length > 1 && subjects.every((each) => each.startsWith("load "))
        ? `loads ${listOf(subjects.map((each) => each.slice(5)))}`
        : listOf(subjects),
    );
    const oneLine = `${title}${subjects[0] ? ": " : ""}${lines.replace(/\n +/g, " ").replaceAll("\n", "; ")}`;
    return oneLine.length <= WIDTH
      ? oneLine
      : [...(subjects[0] ? [`${title}:`] : []), ...lines.split("\n")].join("\n  ");
  });
  return rows.length > 0 ? [rows.join("\n")] : [];
}

function listUnder(heading: string, items: readonly string[]): string[] {
  const lines = items.map((item) => wrapped("-", item));
  return lines.length > 0 ? [[heading, ...lines].join("\n").replace(/^ {2}(.) {5}/gm, "  $1 ")] : [];
}

function remarks({ checks }: AuditReport): string[] {
  const items = checks.flatMap(({ subject, remark }) => (remark ? [`${subject}: ${remark}`] : []));
  return listUnder("Found:", items);
}

/** Why a part of a routine was not read or not recognised. */
function unjudged({ checks }: AuditReport): string[] {
  const items = checks
    .filter(({ id, status, code }) => id === "source" && status === "skipped" && code !== "ignored")
    .map(({ subject, message }) => `${subject}: ${message}`);
  return listUnder("Not checked:", items);
}

function assumed({ assumptions = [] }: AuditReport): string[] {
  return assumptions.length === 1 ? [`Assumed: ${printable(assumptions[0])}`] : listUnder("Assumed:", assumptions);
}

function meshTable({ at, meshes }: Convergence, paint: Paint): string {
  const rows = [
    ["elements", ...meshes.map(({ elements }) => String(elements))],
    ["error", ...meshes.map(({ error }) => formatNumber(error, 2))],
  ];
  const where = Object.entries(at).map(([name, value]) => `${name} = ${formatNumber(value, 3)}`);
  return `${paint.bold("tip flexibility of a cantilever")} with ${where.join(", ")}\n${alignedTable(rows, "  ")}`;
}

export function describeUnchecked({ unchecked = [] }: AuditReport): string {
  return unchecked.length > 0 ? `compared with nothing: ${printable(unchecked.join(", "))}` : "";
}

/** A wrong energy is proved faithfully, so its consequences are shown where a slip can be seen. */
function theoryText({ equations, motions }: NonNullable<AuditReport["theory"]>, paint: Paint): string {
  const listed = (lines: readonly string[]): string[] => lines.map((line) => `  ${printable(line)}`);
  return [
    paint.bold("governing equations, without loads"),
    ...listed(equations),
    paint.bold("motions without energy"),
    ...listed(motions.length > 0 ? motions : ["none"]),
  ].join("\n");
}

function summary(report: AuditReport, paint: Paint): string {
  const { name, verdict, checks } = report;
  const counts = (Object.keys(statusColours) as CheckStatus[]).flatMap((status) => {
    const count = checks.filter((check) => check.status === status && !causeBehind(check, report)).length;
    return count > 0 ? [`${count} ${status}${status === "warning" && count > 1 ? "s" : ""}`] : [];
  });
  return `${printable(name)}: ${verdict === "pass" ? paint.green("PASS") : paint.red("FAIL")} (${counts.join(", ")})${describeUnchecked(report).replace(/^./, "; $&")}`;
}

/** Root causes first, then warnings, then what holds and what was skipped. The verdict is the last line. */
export function auditText(report: AuditReport, colour = false, { isBrief = false } = {}): string {
  const paint = palette(colour);
  const parts = [
    paint.bold(`Audit of ${printable(report.file ?? report.name)}`),
    ...findings(report, "failed", paint),
    ...findings(report, "warning", paint),
    ...(isBrief ? [...tally(report, paint), ...remarks(report), ...unjudged(report)] : settled(report, paint)),
    ...(report.convergence && !isBrief ? [meshTable(report.convergence, paint)] : []),
    ...(report.theory ? [theoryText(report.theory, paint)] : []),
    ...assumed(report),
    summary(report, paint),
  ];
  return `${parts.join("\n\n")}\n`;
}

/** One line for each of several files. */
export function auditTally(results: readonly (AuditReport | Refusal)[], colour = false): string {
  const paint = palette(colour);
  const row = (result: AuditReport | Refusal): string[] => {
    if ("error" in result) return [paint.red("ERROR"), printable(result.file)];
    const causes = result.checks.filter(({ status, followsFrom }) => status === "failed" && !followsFrom);
    const verdict = result.verdict === "pass" ? paint.green("PASS") : paint.red("FAIL");
    return [verdict, printable(result.file ?? result.name), listOf(causes.map(({ id }) => id))];
  };
  return `${alignedTable(results.map(row))}\n`;
}
