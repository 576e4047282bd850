// Works out the figures of the whole library, which depend on the project settings but not on the query.

import { AS_SPELLED } from "../../analysis/projects.ts";
import { LruCache, obtainUnlessFailed } from "../../util/lru-cache.ts";
import { cached } from "../../util/memoize.ts";
import type { PreparedRequest } from "../collect.ts";
import { mergeTermTables } from "../collectors/term-counts.ts";
import { projectsKey } from "../plan/plan-cache.ts";
import { projectNames } from "../projects/project-names.ts";
import { everything, type SearchRequest } from "../request.ts";
import type { IndexSnapshot } from "./index-snapshot.ts";
import { SearchExecution } from "./search-execution.ts";

export const librarySummary = perSnapshot((execution, prepared) => execution.summarise(prepared, 0, false));

export const libraryProjectNames = perSnapshot(async (execution, prepared) => {
  const namesIn = async (field: string) => {
    const terms = { field, filter: { kind: "prefix", text: AS_SPELLED } } as const;
    return mergeTermTables(await execution.onSlices((host, job) => host.terms(job, prepared, terms)));
  };
  return projectNames(await namesIn("spelling"), await namesIn("excluded"));
});

/**
 * Returns a request for every document with the default analyzer, since the library's figures and completions must not
 * wait for another analyzer's index to be built.
 */
export function wholeLibrary(request: SearchRequest): SearchRequest {
  return { ...everything(request), analyzer: "asciidoc" };
}

/** Makes a function that caches the result of `compute` for each snapshot, under the project settings last used. */
function perSnapshot<Value>(compute: (execution: SearchExecution, prepared: PreparedRequest) => Promise<Value>) {
  const bySnapshot = new WeakMap<IndexSnapshot, LruCache<string, Promise<Value>>>();
  return ({ snapshot, placement }: SearchExecution, request: SearchRequest): Promise<Value> => {
    const latest = cached(bySnapshot, snapshot, () => new LruCache(1));
    return obtainUnlessFailed(latest, projectsKey(request), async () => {
      // The execution is a separate one, because every search shares its result and so none may cancel it.
      const execution = new SearchExecution(snapshot, placement);
      return compute(execution, await execution.prepare(wholeLibrary(request)));
    });
  };
}
