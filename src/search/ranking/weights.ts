// Every number that decides the order of the rows. None of them changes which documents match.
//
// A row's score mixes two BM25F scores, that of its section and that of its whole document, and multiplies the mix by
// some factors. The numbers were tuned together on judged queries, so measure a change on manuals that it was not made
// for. "Ranking" in docs/queries.md gives the same numbers to users.

import type { Field } from "../../analysis/analyzer.ts";

export interface FieldWeight {
  /** What one occurrence counts for in the score of the whole document. */
  readonly weight: number;
  /** BM25's b: how much the field's length counts against an occurrence in it, from 0 to 1. */
  readonly lengthEffect: number;
}

const BODY: FieldWeight = { weight: 1, lengthEffect: 0.75 };

/** The keys are the names of fields and of roles. A field that is not listed, such as `content`, counts as the body. */
const FIELD_WEIGHTS: Readonly<Record<string, FieldWeight>> = {
  title: { weight: 8, lengthEffect: 0.75 },
  summary: { weight: 8, lengthEffect: 0.5 },
  // A page that defines hundreds of options defines each of them no less, so its length has no effect.
  definition: { weight: 6, lengthEffect: 0 },
  heading: { weight: 4, lengthEffect: 0.5 },
  keywords: { weight: 4, lengthEffect: 0.5 },
  path: { weight: 4, lengthEffect: 0.5 },
  author: { weight: 3, lengthEffect: 0.5 },
  description: { weight: 3, lengthEffect: 0.5 },
  code: { weight: 0.5, lengthEffect: 0.75 },
  comment: { weight: 0.5, lengthEffect: 0.75 },
  link: { weight: 0.2, lengthEffect: 0.75 },
};

export function fieldWeight({ name, role }: Pick<Field, "name" | "role">): FieldWeight {
  return FIELD_WEIGHTS[role ?? name] ?? BODY;
}

/** BM25's k1 for a whole document: how soon repeats of a word stop counting. */
export const DOCUMENT_K1 = 3;

/** The parameters of a section's own score. */
export const SECTION = {
  /** The section's share of a row's score. The rest is its document's. */
  share: 0.5,
  /** BM25's k1. A section is short, so its repeats stop counting sooner than a document's. */
  k1: 1.2,
  /** BM25's b. */
  lengthEffect: 0.5,
  /** The usual length in words. A fixed one needs no statistics of the sections, which a built site would have to fetch. */
  usualLength: 150,
  /** What an occurrence counts for in its own section. A heading or the title counts as body in the sections below it. */
  weights: { heading: 3, definition: 2, code: 0.5, link: 0.1 },
  /** How much of an occurrence in the path or the metadata counts in every section, and not only at the top. */
  shareOfMetadata: 0.3,
} as const;

/** The factors on a row's score. */
export const FACTORS = {
  /** Applies to the top of a document whose title is the query, function words aside. */
  titleIsQuery: 1.5,
  /** Applies in its place to a heading or title that is the query with its function words, such as "While loop". */
  headingIsQuery: 2,
  navigationFile: 0.5,
  /** Applies to release notes and change logs, which name everything and explain little. */
  changeList: 0.6,
  /** Applies once more to each further row of one document. */
  eachFurtherRow: 0.95,
} as const;

/**
 * In a site's embedded search box, a page gains this for each folder that it shares with the visitor's, which settles
 * near ties.
 */
export const NEARBY_FOLDER_FACTOR = 1.01;

/**
 * In a site's embedded search box, pages in the visitor's language come before all others. Those that lack some of
 * the query's words gain much less, so that they do not bury a page in another language that has them all.
 */
export const READERS_LANGUAGE = { fullMatch: 1e6, partialMatch: 1.5 } as const;

/** A row gains by the share of its heading's words that match. */
export const HEADING_COVERAGE = {
  /** The gain when all of them match. */
  gain: 0.28,
  /** A heading counts as at least this many words, since one such as "Options" says too little to be covered. */
  shortestHeading: 2,
  /** How much of a word is covered by one part of it, as "java.util.Optional" is by `Optional`. */
  partOfWord: 0.15,
} as const;

/** A row gains for each doubling of the documents that link to its own, up to `maxDocuments` of them. */
export const LINKS = { gain: 0.08, maxDocuments: 63 } as const;

/** What an occurrence counts for when it is not the word as typed, which counts 1. */
export const VARIANTS = {
  /** An inflection, a numbered name such as "log4j2", or a version below the typed one. */
  otherForm: 0.6,
  /** A synonym from the project file counts like an inflection. */
  synonym: 0.6,
  /** "Configuration" for `configure`. */
  sameStem: 0.45,
  /** A term within the edits of a fuzzy word. */
  misspelling: 0.5,
  /** The parts of an identifier in a row, where the identifier was typed whole. */
  identifierParts: 0.5,
  /** The word within a German or Dutch compound. */
  partOfCompound: 0.4,
  /** Two typed words written as one, where the library also writes them apart. Each of the two gets this weight. */
  writtenJoined: 0.5,
  /** Either of two words that the library nearly always joins, and that mean something else by themselves. */
  writtenApart: 0.3,
  /** A longer word that a half-typed one starts. Many of these count about as much as one of the word itself. */
  completion: 0.25,
  /** A completion of a word that is most likely finished. */
  unlikelyCompletion: 0.02,
} as const;

/** The weights of clauses that add to a score and have no say in what matches. */
export const BONUSES = {
  /** Each two of a query's first `maxWords` words, where at most `gap` words stand between them. */
  closeWords: { weight: 0.09, gap: 4, maxWords: 10 },
  /** A function word beside its neighbour. It is divided by the number of required words. */
  functionWord: 0.4,
  /** A word with the symbol that it was typed with, as in `--force`. */
  symbol: 2,
  /** All words of a pasted text in a row. */
  pastedText: 2,
} as const;
