// Describes all that the reader needs to know about a file besides its text. It is plain data, so a built site can
// publish it.

import type { TargetKind } from "../asciidoc/outline.ts";
import type { Appearance, LineRanges } from "../text/sections.ts";
import type { ReferenceLists } from "./reference-lists.ts";
import type { Destination } from "./target-resolution.ts";

/** What Asciidoctor must be told so that it renders a document as the index reads it. */
export interface RenderAttributes {
  readonly hard: Readonly<Record<string, string | null>>;
  readonly soft: Readonly<Record<string, string>>;
  readonly isBook: boolean;
}

export type ResolvedInclude =
  | {
      readonly path: string;
      /** The index into the included file's `inclusions`. */
      readonly inclusion: number;
      /** The selected lines, or null for the whole file. */
      readonly lines: LineRanges | null;
      /** The options that change how the lines are shown, such as `leveloffset`. */
      readonly options: string;
    }
  /** `fault` is a note to show in place of the include. It is empty for a missing optional file. */
  | { readonly fault: string };

/** A file at one place in a page. Empty properties are left out, which keeps built sites small. */
export interface ResolvedInclusion {
  /** The line ranges of the skipped branches, each starting at its conditional. */
  readonly skipped?: LineRanges;
  readonly includes?: readonly (readonly [line: number, include: ResolvedInclude])[];
  /** The ids of the headings whose generated id was changed to make it unique in the page. */
  readonly ids?: readonly (readonly [line: number, id: string])[];
  /** The destinations of the file's targets, by `destinationKey`. */
  readonly destinations?: Readonly<Record<string, Destination>>;
}

export interface ResolvedFile {
  /** The attributes as they stand at the start of the first inclusion. */
  readonly attributes: RenderAttributes;
  /** A document's first inclusion covers all of it. */
  readonly inclusions: readonly ResolvedInclusion[];
  readonly references: ReferenceLists;
  readonly appearances: readonly Appearance[];
}

/** The answer for a file that is not in the library. */
export const UNRESOLVED: ResolvedFile = {
  attributes: { hard: {}, soft: {}, isBook: false },
  inclusions: [],
  references: { includedBy: [], includes: [], linkedFrom: [], linksTo: [], broken: [] },
  appearances: [],
};

/** Returns a key that is equal for the scanner's and Asciidoctor's spellings of one target. */
export function destinationKey(kind: TargetKind, target: string, imagesdir = ""): string {
  const plain = plainTarget(target);
  if (kind === "xref")
    return `xref ${plain.replace(/^([^#]*?)(?:\.(?:adoc|asciidoc|asc|ad))?(?:#$|(?=#)|$)/, "$1").replace(/^[#:]/, "")}`;
  return imagesdir === "" ? `${kind} ${plain}` : `${kind} ${plain}\n${imagesdir}`;
}

/** Removes the character references and passthrough marks by which writers keep a target from being read as markup. */
export function plainTarget(target: string): string {
  if (!/[&+\\\n]/.test(target)) return target.trim();
  return target
    .replace(/&#(\d{1,4});/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replace(/^\+\+(.*)\+\+$/, "$1")
    .replace(/\s+/g, " ")
    .trim();
}
