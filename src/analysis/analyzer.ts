import type { Metadata, ReadText, SourceMap, TextDocument } from "../text/document.ts";

/** A word takes one position, divided into this many slots for its parts. */
export const SLOTS = 32;

/** One way to find a word: the whole of it, or a part of an identifier. */
export interface Term {
  readonly text: string;
  /** The slots that it covers. A whole word has 0 to `SLOTS`, and a last part ends at `SLOTS` too. */
  readonly fromSlot: number;
  readonly toSlot: number;
  /** The characters of the word that it covers. */
  readonly start: number;
  readonly end: number;
}

/** A run of text that a phrase cannot leave. */
export interface Region {
  readonly field: string;
  readonly role: Role | null;
  /** The number of the section that it stands in. */
  readonly section: number;
  /** As its `Block` has them. */
  readonly level?: number;
  readonly variant?: number;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** From `text` to the offsets that a match reports. Null when the text stands nowhere in the file. */
  readonly map: SourceMap | null;
}

/** Text that is searched with the rest of its field, but says more: a defined term, or the NAME line of a man page. */
export type Role = "definition" | "summary";

/** Two of these share a name when one has a role. */
export interface Field {
  readonly name: string;
  readonly role?: Role;
  /** Whether it speaks of the whole document, and so counts in each of its sections. */
  readonly isShared?: true;
  /** Whether a word without a field searches it. */
  readonly byDefault: boolean;
}

export interface WordSink {
  word(text: string, start: number, end: number): void;
}

/** What an analyzer reads of a document. */
export interface AnalyzerInput extends Omit<TextDocument, "scanned"> {
  scanned(): { readonly read: ReadText; readonly metadata: Pick<Metadata, "title"> };
}

/** How a typed word is looked up: as `text`, or as its `parts` in a row. */
export interface QueryWord {
  readonly text: string;
  /** Empty for a word that has none. */
  readonly parts: readonly string[];
  /** Its parts at each capital too, which are found as a run within a longer identifier. Empty when the same. */
  readonly humps?: readonly string[];
  /** Whether the parts must lie within one word of the document. */
  readonly joined: boolean;
}

export interface Analyzer {
  /** Equal keys give equal terms, so an index is kept under the key of its analyzer. */
  readonly key: string;
  /** At most 16. */
  readonly fields: readonly Field[];
  /** Whether an unknown last word of a query is completed as a prefix. */
  readonly completesLastWord: boolean;
  /** Whether a wildcard that runs over several words, such as `src/ma*`, is searched as a phrase. */
  readonly splitsWildcards?: boolean;
  /** Whether its words depend on letter case, which a query must not. */
  readonly splitsByCase?: boolean;
  regions(input: AnalyzerInput): readonly Region[];
  /** Reports the words of `text` from `start` to `end`, in order. */
  split(text: string, start: number, end: number, sink: WordSink): void;
  /** The terms of one word, ordered by `fromSlot`. They depend on the word alone, so callers may cache them. */
  terms(word: string): readonly Term[];
  queryWord(word: string): QueryWord;
  /** Folds the literal text of a wildcard or fuzzy term the way terms are folded. */
  fold(text: string): string;
  /** Whether a bare word also finds its inflections, and a version those below it. */
  readonly findsOtherForms: boolean;
}

export const ANALYZER_NAMES = ["asciidoc", "standard", "pattern"] as const;

export type AnalyzerName = (typeof ANALYZER_NAMES)[number];

/** Lower-case words. A family stands between a foundation and a name, as "commons" does. */
export interface ProjectSettings {
  readonly foundations: readonly string[];
  readonly families: readonly string[];
  readonly exclusions: readonly string[];
  /** Whether "Spark" counts in a document that has "Apache Spark". It is part of a view, and is never stored. */
  readonly shortNames?: boolean;
}
