import { analyzerFor } from "../../analysis/analyzers.ts";
import { LruCache } from "../../util/lru-cache.ts";
import type { PlannedQuery } from "./plan.ts";
import { planQuery, type QuerySpec } from "./planner.ts";

/** Room for the plans of a few thousand saved searches. A plan does not depend on the library. */
const plans = new LruCache<string, PlannedQuery>(5000);

export function projectsKey({ projects }: Pick<QuerySpec, "projects">): string {
  return analyzerFor({ name: "projects", projects }).key;
}

export function queryKey(spec: QuerySpec): string {
  return `${spec.analyzer} ${spec.completesLastWord ? "*" : ""} ${projectsKey(spec)}\n${spec.query}`;
}

export function planFor(spec: QuerySpec): PlannedQuery {
  return plans.obtain(queryKey(spec), () => planQuery(spec));
}
