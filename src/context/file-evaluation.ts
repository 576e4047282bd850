// What going through one file with given attributes yields. Inclusions with equal inputs share one evaluation.

import type { EventPlace, HeadingEvent, IncludeEvent, TargetEvent } from "../asciidoc/outline.ts";
import type { LineSelection } from "../asciidoc/select-lines.ts";
import { ALL_LINES, withoutLines } from "../asciidoc/select-lines.ts";
import type { LineRanges } from "../text/sections.ts";
import type { Attribute, AttributeMap } from "./attributes.ts";
import type { ContextFile } from "./files.ts";
import type { Lookup } from "./targets.ts";

/** A heading, id, list item or include in a branch that the build leaves out is noted too, since its text is searched. */
interface Met {
  readonly line: number;
  readonly isSkipped: boolean;
}

export interface EvaluatedHeading extends Met, Pick<HeadingEvent, "kind" | "section" | "role"> {
  /** With its attributes replaced, and as a reader sees it. */
  readonly written: string;
  readonly title: string;
  /** With `leveloffset`. */
  readonly level: number;
  readonly anchor: EvaluatedAnchor | null;
  /** The id that is made of its title, before that is made unique with this separator. Null without `sectids`. */
  readonly madeId: string | null;
  readonly separator: string;
}

export interface EvaluatedAnchor extends Met {
  readonly kind: "anchor";
  readonly id: string;
  /** What an xref to it reads as, in AsciiDoc. */
  readonly text: string;
}

export interface Item extends Met {
  readonly kind: "item";
  readonly depth: number;
  readonly text: string;
}

export interface Include extends Met {
  readonly kind: "include";
  readonly event: IncludeEvent & EventPlace;
  /** With their attributes replaced. */
  readonly target: string;
  readonly options: string;
  /** The id above it, which goes to the first block of the file. */
  readonly anchor: EvaluatedAnchor | null;
  readonly found: Lookup | null;
  readonly selection: LineSelection | null;
  /** Of the lines that it takes. Null where it is skipped or cannot be followed. */
  evaluation: FileEvaluation | null;
  /** Why a file that is there was not followed. */
  stop: "cycle" | "depth" | "size" | null;
  /** Of the whole document, where this is the first place that gives it attributes and takes less than all of it. */
  whole: FileEvaluation | null;
}

/** Whether an include with these options may be missing. */
export function isOptional(options: string): boolean {
  return /\bopt(?:ion)?s=["']?optional/.test(options);
}

/** Where it leads depends on the page, so that is worked out for each inclusion. */
export interface Target extends Met, EventPlace, TargetEvent {
  readonly imagesdir: string;
}

export interface Use extends Met, EventPlace {
  readonly name: string;
  readonly attribute: Attribute | undefined;
  /** Whether the value is not one that the build would give it. */
  readonly isGuess: boolean;
  /** Where it stands: in the text, in the header's metadata, or in the value of an entry, which no reader sees. */
  readonly setting: "text" | "header" | "entry";
  readonly mayBeLiteral: boolean;
}

/** A branch of a conditional that the build leaves out, from its first directive to its last. */
export interface Branch {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly [first: number, last: number];
}

export class FileEvaluation {
  /** What it looked up and had not defined itself. It serves wherever these have the same values. */
  readonly needs = new Map<string, Attribute | undefined>();
  readonly defines = new Map<string, Attribute>();
  /** In order. */
  readonly blocks: (EvaluatedHeading | EvaluatedAnchor | Item | Include)[] = [];
  readonly includes: Include[] = [];
  readonly targets: Target[] = [];
  readonly uses: Use[] = [];
  readonly skipped: Branch[] = [];
  /** Of a file that is no document: its entries by line. */
  readonly entries: [line: number, name: string, attribute: Attribute][] = [];
  /** What its header says of the document, by attribute name. With the include that brought it, if one did. */
  readonly header = new Map<string, { readonly value: string; readonly from: (IncludeEvent & EventPlace) | null }>();
  /** Its title or first heading, with the attributes replaced. */
  title: string | null = null;
  /** Only for a whole document: the `RENDER_SETTINGS` that are in force at its start. */
  settings: AttributeMap | null = null;
  /** How deep its includes nest, and the work of laying it out with all of them. */
  height = 0;
  size = 0;
  /** Whether an include in it was not followed. It then holds only for its own place. */
  isCutShort = false;
  /** Whether a value was guessed in it or in what it includes. */
  hasGuesses = false;

  constructor(
    readonly file: ContextFile,
    /** Null for all. */
    readonly selection: LineSelection | null,
    readonly setting: IncludeEvent["setting"],
  ) {}

  get lines(): LineRanges | null {
    return this.selection?.lines ?? null;
  }

  get shownLines(): LineRanges {
    return withoutLines(
      this.lines ?? ALL_LINES,
      this.skipped.map(({ lines }) => lines),
    );
  }
}
