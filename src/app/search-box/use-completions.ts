import { useLibraryPart } from "../explorer/use-library.ts";
import { useSearch } from "../explorer/use-search.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { spelled } from "../project-settings/spellings.ts";
import { type Completion, fieldCompletions, isPlainWords, typedValue, valueCompletions } from "./completion.ts";

/** Few, because the list lies over the first hits. */
const MAX_SHOWN = 6;

/** What to offer for the query with the caret at `caret`. Null asks for nothing. */
export function useCompletions(caret: number | null): readonly Completion[] {
  const request = useSearchRequest();
  const hasDocuments = useLibraryPart((library) => library.documents > 0);
  // One worker answers both, and the results come first.
  const isSearching = useSearch().isFetching;
  const { query } = request;
  const typed = caret === null || request.text ? null : typedValue(query, caret);
  const field = typed?.field ?? "";
  const prefix = typed?.prefix ?? "";
  const wantsSuggestions = caret !== null && hasDocuments && !request.text && isPlainWords(query);

  // While the next answer loads, the last one stays, so that the list does not flicker at each key.
  const { data: suggested } = useWorkerQuery(
    ["suggest", request],
    async (client, signal) => ({ query, suggestions: await client.ask("suggest", [request], signal) }),
    { enabled: wantsSuggestions && !isSearching },
  );
  const { data: completed } = useWorkerQuery(
    ["completeValue", { ...request, query: "" }, field, prefix],
    async (client, signal) => ({
      field,
      prefix,
      values: await client.ask("completeValue", [request, field, prefix], signal),
    }),
    { enabled: typed !== null && hasDocuments },
  );

  if (caret === null || request.text) return [];
  if (typed) {
    const fits = hasDocuments && completed?.field === field && isSameTyping(completed.prefix, prefix);
    return fits ? valueCompletions(query, typed, completed.values).slice(0, MAX_SHOWN) : [];
  }
  const suggestions =
    wantsSuggestions && suggested && isSameTyping(suggested.query, query) ? suggested.suggestions : [];
  return [
    ...fieldCompletions(query, caret),
    ...suggestions.map((suggestion) => ({
      ...suggestion,
      text: suggestion.kind === "project" ? spelled(suggestion.text) : suggestion.text,
      detail: suggestion.kind,
      caret: suggestion.query.length,
    })),
  ].slice(0, MAX_SHOWN);
}

function isSameTyping(before: string, now: string): boolean {
  return now.startsWith(before) || before.startsWith(now);
}
