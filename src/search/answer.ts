// What searches return. Tables are Maps because their keys come from documents, and may be "constructor".

import type { Role } from "../analysis/analyzer.ts";
import type { QueryProblem } from "../query/tree.ts";
import type { ProblemKind } from "../text/links.ts";
import { quotedList } from "../util/format.ts";
import type { PlainQuery } from "./plan/plain-query.ts";
import type { FacetName, TextOptions } from "./request.ts";

export type Counts = ReadonlyMap<string, number>;

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Source offsets, or offsets into the path when `field` is "path". */
export interface Match extends Range {
  readonly field: string;
  readonly text: string;
  /** Both start at 1. */
  readonly line: number;
  readonly column: number;
}

export interface BestSection {
  readonly title: string;
  /** Of its heading. */
  readonly line: number;
}

export interface Hit {
  readonly path: string;
  readonly title: string;
  readonly score: number;
  readonly authors: readonly string[];
  readonly date: string | null;
  readonly keywords: readonly string[];
  /** Mentions by project name, most first. */
  readonly projects: Counts;
  /** The fields that matched, the labels of the `named` clauses that did, and the saved searches that hold it. */
  readonly fields: readonly string[];
  readonly labels: readonly string[];
  readonly savedSearches: readonly string[];
  /** The kinds of problem that it has. */
  readonly problems: readonly ProblemKind[];
}

/** `marks` are offsets into `text`, in order and apart. */
export interface MarkedText {
  readonly text: string;
  readonly marks: readonly Range[];
}

export interface Snippet extends MarkedText {
  readonly field: string;
  readonly line: number;
  /** The source offset of its first match, or of its start when it has none. */
  readonly offset: number;
  readonly cutBefore: boolean;
  readonly cutAfter: boolean;
}

/** A line of the source, or of a long one the part around its first match. */
export interface MatchLine extends MarkedText {
  readonly line: number;
  /** Of its first match. */
  readonly column: number;
  readonly offset: number;
  readonly cutBefore: boolean;
  readonly cutAfter: boolean;
}

/** One match with its place and its line, for the CSV of exact text. */
export interface Occurrence extends Pick<Match, "line" | "column" | "text">, Pick<Hit, "path" | "title"> {
  readonly lineText: string;
}

export const LINES_PER_PAGE = 50;

/** A section's place in the list. */
export interface RankedRow {
  /** Its document, which for a partial match is no hit. */
  readonly hit: Hit;
  /** Null where ranking has not needed to find it. */
  readonly section: number | null;
  readonly score: number;
  /** The required words that its document lacks. */
  readonly missing: readonly string[];
  /** The name of its document's version, unless that is the latest one in the library. */
  readonly version?: string;
  /** The same file in the other versions that match, newest first. */
  readonly versions: readonly { readonly name: string; readonly path: string }[];
}

/** A page that shows a section. */
export interface RowPlace {
  readonly page: string;
  readonly id: string | null;
  /** The titles above the section: the component or book, the nav entries, the page and the enclosing sections. */
  readonly trail: readonly string[];
  /** On the publisher's site, from its base. */
  readonly address: string | null;
  /** Whether the reader should show the document within that page, and not alone. */
  readonly opensInPage: boolean;
}

/** A row of the list. */
export interface Row extends RowPlace, Omit<RankedRow, "section"> {
  readonly path: string;
  /** Of its heading in its file, or 1. */
  readonly line: number;
  readonly title: MarkedText;
  readonly markedPath: MarkedText;
  readonly otherPages: readonly RowPlace[];
  /** The fields that matched in it. */
  readonly fields: readonly string[];
  /** Around its best matches, or else its opening. Null for exact text, and for a section without text. */
  readonly snippet: Snippet | null;
  /** The source offset of the match to open it at. Null when it is best opened at its heading. */
  readonly opensAt: number | null;
  /** For exact text: the first page of its file's lines. */
  readonly lines: LinePage | null;
}

export interface LinePage {
  readonly lines: readonly MatchLine[];
  /** How many lines of the file have a match, and how many matches it has. Matches that overlap are one. */
  readonly lineCount: number;
}

export interface RowPage {
  readonly rows: readonly Row[];
  /** Of the whole list. With the first page it may be too low, since ranking stops as soon as that page is sure. */
  readonly rowCount: number;
}

export interface ProjectCount {
  readonly mentions: number;
  readonly documents: number;
}

/** Exact over all hits. */
export interface Summary {
  readonly total: number;
  /** Every value with a count. A facet's counts ignore its own choices. */
  readonly facets: Readonly<Record<FacetName, Counts>>;
  /** By project name as mentioned: "apache commons math". */
  readonly projects: ReadonlyMap<string, ProjectCount>;
  /** By tree path, with what lies below it: "apache/commons". Unlike the facet, it obeys every choice. */
  readonly projectTree: ReadonlyMap<string, ProjectCount>;
  /** Hits by "2024" and by "2024/11". Unlike the facet, it obeys every choice. */
  readonly timeline: Counts;
  /** Hits by label, for the labels that matched somewhere. */
  readonly labels: Counts;
  /** The fields that the query could match in. */
  readonly reachableFields: readonly string[];
  /** The parser's problems and the search's own, such as a broken regex. */
  readonly problems: readonly QueryProblem[];
  /** The saved searches that passed the time limit, and whose counts are therefore too low. */
  readonly slowSearches: readonly string[];
  /** The last word, when no document has it and it was searched as a prefix. */
  readonly completed: string | null;
  readonly parsedPlain: ParsedPlainQuery | null;
  /** Of exact text, in all hits. */
  readonly occurrences: number | null;
}

export interface Correction {
  readonly typed: string;
  readonly read: string;
}

/** A word or phrase of the query, as its synonym group spells it, and those of its synonyms that the library has. */
export interface UsedSynonyms {
  readonly of: string;
  readonly found: readonly string[];
}

export function describeSynonyms({ of, found }: UsedSynonyms): string {
  return `Also finds ${quotedList(found)}, ${found.length > 1 ? "synonyms" : "a synonym"} of “${of}”.`;
}

/** What a plain query was read as in the smart mode. */
export interface ParsedPlainQuery {
  /** What is searched: one of these two. */
  readonly plain?: PlainQuery;
  readonly text?: TextOptions;
  /** The text to find, or `plain` in the query syntax as it is once its last word is finished. */
  readonly query: string;
  /** Whether it looks like syntax, but is text that the library holds. */
  readonly isPasted: boolean;
  readonly corrected: readonly Correction[];
  /** The typed query with the corrections that were too long a shot to make. */
  readonly offered: string | null;
  /** Other spellings that are found too: words joined or split. */
  readonly added: readonly string[];
  readonly synonyms: readonly UsedSynonyms[];
  /** The last word, if the library has only longer ones that start with it. */
  readonly completed: string | null;
}

export interface SearchAnswer extends Summary, RowPage {
  /** With no hits: the query respelled so that it has some, or else whether the smart mode finds something for it. */
  readonly didYouMean: string | null;
  readonly isFoundBySmartMode: boolean;
  /** The query as exact text, when the files have that in places which the search does not reach. */
  readonly moreInSource: string | null;
  /** By a project's name in lower case, or the start of one: how the library most often spells it. */
  readonly spellings: ReadonlyMap<string, string>;
  readonly milliseconds: number;
}

/** About one screen. Making the snippets is most of a search's time, so only those in sight are made. */
export const PAGE_SIZE = 10;

/** Only this many rows at the top may be partial matches, or further sections of one file. */
export const BEST_ROWS = 100;

export interface FullAnswer extends Summary {
  /** Every hit, with its matches in file order. */
  readonly hits: readonly (Hit & { readonly section: BestSection | null; readonly matches: readonly Match[] })[];
  /** The first `BEST_ROWS`. */
  readonly rows: readonly Row[];
}

/** One clause of the query on one document. */
export interface Explanation {
  /** A leaf in query syntax, or an operator such as "AND", "atleast 2" or "named x". */
  readonly label: string;
  readonly matched: boolean;
  /** Whether the clauses around it matched too, so that it is marked and scores. */
  readonly counted: boolean;
  /** Its part of the hit's score, children included. */
  readonly score: number;
  readonly fields: readonly string[];
  readonly roles: readonly Role[];
  readonly children: readonly Explanation[];
}

export interface RankingFactor {
  readonly label: string;
  readonly factor: number;
}

/** A hit's score is that of its clauses times each factor. */
export interface HitExplanation {
  readonly clauses: Explanation;
  readonly factors: readonly RankingFactor[];
}

export interface TermRow {
  readonly term: string;
  readonly total: number;
  readonly documents: number;
  /** For emoji only: the documents that use it. */
  readonly paths?: readonly string[];
}

export interface TermList {
  readonly rows: readonly TermRow[];
  /** How many there are before the limit. */
  readonly distinct: number;
}

export const MAX_COMPLETIONS = 8;

/** The new or changed documents that one saved search matches. */
export interface WatchResult {
  readonly name: string;
  readonly paths: readonly string[];
  /** False when it passed the time limit, so that more documents may match. */
  readonly isComplete: boolean;
}
