// Parses the `positional, name="value"` lists that stand in the brackets of blocks and macros.

import { matchAt, type Range, skipBlanks } from "../util/offsets.ts";
import * as Char from "./char-codes.ts";
import { codeAt, indexOfUnescaped, trimBlanks } from "./characters.ts";

/** One attribute of a list. `start` and `end` are the offsets of its value within the list, without quotes. */
export interface ListedAttribute extends Range {
  /** The name is empty for a positional attribute. */
  readonly name: string;
  readonly value: string;
}

const NAME = /([\w-]{1,40})[ \t]*=[ \t]*/y;
const MAX_ATTRIBUTES = 32;

export function parseAttributeList(list: string): ListedAttribute[] {
  const attributes: ListedAttribute[] = [];
  for (let at = 0; at < list.length && attributes.length < MAX_ATTRIBUTES; ) {
    let start = skipBlanks(list, at, list.length);
    const named = matchAt(NAME, list, start);
    if (named !== null) start += named[0].length;
    const name = named?.[1] ?? "";
    const quote = codeAt(list, start);
    const closing =
      quote === Char.QUOTE || quote === Char.APOSTROPHE ? indexOfUnescaped(list, list[start], start + 1) : -1;
    if (closing >= 0) {
      attributes.push({ name, value: list.slice(start + 1, closing), start: start + 1, end: closing });
      at = skipBlanks(list, closing + 1, list.length);
      if (codeAt(list, at) === Char.COMMA) at++;
    } else {
      const comma = list.indexOf(",", start);
      const next = comma < 0 ? list.length : comma;
      const end = trimBlanks(list, start, next);
      attributes.push({ name, value: list.slice(start, end), start, end });
      at = next + 1;
    }
  }
  return attributes;
}
