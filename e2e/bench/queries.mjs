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
