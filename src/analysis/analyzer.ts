import type { Metadata, ReadText, SourceMap, TextDocument } from "../text/document.ts";
import type { Range } from "../util/offsets.ts";

/**
 * A word takes one position, divided into this many slots for its parts. So `reader.readLine` counts as one word in a
 * proximity query, and the phrase "read line" still matches its parts, because their slots adjoin.
 */
export const SLOTS = 32;

/** An indexed form of a word: the whole word, or a part of an identifier. Its offsets are into the word. */
export interface Term extends Range {
  readonly text: string;
  /**
   * The range of slots that the term covers. A whole word has 0 to `SLOTS`, and a word's last part ends at `SLOTS` too.
   */
  readonly fromSlot: number;
  readonly toSlot: number;
}

/** A stretch of text that no match can leave, such as a paragraph or a table cell. It is `text.slice(start, end)`. */
export interface Region extends Range {
  readonly field: string;
  readonly role: Role | null;
  /** The number of the section that contains the region. */
  readonly section: number;
  /** The level of that section's heading. */
  readonly level?: number;
  /** The variant is 0, or else identifies the including pages whose attributes give the document this wording. */
  readonly variant?: number;
  readonly text: string;
  /** Maps offsets in `text` to the source offsets that a match reports. It is null if the text is not in the file. */
  readonly map: SourceMap | null;
}

/**
 * Marks text that is searched with the rest of its field but weighs more: a defined term, or the NAME line of a man
 * page.
 */
export type Role = "definition" | "summary";

/**
 * A field of an analyzer, whose number is its index in `Analyzer.fields`. Fields with different roles may share a name.
 */
export interface Field {
  readonly name: string;
  readonly role?: Role;
  /** Set if the field describes the whole document, and so counts in each of its sections. */
  readonly isShared?: true;
  /** Whether a query without a field prefix searches this field. */
  readonly byDefault: boolean;
}

/** Receives each word as a range of a text, so that no string need be made for it. */
export interface WordSink {
  word(text: string, start: number, end: number): void;
}

/** The part of a document that an analyzer reads. */
export interface AnalyzerInput extends Omit<TextDocument, "scanned"> {
  /** Parses the document on first use. `read` is its text as a reader sees it, without markup. */
  scanned(): { readonly read: ReadText; readonly metadata: Pick<Metadata, "title"> };
}

/** Says how a typed word is looked up: as the term `text`, or as its `parts` in a row. */
export interface QueryWord {
  readonly text: string;
  /** The parts between the word's joiners, such as dots and hyphens. The list is empty if there are none. */
  readonly parts: readonly string[];
  /**
   * The parts when the word is also split at its capitals, which find it within a longer identifier. The list is empty
   * if that adds none.
   */
  readonly humps?: readonly string[];
  /** Whether the parts must lie within one word of the document. */
  readonly joined: boolean;
}

/**
 * Turns documents and queries into terms, in three steps: `regions` divides a document, `split` finds the words of a
 * region, and `terms` gives the terms of a word.
 *
 * All three must be deterministic. The index stores positions and no offsets, so highlighting repeats these steps and
 * relies on getting the same words. A change to their results needs a higher `INDEX_VERSION`.
 */
export interface Analyzer {
  /** Analyzers with equal keys give equal terms, so postings are stored under this key. */
  readonly key: string;
  /** An analyzer may have at most 16 fields. */
  readonly fields: readonly Field[];
  /** Whether an unknown last word of a query is completed as a prefix. */
  readonly completesLastWord: boolean;
  /** Whether a wildcard that spans several words, such as `src/ma*`, is also searched as a phrase. */
  readonly splitsWildcards?: boolean;
  /**
   * Set if `split` depends on letter case, as it does when it recognises project names. A query is then put in lower
   * case before it is split, so that its words do not depend on how it was capitalised.
   */
  readonly splitsByCase?: boolean;
  /**
   * Returns a document's regions. Each must name one of `fields`, and those of one field must be in the order of their
   * sections.
   */
  regions(input: AnalyzerInput): readonly Region[];
  /** Reports the words of `text` from `start` to `end`, in order and without overlaps. Each takes one position. */
  split(text: string, start: number, end: number, sink: WordSink): void;
  /** Returns the terms of one word, ordered by `fromSlot`. They depend on the word alone, so callers may cache them. */
  terms(word: string): readonly Term[];
  /** Says how to look up one word that `split` found in a query. */
  queryWord(word: string): QueryWord;
  /** Folds the literal text of a wildcard or fuzzy term the way terms are folded. */
  readonly fold: (text: string) => string;
  /** Whether a bare word also finds its inflections, and a version such as `2.1` also finds "2.1.3". */
  readonly findsOtherForms: boolean;
}

export const ANALYZER_NAMES = ["asciidoc", "standard", "pattern"] as const;

export type AnalyzerName = (typeof ANALYZER_NAMES)[number];

/**
 * The lower-case words by which analyzers recognise the names of software projects that a document mentions. In
 * "Apache Commons Math", "apache" is the foundation and "commons" the family.
 */
export interface ProjectSettings {
  readonly foundations: readonly string[];
  readonly families: readonly string[];
  /** The names that do not count as projects, each given whole or by its last word. */
  readonly exclusions: readonly string[];
  /** Whether "Spark" counts in a document that has "Apache Spark". This comes from the URL, and is never stored. */
  readonly shortNames?: boolean;
}
