import SearchableMap from "minisearch/SearchableMap";
import { editDistance } from "../util/edit-distance.ts";
import { append } from "../util/lists.ts";

const LONGEST_NAME = 200;
/** More names than this with the same start or end are too many to choose from. */
const MAX_EXTENDED = 50;

const normalize = (name: string) => name.toLowerCase().replaceAll("_", "-").replace(/^-/, "");
const digitsOf = (name: string) => name.replace(/\D+/g, "");

/** Returns the starts and ends of a name that are whole words, and are long enough to stand for it. */
function shortFormsOf(name: string): string[] {
  return Array.from(name.matchAll(/-/g), ({ index }) => [name.slice(0, index), name.slice(index + 1)])
    .flat()
    .filter(({ length }) => length >= 4 && length * 3 >= name.length);
}

/**
 * Finds the name that another one was probably meant to be. A lookup does not visit every name, so that a manual in
 * which thousands of ids were renamed is still checked quickly.
 */
export class NearMisses {
  private readonly byNormalized = new Map<string, string[]>();
  private readonly byShortForm = new Map<string, string[]>();
  /** A radix tree for each sequence of digits, because "figure-3" is not a misspelling of "figure-4". */
  private readonly trees = new Map<string, SearchableMap<true>>();

  constructor(names: Iterable<string>) {
    for (const name of new Set(names)) {
      if (name.length > LONGEST_NAME) continue;
      const key = normalize(name);
      append(this.byNormalized, key, name);
      for (const form of shortFormsOf(key)) append(this.byShortForm, form, name);
      const digits = digitsOf(key);
      this.trees.set(digits, (this.trees.get(digits) ?? new SearchableMap<true>()).set(key, true));
    }
  }

  /**
   * Returns the accepted name with the fewest typing errors, or else one that has gained or lost words at an end. The
   * result is never `wanted` itself, and is null if several names are equally near.
   */
  find(wanted: string, accepts = (_name: string) => true): string | null {
    if (wanted.length > LONGEST_NAME) return null;
    const typed = normalize(wanted);
    const allowed = typed.length < 4 ? 0 : typed.length < 8 ? 1 : 2;
    const namesOf = (key: string) => this.byNormalized.get(key) ?? [];
    const byEdits: string[][] = [[], [], []];
    // The tree counts a swap of two letters as two edits, where `editDistance` counts one.
    for (const key of this.trees.get(digitsOf(typed))?.fuzzyGet(typed, 2).keys() ?? [])
      byEdits[editDistance(typed, key)].push(...namesOf(key));
    const extended = this.byShortForm.get(typed) ?? [];
    const byWords = extended.length > MAX_EXTENDED ? [] : [...extended, ...shortFormsOf(typed).flatMap(namesOf)];
    for (const names of [...byEdits.slice(0, allowed + 1), byWords]) {
      const accepted = new Set(names.filter((name) => name !== wanted && accepts(name)));
      if (accepted.size > 0) return accepted.size === 1 ? [...accepted][0] : null;
    }
    return null;
  }
}
