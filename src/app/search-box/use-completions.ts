import { plainWords } from "../../query/plain.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { useSearch, useSearchAhead } from "../explorer/use-search.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { type Completion, fieldCompletions, typedValue, valueCompletions } from "./completion.ts";

/** The list is kept short, because it covers the first results. */
const MAX_LISTED = 6;

interface Offers {
  /** The field names or values to offer in a list. */
  readonly listed: readonly Completion[];
  /** The letters that would finish the last word. They are shown inline in the box. */
  readonly ending: string;
}

/** Returns the completions for the current query, with the caret at `caret`. With null, it offers nothing. */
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
  // The next key is predicted only after two letters of a word. If the word is complete, the prediction is a space.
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
