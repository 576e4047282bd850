import { type SavedSearch, sameSearch } from "../../protocol/types.ts";

export function isAmong(search: SavedSearch, others: readonly SavedSearch[]): boolean {
  return others.some((other) => other.name === search.name && sameSearch(other, search));
}

/** The chosen sets after one is renamed, or deleted when `to` is null. */
export function followRename(chosen: readonly string[], from: string, to: string | null): string[] {
  return [...new Set(chosen.flatMap((name) => (name === from ? (to ?? []) : name)))];
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** Those whose name or query holds `filter`, by name. */
export function filterSearches(searches: readonly SavedSearch[], filter: string): SavedSearch[] {
  const wanted = filter.trim().toLowerCase();
  return searches
    .filter(({ name, query }) => name.toLowerCase().includes(wanted) || query.toLowerCase().includes(wanted))
    .sort((a, b) => collator.compare(a.name, b.name));
}
