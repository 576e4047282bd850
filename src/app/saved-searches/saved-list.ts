import { type SavedSearch, sameSearch } from "../../protocol/types.ts";

/** Tells whether `others` has a search with the same name and the same definition. */
export function isAmong(search: SavedSearch, others: readonly SavedSearch[]): boolean {
  return others.some((other) => other.name === search.name && sameSearch(other, search));
}

/** Returns the chosen values of the `set` facet after a saved search is renamed, or deleted if `to` is null. */
export function followRename(chosen: readonly string[], from: string, to: string | null): string[] {
  return [...new Set(chosen.flatMap((name) => (name === from ? (to ?? []) : name)))];
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** Returns the searches whose name or query contains `filter`, sorted by name. */
export function filterSearches(searches: readonly SavedSearch[], filter: string): SavedSearch[] {
  const wanted = filter.trim().toLowerCase();
  return searches
    .filter(({ name, query }) => name.toLowerCase().includes(wanted) || query.toLowerCase().includes(wanted))
    .sort((a, b) => collator.compare(a.name, b.name));
}
