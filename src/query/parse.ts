// A lenient recursive-descent parser. A rule that finds nothing usable reports why and returns null,
// and the rule above it carries on without that clause.

import { readDate } from "./dates.ts";
import { QueryReader } from "./query-reader.ts";
import { spanParts } from "./span-parts.ts";
import { readSuffixes } from "./suffixes.ts";
import {
  AND,
  CALL,
  FIELD,
  MAX_NESTING,
  MAX_QUERY_LENGTH,
  NOT,
  OR,
  PLUS,
  QUOTES,
  TERM_END,
  TOO_LONG,
} from "./syntax.ts";
import { atQuote, readPhrase, readRegex, readTerm } from "./terms.ts";
import { FIELD_NAMES, type FieldName, type ParsedQuery, type Place, type Query } from "./tree.ts";

interface Nesting {
  readonly field: FieldName | null;
  /** True among the arguments of a call, where a comma ends the clause. */
  readonly inList: boolean;
  readonly inBrackets: boolean;
  readonly depth: number;
}

const TOP: Nesting = { field: null, inList: false, inBrackets: false, depth: 0 };

const EVERYTHING = new RegExp(`\\*:\\*${TERM_END}`, "y");
const TEXT_RANGE = /[[{]\S{1,40} TO \S{1,40}[\]}]/y;
const COUNT = /\s*(\d+)\s*(?:,|(?=$|[\s)]))/y;
const LABEL = new RegExp(
  `(?:\\s*[${QUOTES}]((?:\\\\[^]|[^\\\\${QUOTES}])*)[${QUOTES}]\\s*|([^,()]*))(?:,|(?=$|\\)))`,
  "y",
);
/** This many prefixes of a clause do not count as nesting, so that `-title:a` is as flat as `a`. */
const FREE_PREFIXES = 2;

class TooDeep extends Error {}

/** Parses any text, and never throws. The query is null only when the text is too long or nested too deeply. */
export function parseQuery(text: string): ParsedQuery {
  if (text.length > MAX_QUERY_LENGTH) {
    return { query: null, problems: [{ start: MAX_QUERY_LENGTH, end: text.length, message: TOO_LONG }] };
  }
  const reader = new QueryReader(text);
  try {
    const query = readOr(reader, TOP) ?? { kind: "all", ...reader.since(0) };
    return { query, problems: reader.problems.sort((a, b) => a.start - b.start) };
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    const message = `The query is nested deeper than the limit of ${MAX_NESTING} levels.`;
    return { query: null, problems: [{ start: reader.at - 1, end: reader.at, message }] };
  }
}

function deeper({ depth }: Nesting): number {
  if (depth === MAX_NESTING) throw new TooDeep();
  return depth + 1;
}

function bracketed(nesting: Nesting): Nesting {
  return { field: nesting.field, inList: false, inBrackets: true, depth: deeper(nesting) };
}

/** Advances to the next clause or operator. Returns false at the end of the text, the bracket or the argument. */
function advance(reader: QueryReader, nesting: Nesting): boolean {
  for (reader.skipSpace(); reader.next === "," || reader.next === ")"; reader.skipSpace()) {
    const isComma = reader.next === ",";
    if (isComma ? nesting.inList : nesting.inBrackets) return false;
    reader.at++;
    if (!isComma) reader.report(reader.since(reader.at - 1), "This bracket was never opened.");
  }
  return reader.next !== "";
}

function atClause(reader: QueryReader, nesting: Nesting): boolean {
  return advance(reader, nesting) && !reader.peek(AND) && !reader.peek(OR);
}

function joined(kind: "and" | "or", found: readonly (Query | null)[], place: Place): Query | null {
  const clauses = found.filter((clause) => clause !== null);
  return clauses.length > 1 ? { kind, clauses, ...place } : (clauses[0] ?? null);
}

function takeOperator(reader: QueryReader, nesting: Nesting, pattern: RegExp, hasLeft: boolean): boolean {
  const start = reader.at;
  const operator = reader.take(pattern)?.[0];
  if (!operator) return false;
  const place = reader.since(start);
  if (!hasLeft) reader.report(place, `${operator} needs something before it.`);
  else if (!atClause(reader, nesting)) reader.report(place, `${operator} needs something after it.`);
  return true;
}

function readOr(reader: QueryReader, nesting: Nesting): Query | null {
  const choices: (Query | null)[] = [];
  let row: (Query | null)[] = [];
  advance(reader, nesting);
  const start = reader.at;
  let [rowStart, end] = [start, start];
  while (advance(reader, nesting)) {
    const hasLeft = end > start;
    if (takeOperator(reader, nesting, OR, hasLeft)) {
      choices.push(joined("and", row, { start: rowStart, end }));
      row = [];
    } else if (!takeOperator(reader, nesting, AND, hasLeft)) {
      if (row.length === 0) rowStart = reader.at;
      row.push(readPrefixed(reader, nesting, 0));
      end = reader.at;
    }
  }
  return joined("or", [...choices, joined("and", row, { start: rowStart, end })], { start, end });
}

function readPrefixed(reader: QueryReader, nesting: Nesting, prefixes: number): Query | null {
  const start = reader.at;
  const match = reader.take(NOT) ?? reader.take(PLUS) ?? reader.take(FIELD);
  if (!match) return readSuffixes(reader, readClause(reader, nesting), start);

  const [prefix, name] = match;
  const place = reader.since(start);
  const field = FIELD_NAMES.find((known) => known === name?.toLowerCase());
  if (prefix.length === 1 && /\s/.test(reader.next)) {
    reader.report(place, `A ${prefix} on its own is ignored. It belongs right before a word, as in ${prefix}word.`);
    return null;
  }
  if (!atClause(reader, nesting)) {
    reader.report(place, `${prefix} needs ${field === "date" ? "a date" : "something"} after it.`);
    return null;
  }
  const depth = prefixes < FREE_PREFIXES ? nesting.depth : deeper(nesting);
  const clause = readPrefixed(reader, { ...nesting, depth, field: field ?? nesting.field }, prefixes + 1);
  if (!clause || prefix === "+") return clause;
  if (field === "date") return clause.kind === "date" ? { ...clause, ...reader.since(start) } : clause;
  return { ...(field ? { kind: "field", field } : { kind: "not" }), clause, ...reader.since(start) };
}

function readClause(reader: QueryReader, nesting: Nesting): Query | null {
  const start = reader.at;
  if (reader.next === "(") return readGroup(reader, nesting);
  const call = reader.take(CALL);
  if (call) return readCall(reader, nesting, call[1].toLowerCase(), start);
  if (nesting.field === "date") return readDate(reader);
  if (atQuote(reader)) return readPhrase(reader);
  if (nesting.field === null && reader.take(EVERYTHING)) return { kind: "all", ...reader.since(start) };

  const range = reader.peek(TEXT_RANGE);
  if (range) reader.report({ start, end: start + range[0].length }, "A range works only after date:.");
  const term = readRegex(reader) ?? readTerm(reader, nesting.inList);
  const isStar = term?.kind === "wildcard" && term.pattern === "*";
  return isStar && nesting.field === null ? { kind: "all", ...reader.since(start) } : term;
}

/**
 * Consumes the closing bracket. `fault` says what is missing inside, and is reported only once the bracket is closed.
 */
function close(reader: QueryReader, opening: Place, fault: string | null): void {
  if (!reader.take(/\)/y)) reader.report(opening, "This bracket is not closed.");
  else if (fault) reader.report(reader.since(opening.start), fault);
}

function readGroup(reader: QueryReader, nesting: Nesting): Query | null {
  const opening = { start: reader.at, end: ++reader.at };
  const inner = bracketed(nesting);
  const isEmpty = !advance(reader, inner);
  const query = readOr(reader, inner);
  close(reader, opening, isEmpty ? "These brackets are empty." : null);
  return query;
}

function readList(reader: QueryReader, nesting: Nesting): Query[] {
  const clauses: Query[] = [];
  do {
    const clause = readOr(reader, { ...nesting, inList: true });
    if (clause) clauses.push(clause);
  } while (reader.take(/,/y));
  return clauses;
}

function readCall(reader: QueryReader, outer: Nesting, name: string, start: number): Query | null {
  const opening = reader.since(start);
  const nesting = bracketed(outer);
  if (name === "named") return readNamed(reader, nesting, opening);
  if (name === "atleast") return readAtLeast(reader, nesting, opening);
  const parts = readList(reader, nesting).flatMap((clause) => spanParts(reader, clause));
  close(reader, opening, parts.length === 0 ? `${name}(…) needs words, as in ${name}(a, b)~3.` : null);
  return parts.length === 0 ? null : { kind: "span", parts, ordered: name === "span", gap: 0, ...reader.since(start) };
}

function readAtLeast(reader: QueryReader, nesting: Nesting, opening: Place): Query | null {
  const typed = Math.min(Number(reader.take(COUNT)?.[1] ?? 0), MAX_QUERY_LENGTH);
  const clauses = readList(reader, nesting);
  let fault: string | null = null;
  if (typed === 0) fault = "atleast(…) starts with a number from 1 up, as in atleast(2, a, b, c).";
  else if (typed > clauses.length) fault = `atleast(…) asks for more clauses than the ${clauses.length} that it has.`;
  close(reader, opening, fault);
  if (clauses.length === 0) return null;
  return { kind: "atleast", count: Math.max(typed, 1), clauses, ...reader.since(opening.start) };
}

function readNamed(reader: QueryReader, nesting: Nesting, opening: Place): Query | null {
  const match = reader.take(LABEL);
  const label = match?.[1]?.replace(/\\([\s\S])/g, "$1") ?? match?.[2].trim();
  const clause = readOr(reader, nesting);
  close(reader, opening, label && clause ? null : "named(…) takes a label and a clause, as in named(tests, junit).");
  return label && clause ? { kind: "named", label, clause, ...reader.since(opening.start) } : clause;
}
