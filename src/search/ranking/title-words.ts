// Tells whether a title is the query. Function words and a man page's section number do not count.

import { fold } from "../../analysis/fold.ts";
import { inflections } from "../../analysis/inflections.ts";
import { isEnglishStopWord } from "../../analysis/languages/stop-words.ts";

export function titleWords(text: string): string[] {
  const words = fold(text.replace(/\(\d\w?\)$/, "")).match(/[\p{L}\p{N}\p{M}'+#]+/gu) ?? [];
  return words.filter((word) => !isEnglishStopWord(word));
}

/**
 * Tells whether a query equals a title, as `valve` does "Valves" and `ref log` does "Reflog". Both come from
 * `titleWords`.
 */
export function isSameTitle(query: readonly string[], title: readonly string[]): boolean {
  if (query.length === 0) return false;
  if (query.join("") === title.join("")) return true;
  // Inflections keep the first letter, and comparing that spares working them out for most titles.
  const isForm = (word: string, other: string) =>
    word === other || (word[0] === other[0] && inflections(word).includes(other));
  return query.length === title.length && query.every((word, at) => isForm(word, title[at]));
}
