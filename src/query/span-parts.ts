// The arguments of a span are parsed as any clause is, and then narrowed to what has a position in a text.
import type { QueryReader } from "./query-reader.ts";
import type { Query, SpanPart } from "./tree.ts";

/**
 * Converts one argument to span parts. It gives none if it has no position in a text, and several if commas are
 * missing.
 */
export function spanParts(reader: QueryReader, query: Query): SpanPart[] {
  const place = { start: query.start, end: query.end };
  switch (query.kind) {
    case "all":
      return [{ kind: "wildcard", pattern: "*", ...place }];
    case "and":
      reader.report(place, "Put commas between the parts of a span, or quotes around a phrase.");
      return query.clauses.flatMap((clause) => spanParts(reader, clause));
    case "or": {
      const clauses = query.clauses.flatMap((clause) => inRow(spanParts(reader, clause), clause));
      return clauses.length > 1 ? [{ kind: "or", clauses, ...place }] : clauses;
    }
    case "field":
      reader.report(place, `A field goes before the whole span, as in ${query.field}:span(a, b).`);
      return spanParts(reader, query.clause);
    case "boost":
    case "named":
      reader.report(place, `Only a whole span can be ${query.kind === "boost" ? "boosted" : "named"}.`);
      return spanParts(reader, query.clause);
    case "not":
    case "date":
    case "atleast":
      reader.report(place, "The parts of a span are words, wildcards, regexes, phrases, spans and (a OR b).");
      return [];
    default:
      return [query];
  }
}

function inRow(parts: SpanPart[], { start, end }: Query): SpanPart[] {
  return parts.length > 1 ? [{ kind: "span", parts, ordered: true, gap: 0, start, end }] : parts;
}
