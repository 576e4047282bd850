// Where a target leads from one place in a page.

import type { Guess } from "./targets.ts";

export interface Destination {
  readonly path: string;
  readonly anchor: string;
  /** What an xref to it reads as, in AsciiDoc. Empty when it has no title. */
  readonly title: string;
  /** The hash of an image's bytes, by which the reader notices that the image has been replaced. */
  readonly hash?: number;
}

export interface TargetResolution {
  readonly destination: Destination | null;
  readonly guess: Guess | null;
  /** What the build would not find. "unknown" is for the web, and for a component that the library lacks. */
  readonly missing: "file" | "id" | "unknown" | null;
  /** The file that it names, where the id was found in another. */
  readonly named?: string;
  /** For a guess: the file and the id that it found. */
  readonly meant?: { readonly path: string | null; readonly id: string };
}
