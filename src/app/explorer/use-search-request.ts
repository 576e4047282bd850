import { replaceEqualDeep } from "@tanstack/react-query";
import { useSyncExternalStore } from "react";
import { buildRequest, type LibraryState, type SearchRequest } from "../../protocol/types.ts";
import { subscribeToAddress } from "../view/address.ts";
import { getView } from "../view/use-view.ts";
import type { View } from "../view/view.ts";
import { client, getLibrary } from "./use-library.ts";

let built: { view: View; library: LibraryState; request: SearchRequest } | undefined;

/**
 * Tells whether all hits would score the same, which is so without a query or a chosen project. The newest then come
 * first.
 */
export function hasNoRelevance({ query, choices }: Pick<View, "query" | "choices">): boolean {
  return query.trim() === "" && choices.project === undefined;
}

/**
 * Returns the request for the current URL and stored settings. The object keeps its identity while its content is
 * equal.
 */
export function getSearchRequest(): SearchRequest {
  const [view, library] = [getView(), getLibrary()];
  if (built?.view !== view || built.library !== library) {
    const sort = view.sort === "relevance" && hasNoRelevance(view) ? "newest" : view.sort;
    built = { view, library, request: replaceEqualDeep(built?.request, buildRequest({ ...view, sort }, library)) };
  }
  return built.request;
}

function subscribe(listener: () => void): () => void {
  const stops = [subscribeToAddress(listener), client.subscribe(listener)];
  return () => {
    for (const stop of stops) stop();
  };
}

export function useSearchRequest(): SearchRequest {
  return useSyncExternalStore(subscribe, getSearchRequest);
}

export function useSearchRequestPart<Key extends keyof SearchRequest>(key: Key): SearchRequest[Key] {
  return useSyncExternalStore(subscribe, () => getSearchRequest()[key]);
}
