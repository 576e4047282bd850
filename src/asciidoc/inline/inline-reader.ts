import type { TextField } from "../../text/document.ts";
import type { UseEvent } from "../outline.ts";
import type { ReadBuilder } from "../read-builder.ts";
import type { References } from "../references.ts";

/** Text that stood within a block and becomes a block of its own after it. */
export interface Aside {
  readonly field: TextField;
  readonly inline: InlineReader;
}

/** What all inline readers of a document share. */
export interface InlineState {
  readonly out: ReadBuilder;
  readonly references: References;
  readonly asides: Aside[];
  /** Whether the block being read is a listing. */
  readonly isVerbatim: boolean;
  /** The field of the block being read. */
  field: TextField;
  attribute(use: UseEvent, offset: number): string | undefined;
  usesKhronosMacros(): boolean;
  read(inline: InlineReader): void;
}

/** Something to look ahead for. `find` returns its offset, or -1. */
export interface Lookahead {
  readonly slot: number;
  find(text: string, from: number): number;
}

/** Two slots for each search that is defined. */
const NOTHING_FOUND: number[] = [];

export function defineLookahead(find: Lookahead["find"]): Lookahead {
  return { slot: NOTHING_FOUND.push(-1, -1) - 2, find };
}

export function searchFor(needle: string): Lookahead {
  return defineLookahead((text, from) => text.indexOf(needle, from));
}

/** `pattern` is global and matches one character. */
export function searchForOneOf(pattern: RegExp): Lookahead {
  return defineLookahead((text, from) => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex - 1 : -1;
  });
}

/** A text being read from left to right. All of it reaches the read text, except what is dropped or replaced. */
export class InlineReader {
  readonly reading: InlineState;
  readonly text: string;
  readonly subs: number;
  /** How many macros or references it lies within. */
  readonly depth: number;
  /** Where the text starts that is not yet written or dropped. */
  written = 0;
  /** For each kind of formatting, the offset of the mark that will close it. */
  closers: number[] | null = null;
  /** The bracket that ends a one-line conditional, or -1. */
  guardEnd = -1;
  hasUnbalancedBrackets = false;
  /** Whether it is the title of an xref's target. */
  isXrefText = false;
  private readonly sourceStart: number;
  /** -1 when the text is the source's own. Otherwise all of it stands for the source up to here. */
  private readonly sourceEnd: number;
  /** Pairs of where each search last started and what it found. */
  private found: number[] | null = null;

  constructor(reading: InlineState, text: string, subs: number, sourceStart: number, sourceEnd = -1, depth = 0) {
    this.reading = reading;
    this.text = text;
    this.subs = subs;
    this.sourceStart = sourceStart;
    this.sourceEnd = sourceEnd;
    this.depth = depth;
  }

  writeUpTo(end: number): void {
    if (end <= this.written) return;
    const { out } = this.reading;
    if (this.sourceEnd < 0) out.copy(this.sourceStart + this.written, this.sourceStart + end);
    else out.replace(this.text.slice(this.written, end), this.sourceStart, this.sourceEnd);
    this.written = end;
  }

  /** Like the next two, it returns `end`, where reading goes on. */
  drop(start: number, end: number): number {
    this.writeUpTo(start);
    if (end > this.written) this.written = end;
    return end;
  }

  replace(start: number, end: number, text: string): number {
    this.writeUpTo(start);
    this.reading.out.replace(text, this.startInSource(start), this.endInSource(end));
    return this.drop(start, end);
  }

  /** Puts what `inner` reads as in the place of the text from `start` to `end`. */
  show(start: number, end: number, inner: InlineReader): number {
    this.writeUpTo(start);
    this.reading.read(inner);
    return this.drop(start, end);
  }

  setAside(field: TextField, inline: InlineReader): void {
    if (inline.text !== "") this.reading.asides.push({ field, inline });
  }

  slice(start: number, end: number, subs: number): InlineReader {
    const text = this.text.slice(start, end);
    return new InlineReader(this.reading, text, subs, this.startInSource(start), this.sourceEnd, this.depth + 1);
  }

  /** A reader of other text, which stands for this one's from `start` to `end`. */
  substitute(start: number, end: number, text: string, subs: number): InlineReader {
    return new InlineReader(this.reading, text, subs, this.startInSource(start), this.endInSource(end), this.depth + 1);
  }

  /** Remembers its answer, so that any number of openers without a closer cost one search between them. */
  next(search: Lookahead, from: number): number {
    this.found ??= NOTHING_FOUND.slice();
    const { slot } = search;
    const lastFrom = this.found[slot];
    const last = this.found[slot + 1];
    if (lastFrom >= 0 && lastFrom <= from && (last < 0 || from <= last)) return last;
    this.found[slot] = from;
    this.found[slot + 1] = search.find(this.text, from);
    return this.found[slot + 1];
  }

  /** Whether the text stands in the source as it is, and did not come from an attribute or another file. */
  get isOwn(): boolean {
    return this.sourceEnd < 0;
  }

  startInSource(offset: number): number {
    return this.sourceEnd < 0 ? this.sourceStart + offset : this.sourceStart;
  }

  private endInSource(offset: number): number {
    return this.sourceEnd < 0 ? this.sourceStart + offset : this.sourceEnd;
  }
}
