// The characters and words that mean something in a query. The parser reads them and the printer avoids them.
import { FIELD_NAMES } from "./tree.ts";

export const MAX_QUERY_LENGTH = 10_000;
export const TOO_LONG = `The query is longer than the limit of ${MAX_QUERY_LENGTH.toLocaleString("en-US")} characters.`;
export const MAX_NESTING = 64;

export const QUOTES = '"“”„‟＂';

/** What may follow a term: a look-ahead for use inside other patterns. */
export const TERM_END = `(?=$|[\\s(),${QUOTES}]|&&|\\|\\|)`;

export const AND = new RegExp(`AND${TERM_END}|&&`, "y");
export const OR = new RegExp(`OR${TERM_END}|\\|\\|`, "y");

/** `--force`, `++i`, `->` and `!=` are text. */
export const NOT = new RegExp(`NOT${TERM_END}|-(?![->=])|!(?!=)`, "y");
export const PLUS = /\+(?![+=])/y;

/** `code::blocks` and `content://media` are text. */
export const FIELD = new RegExp(`(${FIELD_NAMES.join("|")}):(?!:|//)`, "iy");
export const CALL = /(span|near|atleast|named)\(/iy;
export const URL_START = /[a-z][a-z\d+.:-]{0,30}:\/\//iy;

/** The number after `~` or `^`, as far as it is typed. */
export const AMOUNT = "-?\\d*(?:\\.\\d*)?";
