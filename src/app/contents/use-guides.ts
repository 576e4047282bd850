import type { Client } from "../../client/client.ts";
import type { ContentsEntry, Guides, SearchRequest, Summary } from "../../protocol/types.ts";
import { datedDocuments } from "../charts/timeline.ts";
import { getLibrary, useLibraryPart } from "../explorer/use-library.ts";
import { type AnsweredSearch, useRequestForAll } from "../explorer/use-search.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { listFilters } from "../view/choices.ts";

/** A list shows so few documents as well as cards would. */
const FEW_DOCUMENTS = 20;
const MAX_LISTED_DOCUMENTS = 20_000;
/** Folders stand beside the manuals only where more than this share of the documents is in none. */
const OUTSIDE_SHARE = 0.25;

export const isBlog = ({ timeline, total }: Pick<Summary, "timeline" | "total">) =>
  datedDocuments(timeline) * 2 > total;

/** The manuals that nav files and books make. */
export function useContents() {
  return useWorkerQuery(["contents"], (client) => client.read("contents", [])).data;
}

export const flatten = (entries: readonly ContentsEntry[]): ContentsEntry[] =>
  entries.flatMap((entry) => [entry, ...flatten(entry.children)]);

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

/** Undefined while they are not known. They are not worked out anew for each step of a load. */
export function useGuides(isWanted = true): Guides | null | undefined {
  const all = useRequestForAll();
  const isReady = useLibraryPart((library) => library.phase === "ready");
  const { data, error } = useWorkerQuery(["guides", all], (client, signal) => readGuides(client, all, signal), {
    enabled: isWanted && isReady,
  });
  if (!isWanted || error) return null;
  return data ? (data.entries.length > 0 ? data : null) : isReady ? undefined : null;
}

/** The guides that stand in for the list before anything is asked. Null for a blog, and for a few documents. */
export function useStartGuides(search: AnsweredSearch | undefined): Guides | null | undefined {
  const isStart = search?.request.query.trim() === "" && listFilters(search.request).length === 0;
  return useGuides(isStart && !isBlog(search) && (search.facets.contents.size > 0 || search.total > FEW_DOCUMENTS));
}
