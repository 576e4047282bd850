// Parses the suffixes of a clause: `~` with a distance and `^` with a boost, in either order.

import type { QueryReader } from "./query-reader.ts";
import { AMOUNT } from "./syntax.ts";
import type { Place, Query } from "./tree.ts";

const MAX_EDITS = 2;
const LARGEST_AMOUNT = 1_000_000;

const SUFFIX = new RegExp(`([~^])(${AMOUNT})`, "y");
/** A space may stand before the suffix of a phrase or a bracket. After a word, as in `about ~5`, it may not. */
const SPACE_BEFORE_SUFFIX = /\s+(?=[~^]\d)/y;

interface Suffix extends Place {
  /** The number after the operator, or NaN if none was typed. */
  readonly amount: number;
}

export function readSuffixes(reader: QueryReader, clause: Query | null, start: number): Query | null {
  let query = clause;
  let factor: number | null = null;
  if (clause?.kind !== "word") reader.take(SPACE_BEFORE_SUFFIX);
  for (let match = reader.take(SUFFIX); match; match = reader.take(SUFFIX)) {
    const suffix = { amount: Number.parseFloat(match[2]), ...reader.since(match.index) };
    if (match[1] === "^") factor = boostFactor(reader, suffix) ?? factor;
    else if (query) query = withDistance(reader, query, suffix);
  }
  return query && factor !== null ? { kind: "boost", factor, clause: query, ...reader.since(start) } : query;
}

function withDistance(reader: QueryReader, query: Query, suffix: Suffix): Query {
  const { end } = suffix;
  switch (query.kind) {
    case "word":
      return { ...query, kind: "fuzzy", edits: edits(reader, suffix), end };
    case "phrase":
      return { ...query, slop: distance(reader, suffix), end };
    case "span":
      return { ...query, gap: distance(reader, suffix), end };
    default:
      reader.report(suffix, "~ works only after a word, a phrase, span(…) or near(…).");
      return query;
  }
}

function edits(reader: QueryReader, suffix: Suffix): number {
  const { amount } = suffix;
  if (Number.isNaN(amount)) return MAX_EDITS;
  if (Number.isInteger(amount) && amount >= 0 && amount <= MAX_EDITS) return Math.abs(amount);
  reader.report(suffix, `A word may differ by 0, 1 or ${MAX_EDITS} edits.`);
  return MAX_EDITS;
}

function distance(reader: QueryReader, suffix: Suffix): number {
  const amount = capped(reader, suffix);
  if (!Number.isInteger(amount)) reader.report(suffix, "~ needs a whole number of words here, as in ~2.");
  return Math.floor(amount) || 0;
}

function boostFactor(reader: QueryReader, suffix: Suffix): number | null {
  const amount = capped(reader, suffix);
  // Six decimals are the most that print without an exponent.
  if (!Number.isNaN(amount)) return Number(amount.toFixed(6));
  reader.report(suffix, "^ needs a number that is not negative, as in ^2.");
  return null;
}

/** Returns the suffix's number within the limit, or NaN if it is missing or negative. */
function capped(reader: QueryReader, suffix: Suffix): number {
  if (suffix.amount > LARGEST_AMOUNT) reader.report(suffix, "The limit for this number is 1,000,000.");
  return suffix.amount < 0 ? Number.NaN : Math.min(Math.abs(suffix.amount), LARGEST_AMOUNT);
}
