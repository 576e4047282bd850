import type { Query } from "./tree.ts";

/** Returns the clause that was typed last, which is the only one that may be completed as a prefix. */
export function lastLeaf(query: Query): Query {
  if ("clause" in query) return lastLeaf(query.clause);
  return "clauses" in query && query.clauses.length > 0 ? lastLeaf(query.clauses[query.clauses.length - 1]) : query;
}
