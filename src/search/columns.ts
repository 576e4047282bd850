// Stores the facet values of one segment as numbers, so that counting them touches no strings.

import { candidateTerms, termText } from "../index/dictionary.ts";
import { EntryReader } from "../index/occurrences.ts";
import type { Postings } from "../index/segment.ts";

export interface FacetColumn {
  readonly values: readonly string[];
  /** The index of each document's first cell, followed by the number of cells. */
  readonly starts: Uint32Array;
  /**
   * A cell holds an index into `values`, and its amount says how often the document has that value. A document has one
   * cell for each of its values.
   */
  readonly cells: Uint32Array;
  readonly amounts: Uint32Array;
}

type ValueAdder = (value: string, amount?: number) => void;

export function buildColumn(documentCount: number, fill: (document: number, add: ValueAdder) => void): FacetColumn {
  const numbers = new Map<string, number>();
  const lastCells: number[] = [];
  const starts = new Uint32Array(documentCount + 1);
  const cells: number[] = [];
  const amounts: number[] = [];
  let document = 0;
  const add: ValueAdder = (value, amount = 1) => {
    const number = numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
    if (lastCells[number] >= starts[document]) {
      amounts[lastCells[number]] += amount;
    } else {
      lastCells[number] = cells.push(number) - 1;
      amounts.push(amount);
    }
  };
  for (; document < documentCount; document++) {
    fill(document, add);
    starts[document + 1] = cells.length;
  }
  return { values: [...numbers.keys()], starts, cells: Uint32Array.from(cells), amounts: Uint32Array.from(amounts) };
}

/** Returns the ancestors of a path and then the path itself: "a", "a/b", "a/b/c". */
export function withAncestors(path: string): string[] {
  const paths: string[] = [];
  for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", end + 1)) paths.push(path.slice(0, end));
  return path ? [...paths, path] : paths;
}

export function valuesOf({ values, starts, cells, amounts }: FacetColumn, document: number): [string, number][] {
  const found: [string, number][] = [];
  for (let cell = starts[document]; cell < starts[document + 1]; cell++)
    found.push([values[cells[cell]], amounts[cell]]);
  return found;
}

/**
 * Builds the column of project mentions from the project analyzer's postings, where a whole name is a term with a space
 * in the first field.
 */
export function mentionColumn(postings: Postings, documentCount: number): FacetColumn {
  const mentions = Array.from({ length: documentCount }, (): [string, number][] => []);
  const entries = new EntryReader(postings);
  for (const term of candidateTerms(postings, "", " ")) {
    const name = termText(postings, term);
    for (entries.open(term); entries.next(1); ) mentions[entries.document].push([name, entries.frequency]);
  }
  return buildColumn(documentCount, (document, add) => {
    for (const [name, count] of mentions[document]) add(name, count);
  });
}
