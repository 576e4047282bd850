// The tree of a query. Texts are as typed: analyzers fold and split them later.

/** Where a node or a problem stands in the query text, in UTF-16 units. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

export const FIELD_NAMES = [
  "title",
  "heading",
  "body",
  "code",
  "link",
  "author",
  "keywords",
  "description",
  "comment",
  "path",
  "project",
  "content",
  "lang",
  "date",
  "includes",
  "linksto",
] as const;

export type FieldName = (typeof FIELD_NAMES)[number];

/** Escapes are removed, so `apache\ spark` has a space in its text. */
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
  /** 0, 1 or 2. */
  readonly edits: number;
}

/** `parts` are what stood between spaces. A lone `*` is a wildcard here, as it is in a span. */
export interface PhraseQuery extends Place {
  readonly kind: "phrase";
  readonly parts: readonly (WordQuery | WildcardQuery | RegexQuery)[];
  readonly slop: number;
}

/** `span(...)` is ordered and `near(...)` is not. `gap` is the most words between the parts in all. */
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

export type SpanPart = WordQuery | WildcardQuery | RegexQuery | FuzzyQuery | PhraseQuery | ProximityQuery | SpanChoice;

/** Both ends are days, `YYYY-MM-DD`, and included; null leaves an end open. It needs no `field` node above it. */
export interface DateQuery extends Place {
  readonly kind: "date";
  readonly from: string | null;
  readonly to: string | null;
}

export type Query =
  | WordQuery
  | WildcardQuery
  | RegexQuery
  | FuzzyQuery
  | PhraseQuery
  | ProximityQuery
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
  /** The query as mended. Null when it is past a limit and must not run. */
  readonly query: Query | null;
  readonly problems: readonly QueryProblem[];
}
