// The problems of an earlier `check --json`, which a later run leaves out.

import fs from "node:fs";
import { decodeUnicode } from "../../asciidoc/decode.ts";
import type { ExportedProblem } from "../../search/export.ts";
import { fieldsOf } from "../../util/fields-of.ts";
import { addCount, append, groupBy } from "../../util/lists.ts";
import { CommandError, cannotRead, errorCode } from "../command-error.ts";

type Known = Pick<ExportedProblem, "path" | "line" | "kind" | "target">;

export function readBaseline(file: string): Known[] {
  const refuse = (cause: string) => new CommandError(`The baseline ${file} cannot be used: ${cause}.`);
  let json: unknown;
  try {
    // PowerShell redirects output as UTF-16.
    const bytes = fs.readFileSync(file);
    json = JSON.parse((decodeUnicode(bytes)?.text ?? bytes.toString()).replace(/^\ufeff/, ""));
  } catch (error) {
    throw refuse(errorCode(error) ? cannotRead(error) : "it is not valid JSON. To write it anew, add --no-baseline");
  }
  const { problems, warnings } = fieldsOf(json);
  if (!Array.isArray(problems)) throw refuse('it has no list of "problems", as check --json writes');
  return problems.concat(Array.isArray(warnings) ? warnings : []).map((problem, at) => {
    const { path, line, kind, target } = fieldsOf(problem);
    if (typeof path !== "string" || typeof kind !== "string" || typeof target !== "string")
      throw refuse(`problem ${at + 1} lacks its path, kind or target`);
    return { path, line: Number(line), kind, target };
  });
}

/** A checkout may give the folder another name. */
const keyOf = ({ path, kind, target }: Known) => JSON.stringify([path.slice(path.indexOf("/") + 1), kind, target]);

/** Each known problem hides one of its file, kind and target: the one at its line, or else the nearest. */
export function withoutKnown<Problem extends Known>(problems: readonly Problem[], known: readonly Known[]): Problem[] {
  if (known.length === 0) return [...problems];
  const knownLines = new Map<string, number[]>();
  for (const old of known) append(knownLines, keyOf(old), old.line || 0);
  const fresh = new Set(
    groupBy(problems, keyOf).flatMap((alike) => unmatched(alike, knownLines.get(keyOf(alike[0])) ?? [])),
  );
  return problems.filter((problem) => fresh.has(problem));
}

/** Pairs problems of one file, kind and target with the known lines, and returns those that are left over. */
function unmatched<Problem extends Known>(alike: readonly Problem[], knownLines: readonly number[]): Problem[] {
  const counts = new Map<number, number>();
  for (const line of knownLines) addCount(counts, line);
  const open = alike.filter(({ line }) => {
    const count = counts.get(line) ?? 0;
    counts.set(line, Math.max(0, count - 1));
    return count === 0;
  });
  open.sort((a, b) => a.line - b.line);
  const moved = [...counts].flatMap(([line, count]) => new Array<number>(count).fill(line)).sort((a, b) => a - b);
  // Edits keep problems in order, so one pass pairs them. It passes over a problem only while there are more than known.
  const left: Problem[] = [];
  let at = 0;
  for (const line of moved) {
    const distance = (index: number) => Math.abs(open[index].line - line);
    while (left.length < open.length - moved.length && distance(at + 1) <= distance(at)) left.push(open[at++]);
    at++;
  }
  return left.concat(open.slice(at));
}
