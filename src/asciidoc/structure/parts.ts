// The first pass cuts a file into parts. The second reads the text within each.

import type { TextField } from "../../text/document.ts";
import { firstIndex } from "../../util/lists.ts";
import type { DocumentInputs } from "../document.ts";
import type { HeadingEvent } from "../outline.ts";

export interface SourceRange {
  readonly start: number;
  readonly end: number;
}

/** Which markup counts within a text, as bits. Asciidoctor calls these substitutions. */
export const Subs = {
  none: 0,
  attributes: 1,
  quotes: 2,
  macros: 4,
  entities: 8,
  passthroughs: 16,
  /** Comment lines, conditionals and includes between the lines of a paragraph. */
  lines: 32,
  normal: 63,
} as const;

/** Text to be read into one block. */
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

/** An attribute entry. The span is that of its value. */
export interface AttributeEntry extends SourceRange {
  readonly name: string;
  /** Null when the entry unsets the attribute. */
  readonly text: string | null;
  /** Whether it stands in a branch of a conditional that is not taken. */
  readonly skipped: boolean;
}

export type Part = TextPart | ValuePart;

/** The span is that of its text. */
export interface Heading extends SourceRange, Pick<HeadingEvent, "level" | "section" | "role"> {
  readonly lineStart: number;
  readonly skipped: boolean;
  /** Whether it is of the top level, with no text above it that the build shows. */
  readonly opensDocument: boolean;
}

/** An id above a block, with its reference text or the block's title. */
export interface Anchor {
  readonly id: string;
  readonly start: number;
  title: string;
  /** Where its block starts. */
  block: number;
  /** Where its block's title ends, if that has a counter. The title's text is known only once that has counted. */
  counterEnd?: number;
  /** A `[[line]]` whose id is not valid as written names no block. */
  readonly isText?: boolean;
}

/** Whether a part is metadata of the header, which may refer to attributes that are defined below it. */
export function isInHeader(part: Part, { bodyStart }: TextStructure): boolean {
  return part.kind === "value" && (bodyStart < 0 || part.start < bodyStart);
}

/** Whether a build leaves this place out. Its text is read all the same, but its title and metadata do not win. */
export function isSkipped(skipped: NonNullable<DocumentInputs["skipped"]>, offset: number): boolean {
  return skipped.length > 0 && skipped[firstIndex(skipped.length, (at) => skipped[at][1] >= offset)]?.[0] <= offset;
}

/** What it takes to read a file's text and metadata. */
export interface TextStructure {
  readonly parts: Part[];
  readonly entries: AttributeEntry[];
  readonly headings: Heading[];
  /** As written. */
  readonly languages: Set<string>;
  readonly notices: Set<string>;
  authorLine: SourceRange | null;
  revisionLine: SourceRange | null;
  /** Where the first text below the header starts, or -1. */
  bodyStart: number;
}

/** With what only the outline needs. */
export interface Structure extends TextStructure {
  readonly anchors: Anchor[];
  /** The first line of each item of an unordered list, and each block title with the depth 0. */
  readonly items: (SourceRange & { readonly depth: number })[];
  /** The lists above blocks that refer to attributes. */
  readonly attributeLists: SourceRange[];
  /** Where the includes start that stand within a block. */
  readonly nestedIncludes: Set<number>;
}
