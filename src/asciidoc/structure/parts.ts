// The types of a file's structure. The scanner's first pass cuts a file into parts, such as paragraphs, cells and
// listings, and its second pass reads the text within each part.

import type { TextField } from "../../text/document.ts";
import { firstIndex } from "../../util/lists.ts";
import type { Range } from "../../util/offsets.ts";
import type { DocumentInputs } from "../document.ts";
import type { HeadingEvent } from "../outline.ts";

/** A range of the decoded file, as opposed to one of its read text. */
export type SourceRange = Range;

/** The kinds of markup that apply within a text, as bits. Asciidoctor calls these substitutions. */
export const Subs = {
  none: 0,
  attributes: 1,
  quotes: 2,
  macros: 4,
  entities: 8,
  passthroughs: 16,
  /** This bit stands for comment lines, conditionals and includes between the lines of a paragraph. */
  lines: 32,
  normal: 63,
} as const;

/** A range of the source that is read into one block of text. */
export interface TextPart extends SourceRange {
  readonly kind: "text" | "verbatim" | "html" | "comment";
  readonly field: TextField;
  readonly subs: number;
}

/** A value that differs from the source it stands for, because it holds escapes or came from an attribute. */
export interface Value extends SourceRange {
  readonly text: string;
}

export interface ValuePart extends Value {
  readonly kind: "value";
  readonly field: TextField;
  readonly subs: number;
}

/** An attribute entry. Its range is that of the value. */
export interface AttributeEntry extends SourceRange {
  readonly name: string;
  /** The value is null if the entry unsets the attribute. */
  readonly text: string | null;
}

export type Part = TextPart | ValuePart;

/** A heading. Its range is that of the text, without the marker. */
export interface Heading extends SourceRange, Pick<HeadingEvent, "level" | "section" | "role"> {
  readonly lineStart: number;
  /** True for a heading of level 0 with no shown text above it, which makes it the document's title. */
  readonly opensDocument: boolean;
}

/** An id above a block, with its reference text or the block's title. */
export interface Anchor {
  readonly id: string;
  readonly start: number;
  title: string;
  /** The offset at which the anchor's block starts. */
  block: number;
  /**
   * The end of the block's title, if that title has a counter. Its text is known only once the counter has advanced.
   */
  counterEnd?: number;
  /** True for a `[[line]]` whose id is not valid as written, so that it is text and names no block. */
  readonly isText?: boolean;
}

/** Tells whether a part is metadata of the header, which may refer to attributes that are defined below it. */
export function isInHeader(part: Part, { bodyStart }: TextStructure): boolean {
  return part.kind === "value" && (bodyStart < 0 || part.start < bodyStart);
}

/**
 * Tells whether the build leaves an offset out. Text there is still indexed, but a title or metadata elsewhere is
 * preferred.
 */
export function isSkipped(skipped: DocumentInputs["skipped"], offset: number): boolean {
  return skipped !== undefined && skipped[firstIndex(skipped.length, (at) => skipped[at][1] >= offset)]?.[0] <= offset;
}

/** The part of a file's structure that is needed to read its text and metadata. */
export interface TextStructure {
  readonly parts: Part[];
  readonly entries: AttributeEntry[];
  readonly headings: Heading[];
  /** The languages of the file's listings as written, with attribute references unresolved. */
  readonly languages: Set<string>;
  readonly notices: Set<string>;
  authorLine: SourceRange | null;
  revisionLine: SourceRange | null;
  /** The offset of the first text below the header, or -1 if there is none. */
  bodyStart: number;
}

/** A file's whole structure, including the parts that only its outline needs. */
export interface Structure extends TextStructure {
  readonly anchors: Anchor[];
  /** The first line of each item of an unordered list, and each block title with the depth 0. */
  readonly items: (SourceRange & { readonly depth: number })[];
  /** The attribute lists of blocks that hold attribute references. */
  readonly attributeLists: SourceRange[];
  /** The offsets of the includes that stand within a block. */
  readonly nestedIncludes: Set<number>;
}
