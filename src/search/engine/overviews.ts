import { AS_SPELLED } from "../../analysis/projects.ts";
import { LruCache, obtainUnlessFailed } from "../../util/lru-cache.ts";
import type { Summary } from "../answer.ts";
import { mergeTermTables } from "../collectors/term-counts.ts";
import { projectsKey } from "../plan/plan-cache.ts";
import { type ProjectNames, projectNames } from "../projects/project-names.ts";
import type { SearchRequest } from "../request.ts";
import type { ValueCompletions } from "../value-completions.ts";
import type { IndexSnapshot } from "./index-snapshot.ts";
import type { Placement } from "./placement.ts";
import { SearchExecution } from "./search-execution.ts";

/** What is known of the whole library, whatever the query. */
export interface Overview {
  readonly summary: Summary;
  readonly completions: Map<string, ValueCompletions>;
}

/** Returns a request for every document of the library, with the same settings. */
export function everything(request: SearchRequest): SearchRequest {
  return { ...request, query: "", choices: {}, excluded: {}, savedSearches: [], sort: "relevance" };
}

/** Caches the figures of the whole library for each snapshot, under the project settings that were last used. */
export class Overviews {
  private readonly overviews = new LatestCache<Overview>();
  private readonly projectNames = new LatestCache<ProjectNames>();

  constructor(private readonly placement: Placement) {}

  of(snapshot: IndexSnapshot, request: SearchRequest): Promise<Overview> {
    return this.overviews.obtain(snapshot, request, async () => {
      const { execution, prepared } = await this.prepare(snapshot, request);
      return { summary: await execution.summarise(prepared, 0, false), completions: new Map() };
    });
  }

  names(snapshot: IndexSnapshot, request: SearchRequest): Promise<ProjectNames> {
    return this.projectNames.obtain(snapshot, request, async () => {
      const { execution, prepared } = await this.prepare(snapshot, request);
      const namesIn = async (field: string) => {
        const terms = { field, filter: { kind: "prefix", text: AS_SPELLED } } as const;
        return mergeTermTables(await execution.onSlices((host, job) => host.terms(job, prepared, terms)));
      };
      return projectNames(await namesIn("spelling"), await namesIn("excluded"));
    });
  }

  /** Prepares a separate execution, because every search shares its result and so none may cancel it. */
  private async prepare(snapshot: IndexSnapshot, request: SearchRequest) {
    const execution = new SearchExecution(snapshot, this.placement);
    return { execution, prepared: await execution.prepare({ ...everything(request), analyzer: "asciidoc" }) };
  }
}

class LatestCache<Value> {
  private readonly bySnapshot = new WeakMap<IndexSnapshot, LruCache<string, Promise<Value>>>();

  obtain(snapshot: IndexSnapshot, request: SearchRequest, create: () => Promise<Value>): Promise<Value> {
    const cache = this.bySnapshot.get(snapshot) ?? new LruCache(1);
    this.bySnapshot.set(snapshot, cache);
    return obtainUnlessFailed(cache, projectsKey(request), create);
  }
}
