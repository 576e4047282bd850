import type { Counts } from "../../protocol/types.ts";

const ROLES = new Map([
  ["title", "in a title"],
  ["heading", "in a heading"],
  ["body", "in the body"],
  ["code", "in code"],
  ["link", "in a link"],
  ["author", "an author"],
  ["keywords", "a keyword"],
  ["description", "in a description"],
  ["path", "in a path"],
]);

const MAX_SHOWN = 3;

interface WordRole {
  readonly field: string;
  /** "mostly a keyword" */
  readonly text: string;
  readonly count: number;
}

/** What a bare word most likely is, from the fields that it matched in. Nothing when there is no choice to make. */
export function wordRoles(fieldCounts: Counts): WordRole[] {
  const counts = [...fieldCounts].filter(([field, count]) => ROLES.has(field) && count > 0);
  if (counts.length < 2) return [];
  counts.sort(([, a], [, b]) => b - a);
  const [[, most], [, second]] = counts;
  return counts.slice(0, MAX_SHOWN).map(([field, count]) => {
    const often = most < second * 2 ? "" : count < most ? "sometimes " : "mostly ";
    return { field, text: `${often}${ROLES.get(field)}`, count };
  });
}
