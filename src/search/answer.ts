// Defines what searches return. Tables are Maps because their keys come from documents, and may be "constructor".

import type { Role } from "../analysis/analyzer.ts";
import type { DocumentRecord } from "../index/segment.ts";
import type { QueryProblem } from "../query/tree.ts";
import type { ClippedText, MarkedText } from "../text/marked-text.ts";
import { quotedList } from "../util/format.ts";
import type { Range } from "../util/offsets.ts";
import type { PlainQuery } from "./plan/plain-query.ts";
import type { FacetName, TextOptions } from "./request.ts";

export type Counts = ReadonlyMap<string, number>;

export type { MarkedText, Range };

/**
 * One match in a document. Its offsets are into the source, or into the path when `field` is "path". The JSON export
 * prints matches as they are, so these properties are part of its format.
 */
export interface Match extends Range {
  readonly field: string;
  readonly text: string;
  /** The line and the column both count from 1. */
  readonly line: number;
  readonly column: number;
}

export interface BestSection {
  readonly title: string;
  /** The line of the section's heading. */
  readonly line: number;
}

/** A document that matches the query and passes the filters. */
export interface Hit extends Pick<DocumentRecord, "path" | "title" | "authors" | "date" | "keywords"> {
  readonly score: number;
  /** The number of mentions of each project, the most mentioned first. */
  readonly projects: Counts;
  /** The fields that matched, the labels of the `named` clauses that did, and the saved searches that hold it. */
  readonly fields: readonly string[];
  readonly labels: readonly string[];
  readonly savedSearches: readonly string[];
}

export interface Snippet extends ClippedText {
  readonly field: string;
  readonly line: number;
  /** The source offset of the snippet's first match, or of its start if it has none. */
  readonly offset: number;
}

/** A source line with matches. A long line is cut down to the part around its first match. */
export interface MatchLine extends Omit<Snippet, "field"> {
  /** The column of the line's first match. */
  readonly column: number;
}

/** One match with its place and its line, for the CSV of exact text. */
export interface Occurrence extends Pick<Match, "line" | "column" | "text">, Pick<Hit, "path" | "title"> {
  readonly lineText: string;
}

export const LINES_PER_PAGE = 50;

/** A row of the result list as ranking gives it, before any text is read. */
export interface RankedRow {
  /** The row's document. For a partial match it is not counted as a hit. */
  readonly hit: Hit;
  /** The number of the row's section, or null if ranking did not need to find it. */
  readonly section: number | null;
  readonly score: number;
  /** The required words that the document lacks. There are some only for a partial match. */
  readonly missing: readonly string[];
  /** The name of the document's version, unless that is the latest one in the library. */
  readonly version?: string;
  /** The copies of the document in other versions that also match, newest first. */
  readonly versions: readonly { readonly name: string; readonly path: string }[];
}

/** A page that shows a section. */
export interface RowPlace {
  readonly page: string;
  readonly id: string | null;
  /** The titles above the section: the component or book, the nav entries, the page and the enclosing sections. */
  readonly trail: readonly string[];
  /** The section's URL on the publisher's site, relative to that site's base. */
  readonly address: string | null;
  /** Whether the reader should show the document within that page, and not alone. */
  readonly opensInPage: boolean;
}

/** A row of the result list, with everything that is needed to display it. */
export interface Row extends RowPlace, Omit<RankedRow, "section"> {
  readonly path: string;
  /** The line of the section's heading in its file, or 1 for the top of the file. */
  readonly line: number;
  readonly title: MarkedText;
  readonly markedPath: MarkedText;
  readonly otherPages: readonly RowPlace[];
  /** The fields that matched in this section. */
  readonly fields: readonly string[];
  /**
   * The text around the best matches, or else the section's opening. It is null for exact text and for a section
   * without text.
   */
  readonly snippet: Snippet | null;
  /** The source offset of the match at which to open the row, or null to open it at its heading. */
  readonly opensAt: number | null;
  /** The first page of the file's matching lines. It is set only for a search of exact text. */
  readonly lines: LinePage | null;
}

export interface LinePage {
  readonly lines: readonly MatchLine[];
  /** The number of lines in the whole file that have a match. */
  readonly lineCount: number;
}

export interface RowPage {
  readonly rows: readonly Row[];
  /**
   * The length of the whole list. With the first page it may be too low, since ranking stops as soon as that page is
   * certain.
   */
  readonly rowCount: number;
}

export interface ProjectCount {
  readonly mentions: number;
  readonly documents: number;
}

/** The figures of a search. They are exact, and count all hits but no partial matches. */
export interface Summary {
  readonly total: number;
  /** The number of documents for each facet value. A facet's counts ignore the filter on that same facet. */
  readonly facets: Readonly<Record<FacetName, Counts>>;
  /** The counts of each project name, such as "apache commons math". */
  readonly projects: ReadonlyMap<string, ProjectCount>;
  /**
   * The counts of each path in the project tree, such as "apache/commons", with its descendants. Unlike the facet, it
   * obeys every filter.
   */
  readonly projectTree: ReadonlyMap<string, ProjectCount>;
  /** The number of hits in each year ("2024") and month ("2024/11"). Unlike the facet, it obeys every filter. */
  readonly timeline: Counts;
  /** The number of hits for each label of a `named` clause that matched somewhere. */
  readonly labels: Counts;
  /** The fields that the query could match in. */
  readonly reachableFields: readonly string[];
  /** The parser's problems and the search's own, such as a broken regex. */
  readonly problems: readonly QueryProblem[];
  /** The saved searches that passed the time limit, and whose counts are therefore too low. */
  readonly slowSearches: readonly string[];
  /** The last word, when no document has it and it was searched as a prefix. */
  readonly completed: string | null;
  /** How the smart mode interpreted the query. It is null for a query with syntax and in the other modes. */
  readonly smartParse: ParsedPlainQuery | null;
  /** The number of occurrences in all hits. It is set only for a search of exact text. */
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

/** The smart mode's interpretation of a plain query. */
export interface ParsedPlainQuery {
  /** Exactly one of `plain` and `text` is set. A query of only symbols is searched as exact text. */
  readonly plain?: PlainQuery;
  readonly text?: TextOptions;
  /** The exact text to find, or else `plain` in the query syntax, with its last word taken as finished. */
  readonly query: string;
  /** True if the query looks like syntax, but is text that the library contains. */
  readonly isPasted: boolean;
  readonly corrected: readonly Correction[];
  /** The typed query with the corrections that were too uncertain to apply, or null if there are none. */
  readonly offered: string | null;
  /** The joined or split spellings that are searched for besides the typed words. */
  readonly added: readonly string[];
  readonly synonyms: readonly UsedSynonyms[];
  /** The last word, if the library has only longer ones that start with it. */
  readonly completed: string | null;
}

export interface SearchAnswer extends Summary, RowPage {
  /**
   * When there are no hits, these give a respelled query that has some, and say whether the smart mode would find
   * anything.
   */
  readonly didYouMean: string | null;
  readonly isFoundBySmartMode: boolean;
  /** The query as exact text, if the files contain that in places which the index does not reach, such as comments. */
  readonly moreInSource: string | null;
  /** The library's most common spelling of each project name and of each of its leading parts, keyed in lower case. */
  readonly spellings: ReadonlyMap<string, string>;
  readonly milliseconds: number;
}

/**
 * A page is about one screen of rows. Making snippets is most of a search's time, so only the visible ones are made.
 */
export const PAGE_SIZE = 10;

/** Only this many rows at the top may be partial matches, or further sections of one file. */
export const BEST_ROWS = 100;

export interface FullAnswer extends Summary {
  /** Every hit, with its matches in file order. */
  readonly hits: readonly (Hit & { readonly section: BestSection | null; readonly matches: readonly Match[] })[];
  /** The first `BEST_ROWS` rows of the list. */
  readonly rows: readonly Row[];
}

/** Says how one clause of the query fared on one document. */
export interface Explanation {
  /** A leaf in query syntax, or an operator such as "AND", "atleast 2" or "named x". */
  readonly label: string;
  readonly matched: boolean;
  /** True if the enclosing clauses matched too, so that this one is marked and scored. */
  readonly counted: boolean;
  /** The clause's share of the hit's score, children included. */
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
  /** The documents that use the term. They are listed only for emoji. */
  readonly paths?: readonly string[];
}

export interface TermList {
  readonly rows: readonly TermRow[];
  /** The number of distinct terms before the limit was applied. */
  readonly distinct: number;
}

export const MAX_COMPLETIONS = 8;

/** The new or changed documents that one saved search matches. */
export interface WatchResult {
  readonly name: string;
  readonly paths: readonly string[];
  /** False if the search hit its time limit, so that more documents may match. */
  readonly isComplete: boolean;
}
