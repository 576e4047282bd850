import { replaceEqualDeep } from "@tanstack/react-query";
import { useSyncExternalStore } from "react";
import type { LibraryState, SearchRequest, SortOrder } from "../../protocol/types.ts";
import { buildRequest } from "../../protocol/types.ts";
import { subscribeToAddress } from "../view/address.ts";
import { getView } from "../view/use-view.ts";
import type { View } from "../view/view.ts";
import { client, getLibrary } from "./use-library.ts";

let built: { view: View; library: LibraryState; request: SearchRequest } | undefined;

/** With no query and no project, nothing is more relevant than anything else, so what is new comes first. */
export function hasNoRelevance({ query, choices }: Pick<View, "query" | "choices">): boolean {
  return query.trim() === "" && choices.project === undefined;
}

function sortOf(view: View): SortOrder {
  return view.sort === "relevance" && hasNoRelevance(view) ? "newest" : view.sort;
}

/** The request that the URL and the stored settings make now. It keeps its identity while it is equal. */
export function getSearchRequest(): SearchRequest {
  const [view, library] = [getView(), getLibrary()];
  if (built?.view !== view || built.library !== library) {
    built = {
      view,
      library,
      request: replaceEqualDeep(built?.request, buildRequest({ ...view, sort: sortOf(view) }, library)),
    };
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
