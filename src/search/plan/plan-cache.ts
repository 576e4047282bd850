import { analyzerFor } from "../../analysis/analyzers.ts";
import { LruCache } from "../../util/lru-cache.ts";
import type { PlannedQuery } from "./plan.ts";
import { planQuery, type QuerySpec } from "./planner.ts";

/**
 * This cache has room for the plans of a few thousand saved searches, or of a few pasted pages. No plan depends on the
 * library.
 */
const plans = new LruCache<string, PlannedQuery>(20_000, { weigh: ({ idfTerms }) => 1 + idfTerms.length });
/** Each keystroke makes a large new plan for a plain query, so these have a small cache of their own. */
const plainPlans = new LruCache<string, PlannedQuery>(16);

export function projectsKey({ projects }: Pick<QuerySpec, "projects">): string {
  return analyzerFor({ name: "projects", projects }).key;
}

export function queryKey(spec: QuerySpec): string {
  const { analyzer, completesLastWord, isPartial, text, plain, query } = spec;
  const options = text
    ? [text.matchCase, text.wholeWord, text.regex]
    : [completesLastWord ?? false, isPartial ?? false];
  return `${analyzer} ${options} ${projectsKey(spec)}${plain ? JSON.stringify(plain) : ""}\n${query}`;
}

export function planFor(spec: QuerySpec): PlannedQuery {
  return (spec.plain ? plainPlans : plans).obtain(queryKey(spec), () => planQuery(spec));
}
