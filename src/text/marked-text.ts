import type { Range } from "../util/offsets.ts";

/** A text to display with its matches. `marks` are offsets into `text`, sorted and without overlaps. */
export interface MarkedText {
  readonly text: string;
  readonly marks: readonly Range[];
}

/** A marked text that was cut out of a longer one. The flags say on which sides text was left out. */
export interface ClippedText extends MarkedText {
  readonly cutBefore: boolean;
  readonly cutAfter: boolean;
}
