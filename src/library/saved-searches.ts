// The names of saved searches, for every way in which they arrive: a file, a link or an exported library.

import type { SavedSearch } from "../search/request.ts";

export const MAX_NAME_LENGTH = 100;

export const normalizeSearchName = (name: string): string => name.trim().replace(/\s+/g, " ");

export const sameSearch = (a: SavedSearch, b: SavedSearch): boolean => a.query === b.query && a.analyzer === b.analyzer;

export interface Merged {
  readonly searches: readonly SavedSearch[];
  /** The name under which each incoming search is now found, in their order. */
  readonly names: readonly string[];
  readonly added: number;
  /** Those of the added ones whose name was taken. */
  readonly renamed: number;
}

/** Loses nothing: a different search under a taken name gets a number, and an equal one is there already. */
export function mergeSearches(own: readonly SavedSearch[], incoming: readonly SavedSearch[]): Merged {
  const byName = new Map(own.map((search) => [search.name, search]));
  let renamed = 0;
  const names = incoming.map((search) => {
    for (let copy = 1; ; copy++) {
      const name = numbered(search.name, copy);
      const holder = byName.get(name);
      if (holder && !sameSearch(holder, search)) continue;
      if (!holder) byName.set(name, { ...search, name });
      if (!holder && copy > 1) renamed++;
      return name;
    }
  });
  return { searches: [...byName.values()], names, added: byName.size - own.length, renamed };
}

function numbered(name: string, copy: number): string {
  const suffix = copy === 1 ? "" : ` (${copy})`;
  const stem = normalizeSearchName(name).slice(0, MAX_NAME_LENGTH - suffix.length);
  return stem.trimEnd() + suffix;
}
