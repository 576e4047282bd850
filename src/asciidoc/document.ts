// The types that describe an AsciiDoc file to the scanner. Offsets count UTF-16 units in the decoded text.
//
// A document's text depends on other files, through attributes, conditionals, includes and xrefs. Those dependencies
// are resolved beforehand into the document's "inputs", so that each file can be scanned alone. If several pages
// include a document with different attribute values, each distinct result is a "variant" of it.

import type { LineRanges } from "../text/sections.ts";

export type Attributes = Readonly<Record<string, string>>;

/**
 * The lines that an include takes from a file that is not a document, such as code. They are indexed as text of the
 * including document.
 */
export interface IncludedText {
  /** The offset of the directive. It is null for an include that only a `Variation` refers to. */
  readonly offset: number | null;
  /** The text comes from several ranges if the included file includes others. */
  readonly pieces: readonly { readonly path: string; readonly hash: number; readonly lines: LineRanges }[];
}

/** A `Variation` uses these names, which no attribute can have, for an xref's text and for an index in `included`. */
export const XREF_TEXT = "<xref>";
export const INCLUDED_TEXT = "<include>";

/**
 * One difference between a variant and the document's first variant: at this offset, this name has this value, or none.
 */
export type Variation = readonly [offset: number, name: string, value: string | number | null];

/** The offset under which attribute values are given for the title and the other metadata. */
export const HEADER_OFFSET = -1;

/**
 * All that a document's text depends on besides its own bytes. Empty parts are left out, so two inputs are the same
 * exactly when their JSON is.
 */
export interface DocumentInputs {
  /** The changes of attribute values in file order. From each offset on, the name has that value, or none. */
  readonly attributes?: readonly (readonly [offset: number, name: string, value: string | null])[];
  /** The conditional branches that the build leaves out, in file order. */
  readonly skipped?: readonly (readonly [start: number, end: number])[];
  /** The title of the target of each xref that has no text of its own. */
  readonly xrefTexts?: readonly (readonly [offset: number, text: string])[];
  readonly included?: readonly IncludedText[];
  /** The differences of each further variant from the inputs above. */
  readonly otherVariants?: readonly (readonly Variation[])[];
  /**
   * The metadata attributes from files that the document's header includes, each with the range of its include
   * directive.
   */
  readonly header?: readonly (readonly [name: string, value: string, start: number, end: number])[];
}

/** A decoded file: no byte-order mark, and `\n` for every line end. */
export interface SourceDocument {
  readonly path: string;
  readonly text: string;
  readonly inputs: DocumentInputs;
  /** The selected lines of each of `inputs.included`, in the same order. */
  readonly includedTexts?: readonly string[];
  /** The document's structure from `packStructure`. Without it, the text is parsed again. */
  readonly structure?: string;
}

/** A file as the reader shows it. */
export interface ReadableFile {
  readonly path: string;
  readonly title: string;
  readonly text: string;
  readonly isDocument: boolean;
  /** The offset at which the text after the front matter starts. */
  readonly bodyStart: number;
}
