// Tells a query that can only be meant as syntax from pasted text that happens to parse. A manual about searching
// quotes queries, so that the library holds a text does not prove that the text was pasted.

import { isEnglishStopWord } from "../../analysis/languages/stop-words.ts";
import type { Query } from "../../query/tree.ts";

/** Code, markup and paths have symbols that the words and wildcards of a query do not. */
const FOREIGN_SYMBOL = /[=<>[\]{};:$%@|&]|^[-/'`]|['`]$/;
const REGEX_OPERATOR = /[?[(|+\\]|\.\*/;
/** SQL and status messages write the words beside AND, OR and NOT in capitals too, as in `404 NOT FOUND`. */
const OPERATOR_AMONG_WORDS =
  /(?<!\S)(?![\p{Lu}\d_]+\s)\S+\s+(?:AND|OR)\s|\s(?:AND|OR)\s+(?![\p{Lu}\d_]+(?!\S))\S|\p{Ll}\s+NOT\s+\p{Ll}/u;

/** `query` is what `text` parses to. False means only that the text could be either. */
export function isEvidentSyntax(text: string, query: Query): boolean {
  // Manuals have many a word in quotes or with a star, and whoever types only such clauses means the syntax.
  if (query.kind === "phrase" || query.kind === "wildcard") return true;
  if (query.kind === "word") return query.text.includes(" ") && !query.text.includes("/");
  const nodes = nodesOf(query);
  if (nodes.some(looksPasted)) return false;
  return (
    OPERATOR_AMONG_WORDS.test(text) ||
    nodes.some((node) => occursOnlyInQueries(node, text.slice(node.start, node.end))) ||
    (query.kind === "and" && query.clauses.every(({ kind }) => kind === "phrase" || kind === "wildcard"))
  );
}

/** The query and its clauses at every depth. The parts of phrases and spans are left out, since any word may be one. */
function nodesOf(query: Query): Query[] {
  const clauses = "clauses" in query ? query.clauses : "clause" in query ? [query.clause] : [];
  return [query, ...clauses.flatMap(nodesOf)];
}

function looksPasted(node: Query): boolean {
  if (node.kind === "wildcard") return FOREIGN_SYMBOL.test(node.pattern);
  return node.kind === "word" && (FOREIGN_SYMBOL.test(node.text) || isEnglishStopWord(node.text.toLowerCase()));
}

/** Commands and messages also have `-jar`, `HEAD~2`, `a && b`, `/tmp/`, `code: 12` and `code:12`, so those prove nothing. */
function occursOnlyInQueries(node: Query, typed: string): boolean {
  switch (node.kind) {
    case "span":
    case "atleast":
    case "named":
      return true;
    case "date":
      return !/:\s/.test(typed);
    case "field":
      return !/^\w+:[\s\d]/.test(typed);
    case "regex":
      return REGEX_OPERATOR.test(node.source);
    case "wildcard":
      return node.pattern.includes(" ");
    case "phrase":
      return node.slop > 0;
    default:
      return false;
  }
}
