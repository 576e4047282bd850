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
  /** A phrase such as "mostly a keyword". */
  readonly text: string;
  readonly count: number;
}

/** Describes the fields in which a word matched most often. Returns an empty list if it matched in fewer than two. */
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
