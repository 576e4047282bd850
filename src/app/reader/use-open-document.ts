import { replaceEqualDeep } from "@tanstack/react-query";
import { useState } from "react";
import type { Client } from "../../client/client.ts";
import type { Highlight, Hit, ReadableFile, SearchRequest } from "../../protocol/types.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";

export interface OpenDocument extends Pick<Hit, "authors" | "date" | "keywords"> {
  readonly source: ReadableFile;
  /** The ranges in which `request` matches the file. */
  readonly highlights: readonly Highlight[];
  readonly request: SearchRequest;
}

/** Turns a failed search into an empty list. The page already shows its error, and the document should open anyway. */
function orNothing<Item>(answer: Promise<Item[]>, signal: AbortSignal): Promise<Item[]> {
  return answer.catch((error: unknown) => (signal.aborted ? Promise.reject(error) : []));
}

export function askForHighlights(
  client: Client,
  request: SearchRequest,
  paths: readonly string[],
  signal: AbortSignal,
) {
  return orNothing(client.ask("highlights", [request, paths], signal), signal);
}

async function open(client: Client, path: string, request: SearchRequest, signal: AbortSignal) {
  const unfiltered = { ...request, query: "", choices: {}, excluded: {}, savedSearches: [] };
  const [source, [highlights = []], hits] = await Promise.all([
    client.read("readDocument", [path]),
    askForHighlights(client, request, [path], signal),
    orNothing(client.ask("show", [unfiltered, [path]], signal), signal),
  ]);
  if (!source) return null;
  const { authors = [], date = null, keywords = [] } = hits.at(0)?.hit ?? {};
  return { source, authors, date, keywords, highlights, request };
}

/**
 * Loads a file with its highlights. `document` is undefined while it loads, and null if there is no such file. Its
 * parts keep their identity while they are equal.
 */
export function useOpenDocument(path: string): { document: OpenDocument | null | undefined; error: Error | null } {
  const request = useSearchRequest();
  const { data, error } = useWorkerQuery(["reader", path, request], (client, signal) =>
    open(client, path, request, signal),
  );
  const [kept, keep] = useState({ data, document: data });
  if (kept.data !== data) keep({ data, document: replaceEqualDeep(kept.document, data) });
  return { document: kept.document, error };
}
