// Finds the terms within some edits of a word by walking the sorted dictionary as if it were a trie. Neighbouring
// terms share the rows of the edit table for their common prefix, and a prefix that is too far off is skipped whole.

import { findTerms, termCount } from "../../index/dictionary.ts";
import type { Dictionary } from "../../index/segment.ts";
import { firstIndex } from "../../util/lists.ts";
import type { Budget } from "../budget.ts";

/** A longer word is looked up exactly. Only the `pattern` analyzer can make such terms, and rarely does. */
const LONGEST_FUZZY_TERM = 257;

/**
 * Returns the terms within `edits` of `text`. An edit inserts, deletes or replaces a code point, or swaps two adjacent
 * ones.
 */
export function termsWithin(dictionary: Dictionary, text: string, edits: number, budget: Budget): number[] {
  if (edits === 0 || text.length > LONGEST_FUZZY_TERM) return findTerms(dictionary, [text], text);
  const { terms, termStarts } = dictionary;
  const table = new EditTable(text, edits);
  const found: number[] = [];
  for (let term = 0, count = termCount(dictionary); term < count; ) {
    const start = termStarts[term];
    const end = termStarts[term + 1] - 1;
    budget.spend(text.length);
    const hopelessAt = table.read(terms, start, end);
    if (hopelessAt < 0 && table.distance <= edits) found.push(term);
    term = hopelessAt < 0 ? term + 1 : firstTermWithout(dictionary, term, hopelessAt - start);
  }
  return found;
}

/**
 * Returns the first term after `term` that does not share its first `length` code units. That is mostly near, so the
 * search gallops.
 */
function firstTermWithout(dictionary: Dictionary, term: number, length: number): number {
  const { terms, termStarts } = dictionary;
  const differs = (other: number) => {
    for (let at = 0; at < length; at++)
      if (terms.charCodeAt(termStarts[other] + at) !== terms.charCodeAt(termStarts[term] + at)) return true;
    return false;
  };
  const count = termCount(dictionary);
  let step = 1;
  while (term + step < count && !differs(term + step)) step *= 2;
  return firstIndex(Math.min(count, term + step), differs, term + (step >> 1) + 1);
}

class EditTable {
  /** The edit distance from the word to the term that was last read to its end. */
  distance = 0;
  private readonly word: number[];
  private readonly rows: Uint16Array;
  /** The characters for which the rows after the first are filled. */
  private readonly prefix: number[] = [];

  constructor(
    word: string,
    private readonly edits: number,
  ) {
    this.word = Array.from(word, (character) => character.codePointAt(0) ?? 0);
    const width = this.word.length + 1;
    this.rows = new Uint16Array(width * (width + edits + 1));
    for (let column = 0; column < width; column++) this.rows[column] = column;
  }

  /**
   * Fills the table for one term. Returns the end of its shortest prefix that rules out any match, or -1 if there is
   * none.
   */
  read(text: string, start: number, end: number): number {
    const { prefix } = this;
    let depth = 0;
    for (let at = start; at < end; depth++) {
      const character = text.codePointAt(at) ?? 0;
      at += character > 0xffff ? 2 : 1;
      if (depth < prefix.length && prefix[depth] === character) continue;
      prefix.length = depth;
      if (this.fillRow(depth + 1, character) > this.edits) return at;
      prefix.push(character);
    }
    this.distance = this.rows[(depth + 1) * (this.word.length + 1) - 1];
    return -1;
  }

  /** Returns the row's least value. */
  private fillRow(row: number, character: number): number {
    const { word, rows } = this;
    const width = word.length + 1;
    const before = row > 1 ? this.prefix[row - 2] : -1;
    let cell = row * width;
    let least = row;
    rows[cell++] = row;
    for (let column = 1; column < width; column++, cell++) {
      const replace = rows[cell - width - 1] + (word[column - 1] === character ? 0 : 1);
      let cost = Math.min(replace, rows[cell - width] + 1, rows[cell - 1] + 1);
      if (column > 1 && word[column - 1] === before && word[column - 2] === character)
        cost = Math.min(cost, rows[cell - 2 * width - 2] + 1);
      rows[cell] = cost;
      if (cost < least) least = cost;
    }
    return least;
  }
}
