// The lines that follow the problems on standard error. A first run on a real manual can have hundreds of problems with
// a few causes, so a long report ends with those causes and the setting that would silence each.

import type { RatedProblem } from "../../context/problem.ts";
import { PROJECT_FILE_NAME } from "../../project-file/settings.ts";
import { formatNumber, plural } from "../../util/format.ts";
import { groupBy } from "../../util/lists.ts";
import type { CheckResult } from "./find-problems.ts";

const LONG_REPORT = 20;
const MAX_CAUSES = 10;

export function summarize({ problems, known, unchecked }: CheckResult, documents: number): string[] {
  const [errors, warnings] = ["error", "warning"].map((wanted) => problems.filter(({ level }) => level === wanted));
  const count = (some: readonly RatedProblem[], noun: string) =>
    `${plural(some.length, noun)} in ${plural(new Set(some.map(({ path }) => path)).size, "file")}.`;
  const totals = [
    errors.length > 0
      ? count(errors, "problem")
      : `No ${known > 0 ? "new " : ""}problems in ${plural(documents, "document")}.`,
    warnings.length > 0 && count(warnings, "warning"),
    known > 0 && `The baseline leaves out ${plural(known, "more problem")}.`,
  ];
  return [
    ...(problems.length >= LONG_REPORT ? [...byKind(problems), ...byCause(problems), ""] : []),
    totals.filter(Boolean).join(" "),
    ...(unchecked > 0
      ? [`Not checked: ${plural(unchecked, "target")} on the web, or in a part of the site that the folder lacks.`]
      : []),
  ];
}

const largestFirst = (groups: RatedProblem[][]) => groups.sort((a, b) => b.length - a.length);
const row = ({ length }: readonly RatedProblem[], text: string) => `${formatNumber(length).padStart(7)}  ${text}`;

function byKind(problems: readonly RatedProblem[]): string[] {
  const groups = largestFirst(groupBy(problems, ({ kind }) => kind));
  return ["", "By kind:", ...groups.map((group) => row(group, `${group[0].kind} (${group[0].level})`))];
}

function byCause(problems: readonly RatedProblem[]): string[] {
  const groups = largestFirst(groupBy(problems, ({ kind, target }) => `${kind} ${target}`)).filter(
    ({ length }) => length > 1,
  );
  const rows = groups.slice(0, MAX_CAUSES).map((group) => {
    const [{ kind, target }] = group;
    const hint = kind === "attribute" ? `, or give it a value: -a ${target}=…` : "";
    return row(group, JSON.stringify({ kind, target }) + hint);
  });
  const heading = `Most frequent targets. To silence one, add its entry to "check": { "ignore": [ ] } in ${PROJECT_FILE_NAME}:`;
  return rows.length > 0 ? ["", heading, ...rows] : [];
}
