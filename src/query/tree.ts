// Defines the syntax tree of a query. Texts are kept as typed, since analyzers fold and split them later.

import { TEXT_FIELDS } from "../text/document.ts";
import type { Range } from "../util/offsets.ts";

/** Where a node or a problem stands in the query text, in UTF-16 units. */
export type Place = Range;

export const FIELD_NAMES = [
  ...TEXT_FIELDS,
  "path",
  "project",
  "content",
  "lang",
  "date",
  "includes",
  "linksto",
] as const;

export type FieldName = (typeof FIELD_NAMES)[number];

/** A bare word. Escapes are removed, so the text of `apache\ spark` has a space. */
export interface WordQuery extends Place {
  readonly kind: "word";
  readonly text: string;
}

/** `*` and `?` are wild. In `pattern` a backslash stands only before a literal `*`, `?` or `\`. */
export interface WildcardQuery extends Place {
  readonly kind: "wildcard";
  readonly pattern: string;
}

/** `source` is what stood between the slashes. The search compiles it and reports its mistakes. */
export interface RegexQuery extends Place {
  readonly kind: "regex";
  readonly source: string;
}

export interface FuzzyQuery extends Place {
  readonly kind: "fuzzy";
  readonly text: string;
  /** The greatest edit distance, which is 0, 1 or 2. */
  readonly edits: number;
}

/**
 * A quoted phrase, whose `parts` are the tokens between its spaces. A lone `*` matches any one word, as it does in a
 * span.
 */
export interface PhraseQuery extends Place {
  readonly kind: "phrase";
  readonly parts: readonly (WordQuery | WildcardQuery | RegexQuery)[];
  readonly slop: number;
}

/**
 * A `span(...)`, which is ordered, or a `near(...)`, which is not. `gap` is the most words allowed between the parts in
 * total.
 */
export interface ProximityQuery extends Place {
  readonly kind: "span";
  readonly parts: readonly SpanPart[];
  readonly ordered: boolean;
  readonly gap: number;
}

export interface SpanChoice extends Place {
  readonly kind: "or";
  readonly clauses: readonly SpanPart[];
}

/** A query that matches words in the text, and so has positions. */
export type TextQuery = WordQuery | WildcardQuery | RegexQuery | FuzzyQuery | PhraseQuery | ProximityQuery;

export type SpanPart = TextQuery | SpanChoice;

/** An inclusive range of days as `YYYY-MM-DD`, in which null is an open end. It needs no `field` node above it. */
export interface DateQuery extends Place {
  readonly kind: "date";
  readonly from: string | null;
  readonly to: string | null;
}

export type Query =
  | TextQuery
  | DateQuery
  | (Place & { readonly kind: "all" })
  | (Place & { readonly kind: "and"; readonly clauses: readonly Query[] })
  | (Place & { readonly kind: "or"; readonly clauses: readonly Query[] })
  | (Place & { readonly kind: "atleast"; readonly count: number; readonly clauses: readonly Query[] })
  | (Place & { readonly kind: "not"; readonly clause: Query })
  | (Place & { readonly kind: "field"; readonly field: FieldName; readonly clause: Query })
  | (Place & { readonly kind: "boost"; readonly factor: number; readonly clause: Query })
  | (Place & { readonly kind: "named"; readonly label: string; readonly clause: Query });

export interface QueryProblem extends Place {
  readonly message: string;
}

export interface ParsedQuery {
  /**
   * The query with its mistakes repaired or left out. It is null if the text is past a limit and must not be searched.
   */
  readonly query: Query | null;
  readonly problems: readonly QueryProblem[];
}
