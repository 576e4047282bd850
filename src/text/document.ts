// What a producer gives the engine: text in fields and sections. "Source offsets" count UTF-16 units in the decoded file.

import type { Appearance } from "./sections.ts";

export interface Metadata {
  readonly title: string;
  readonly authors: readonly string[];
  /** `YYYY-MM-DD`. */
  readonly date: string | null;
  readonly keywords: readonly string[];
  /** The languages of its source blocks, in lower case, each once. */
  readonly languages: readonly string[];
}

export const TEXT_FIELDS = [
  "title",
  "heading",
  "body",
  "code",
  "link",
  "author",
  "keywords",
  "description",
  "comment",
] as const;

/** A "term" is what a description list defines, and a "summary" a man page's NAME line. Both are searched as body. */
export type TextField = (typeof TEXT_FIELDS)[number] | "term" | "summary";

/** A run of the read text that a phrase cannot leave: a paragraph, item, cell, listing, link target or keyword. */
export interface Block {
  readonly field: TextField;
  /** The number of the section that it stands in. */
  readonly section: number;
  /** That of the section's heading, in its own file. */
  readonly level: number;
  /** 0, or for a block that only some pages have, the `variant` of their appearances. */
  readonly variant: number;
  readonly start: number;
  readonly end: number;
}

/** Leads from the read text back to the source. Text that replaced a reference or an entity maps to all of it. */
export interface SourceMap {
  /** Where the character at `offset` starts in the source. */
  sourceStart(offset: number): number;
  /** Where the character before `offset` ends in the source. */
  sourceEnd(offset: number): number;
}

/** The text as a reader sees it: markup removed, attributes resolved. */
export interface ReadText {
  readonly text: string;
  /**
   * In file order, except that link targets, footnotes and comment lines follow the block in which they stood.
   * They never overlap in `text`.
   */
  readonly blocks: readonly Block[];
  readonly map: SourceMap;
}

export interface ScannedDocument {
  readonly metadata: Metadata;
  readonly read: ReadText;
  /** The value of its `:lang:`. */
  readonly lang: string | null;
  /** What its producer needs to read it again without parsing it. */
  readonly structure?: string;
  /** What was guessed or left out, as sentences for the load report. They do not repeat the path. */
  readonly notices: readonly string[];
}

/** A document as the engine takes it, whatever it was written in. */
export interface TextDocument {
  readonly path: string;
  /** The file as written. */
  readonly text: string;
  /** Worked out on first use. */
  scanned(): ScannedDocument;
  /** The file with its attribute references replaced. Null when neither it nor any of their values passes the test. */
  withValues(isWanted: (text: string) => boolean): { readonly text: string; readonly map: SourceMap } | null;
}

/** A document that has been indexed, and whose matches are to be shown. */
export interface IndexedDocument extends TextDocument {
  readonly appearances: readonly Appearance[];
  /** At least the blocks of one section, which costs less than all of them. Null asks for all. */
  around(section: number | null): Promise<ReadText>;
}

export const UNCHANGED: SourceMap = { sourceStart: (offset) => offset, sourceEnd: (offset) => offset };
