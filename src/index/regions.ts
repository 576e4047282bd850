// Maps word positions to the parts of a document.
//
// A region is a paragraph, a cell, a listing or a similar block, which no match may leave. A field section is all
// regions of one field in one section, and is the unit by which sections are scored. Positions count through a document
// field by field, and one is left unused after each region so that no phrase can cross it.

import type { Analyzer, AnalyzerInput, Region } from "../analysis/analyzer.ts";

/** A field's number takes this many low bits of a region or of a key. */
export const FIELD_BITS = 4;
export const FIELD_MASK = (1 << FIELD_BITS) - 1;

/** A heading's level takes this many low bits of `Postings.sectionsAndLevels`. */
export const LEVEL_BITS = 3;
export const LEVEL_MASK = (1 << LEVEL_BITS) - 1;

/**
 * Groups a document's regions by field number. Within a field they keep the analyzer's order, as their positions do.
 */
export function regionsByField(analyzer: Analyzer, input: AnalyzerInput): Region[][] {
  const { fields } = analyzer;
  const groups = fields.map((): Region[] => []);
  for (const region of analyzer.regions(input)) {
    let number = 0;
    while (fields[number].name !== region.field || (fields[number].role ?? null) !== region.role) number++;
    groups[number].push(region);
  }
  return groups;
}

/**
 * Finds the region that holds a position in one document. Given the table of field sections, it finds those instead.
 */
export class RegionFinder {
  private readonly first: number;
  private readonly last: number;
  /** The index in `regions` of the current region. */
  current: number;

  constructor(
    starts: Uint32Array,
    private readonly regions: Uint32Array,
    document: number,
  ) {
    this.first = starts[document];
    this.last = starts[document + 1] - 1;
    this.current = this.first;
  }

  /** The field number of the current region. */
  get field(): number {
    return this.regions[this.current] & FIELD_MASK;
  }

  /** The position of the current region's first word. */
  get start(): number {
    return this.current === this.first ? 0 : (this.regions[this.current - 1] >>> FIELD_BITS) + 1;
  }

  /** The position after the current region's last word. */
  get end(): number {
    return this.regions[this.current] >>> FIELD_BITS;
  }

  /** Moves to the region that holds `position`, or else to the next one. Returns false if there is neither. */
  moveTo(position: number): boolean {
    if (this.last < this.first) return false;
    if (position < this.end && position >= this.start) return true;
    let low = this.first;
    let high = this.last;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.regions[middle] >>> FIELD_BITS > position) high = middle;
      else low = middle + 1;
    }
    this.current = low;
    return position < this.end;
  }
}
