import { plainWords } from "../../query/plain.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { useSearch, useSearchAhead } from "../explorer/use-search.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { type Completion, fieldCompletions, typedValue, valueCompletions } from "./completion.ts";

/** Few, because the list lies over the first rows. */
const MAX_LISTED = 6;

interface Offers {
  /** Fields and their values, for a list. */
  readonly listed: readonly Completion[];
  /** What would finish the last word, for the box itself. */
  readonly ending: string;
}

/** What to offer for the query with the caret at `caret`. Null asks for nothing. */
export function useCompletions(caret: number | null): Offers {
  const request = useSearchRequest();
  const hasDocuments = useLibraryPart((library) => library.documents > 0);
  const isSearching = useSearch().isFetching;
  const { query } = request;
  const typed = caret === null || request.text ? null : typedValue(query, caret);
  const { field = "", prefix = "" } = typed ?? {};
  const isPlain = !request.text && plainWords(query) !== null;
  const wantsEnding = caret === query.length && isPlain;

  // While the next answer loads, the last one stays, so that nothing flickers at each key.
  const { data: finished = "", isPlaceholderData } = useWorkerQuery(
    ["suggest", request],
    async (client, signal) => query + (await client.ask("suggest", [request], signal)),
    { enabled: wantsEnding && hasDocuments && !isSearching },
  );
  // One letter says too little of a word, and a finished word is mostly followed by a space.
  const isForeseeable = wantsEnding && !isSearching && !isPlaceholderData && /\S\S$/.test(query);
  useSearchAhead(isForeseeable && finished.startsWith(query) ? query + (finished[query.length] ?? " ") : null);
  const { data: completed } = useWorkerQuery(
    ["completeValue", { ...request, query: "" }, field, prefix],
    async (client, signal) => ({
      field,
      prefix,
      values: await client.ask("completeValue", [request, field, prefix], signal),
    }),
    { enabled: typed !== null && hasDocuments },
  );

  if (caret === null || request.text) return { listed: [], ending: "" };
  if (typed) {
    const fits = hasDocuments && completed?.field === field && isSameTyping(completed.prefix, prefix);
    return { listed: fits ? valueCompletions(query, typed, completed.values).slice(0, MAX_LISTED) : [], ending: "" };
  }
  const fields = fieldCompletions(query, caret);
  if (!isPlain) return { listed: fields, ending: "" };
  // Many words start like a field's name, so that is offered only for a first word which the library does not finish.
  const whole = finished === query && !/\s/.test(query) ? (fields.at(0)?.query ?? query) : finished;
  return { listed: [], ending: wantsEnding && whole.startsWith(query) ? whole.slice(query.length) : "" };
}

function isSameTyping(before: string, now: string): boolean {
  return now.startsWith(before) || before.startsWith(now);
}
