// What reading a file yields. "Source offsets" count UTF-16 units in the decoded text.

import type { LineRanges } from "../text/sections.ts";

export type Attributes = Readonly<Record<string, string>>;

/** What a directive takes from a file that is no document. It counts as text of the document that includes it. */
export interface IncludedText {
  /** Of the directive. Null for one that only a `Variation` names. */
  readonly offset: number | null;
  /** Several when that file includes others. */
  readonly pieces: readonly { readonly path: string; readonly hash: number; readonly lines: LineRanges }[];
}

/** No attribute has these names. In a `Variation` they stand for an xref's text, and for a place in `included`. */
export const XREF_TEXT = "<xref>";
export const INCLUDED_TEXT = "<include>";

/** At this offset another variant of the document has this value, or none. */
export type Variation = readonly [offset: number, name: string, value: string | number | null];

/** The offset under which attribute values are given for the title and the other metadata. */
export const HEADER_OFFSET = -1;

/**
 * All that a document's text depends on besides its own bytes. Empty parts are left out, so two inputs are the same
 * exactly when their JSON is.
 */
export interface DocumentInputs {
  /** In order: from this offset on, this name has this value, or none. */
  readonly attributes?: readonly (readonly [offset: number, name: string, value: string | null])[];
  /** In order: the branches of conditionals that a build leaves out. */
  readonly skipped?: readonly (readonly [start: number, end: number])[];
  /** For each xref without text: the title of its target. */
  readonly xrefTexts?: readonly (readonly [offset: number, text: string])[];
  readonly included?: readonly IncludedText[];
  /** For each further way in which pages read it: where that differs from the above. */
  readonly otherVariants?: readonly (readonly Variation[])[];
  /** The metadata of the files that its header includes, by attribute name, with the place of the directive. */
  readonly header?: readonly (readonly [name: string, value: string, start: number, end: number])[];
}

/** A decoded file: no byte-order mark, and `\n` for every line end. */
export interface SourceDocument {
  readonly path: string;
  readonly text: string;
  readonly inputs: DocumentInputs;
  /** The selected lines of each of `inputs.included`, in the same order. */
  readonly includedTexts?: readonly string[];
  /** As `packStructure` gave it for its outline or its index. Without it, the text is parsed anew. */
  readonly structure?: string;
}

/** A file as the reader shows it. */
export interface ReadableFile {
  readonly path: string;
  readonly title: string;
  readonly text: string;
  readonly isDocument: boolean;
  /** Where the text after its front matter starts. */
  readonly bodyStart: number;
}
