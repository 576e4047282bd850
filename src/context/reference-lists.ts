import type { TargetKind } from "../asciidoc/outline.ts";

export type ReferenceKind = "include" | TargetKind;

/** One line of the reader's list of references. */
export interface ListedReference {
  /** The document in which the reference stands. */
  readonly from: string;
  readonly line: number;
  readonly kind: ReferenceKind | "attribute";
  readonly target: string;
  readonly path: string | null;
  readonly anchor?: string;
}

export type ReferenceLists = Readonly<
  Record<"includedBy" | "includes" | "linkedFrom" | "linksTo" | "broken", readonly ListedReference[]>
>;
