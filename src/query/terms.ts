// Parses the leaves of a query: words, wildcards, regexes and phrases.

import { matchAt } from "../util/offsets.ts";
import type { QueryReader } from "./query-reader.ts";
import { AMOUNT, QUOTES, TERM_END, URL_START } from "./syntax.ts";
import type { PhraseQuery, Place, RegexQuery, WildcardQuery, WordQuery } from "./tree.ts";

const ESCAPED = "\\\\[^]?";
const SUFFIXES = `(?:[~^]${AMOUNT}){1,2}${TERM_END}`;

/**
 * Returns the pattern of a term. Its first character may be anything, so `~/.m2` is a term, and so is `size()` with its
 * brackets.
 */
function termPattern(stop: string): RegExp {
  return new RegExp(`(?:${ESCAPED}|[^])(?:${ESCAPED}|\\(\\)|(?!${stop}|${SUFFIXES}|&&|\\|\\|)[^\\s()${QUOTES}])*`, "y");
}

const TERM = termPattern(`,${TERM_END}`);
const TERM_IN_LIST = termPattern(",");

/** The closing slash must end the term, or `/usr/bin` would hold a regex. */
const REGEX = new RegExp(`/(?!\\s)((?:\\\\[^]|[^\\\\/])+)/(?:${TERM_END}|(?=[~^]))`, "y");
const UNCLOSED_REGEX = /\/((?:\\\S|[^\s\\/=])+)(?=$|\s)/y;
const REGEX_SYNTAX = /\.[*+]|[?[(|+]|\\[dwsp.]/;
const WHOLE_REGEX = /^\/((?:\\[\s\S]|[^\\/])+)\/$/;
const PHRASE_PART = new RegExp(`(?:${ESCAPED}|[^\\s${QUOTES}])+`, "y");
const QUOTE = new RegExp(`[${QUOTES}]`, "y");
const URL_PARAMETER = /\?[\w-]+=/y;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/uy;

/** Removes the escapes from what was typed, and tells a word from a wildcard. */
function decodeTerm(reader: QueryReader, place: Place): WordQuery | WildcardQuery | null {
  const typed = reader.text.slice(place.start, place.end);
  const isUrl = matchAt(URL_START, typed, 0) !== null;
  let text = "";
  let pattern = "";
  let wild = false;
  for (let i = 0; i < typed.length; i++) {
    let char = typed[i];
    if (!isUrl && (char === "*" || (char === "?" && !matchAt(URL_PARAMETER, typed, i)))) {
      wild = true;
      pattern += char;
      continue;
    }
    // A letter needs no escape, so the backslashes of `C:\Users\ada` stay.
    if (char === "\\" && (i === 0 || !matchAt(LETTER_OR_DIGIT, typed, i + 1))) {
      char = typed.charAt(++i);
      if (char === "") reader.report({ start: place.end - 1, end: place.end }, "This \\ has nothing to escape.");
    }
    text += char;
    pattern += char === "*" || char === "?" || char === "\\" ? `\\${char}` : char;
  }
  if (wild) return { kind: "wildcard", pattern, ...place };
  return text === "" ? null : { kind: "word", text, ...place };
}

/**
 * Reads a word or wildcard. In the arguments of a call such as `span(...)` every comma ends it, while elsewhere `1,000`
 * is one word.
 */
export function readTerm(reader: QueryReader, inList: boolean): WordQuery | WildcardQuery | null {
  const start = reader.at;
  reader.take(inList ? TERM_IN_LIST : TERM);
  return decodeTerm(reader, reader.since(start));
}

/** Reads a regex. Returns null, without advancing, if none starts here. */
export function readRegex(reader: QueryReader): RegexQuery | null {
  const start = reader.at;
  const closed = reader.take(REGEX);
  if (closed) return { kind: "regex", source: closed[1], ...reader.since(start) };

  const source = withoutOuterPunctuation(reader.peek(UNCLOSED_REGEX)?.[1] ?? "");
  if (!REGEX_SYNTAX.test(source)) return null;
  reader.at += 1 + source.length;
  reader.report({ start, end: start + 1 }, "This regular expression has no closing /.");
  return { kind: "regex", source, ...reader.since(start) };
}

/** Cuts at the first bracket or comma that belongs to the query around an unclosed regex. */
function withoutOuterPunctuation(source: string): string {
  let depth = 0;
  for (let i = 0; i < source.length; i++) {
    const char = source[i];
    if (char === "\\") i++;
    else if ("([{".includes(char)) depth++;
    else if (depth === 0 && "),".includes(char)) return source.slice(0, i);
    else if (depth > 0 && ")]}".includes(char)) depth--;
  }
  return source;
}

export function atQuote(reader: QueryReader): boolean {
  return reader.peek(QUOTE) !== null;
}

/** Reads a phrase that starts at the current quote. Returns null if the quotes are empty. */
export function readPhrase(reader: QueryReader): PhraseQuery | null {
  const start = reader.at++;
  const parts: PhraseQuery["parts"][number][] = [];
  for (reader.skipSpace(); reader.next !== "" && !atQuote(reader); reader.skipSpace()) {
    const partStart = reader.at;
    const regex = WHOLE_REGEX.exec(reader.take(PHRASE_PART)?.[0] ?? "");
    const place = reader.since(partStart);
    const part = regex ? { kind: "regex" as const, source: regex[1], ...place } : decodeTerm(reader, place);
    if (part) parts.push(part);
  }
  if (!reader.take(QUOTE)) reader.report({ start, end: start + 1 }, "This quote is not closed.");
  else if (parts.length === 0) reader.report(reader.since(start), "These quotes are empty.");
  return parts.length === 0 ? null : { kind: "phrase", parts, slop: 0, ...reader.since(start) };
}
