import type { TextField } from "../../text/document.ts";
import type { UseEvent } from "../outline.ts";
import type { ReadBuilder } from "../read-builder.ts";
import type { References } from "../references.ts";

/**
 * Text that stands within a block but is indexed as a block of its own after it, such as a footnote or a link's target.
 */
export interface Aside {
  readonly field: TextField;
  readonly inline: InlineReader;
}

/** The state that all inline readers of one document share. */
export interface InlineState {
  readonly out: ReadBuilder;
  readonly references: References;
  readonly asides: Aside[];
  /** True while a listing is being read. */
  readonly isVerbatim: boolean;
  /** The field of the block being read. */
  field: TextField;
  attribute(use: UseEvent, offset: number): string | undefined;
  usesKhronosMacros(): boolean;
  read(inline: InlineReader): void;
}

/**
 * A search for closing markup whose result `InlineReader.next` can cache. `find` returns the offset of a match, or -1.
 */
export interface Lookahead {
  readonly slot: number;
  find(text: string, from: number): number;
}

/** The initial state of a reader's cache, which has two slots for each lookahead that has been defined. */
const NOTHING_FOUND: number[] = [];

export function defineLookahead(find: Lookahead["find"]): Lookahead {
  return { slot: NOTHING_FOUND.push(-1, -1) - 2, find };
}

export function searchFor(needle: string): Lookahead {
  return defineLookahead((text, from) => text.indexOf(needle, from));
}

/** Defines a lookahead for a pattern, which must be global and match exactly one character. */
export function searchForOneOf(pattern: RegExp): Lookahead {
  return defineLookahead((text, from) => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex - 1 : -1;
  });
}

/**
 * A cursor over one inline text, which is read from left to right. Every character is copied to the output, unless it
 * is dropped or replaced.
 */
export class InlineReader {
  /** The offset up to which the text has been written or dropped. */
  written = 0;
  /** For each kind of formatting, the offset of the mark that will close it. */
  closers: number[] | null = null;
  /** The offset of the bracket that ends a one-line conditional, or -1. */
  guardEnd = -1;
  hasUnbalancedBrackets = false;
  /** True if this text is the title of an xref's target, which stands in for the xref. */
  isXrefText = false;
  /** For each lookahead, the offset at which it last started and the offset that it found. */
  private found: number[] | null = null;

  constructor(
    readonly state: InlineState,
    readonly text: string,
    readonly subs: number,
    private readonly sourceStart: number,
    /**
     * This is -1 if the text is copied from the source. Otherwise the whole text maps to the source from `sourceStart`
     * to here.
     */
    private readonly sourceEnd = -1,
    /** The number of macros or references that this text is nested in. */
    readonly depth = 0,
  ) {}

  writeUpTo(end: number): void {
    if (end <= this.written) return;
    const { out } = this.state;
    if (this.sourceEnd < 0) out.copy(this.sourceStart + this.written, this.sourceStart + end);
    else out.replace(this.text.slice(this.written, end), this.sourceStart, this.sourceEnd);
    this.written = end;
  }

  /** Leaves out a range of the text. Like `replace` and `show`, it returns `end`, where reading goes on. */
  drop(start: number, end: number): number {
    this.writeUpTo(start);
    if (end > this.written) this.written = end;
    return end;
  }

  replace(start: number, end: number, text: string): number {
    this.writeUpTo(start);
    this.state.out.replace(text, this.startInSource(start), this.endInSource(end));
    return this.drop(start, end);
  }

  /** Replaces the text from `start` to `end` with the result of reading `inner`. */
  show(start: number, end: number, inner: InlineReader): number {
    this.writeUpTo(start);
    this.state.read(inner);
    return this.drop(start, end);
  }

  setAside(field: TextField, inline: InlineReader): void {
    if (inline.text !== "") this.state.asides.push({ field, inline });
  }

  slice(start: number, end: number, subs: number): InlineReader {
    const text = this.text.slice(start, end);
    return new InlineReader(this.state, text, subs, this.startInSource(start), this.sourceEnd, this.depth + 1);
  }

  /**
   * Returns a reader for text from elsewhere, such as an attribute's value, that replaces the range from `start` to
   * `end`.
   */
  substitute(start: number, end: number, text: string, subs: number): InlineReader {
    return new InlineReader(this.state, text, subs, this.startInSource(start), this.endInSource(end), this.depth + 1);
  }

  /**
   * Returns the next match of a lookahead, or -1. The result is cached, so that any number of openers without a closer
   * cost only one search.
   */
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

  /** True if the text stands in the source as it is, and did not come from an attribute or another file. */
  get isFromSource(): boolean {
    return this.sourceEnd < 0;
  }

  startInSource(offset: number): number {
    return this.sourceEnd < 0 ? this.sourceStart + offset : this.sourceStart;
  }

  private endInSource(offset: number): number {
    return this.sourceEnd < 0 ? this.sourceStart + offset : this.sourceEnd;
  }
}
