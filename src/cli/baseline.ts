// The problems of an earlier `check --json`, which a later run leaves out.

import fs from "node:fs";
import { decodeUnicode } from "../asciidoc/decode.ts";
import type { ExportedProblem } from "../search/export.ts";
import { fieldsOf } from "../util/fields-of.ts";
import { append } from "../util/lists.ts";
import { CommandError, errorCode } from "./command-error.ts";

type Known = Pick<ExportedProblem, "path" | "line" | "kind" | "target">;

export function readBaseline(file: string): Known[] {
  const refuse = (cause: string) => new CommandError(`The baseline ${file} cannot be used: ${cause}.`);
  let json: unknown;
  try {
    // PowerShell redirects output as UTF-16.
    const bytes = fs.readFileSync(file);
    json = JSON.parse((decodeUnicode(bytes)?.text ?? bytes.toString()).replace(/^\ufeff/, ""));
  } catch (error) {
    throw refuse(errorCode(error) ? `it cannot be read (${errorCode(error)})` : "it is not valid JSON");
  }
  const { problems } = fieldsOf(json);
  if (!Array.isArray(problems)) throw refuse('it has no list of "problems", as check --json writes');
  return problems.map((problem, at) => {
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
  const open = new Map<string, Problem[]>();
  for (const problem of problems) append(open, keyOf(problem), problem);
  const hidden = new Set<Problem>();
  const hide = (old: Known, reach: number): boolean => {
    const alike = open.get(keyOf(old)) ?? [];
    const distances = alike.map(({ line }) => Math.abs(line - old.line) || 0);
    const least = distances.reduce((a, b) => Math.min(a, b), reach);
    const at = distances.indexOf(least);
    if (at >= 0) hidden.add(alike.splice(at, 1)[0]);
    return at >= 0;
  };
  for (const moved of known.filter((old) => !hide(old, 0))) hide(moved, Number.POSITIVE_INFINITY);
  return problems.filter((problem) => !hidden.has(problem));
}
