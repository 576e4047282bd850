// What reading a document in its context yields.

import type { DocumentInputs, IncludedFile } from "../asciidoc/document.ts";
import type { EventPlace, TargetKind } from "../asciidoc/outline.ts";
import type { Attribute } from "./attributes.ts";

export type ReferenceKind = "include" | TargetKind;

/** One include, link or image of a document. */
export interface Reference {
  readonly kind: ReferenceKind;
  readonly offset: number;
  readonly line: number;
  /** With its attributes expanded. */
  readonly target: string;
  /** Null when it is not in the library. */
  path: string | null;
  /** The id that an xref leads to within `path`. */
  anchor?: string;
  /** Whether a build would complain if it is missing. An example, an optional include or a skipped branch is none. */
  readonly isRequired: boolean;
  /** For an include: whether it takes all of the file as AsciiDoc. */
  readonly isWhole?: boolean;
  readonly needsText?: boolean;
}

export interface DocumentAnchor {
  /** Null for a heading whose id is made from its title. */
  readonly id: string | null;
  readonly title: string;
  readonly line: number;
}

export class ResolvedDocument {
  title: string | null = null;
  /** How ids are made from its headings. */
  idStyle = { prefix: "_", separator: "_" };
  isBook = false;
  readonly anchors: DocumentAnchor[] = [];
  readonly references: Reference[] = [];
  /** Each name that it uses, with the first value that it had there. */
  readonly usedAttributes = new Map<string, Attribute>();
  /** The names without a value, each with its first place. */
  readonly missingAttributes = new Map<string, EventPlace>();
  readonly notices = new Set<string>();
  readonly attributes: [number, string, string | null][] = [];
  readonly skipped: [number, number][] = [];
  readonly xrefTexts: [number, string][] = [];
  readonly included: IncludedFile[] = [];
  readonly header = new Map<string, [name: string, value: string, start: number, end: number]>();

  constructor(
    readonly path: string,
    /** The outermost document of those that include it, or itself. */
    readonly book: string,
  ) {}

  get inputs(): DocumentInputs {
    // A name that never has a value needs no mention. Values for the header are noted late, but come first.
    const attributes = this.attributes.filter(([, name]) => this.usedAttributes.has(name)).sort((a, b) => a[0] - b[0]);
    const { skipped, xrefTexts, included, header } = this;
    return {
      ...(attributes.length > 0 && { attributes }),
      ...(skipped.length > 0 && { skipped }),
      ...(xrefTexts.length > 0 && { xrefTexts }),
      ...(included.length > 0 && { included }),
      ...(header.size > 0 && { header: [...header.values()] }),
    };
  }
}
