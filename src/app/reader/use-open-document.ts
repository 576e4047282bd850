import { replaceEqualDeep } from "@tanstack/react-query";
import { useState } from "react";
import type { Client } from "../../client/client.ts";
import type { ReadableFile, SearchRequest } from "../../protocol/types.ts";
import { type Stop, toStops } from "../../protocol/types.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";

export interface OpenDocument {
  readonly source: ReadableFile;
  readonly authors: readonly string[];
  readonly date: string | null;
  readonly keywords: readonly string[];
  readonly stops: readonly Stop[];
}

async function open(client: Client, path: string, request: SearchRequest, signal: AbortSignal) {
  // A query past a limit has its message on the page, and is no reason to withhold the document.
  const orNothing = (error: unknown) => (signal.aborted ? Promise.reject(error) : []);
  const [source, matches, hits] = await Promise.all([
    client.read("readDocument", [path]),
    client.ask("matches", [request, path], signal).catch(orNothing),
    client
      .ask("show", [{ ...request, query: "", choices: {}, excluded: {}, savedSearches: [] }, [path]], signal)
      .catch(orNothing),
  ]);
  if (!source) return null;
  const { authors = [], date = null, keywords = [] } = hits.at(0)?.hit ?? {};
  const stops = toStops(matches.filter((match) => match.field !== "path"));
  return { source, authors, date, keywords, stops };
}

/** Undefined while it loads, and null when there is no such file. Its parts keep their identity while they are equal. */
export function useOpenDocument(path: string): { document: OpenDocument | null | undefined; error: Error | null } {
  const request = useSearchRequest();
  const { data, error } = useWorkerQuery(["reader", path, request], (client, signal) =>
    open(client, path, request, signal),
  );
  const [kept, keep] = useState({ data, document: data });
  if (kept.data !== data) keep({ data, document: replaceEqualDeep(kept.document, data) });
  return { document: kept.document, error };
}
