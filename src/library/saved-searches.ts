// The names of saved searches, for every way in which they arrive: a file, a link or an exported library.

import { type Choices, FACET_NAMES, type SavedSearch } from "../search/request.ts";
import { fieldsOf } from "../util/fields-of.ts";

export const MAX_NAME_LENGTH = 100;

export const normalizeSearchName = (name: string): string => name.trim().replace(/\s+/g, " ");

/** Why `name` cannot be used beside `others`, or null when it can. */
export function nameProblem(name: string, others: readonly SavedSearch[]): string | null {
  if (name === "") return "Give the search a name.";
  if (name.length > MAX_NAME_LENGTH) return `A name has at most ${MAX_NAME_LENGTH} characters.`;
  return others.some((other) => other.name === name) ? `There is already a saved search named “${name}”.` : null;
}

type SearchOptions = Pick<SavedSearch, "text" | "choices" | "excluded">;

export const sameSearch = (a: SavedSearch, b: SavedSearch): boolean => searchKey(a) === searchKey(b);

/** Returns a key that is equal for two searches with the same definition, whatever their names. */
export function searchKey(search: SavedSearch): string {
  return JSON.stringify([search.query, search.analyzer, searchOptions(search)]);
}

/** The well-formed options of a search from anywhere, in one order, and without those that are empty. */
export function searchOptions(search: unknown): SearchOptions {
  const fields = fieldsOf(search);
  const filters = (value: unknown): Choices | undefined => {
    const entries = FACET_NAMES.filter((facet) => facet !== "set").flatMap((facet) => {
      const values = fieldsOf(value)[facet];
      const texts = Array.isArray(values) ? values.filter((each) => typeof each === "string") : [];
      return texts.length > 0 ? [[facet, texts]] : [];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const { matchCase, wholeWord, regex } = fieldsOf(fields.text);
  const [choices, excluded] = [filters(fields.choices), filters(fields.excluded)];
  return {
    ...(fields.text
      ? { text: { matchCase: matchCase === true, wholeWord: wholeWord === true, regex: regex === true } }
      : {}),
    ...(choices && { choices }),
    ...(excluded && { excluded }),
  };
}

export interface Merged {
  readonly searches: readonly SavedSearch[];
  /** The name under which each incoming search is now found, in their order. */
  readonly names: readonly string[];
  readonly added: number;
  /** How many of the added searches got a number because their name was taken. */
  readonly renamed: number;
}

/** Adds searches without overwriting any. One whose name is taken gets a number, unless the two are equal. */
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
