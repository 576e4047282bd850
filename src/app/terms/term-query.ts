import { type AnalyzerName, type Summary, TEXT_DEFAULTS, TEXT_FIELDS } from "../../protocol/types.ts";
import { printQuery, quotePhrase } from "../../query/print.ts";
import type { View } from "../view/view.ts";

export function fieldsOf(analyzer: AnalyzerName): readonly string[] {
  return [...(analyzer === "asciidoc" ? TEXT_FIELDS : ["content"]), "path", "project"];
}

const inField = (field: string | null, clause: string) => (field === null ? clause : `${field}:${clause}`);

/** Returns a query for exactly this term. The term is quoted, because a bare word would find its inflections too. */
export function termQuery(term: string, field: string | null): string {
  // A term with a space is a project name, and one term: a phrase of its words would miss it.
  if (term.includes(" ") && field !== "project") return printQuery({ kind: "word", text: term, start: 0, end: 0 });
  return inField(field, quotePhrase(term));
}

/** Returns a query for one of the texts that a search matched. */
export function matchedTextQuery(
  text: string,
  analyzer: AnalyzerName,
  { projects, reachableFields }: Pick<Summary, "projects" | "reachableFields">,
): string {
  if (analyzer === "pattern" && projects.has(text)) return termQuery(text, null);
  const [onlyField = null] = reachableFields.length === 1 && reachableFields[0] !== "content" ? reachableFields : [];
  return inField(onlyField, quotePhrase(text));
}

/**
 * Returns the change of view that runs `query`, which is in the query syntax. The Exact text mode would search for its
 * quotes, so the view switches from that mode to the Query mode.
 */
export function asSyntax(query: string, { mode }: Pick<View, "mode">): Partial<View> {
  return mode === "text" ? { query, mode: "query", analyzer: "asciidoc", textOptions: TEXT_DEFAULTS } : { query };
}
