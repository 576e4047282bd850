// Defines the characters and words that are syntax in a query. The parser recognises them, and the printer escapes
// them.

import { FIELD_NAMES } from "./tree.ts";

export const MAX_QUERY_LENGTH = 10_000;
export const TOO_LONG = `The query is longer than the limit of ${MAX_QUERY_LENGTH.toLocaleString("en-US")} characters.`;
export const MAX_NESTING = 64;

export const QUOTES = '"“”„‟＂';

/** A look-ahead for what may follow a term, for use inside other patterns. */
export const TERM_END = `(?=$|[\\s(),${QUOTES}]|&&|\\|\\|)`;

export const AND = new RegExp(`AND${TERM_END}|&&`, "y");
export const OR = new RegExp(`OR${TERM_END}|\\|\\|`, "y");

/** Matches a negation. `--force`, `++i`, `->` and `!=` are text and not operators. */
export const NOT = new RegExp(`NOT${TERM_END}|-(?![->=])|!(?!=)`, "y");
export const PLUS = /\+(?![+=])/y;

/** Matches a field prefix. `code::blocks` and `content://media` are text. */
export const FIELD = new RegExp(`(${FIELD_NAMES.join("|")}):(?!:|//)`, "iy");
export const CALL = /(span|near|atleast|named)\(/iy;
export const URL_START = /[a-z][a-z\d+.:-]{0,30}:\/\//iy;

/** Matches the number after `~` or `^`, also while it is half typed. */
export const AMOUNT = "-?\\d*(?:\\.\\d*)?";
