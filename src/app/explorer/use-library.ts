import { replaceEqualDeep } from "@tanstack/react-query";
import { useSyncExternalStore } from "react";
import { client } from "../../client/page-client.ts";
import type { LibraryState } from "../../protocol/types.ts";

export { client };

let received = client.state;
let stable = received;

/**
 * Returns the library's current state. The worker sends fresh copies of the settings, so unchanged ones get their
 * previous identity back, which keeps memos and query keys stable.
 */
export function getLibrary(): LibraryState {
  const state = client.state;
  if (state !== received) {
    received = state;
    stable = {
      ...state,
      savedSearches: replaceEqualDeep(stable.savedSearches, state.savedSearches),
      attributes: replaceEqualDeep(stable.attributes, state.attributes),
      projectSettings: replaceEqualDeep(stable.projectSettings, state.projectSettings),
    };
  }
  return stable;
}

export function useLibrary(): LibraryState {
  return useSyncExternalStore(client.subscribe, getLibrary);
}

/**
 * Selects a value from the library's state, and renders only when that value changes. `select` must return a stable
 * value.
 */
export function useLibraryPart<Part>(select: (library: LibraryState) => Part): Part {
  return useSyncExternalStore(client.subscribe, () => select(getLibrary()));
}

/** Resolves once no load is running. */
export function libraryReady(): Promise<void> {
  return new Promise((resolve) => {
    const check = () => {
      if (client.state.phase !== "ready") return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = client.subscribe(check);
    check();
  });
}

/** Tells whether the library on show has a capability. Ask this instead of what kind of library it is. */
export function useCan(capability: keyof LibraryState["can"]): boolean {
  return useLibraryPart((library) => library.can[capability]);
}
