import { pick, seededRandom } from "./statistics.mjs";

/** How many are run before memory is counted. */
export const SEARCHES = 200;

/** Queries made from the headings of a collection. A third are put as a question, and a third have a typo. */
export function everydayQueries(documents, count) {
  const random = seededRandom(7);
  const headings = documents.flatMap(({ text }) =>
    Array.from(text.matchAll(/^=+ ([A-Za-z]{4,}(?: [A-Za-z]+){0,3})$/gm), ([, words]) => words),
  );
  if (headings.length === 0) throw new Error("The documents have no headings to make queries from.");
  const forms = [
    (words) => words,
    (words) => `how do I use ${words}?`,
    (words) => words[0] + words[2] + words[1] + words.slice(3),
  ];
  return Array.from({ length: count }, (_, at) => forms[at % forms.length](pick(headings, random).toLowerCase()));
}

/** Three words from one line of prose, in another order. They are no heading, so the completion cannot predict them. */
export function freeQueries(documents, count) {
  const random = seededRandom(13);
  const lines = documents
    .flatMap(({ text }) => text.match(/^[A-Z][a-z]* [A-Za-z ,.]{40,}$/gm) ?? [])
    .map((line) => [...new Set(line.toLowerCase().match(/[a-z]{5,}/g))])
    .filter((words) => words.length >= 3);
  if (lines.length === 0) throw new Error("The documents have no prose to make queries from.");
  return Array.from({ length: count }, () => pick(lines, random).slice(-3).reverse().join(" "));
}

/**
 * Makes groups of two words and a phrase. The words are the collection's most frequent ones, so that nearly every typed
 * word has synonyms to look up. A small collection is filled up with made-up words.
 */
export function synonymGroups(documents, count) {
  const uses = new Map();
  for (const { text } of documents)
    for (const word of text.toLowerCase().match(/\b[a-z]{4,}\b/g) ?? []) uses.set(word, (uses.get(word) ?? 0) + 1);
  const words = [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a)).slice(0, count * 2);
  const random = seededRandom(11);
  return Array.from({ length: count }, (_, at) => [
    words[at] ?? `first${at}`,
    words[at + count] ?? `second${at}`,
    `${pick(words, random)} ${pick(words, random)}`,
  ]);
}
