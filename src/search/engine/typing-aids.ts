import { LruCache, obtainUnlessFailed } from "../../util/lru-cache.ts";
import { cached } from "../../util/memoize.ts";
import type { Counts, Summary } from "../answer.ts";
import { Budget } from "../budget.ts";
import type { SearchRequest } from "../request.ts";
import type { Suggestions } from "../suggestions.ts";
import type { ValueCompletions } from "../value-completions.ts";
import { librarySummary } from "./overviews.ts";
import type { SearchExecution } from "./search-execution.ts";

/** Gives the values of each field that has whole values, with their numbers of documents. */
const FIELD_VALUES = new Map<string, (summary: Summary) => Counts>([
  ["project", projectDocuments],
  ["author", ({ facets }) => facets.author],
  ["lang", ({ facets }) => facets.lang],
  ["keywords", ({ facets }) => facets.keyword],
  ["path", ({ facets }) => facets.folder],
  ["date", ({ facets }) => new Map([...facets.date].map(([value, documents]) => [value.replace("/", "-"), documents]))],
]);

/**
 * Provides suggestions and completions, which depend on the library and not on the hits. They are built on first use,
 * and their code is loaded only then, so that an engine which only searches does not load MiniSearch.
 */
export class TypingAids {
  private readonly suggestions = new LruCache<Summary, Promise<Suggestions>>(1);
  private readonly completions = new WeakMap<Summary, Map<string, ValueCompletions>>();

  async suggest(execution: SearchExecution, request: SearchRequest): Promise<string> {
    const summary = await librarySummary(execution, request);
    const suggestions = await obtainUnlessFailed(this.suggestions, summary, () => gather(execution, summary));
    return suggestions.suggest(request.query);
  }

  /** Completes a field's value. Returns null for a field of running text, which has terms and not values. */
  async complete(execution: SearchExecution, request: SearchRequest, field: string, prefix: string) {
    const summary = await librarySummary(execution, request);
    const valuesOf = FIELD_VALUES.get(field);
    if (!valuesOf) return null;
    const { ValueCompletions } = await import("../value-completions.ts");
    const byField = cached(this.completions, summary, () => new Map());
    return cached(byField, field, () => new ValueCompletions(valuesOf(summary))).complete(prefix);
  }
}

async function gather({ snapshot, placement }: SearchExecution, summary: Summary): Promise<Suggestions> {
  const { Suggestions } = await import("../suggestions.ts");
  const headings = await Promise.all(snapshot.segments.map(({ id }) => placement.ports.readHeadings(id)));
  const documents = snapshot.segments.flatMap(({ documents, deleted }, segment) =>
    documents.flatMap(({ title, keywords }, at) =>
      deleted.has(at) ? [] : { title, keywords, headings: headings[segment][at] },
    ),
  );
  return Suggestions.of(documents, projectDocuments(summary), new Budget(Number.POSITIVE_INFINITY));
}

function projectDocuments({ projects }: Summary): Counts {
  return new Map([...projects].map(([name, { documents }]) => [name, documents]));
}
