// A file evaluation is the result of walking through one file with given attributes. It does not depend on the page in
// any other way, so all inclusions with equal attribute values share one evaluation.

import type { EventPlace, HeadingEvent, IncludeEvent, TargetEvent } from "../asciidoc/outline.ts";
import { ALL_LINES, type LineSelection, withoutLines } from "../asciidoc/select-lines.ts";
import type { LineRanges } from "../text/sections.ts";
import type { Range } from "../util/offsets.ts";
import type { Attribute, AttributeMap } from "./attributes.ts";
import type { ContextFile } from "./files.ts";
import type { Lookup } from "./target-finder.ts";

/**
 * Something that the walk met on a line. Items in skipped branches are recorded too, because their text is searched.
 */
interface Encountered {
  readonly line: number;
  readonly isSkipped: boolean;
}

export interface EvaluatedHeading extends Encountered, Pick<HeadingEvent, "kind" | "section" | "role"> {
  /**
   * `written` is the title's AsciiDoc with its attributes replaced, and `title` is the plain text that a reader sees.
   */
  readonly written: string;
  readonly title: string;
  /** The level after `leveloffset` is applied. */
  readonly level: number;
  readonly anchor: EvaluatedAnchor | null;
  /**
   * The id generated from the title, before the page makes it unique with `separator`. It is null without `sectids`.
   */
  readonly generatedId: string | null;
  readonly separator: string;
}

export interface EvaluatedAnchor extends Encountered {
  readonly kind: "anchor";
  readonly id: string;
  /** The AsciiDoc that an xref without text shows for this anchor. */
  readonly text: string;
}

export interface ListItem extends Encountered {
  readonly kind: "item";
  readonly depth: number;
  readonly text: string;
}

export interface Include extends Encountered {
  readonly kind: "include";
  readonly event: IncludeEvent & EventPlace;
  /** The target and the options have their attributes replaced. */
  readonly target: string;
  readonly options: string;
  /** The id on the line above the include, which goes to the first block of the included file. */
  readonly anchor: EvaluatedAnchor | null;
  readonly found: Lookup | null;
  readonly selection: LineSelection | null;
  /** The evaluation of the selected lines, or null if the include is skipped or cannot be followed. */
  evaluation: FileEvaluation | null;
  /** The reason why a file that exists was not followed. */
  stop: "cycle" | "depth" | "size" | null;
  /**
   * An evaluation of the whole included document. It is made when the first include of a document is skipped or selects
   * only some lines, because the index needs attribute values for all lines.
   */
  whole: FileEvaluation | null;
}

/** Whether an include with these options may be missing. */
export function isOptional(options: string): boolean {
  return /\bopt(?:ion)?s=["']?optional/.test(options);
}

/** An xref, link or image. Its destination depends on the page, so it is resolved for each inclusion. */
export interface Target extends Encountered, EventPlace, TargetEvent {
  readonly imagesdir: string;
}

/** A reference to an attribute. `attribute` is undefined if the name has no value. */
export interface AttributeReference extends Encountered, EventPlace {
  readonly name: string;
  readonly attribute: Attribute | undefined;
  /** True if the build would not know the value, and it was taken from another file as a guess. */
  readonly isGuess: boolean;
  /**
   * Whether the reference is in the text, in the header's metadata, or in an entry's value, which readers do not see.
   */
  readonly setting: "text" | "header" | "entry";
  readonly mayBeLiteral: boolean;
}

/** A branch of a conditional that the build leaves out, from its first directive to its last. */
export interface Branch extends Range {
  readonly lines: readonly [first: number, last: number];
}

export class FileEvaluation {
  /**
   * The attributes that the file read without defining them. The evaluation is reused wherever they have the same
   * values.
   */
  readonly dependencies = new Map<string, Attribute | undefined>();
  /** The attributes that the file and its includes defined, which a reuse must define again. */
  readonly defines = new Map<string, Attribute>();
  /** The headings, anchors, list items and includes, in source order. */
  readonly blocks: (EvaluatedHeading | EvaluatedAnchor | ListItem | Include)[] = [];
  readonly includes: Include[] = [];
  readonly targets: Target[] = [];
  readonly uses: AttributeReference[] = [];
  readonly skipped: Branch[] = [];
  /** The attribute entries with their lines. They are recorded only for files that are not documents. */
  readonly entries: [line: number, name: string, attribute: Attribute][] = [];
  /** The metadata from the document's header by attribute name. `from` is the include that supplied a value, if any. */
  readonly header = new Map<string, { readonly value: string; readonly from: (IncludeEvent & EventPlace) | null }>();
  /** The document's title, or else its first heading, with the attributes replaced. */
  title: string | null = null;
  /** The `RENDER_SETTINGS` in force at the start of the file. They are set only when a whole document is evaluated. */
  settings: AttributeMap | null = null;
  /** `height` is how deep the file's includes nest, and `size` is the steps of work to lay it out with all of them. */
  height = 0;
  size = 0;
  /** True if a limit or a cycle stopped an include. Such an evaluation depends on its place, and is never reused. */
  isCutShort = false;
  /** True if a value was guessed in the file or in one that it includes. */
  hasGuesses = false;

  constructor(
    readonly file: ContextFile,
    /** The lines that the include selects, or null for the whole file. */
    readonly selection: LineSelection | null,
    readonly setting: IncludeEvent["setting"],
  ) {}

  get lines(): LineRanges | null {
    return this.selection?.lines ?? null;
  }

  /** True if all lines of the file are read, and as AsciiDoc text. */
  get isWholeText(): boolean {
    return this.selection === null && this.setting === "text";
  }

  get skippedLines(): LineRanges {
    return this.skipped.map(({ lines }) => lines);
  }

  get shownLines(): LineRanges {
    return withoutLines(this.lines ?? ALL_LINES, this.skippedLines);
  }
}
