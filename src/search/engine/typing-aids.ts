import { SerialQueue } from "../../util/serial-queue.ts";
import type { Counts, Suggestion, Summary } from "../answer.ts";
import { Budget } from "../budget.ts";
import { projectsKey } from "../plan/plan-cache.ts";
import type { SearchRequest } from "../request.ts";
import { Suggestions } from "../suggestions.ts";
import { ValueCompletions } from "../value-completions.ts";
import type { IndexSnapshot } from "./index-snapshot.ts";
import type { Placement } from "./placement.ts";
import { SearchRun } from "./search-run.ts";

interface Overview {
  readonly snapshot: IndexSnapshot;
  readonly projects: string;
  readonly summary: Summary;
  readonly completions: Map<string, ValueCompletions>;
}

/** The request for every document of the library. */
export function everything(request: SearchRequest): SearchRequest {
  return { ...request, query: "", choices: {}, excluded: {}, savedSearches: [], sort: "relevance" };
}

/** Suggestions and completions, which depend on the library and not on the hits. They are built on first use. */
export class TypingAids {
  private overview: Overview | undefined;
  private suggested: Overview | undefined;
  private readonly updates = new SerialQueue();
  private readonly suggestions = new Suggestions();

  constructor(private readonly placement: Placement) {}

  async suggest(snapshot: IndexSnapshot, request: SearchRequest): Promise<Suggestion[]> {
    const overview = await this.overviewOf(snapshot, request);
    await this.updates.run(async () => {
      if (this.suggested === overview) return;
      this.suggested = overview;
      await this.suggestions.update(
        snapshot.records(),
        projectDocuments(overview),
        new Budget(Number.POSITIVE_INFINITY),
      );
    });
    return this.suggestions.suggest(request.query);
  }

  /** Null for a field of running text, which has terms rather than values. */
  async complete(
    snapshot: IndexSnapshot,
    request: SearchRequest,
    field: string,
    prefix: string,
  ): Promise<string[] | null> {
    const overview = await this.overviewOf(snapshot, request);
    let completions = overview.completions.get(field);
    if (!completions) {
      const values = valuesOf(field, overview);
      if (!values) return null;
      completions = new ValueCompletions(values);
      overview.completions.set(field, completions);
    }
    return completions.complete(prefix);
  }

  private async overviewOf(snapshot: IndexSnapshot, request: SearchRequest): Promise<Overview> {
    const projects = projectsKey(request);
    if (this.overview?.snapshot === snapshot && this.overview.projects === projects) return this.overview;
    const run = new SearchRun(snapshot, this.placement);
    const summary = await run.summarise(await run.prepare(everything(request)), 1, false);
    this.overview = { snapshot, projects, summary, completions: new Map() };
    return this.overview;
  }
}

function projectDocuments({ summary }: Overview): Counts {
  return new Map([...summary.projects].map(([name, { documents }]) => [name, documents]));
}

function valuesOf(field: string, overview: Overview): Counts | null {
  const { facets } = overview.summary;
  switch (field) {
    case "project":
      return projectDocuments(overview);
    case "author":
    case "lang":
      return facets[field];
    case "keywords":
      return facets.keyword;
    case "path":
      return facets.folder;
    case "date":
      return new Map([...facets.date].map(([value, documents]) => [value.replace("/", "-"), documents]));
    default:
      return null;
  }
}
