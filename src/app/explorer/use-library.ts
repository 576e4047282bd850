import { replaceEqualDeep } from "@tanstack/react-query";
import { useSyncExternalStore } from "react";
import { client } from "../../client/page-client.ts";
import type { LibraryState } from "../../protocol/types.ts";

export { client };

let received = client.state;
let stable = received;

/** The library now. The worker sends fresh copies, so the settings get their old identity back while they are equal. */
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

/** A value worked out from the library, without a render at each step of its progress. */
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

export function useCan(capability: keyof LibraryState["can"]): boolean {
  return useLibraryPart((library) => library.can[capability]);
}
