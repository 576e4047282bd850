// What reading a file yields. "Source offsets" count UTF-16 units in the decoded text.

export type Attributes = Readonly<Record<string, string>>;

/** A decoded file: no byte-order mark, and `\n` for every line end. */
export interface SourceDocument {
  readonly path: string;
  readonly text: string;
  /** Attribute values that come from other files: its includes and the nearest `antora.yml`. */
  readonly inherited: Attributes;
}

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

export type TextField = (typeof TEXT_FIELDS)[number];

/** A run of the read text that a phrase cannot leave: a paragraph, item, cell, listing, link target or keyword. */
export interface Block {
  readonly field: TextField;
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

/** What a document needs from other files. Kept with it, so that a change to those files can re-index it. */
export interface Dependencies {
  /** Attributes that it refers to, and that neither it nor the built-in ones define. */
  readonly wanted: readonly string[];
  /** Include targets, with the attributes known at that point resolved. */
  readonly includes: readonly string[];
}

export interface ScannedDocument {
  readonly metadata: Metadata;
  readonly read: ReadText;
  readonly dependencies: Dependencies;
  /** What was guessed or left out, as sentences for the load report. They do not repeat the path. */
  readonly notices: readonly string[];
}

export interface DocumentSource {
  readonly path: string;
  readonly title: string;
  readonly text: string;
  /** Where the text after its front matter starts. */
  readonly bodyStart: number;
  /** Those of the nearest `antora.yml`, and those that it was indexed with. */
  readonly attributes: Attributes;
}
