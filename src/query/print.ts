// Prints a query tree as text that parses back to the same tree. Operators and brackets are spelled out.

import { daysOf } from "./dates.ts";
import { QueryReader } from "./query-reader.ts";
import { AND, CALL, FIELD, NOT, OR, PLUS, QUOTES } from "./syntax.ts";
import { readTerm } from "./terms.ts";
import type { DateQuery, PhraseQuery, Query } from "./tree.ts";

const SPECIAL = new RegExp(`[\\s\\\\*?(),~^&|:${QUOTES}]|^[-+!/[{]|^(?=(?:AND|OR|NOT)$).`, "g");
/** A pattern keeps its own escapes. `:` and `=` are escaped so that it is not taken for a URL. */
const SPECIAL_IN_WILDCARD = new RegExp(`[\\s(),~^&|:=${QUOTES}]|^[-+!/[{]`, "g");
const SPECIAL_IN_PHRASE = new RegExp(`[\\s\\\\*?${QUOTES}]|^/(?=[^]+/$)`, "g");
const SPECIAL_IN_LABEL = new RegExp(`[\\\\${QUOTES}]`, "g");
const STARTS_NO_WORD = new RegExp(`[\\s(),:/[{${QUOTES}]`, "y");

const escaped = (text: string, special: RegExp) => text.replace(special, "\\$&");

export function printQuery(query: Query): string {
  return print(query, false);
}

/** Returns a clause that finds `text` literally: a bare word if possible, and otherwise a phrase. */
export function quoteValue(text: string): string {
  return standsBare(text, true) ? text : quotePhrase(text);
}

/** Returns `text` as a quoted phrase, which finds its exact words and no inflections of them. */
export function quotePhrase(text: string): string {
  const words = text.split(/\s+/).filter((word) => word !== "");
  return `"${words.map((word) => escaped(word, SPECIAL_IN_PHRASE)).join(" ")}"`;
}

function print(query: Query, inList: boolean): string {
  switch (query.kind) {
    case "all":
      return "*";
    case "word":
      return printWord(query.text, inList);
    case "fuzzy":
      return `${escaped(query.text, SPECIAL)}~${query.edits}`;
    case "wildcard":
      return escaped(query.pattern, SPECIAL_IN_WILDCARD);
    case "regex":
      return `/${query.source}/`;
    case "phrase":
      return `"${query.parts.map(printPhrasePart).join(" ")}"${printDistance(query.slop)}`;
    case "span":
      return `${query.ordered ? "span" : "near"}(${printList(query.parts)})${printDistance(query.gap)}`;
    case "date":
      return `date:${printDays(query)}`;
    case "and":
    case "or":
      return query.clauses.map((clause) => printOperand(clause, inList)).join(` ${query.kind.toUpperCase()} `);
    case "atleast":
      return `atleast(${query.count}, ${printList(query.clauses)})`;
    case "not":
      return `NOT ${printOperand(query.clause, inList)}`;
    case "field":
      return `${query.field}:${printOperand(query.clause, inList, ["not", "field", "date"])}`;
    case "boost":
      return `${printBoosted(query.clause, inList)}^${query.factor}`;
    case "named":
      return `named(${printLabel(query.label)}, ${print(query.clause, false)})`;
  }
}

function printOperand(query: Query, inList: boolean, alsoBracketed: readonly Query["kind"][] = []): string {
  const needsBrackets = query.kind === "and" || query.kind === "or" || alsoBracketed.includes(query.kind);
  return needsBrackets ? `(${print(query, false)})` : print(query, inList);
}

function printBoosted(query: Query, inList: boolean): string {
  return query.kind === "word" ? escaped(query.text, SPECIAL) : printOperand(query, inList, ["not", "field", "boost"]);
}

function printList(clauses: readonly Query[]): string {
  return clauses.map((clause) => printOperand(clause, true)).join(", ");
}

function printDistance(distance: number): string {
  return distance === 0 ? "" : `~${distance}`;
}

/** Tells whether the parser reads `text` as one word without any escapes. `inList` means among a call's arguments. */
function standsBare(text: string, inList: boolean): boolean {
  const reader = new QueryReader(text);
  if ([STARTS_NO_WORD, AND, OR, NOT, PLUS, FIELD, CALL].some((syntax) => reader.peek(syntax))) return false;
  const term = readTerm(reader, inList);
  return term?.kind === "word" && term.text === text;
}

export function printWord(text: string, inList: boolean): string {
  return standsBare(text, inList) ? text : escaped(text, SPECIAL);
}

function printPhrasePart(part: PhraseQuery["parts"][number]): string {
  return part.kind === "word" ? escaped(part.text, SPECIAL_IN_PHRASE) : print(part, false);
}

function printLabel(label: string): string {
  return /^[\p{L}\p{N}_-]+$/u.test(label) ? label : `"${escaped(label, SPECIAL_IN_LABEL)}"`;
}

/** Returns the year, the month and the day of a date, so that the shortest equivalent form can be printed. */
const periodsOf = (day: string) => [day.slice(0, 4), day.slice(0, 7), day];

function printDays({ from, to }: DateQuery): string {
  const starting = from === null ? [] : periodsOf(from).filter((period) => daysOf(period)?.from === from);
  const ending = to === null ? [] : periodsOf(to).filter((period) => daysOf(period)?.to === to);
  if (from === null) return to === null ? "*" : `<=${ending[0]}`;
  if (to === null) return `>=${starting[0]}`;
  return starting.find((period) => ending.includes(period)) ?? `[${starting[0]} TO ${ending[0]}]`;
}
