// Cuts up a metadata value while keeping track of where each part stands in the source.

import type { Value } from "../structure/parts.ts";

const CLOSING_QUOTES = new Map(`"" '' “” ‘’ «» „“`.split(" ").map((pair) => [pair[0], pair[1]]));

/** Returns a slice of a value. If the value is not the source's own text, the slice maps to the value's whole range. */
export function cut(value: Value, from: number, to: number): Value {
  const text = value.text.slice(from, to);
  const isExact = value.text.length === value.end - value.start;
  return isExact ? { text, start: value.start + from, end: value.start + to } : { ...value, text };
}

export function trim(value: Value): Value {
  const from = value.text.length - value.text.trimStart().length;
  return cut(value, from, Math.max(from, value.text.trimEnd().length));
}

/** Removes the quotes that enclose a value. `"A" and "B"` keeps its own. */
export function unquote(value: Value): Value {
  const { text } = value;
  const closing = CLOSING_QUOTES.get(text.charAt(0));
  if (closing === undefined || text.length < 2 || !text.endsWith(closing)) return value;
  const inner = text.slice(1, -1).replace(/(?<=\p{L})['’](?=\p{L})/gu, "");
  return inner.includes(closing) ? value : trim(cut(value, 1, text.length - 1));
}

/** Returns the matches of a global pattern in a value, trimmed and unquoted, without the empty ones. */
export function splitValue(value: Value, pattern: RegExp): Value[] {
  return [...value.text.matchAll(pattern)]
    .map((match) => unquote(trim(cut(value, match.index, match.index + match[0].length))))
    .filter((item) => item.text !== "");
}

/** Removes the brackets from a list such as `[a, b]`. */
export function unbracket(value: Value): Value {
  return value.text.startsWith("[") && value.text.endsWith("]") ? cut(value, 1, value.text.length - 1) : value;
}
