import type { Value } from "../structure/parts.ts";
import { cut, splitValue, trim, unbracket, unquote } from "./values.ts";

const BETWEEN_SEMICOLONS = /(?:&#?\w{1,9};|[^;])+/g;
const BETWEEN_COMMAS = /(?:<[^<>]*>|[^,])+/g;
const CONTACT = /<|\(?[^\s(<]{1,99}@[\w.-]+\)?$/;
const NAME_WORD = /^(?:\{[\w-]+\}|[("“@]?[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}'’._/-]|&#?\w+;)*[)"”]?,?|&)$/u;
/** Matches the lower-case words that may be part of the name of a person or a team. */
const PARTICLE =
  /^(?:v[ao]n|de[lnrs]?|d[aiou]s?|della|l[ae]|te[nr]|zu|bin|ibn|[ae]l|y|and|et|al\.|of|team|project|community|contributors|developers|authors|[dl]['’].*|[ae]l-.*)$/;
const ABBREVIATION = /(?:^|[\s.])(?:\p{Lu}|Jr|Sr|Inc|Ltd|Co|Corp|al)\.$/u;
const MAX_WORDS = 6;

/** Tells whether the line below a title names people, and is not the start of the text. */
export function isAuthorLine(line: string): boolean {
  const names = authorNames({ text: line, start: 0, end: line.length });
  const hasAddress = /^[^<:]+<[^<>\s]*@[^<>\s]*>(?:$|\s*[;,])/.test(line);
  return (
    names.length > 0 && names.every(({ text }) => (hasAddress ? text.split(" ").length <= MAX_WORDS : isName(text)))
  );
}

/** Returns the names in a list of authors, without their addresses. */
export function authorNames(list: Value): Value[] {
  return splitValue(unbracket(list), BETWEEN_SEMICOLONS)
    .flatMap((author) => {
      // A comma separates two full names, but not "Example, Ada" or "Ada Example, Jr.".
      const names = splitValue(author, BETWEEN_COMMAS);
      const isList = list.text.startsWith("[") || names.every(({ text }) => text.includes(" "));
      return isList ? names : [author];
    })
    .map((author) => {
      const contact = author.text.search(CONTACT);
      return contact > 0 ? unquote(trim(cut(author, 0, contact))) : author;
    })
    .filter(({ text }) => !text.startsWith("<"));
}

function isName(name: string): boolean {
  if (/^(?:https?|mailto):\S+\[[^\]]+\]$|^[\w.+-]+@[\w.-]+$/.test(name)) return true;
  const words = name.split(/\s+/);
  if (words.length > MAX_WORDS || !words.every((word) => NAME_WORD.test(word))) return false;
  if (/^\d/.test(name) || name.endsWith(",") || (name.endsWith(".") && !ABBREVIATION.test(name))) return false;
  const lowerCase = words.filter((word) => /^\p{Ll}/u.test(word));
  // "ada example" is a name typed in haste, and "Some text" is not.
  return lowerCase.length === words.length ? words.length <= 2 : lowerCase.every((word) => PARTICLE.test(word));
}
