import { LruCache, obtainUnlessFailed } from "../../util/lru-cache.ts";
import type { Counts } from "../answer.ts";
import { Budget } from "../budget.ts";
import type { SearchRequest } from "../request.ts";
import type { Suggestions } from "../suggestions.ts";
import type { IndexSnapshot } from "./index-snapshot.ts";
import type { Overview, Overviews } from "./overviews.ts";
import type { EnginePorts } from "./ports.ts";

/**
 * Provides suggestions and completions, which depend on the library and not on the hits. They are built on first use,
 * and their code is loaded only then, so that an engine which only searches does not load MiniSearch.
 */
export class TypingAids {
  private readonly suggestions = new LruCache<Overview, Promise<Suggestions>>(1);

  constructor(
    private readonly overviews: Overviews,
    private readonly ports: EnginePorts,
  ) {}

  async suggest(snapshot: IndexSnapshot, request: SearchRequest): Promise<string> {
    const overview = await this.overviews.of(snapshot, request);
    const suggestions = await obtainUnlessFailed(this.suggestions, overview, () => this.gather(snapshot, overview));
    return suggestions.suggest(request.query);
  }

  private async gather(snapshot: IndexSnapshot, overview: Overview): Promise<Suggestions> {
    const { Suggestions } = await import("../suggestions.ts");
    const headings = await Promise.all(snapshot.segments.map(({ id }) => this.ports.readHeadings(id)));
    const documents = snapshot.segments.flatMap(({ documents, deleted }, segment) =>
      documents.flatMap(({ title, keywords }, at) =>
        deleted.has(at) ? [] : { title, keywords, headings: headings[segment][at] },
      ),
    );
    return Suggestions.of(documents, projectDocuments(overview), new Budget(Number.POSITIVE_INFINITY));
  }

  /** Completes a field's value. Returns null for a field of running text, which has terms and not values. */
  async complete(
    snapshot: IndexSnapshot,
    request: SearchRequest,
    field: string,
    prefix: string,
  ): Promise<string[] | null> {
    const overview = await this.overviews.of(snapshot, request);
    let completions = overview.completions.get(field);
    if (!completions) {
      const values = valuesOf(field, overview);
      if (!values) return null;
      const { ValueCompletions } = await import("../value-completions.ts");
      completions = new ValueCompletions(values);
      overview.completions.set(field, completions);
    }
    return completions.complete(prefix);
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
