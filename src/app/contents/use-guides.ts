// A guide is a top-level entry of the contents page: a manual that a nav file or a book defines, or else a folder.

import type { Client } from "../../client/client.ts";
import type { ContentsEntry, Guides, SearchRequest, Summary } from "../../protocol/types.ts";
import { datedDocuments } from "../charts/timeline.ts";
import { getLibrary, useLibraryPart } from "../explorer/use-library.ts";
import { type AnsweredSearch, useRequestForAll } from "../explorer/use-search.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { listFilters } from "../view/choices.ts";

/** Up to this many documents are shown as a plain list, since cards would add nothing. */
const FEW_DOCUMENTS = 20;
const MAX_LISTED_DOCUMENTS = 20_000;
/** Folders become guides only if more than this share of the documents is undated and in no manual. */
const OUTSIDE_SHARE = 0.25;

/** A library counts as a blog if most of its documents have a date. */
export const isBlog = ({ timeline, total }: Pick<Summary, "timeline" | "total">) =>
  datedDocuments(timeline) * 2 > total;

/** Returns the tables of contents that nav files and books define, or undefined until they are known. */
export function useContents() {
  return useWorkerQuery(["contents"], (client) => client.read("contents", [])).data;
}

export const flattenContents = (entries: readonly ContentsEntry[]): ContentsEntry[] =>
  entries.flatMap((entry) => [entry, ...flattenContents(entry.children)]);

async function readGuides(client: Client, all: SearchRequest, signal: AbortSignal): Promise<Guides> {
  const manuals = await client.read("contents", []);
  const { documents } = getLibrary();
  const request = { ...all, excluded: manuals.length > 0 ? { contents: manuals.map(({ value }) => value) } : {} };
  const others = documents > MAX_LISTED_DOCUMENTS ? [] : await client.ask("allHits", [request], signal);
  const needsFolders = others.filter(({ date }) => date === null).length > documents * OUTSIDE_SHARE;
  if (!needsFolders) return { entries: manuals, stubs: new Set(), outside: others.length };
  const folders = await client.read("folderGuides", [others.map(({ path }) => path)]);
  return { ...folders, entries: [...manuals, ...folders.entries] };
}

/**
 * Returns the guides, null if there are none, or undefined while they are being fetched. They are not fetched during a
 * load.
 */
export function useGuides(isWanted = true): Guides | null | undefined {
  const all = useRequestForAll();
  const isReady = useLibraryPart((library) => library.phase === "ready");
  const { data, error } = useWorkerQuery(["guides", all], (client, signal) => readGuides(client, all, signal), {
    enabled: isWanted && isReady,
  });
  if (!isWanted || error) return null;
  return data ? (data.entries.length > 0 ? data : null) : isReady ? undefined : null;
}

/**
 * Returns the guides that replace the result list while there is no query or filter. Returns null for a blog or a small
 * library.
 */
export function useStartGuides(search: AnsweredSearch | undefined): Guides | null | undefined {
  const isStart = search?.request.query.trim() === "" && listFilters(search.request).length === 0;
  return useGuides(isStart && !isBlog(search) && (search.facets.contents.size > 0 || search.total > FEW_DOCUMENTS));
}
