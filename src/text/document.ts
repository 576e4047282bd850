// The engine's view of a document, whether it was written in AsciiDoc or HTML: text divided into fields and sections.
//
// A "source offset" counts UTF-16 units in the decoded file. The "read text" is what a reader sees, with markup removed
// and attributes replaced.

import type { Range } from "../util/offsets.ts";
import type { Appearance } from "./sections.ts";

export interface Metadata {
  readonly title: string;
  readonly authors: readonly string[];
  /** The date as `YYYY-MM-DD`. */
  readonly date: string | null;
  readonly keywords: readonly string[];
  /** The languages of the document's source blocks, in lower case and without repeats. */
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

/**
 * A range of the read text that a phrase cannot leave: a paragraph, list item, cell, listing, link target or keyword.
 */
export interface Block extends Range {
  readonly field: TextField;
  /** The number of the section that the block stands in. */
  readonly section: number;
  /** The level of that section's heading, as written in its own file. */
  readonly level: number;
  /**
   * The variant is 0, except for a block whose text only some including pages show. It then equals `Appearance.variant`
   * of those pages.
   */
  readonly variant: number;
}

/**
 * Maps offsets in the read text to source offsets. Text that replaced an attribute reference, an entity or an include
 * maps to the whole of what it replaced.
 */
export interface SourceMap {
  /** Returns the source offset at which the character at `offset` starts. */
  sourceStart(offset: number): number;
  /** Returns the source offset at which the character before `offset` ends. */
  sourceEnd(offset: number): number;
}

/** The text as a reader sees it: markup removed, attributes resolved. */
export interface ReadText {
  readonly text: string;
  /**
   * The blocks are in file order, except that link targets, footnotes and comment lines follow the block in which they
   * stood. They never overlap in `text`.
   */
  readonly blocks: readonly Block[];
  readonly map: SourceMap;
}

export interface ScannedDocument {
  readonly metadata: Metadata;
  readonly read: ReadText;
  /** The value of the document's `lang` attribute. */
  readonly lang: string | null;
  /** The parsed structure in packed form, from which the document can be read again without parsing it. */
  readonly structure?: string;
  /** What was guessed or left out, as sentences for the load report. They do not repeat the path. */
  readonly notices: readonly string[];
}

/** A document as the engine takes it, whatever it was written in. */
export interface TextDocument {
  readonly path: string;
  /** The file as written. */
  readonly text: string;
  /** Scans the document on the first call, and returns the same result afterwards. */
  scanned(): ScannedDocument;
  /**
   * Returns the file with its attribute references replaced. Returns null if neither the file nor any of the values
   * passes `isWanted`.
   */
  withValues(isWanted: (text: string) => boolean): { readonly text: string; readonly map: SourceMap } | null;
}

/** A document that has been indexed, and whose matches are to be shown. */
export interface IndexedDocument extends TextDocument {
  readonly appearances: readonly Appearance[];
  /**
   * Returns read text with at least the blocks of one section, which is cheaper than scanning the whole document. Null
   * asks for all sections.
   */
  around(section: number | null): Promise<ReadText>;
}

export const UNCHANGED: SourceMap = { sourceStart: (offset) => offset, sourceEnd: (offset) => offset };
