import SearchableMap from "minisearch/SearchableMap";
import { fold } from "../analysis/fold.ts";
import { compareText } from "../util/lists.ts";
import { type Counts, MAX_COMPLETIONS } from "./answer.ts";

/** Completes the values of a field from the start of any of their words: "mat" gives "apache commons math". */
export class ValueCompletions {
  private readonly byEnding = new SearchableMap<string[]>();

  constructor(private readonly documents: Counts) {
    for (const value of documents.keys()) {
      const folded = fold(value);
      for (const { index } of folded.matchAll(/(?<![^\s/])./g)) {
        this.byEnding.fetch(folded.slice(index), () => []).push(value);
      }
    }
  }

  complete(prefix: string): string[] {
    const values = new Set([...this.byEnding.atPrefix(fold(prefix)).values()].flat());
    const count = (value: string) => this.documents.get(value) ?? 0;
    return [...values].sort((a, b) => count(b) - count(a) || compareText(a, b)).slice(0, MAX_COMPLETIONS);
  }
}
