// Recognises queries that can only be meant as syntax, and never as pasted text. A manual about searching quotes
// queries, so finding a text in the library does not prove that it was pasted.

import { isEnglishStopWord } from "../../analysis/languages/stop-words.ts";
import type { Query } from "../../query/tree.ts";

/** Code, markup and paths have symbols that the words and wildcards of a query do not. */
const FOREIGN_SYMBOL = /[=<>[\]{};:$%@|&]|^[-/'`]|['`]$/;
const REGEX_OPERATOR = /[?[(|+\\]|\.\*/;
/** SQL and status messages write the words beside AND, OR and NOT in capitals too, as in `404 NOT FOUND`. */
const OPERATOR_AMONG_WORDS =
  /(?<!\S)(?![\p{Lu}\d_]+\s)\S+\s+(?:AND|OR)\s|\s(?:AND|OR)\s+(?![\p{Lu}\d_]+(?!\S))\S|\p{Ll}\s+NOT\s+\p{Ll}/u;

/** Tells whether `text`, which parses to `query`, is certainly syntax. False means only that it could be either. */
export function isEvidentSyntax(text: string, query: Query): boolean {
  // Manuals often have a word in quotes or with a star, but a user who types only such clauses means the syntax.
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

/**
 * Returns the query and its clauses at every depth. The parts of phrases and spans are left out, since any word may be
 * one.
 */
function nodesOf(query: Query): Query[] {
  const clauses = "clauses" in query ? query.clauses : "clause" in query ? [query.clause] : [];
  return [query, ...clauses.flatMap(nodesOf)];
}

function looksPasted(node: Query): boolean {
  if (node.kind === "wildcard") return FOREIGN_SYMBOL.test(node.pattern);
  return node.kind === "word" && (FOREIGN_SYMBOL.test(node.text) || isEnglishStopWord(node.text.toLowerCase()));
}

/**
 * Tells whether a clause has a form that only queries have. `-jar`, `HEAD~2`, `a && b`, `/tmp/` and `code: 12` also
 * occur in commands and messages.
 */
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
