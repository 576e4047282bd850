import SearchableMap from "minisearch/SearchableMap";
import { termCount, termText } from "../../index/dictionary.ts";
import type { Postings } from "../../index/segment.ts";
import type { Budget } from "../budget.ts";
import { editDistance } from "./edit-distance.ts";
import type { FuzzyTerms } from "./term-matcher.ts";

/** No analyzer makes longer words, but for a rare run of word characters under `pattern`. */
const LONGEST_FUZZY_TERM = 257;

interface Shelf {
  readonly terms: SearchableMap<string[]>;
  readonly sources: WeakSet<Postings>;
}

/**
 * The terms of one analyzer in radix trees, for fuzzy lookup. There is a tree for each term length, filled when a
 * query first needs it, since a tree of all terms would outweigh the index. Terms of removed segments do no harm.
 */
export class Lexicon {
  private readonly shelves = new Map<number, Shelf>();

  async similar({ text, edits }: FuzzyTerms, all: readonly Postings[], budget: Budget): Promise<string[]> {
    if (text.length > LONGEST_FUZZY_TERM) return [text];
    const spelling = narrow(text);
    const found = new Set<string>();
    for (let length = Math.max(1, spelling.length - edits); length <= spelling.length + edits; length++) {
      const shelf = this.shelves.get(length) ?? { terms: new SearchableMap<string[]>(), sources: new WeakSet() };
      this.shelves.set(length, shelf);
      await budget.each(all, (postings) => fill(shelf, length, postings));
      if (shelf.terms.size === 0) continue;
      await budget.each(swappedForms(spelling, edits), ([form, editsLeft]) => {
        for (const [terms] of shelf.terms.fuzzyGet(form, editsLeft).values()) for (const term of terms) found.add(term);
      });
    }
    return [...found].filter((term) => editDistance(text, term) <= edits);
  }
}

function fill({ terms, sources }: Shelf, length: number, postings: Postings): void {
  if (sources.has(postings)) return;
  sources.add(postings);
  const { termStarts } = postings;
  for (let term = 0; term < termCount(postings); term++) {
    const units = termStarts[term + 1] - termStarts[term] - 1;
    if (units < length || units > length * 2) continue;
    const text = termText(postings, term);
    const spelling = narrow(text);
    if (spelling.length !== length) continue;
    const sameSpelling = terms.fetch(spelling, () => []);
    if (!sameSpelling.includes(text)) sameSpelling.push(text);
  }
}

/** One unit for each character, since the tree counts edits in units. The true distance is checked afterwards. */
function narrow(text: string): string {
  return text.replace(/[\ud800-\udbff]/g, "");
}

/** `fuzzyGet` charges 2 for a swap. So swaps are made beforehand, at 1 each, and it is left the other edits. */
function swappedForms(text: string, edits: number, from = 0): [string, number][] {
  const variants: [string, number][] = [[text, edits]];
  for (let at = from; edits > 0 && at + 1 < text.length; at++) {
    if (text[at] === text[at + 1]) continue;
    const swapped = text.slice(0, at) + text[at + 1] + text[at] + text.slice(at + 2);
    variants.push(...swappedForms(swapped, edits - 1, at + 2));
  }
  return variants;
}
