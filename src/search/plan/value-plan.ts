import { printQuery } from "../../query/print.ts";
import type { Query, QueryProblem, SpanPart } from "../../query/tree.ts";
import { editDistance } from "../../util/edit-distance.ts";
import { errorMessage } from "../../util/format.ts";
import { regexPattern } from "../terms/regex.ts";
import { globPattern, readWildcard } from "../terms/wildcard.ts";
import type { Plan, ValueField } from "./plan.ts";

const lowerCase = (text: string) => text.normalize().toLowerCase();

/**
 * Plans a search in a field of whole values. A language must match whole, and a path whole or by its last segments.
 * Case is ignored.
 */
export function planValues(field: ValueField, query: SpanPart, source: Query, problems: QueryProblem[]): Plan | null {
  try {
    const passes = testOf(field, query);
    const passesEnding = (path: string): boolean =>
      passes(path) || (path.includes("/") && passesEnding(path.slice(path.indexOf("/") + 1)));
    const test = field === "lang" ? passes : (path: string) => passesEnding(lowerCase(path));
    return { kind: "values", source, field, test, namesId: printQuery(query).includes("#") };
  } catch (error) {
    problems.push({ start: query.start, end: query.end, message: errorMessage(error) });
    return null;
  }
}

function testOf(field: ValueField, query: SpanPart): (value: string) => boolean {
  const equals = (text: string) => (value: string) => value === lowerCase(text);
  if (query.kind === "word") return equals(query.text);
  if (query.kind === "wildcard") return globPattern(readWildcard(query.pattern, lowerCase)).test;
  if (query.kind === "regex") return regexPattern(query.source, lowerCase).test;
  if (query.kind === "fuzzy") return (value) => editDistance(value, lowerCase(query.text)) <= query.edits;
  if (query.kind === "phrase" && query.parts.length === 1) return testOf(field, query.parts[0]);
  if (field === "lang") throw new Error("A language is one word, as in lang:java.");
  const words = query.kind === "phrase" ? query.parts.flatMap((part) => (part.kind === "word" ? part.text : [])) : [];
  if (words.length === 0) throw new Error(`${field}: takes a path, as in ${field}:intro.adoc.`);
  return equals(words.join(" "));
}
