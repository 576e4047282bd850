// Saved searches as sets of documents. A segment never changes, so each is searched once for each of them.
import type { ProjectSettings } from "../analysis/analyzer.ts";
import { TimeLimitError } from "./budget.ts";
import { buildColumn, type Column } from "./columns.ts";
import type { OpenSegment } from "./open-segment.ts";
import { planFor, queryKey } from "./plan/plan-cache.ts";
import type { QuerySpec } from "./plan/planner.ts";
import type { SavedSearch } from "./request.ts";
import { matchingDocuments, type Slice } from "./slice.ts";

const NONE_DELETED: ReadonlySet<number> = new Set();

/** Results of searches that are no longer asked about are dropped once there are this many. */
const MAX_UNUSED = 100;

export interface SavedSearchHits {
  /** For each segment, unless there are no saved searches: the names of the saved searches that each document is in. */
  readonly columns: ReadonlyMap<OpenSegment, Column>;
  /** The saved searches that passed the time limit, and so lack some of their documents. */
  readonly tooSlow: readonly string[];
}

/** Each saved search has a time limit of its own, and what is found is kept even when the rest is cancelled. */
export async function findSavedSearchHits(
  slice: Slice,
  searches: readonly SavedSearch[],
  projects: ProjectSettings,
): Promise<SavedSearchHits> {
  if (searches.length === 0) return { columns: new Map(), tooSlow: [] };
  const specs = searches.map(({ query, analyzer }) => ({ query, analyzer, projects }));
  const keys = specs.map(queryKey);
  const key = JSON.stringify([keys, searches.map(({ name }) => name)]);
  const known = slice.views.map(({ segment }) => ({ segment, savedSearches: segment.savedSearches }));
  const stale = known.filter(({ savedSearches }) => savedSearches?.key !== key).map(({ segment }) => segment);
  for (let index = 0; stale.length > 0 && index < specs.length; index++) {
    const unsearched = stale.filter(({ members }) => !members.has(keys[index]));
    if (unsearched.length > 0) await findMembers(slice, specs[index], unsearched);
  }

  const columns = new Map<OpenSegment, Column>();
  const tooSlow = new Set<string>();
  for (const { segment, savedSearches: old } of known) {
    const savedSearches = old?.key === key ? old : { key, ...tabulate(segment, searches, keys) };
    segment.savedSearches = savedSearches;
    columns.set(segment, savedSearches.column);
    for (const name of savedSearches.tooSlow) tooSlow.add(name);
  }
  return { columns, tooSlow: [...tooSlow] };
}

async function findMembers(whole: Slice, spec: QuerySpec, segments: readonly OpenSegment[]): Promise<void> {
  const key = queryKey(spec);
  const planned = planFor(spec);
  const slice = whole.withOwnLimit();
  try {
    const context = await slice.context(planned);
    await slice.budget.each(segments, (segment) => {
      segment.members.set(key, matchingDocuments({ segment, deleted: NONE_DELETED }, planned.plan, context));
    });
  } catch (error) {
    if (!(error instanceof TimeLimitError)) throw error;
    for (const { members } of segments) if (!members.has(key)) members.set(key, null);
  }
}

function tabulate({ documents, members }: OpenSegment, searches: readonly SavedSearch[], keys: readonly string[]) {
  const names = documents.map((): string[] => []);
  searches.forEach(({ name }, index) => {
    for (const document of members.get(keys[index]) ?? []) names[document].push(name);
  });
  const tooSlow = searches.filter((_, index) => members.get(keys[index]) === null).map(({ name }) => name);
  if (members.size > keys.length + MAX_UNUSED) {
    const used = new Set(keys);
    for (const key of members.keys()) if (!used.has(key)) members.delete(key);
  }
  const column = buildColumn(documents.length, (document, add) => {
    for (const name of names[document]) add(name);
  });
  return { column, tooSlow };
}
