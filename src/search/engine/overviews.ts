import { AS_SPELLED } from "../../analysis/projects.ts";
import type { Summary } from "../answer.ts";
import { mergeTermTables } from "../collectors/term-counts.ts";
import { projectsKey } from "../plan/plan-cache.ts";
import type { ProjectNames } from "../projects/project-names.ts";
import { projectNames } from "../projects/project-names.ts";
import type { SearchRequest } from "../request.ts";
import type { ValueCompletions } from "../value-completions.ts";
import type { IndexSnapshot } from "./index-snapshot.ts";
import type { Placement } from "./placement.ts";
import { SearchRun } from "./search-run.ts";

/** What is known of the whole library, whatever the query. */
export interface Overview {
  readonly summary: Summary;
  readonly names: ProjectNames;
  readonly completions: Map<string, ValueCompletions>;
}

/** The request for every document of the library. */
export function everything(request: SearchRequest): SearchRequest {
  return { ...request, query: "", choices: {}, excluded: {}, savedSearches: [], sort: "relevance" };
}

/** Keeps the overview of the latest snapshot and project settings. */
export class Overviews {
  private latest: { snapshot: IndexSnapshot; projects: string; overview: Promise<Overview> } | undefined;

  constructor(private readonly placement: Placement) {}

  of(snapshot: IndexSnapshot, request: SearchRequest): Promise<Overview> {
    const projects = projectsKey(request);
    if (this.latest?.snapshot !== snapshot || this.latest.projects !== projects) {
      const latest = { snapshot, projects, overview: this.create(snapshot, request) };
      latest.overview.catch(() => {
        if (this.latest === latest) this.latest = undefined;
      });
      this.latest = latest;
    }
    return this.latest.overview;
  }

  /** It has a run of its own, since every search shares it and none may cancel it. */
  private async create(snapshot: IndexSnapshot, request: SearchRequest): Promise<Overview> {
    const run = new SearchRun(snapshot, this.placement);
    const prepared = await run.prepare({ ...everything(request), analyzer: "asciidoc" });
    const namesIn = async (field: string) => {
      const terms = { field, filter: { kind: "prefix", text: AS_SPELLED } } as const;
      return mergeTermTables(await run.onSlices((host, job) => host.terms(job, prepared, terms)));
    };
    const names = projectNames(await namesIn("spelling"), await namesIn("excluded"));
    return { summary: await run.summarise(prepared, 1, false), names, completions: new Map() };
  }
}
