import { SLOTS } from "../../analysis/analyzer.ts";
import { type Occurrences, readSpans } from "../../index/occurrences.ts";
import { FIELD_BITS } from "../../index/regions.ts";
import type { Postings } from "../../index/segment.ts";
import { type Spans, unionOf } from "../../index/spans.ts";
import type { Budget } from "../budget.ts";
import { alignAll, alignAny, type DocumentBounds, END, SpanCursor } from "./cursor.ts";

/** Matches any of a set of terms. Positions are decoded only when they are asked for. */
export class TermsCursor extends SpanCursor {
  /** The current document has the entries from `firstEntry` up to `endEntry`. */
  firstEntry = 0;
  endEntry = 0;

  /** `decoded` caches spans by a document's first entry. All cursors of one query over the same entries share it. */
  constructor(
    private readonly postings: Postings,
    readonly entries: Occurrences,
    private readonly decoded: Map<number, Spans>,
    private readonly budget: Budget,
  ) {
    super();
  }

  protected advance(target: number): number {
    const { keys, length } = this.entries;
    let entry = this.endEntry;
    while (entry < length && keys[entry] >>> FIELD_BITS < target) entry++;
    const document = entry < length ? keys[entry] >>> FIELD_BITS : END;
    this.firstEntry = entry;
    while (entry < length && keys[entry] >>> FIELD_BITS === document) entry++;
    this.endEntry = entry;
    return document;
  }

  spans(): Spans {
    let spans = this.decoded.get(this.firstEntry);
    if (spans === undefined) {
      spans = readSpans(this.postings, this.entries, this.firstEntry, this.endEntry);
      this.decoded.set(this.firstEntry, spans);
    }
    this.budget.spend(spans.length);
    return spans;
  }
}

/** Matches terms only where they are written with a given symbol, as in `--force`. */
export class SymbolTermsCursor extends SpanCursor {
  private withSymbol: Spans = [];

  constructor(
    private readonly postings: Postings,
    private readonly terms: TermsCursor,
    private readonly symbol: number,
  ) {
    super();
  }

  protected advance(target: number): number {
    const { terms } = this;
    for (terms.seek(target); terms.document !== END; terms.next()) {
      this.withSymbol = readSpans(this.postings, terms.entries, terms.firstEntry, terms.endEntry, this.symbol);
      if (this.withSymbol.length > 0) break;
    }
    return terms.document;
  }

  spans(): Spans {
    return this.withSymbol;
  }
}

/** Matches every word of some fields. It needs no terms, since the regions say which positions have words. */
export class AnyWordCursor extends SpanCursor {
  constructor(
    private readonly postings: Postings,
    private readonly regionsOf: DocumentBounds,
    private readonly mask: number,
  ) {
    super();
  }

  protected advance(target: number): number {
    const { fieldLengths, fieldCount } = this.postings;
    for (let at = target * fieldCount; at < fieldLengths.length; at++) {
      if (fieldLengths[at] > 0 && (this.mask >>> (at % fieldCount)) & 1) return Math.floor(at / fieldCount);
    }
    return END;
  }

  spans(): Spans {
    const regions = this.regionsOf(this.document);
    const spans: number[] = [];
    for (let from = 0; regions?.moveTo(from); from = regions.end + 1) {
      if (((this.mask >>> regions.field) & 1) === 0) continue;
      for (let word = regions.start, { end } = regions; word < end; word++)
        spans.push(word * SLOTS, (word + 1) * SLOTS);
    }
    return spans;
  }
}

export class ChoiceCursor extends SpanCursor {
  constructor(private readonly parts: readonly SpanCursor[]) {
    super();
  }

  protected advance(target: number): number {
    return alignAny(this.parts, target);
  }

  spans(): Spans {
    const lists = this.parts.filter((part) => part.document === this.document).map((part) => part.spans());
    return lists.reduce(unionOf);
  }
}

/**
 * Stops at every document that has all parts, and joins them only when `spans` is called. So the spans may be empty.
 */
export class LazyJoinCursor extends SpanCursor {
  private joinedDocument = -1;
  private joined: Spans = [];

  constructor(
    private readonly parts: readonly SpanCursor[],
    private readonly join: (parts: readonly Spans[], document: number) => Spans,
  ) {
    super();
  }

  protected advance(target: number): number {
    return alignAll(this.parts, target);
  }

  spans(): Spans {
    return this.spansIn(this.document);
  }

  /** Joins the spans of the parts, which must all be on `document`. */
  protected spansIn(document: number): Spans {
    if (this.joinedDocument !== document) {
      const spans = this.parts.map((part) => part.spans());
      this.joined = this.join(spans, document);
      this.joinedDocument = document;
    }
    return this.joined;
  }
}

/** Matches the documents that have all parts in an arrangement that `join` accepts. */
export class JoinCursor extends LazyJoinCursor {
  protected override advance(target: number): number {
    let document = super.advance(target);
    while (document !== END && this.spansIn(document).length === 0) document = super.advance(document + 1);
    return document;
  }
}
