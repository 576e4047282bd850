// All that the reader needs to know of a file besides its text. It is plain data, which a built site publishes as it is.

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
      /** Its place among that file's `inclusions`. */
      readonly inclusion: number;
      /** Null for all. */
      readonly lines: LineRanges | null;
      /** Those that change how it is shown. */
      readonly options: string;
    }
  /** A note for the reader. Empty for an optional file that is not there. */
  | { readonly fault: string };

/** A file at one place in a page. What it would leave empty, it leaves out. */
export interface ResolvedInclusion {
  /** Each branch that is left out, from the line of its conditional. */
  readonly skipped?: LineRanges;
  readonly includes?: readonly (readonly [line: number, include: ResolvedInclude])[];
  /** Of the headings that have another id in the page than the one that is made of their title. */
  readonly ids?: readonly (readonly [line: number, id: string])[];
  /** By `destinationKey`. */
  readonly destinations?: Readonly<Record<string, Destination>>;
}

export interface ResolvedFile {
  /** As they stand where the first inclusion begins. */
  readonly attributes: RenderAttributes;
  /** For a document, the first reads all of it. */
  readonly inclusions: readonly ResolvedInclusion[];
  readonly references: ReferenceLists;
  readonly appearances: readonly Appearance[];
}

/** Of a file that is not there. */
export const UNRESOLVED: ResolvedFile = {
  attributes: { hard: {}, soft: {}, isBook: false },
  inclusions: [],
  references: { includedBy: [], includes: [], linkedFrom: [], linksTo: [], broken: [] },
  appearances: [],
};

/** Equal for the ways in which the scanner and Asciidoctor write one target. */
export function destinationKey(kind: TargetKind, target: string, imagesdir = ""): string {
  const plain = plainTarget(target);
  if (kind === "xref")
    return `xref ${plain.replace(/^([^#]*?)(?:\.(?:adoc|asciidoc|asc|ad))?(?:#$|(?=#)|$)/, "$1").replace(/^[#:]/, "")}`;
  return imagesdir === "" ? `${kind} ${plain}` : `${kind} ${plain}\n${imagesdir}`;
}

/** Without the character references and passthrough marks that keep a target from being read as markup. */
export function plainTarget(target: string): string {
  if (!/[&+\\\n]/.test(target)) return target.trim();
  return target
    .replace(/&#(\d{1,4});/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replace(/^\+\+(.*)\+\+$/, "$1")
    .replace(/\s+/g, " ")
    .trim();
}
