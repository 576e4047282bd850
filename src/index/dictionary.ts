// Looks up terms in the sorted dictionary of one segment. A term's number is its index in that dictionary.

import type { Dictionary } from "./segment.ts";

export function termCount(dictionary: Dictionary): number {
  return dictionary.termStarts.length - 1;
}

export function termText({ terms, termStarts }: Dictionary, term: number): string {
  return terms.slice(termStarts[term], termStarts[term + 1] - 1);
}

/**
 * Returns the term numbers of the `texts` that the dictionary has. All texts must start with `prefix`, which narrows
 * the search.
 */
export function findTerms(dictionary: Dictionary, texts: readonly string[], prefix: string): number[] {
  const { terms, termStarts } = dictionary;
  const found: number[] = [];
  const first = firstTermFrom(dictionary, prefix, false, 0, termCount(dictionary));
  // Few terms share the prefix, so a galloping search finds the end of their range.
  let end = first;
  for (let step = 2; end < termCount(dictionary) && terms.startsWith(prefix, termStarts[end]); step *= 8) {
    end = Math.min(termCount(dictionary), end + step);
  }
  for (let index = 0; index < texts.length && first < end; index++) {
    const text = texts[index];
    const term = firstTermFrom(dictionary, text, false, first, end);
    const isSameLength = term < end && termStarts[term + 1] - termStarts[term] - 1 === text.length;
    if (isSameLength && terms.startsWith(text, termStarts[term])) found.push(term);
  }
  return found;
}

/**
 * Returns a superset of the terms that start with `prefix` and contain `needle`, so the caller must still test them if
 * both are given. Either may be empty. A needle that ends in a line feed matches only at the end of a term.
 */
export function candidateTerms(dictionary: Dictionary, prefix: string, needle: string): number[] {
  const first = firstTermFrom(dictionary, prefix, false, 0, termCount(dictionary));
  const end = firstTermFrom(dictionary, prefix, true, first, termCount(dictionary));
  const found: number[] = [];
  if (prefix.length >= needle.length) {
    for (let term = first; term < end; term++) found.push(term);
    return found;
  }
  const { terms, termStarts } = dictionary;
  if (needle.endsWith("\n")) {
    const last = needle.charCodeAt(needle.length - 2);
    for (let term = first; term < end; term++) {
      const next = termStarts[term + 1];
      const fits = next - termStarts[term] >= needle.length && terms.charCodeAt(next - 2) === last;
      if (fits && terms.endsWith(needle, next)) found.push(term);
    }
    return found;
  }
  // One native scan over the joined terms is far quicker than a test of each.
  const base = termStarts[first];
  const text = terms.slice(base, termStarts[end]);
  let term = first;
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, termStarts[++term] - base)) {
    while (termStarts[term + 1] <= base + at) term++;
    found.push(term);
  }
  return found;
}

/**
 * Returns the first term in [from, to) that is not below `text`. With `pastPrefix`, terms that start with `text` are
 * skipped too.
 */
function firstTermFrom(
  { terms, termStarts }: Dictionary,
  text: string,
  pastPrefix: boolean,
  from: number,
  to: number,
): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const start = termStarts[middle];
    const shared = Math.min(termStarts[middle + 1] - start - 1, text.length);
    let same = 0;
    while (same < shared && terms.charCodeAt(start + same) === text.charCodeAt(same)) same++;
    const isBelow =
      same < shared ? terms.charCodeAt(start + same) < text.charCodeAt(same) : same < text.length || pastPrefix;
    if (isBelow) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Makes a dictionary from sorted terms that are each followed by a line feed. */
export function dictionaryOf(terms: string): Dictionary {
  const starts = [0];
  for (let end = terms.indexOf("\n"); end >= 0; end = terms.indexOf("\n", end + 1)) starts.push(end + 1);
  return { terms, termStarts: Uint32Array.from(starts) };
}
