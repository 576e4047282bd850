// Describes where a target leads from one place in a page.

import type { Guess } from "./target-finder.ts";

export interface Destination {
  readonly path: string;
  readonly anchor: string;
  /** The AsciiDoc that an xref without text shows. It is empty if the destination has no title. */
  readonly title: string;
  /** The hash of an image's bytes, by which the reader notices that the image has been replaced. */
  readonly hash?: number;
}

export interface TargetResolution {
  readonly destination: Destination | null;
  readonly guess: Guess | null;
  /** What the build would not find. It is "unknown" for a target that the library cannot show to be right or wrong. */
  readonly missing: "file" | "id" | "unknown" | null;
  /** The file that the target names, if the id was found in another one. */
  readonly named?: string;
  /** The file and the id that a guess found, from which a suggestion is made. */
  readonly meant?: { readonly path: string | null; readonly id: string };
}
