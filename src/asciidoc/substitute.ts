/** No attribute value grows past this, so that values which refer to each other cannot fill the memory. */
export const MAX_VALUE_LENGTH = 20_000;

/** The source of a pattern for an attribute's name, whose letters may be of any script. */
export const ATTRIBUTE_NAME = String.raw`[\p{L}\p{M}\p{Nd}_][\p{L}\p{M}\p{Nd}_-]{0,99}`;

const REFERENCE = new RegExp(
  String.raw`(\\?)\{(?:counter:(${ATTRIBUTE_NAME})(?::([^}\n]{0,99}))?|(${ATTRIBUTE_NAME}))\}`,
  "gu",
);

/**
 * Returns an attribute's value, or undefined if it has none. `at` is the reference's offset in the text, and
 * `countsFrom` is given only for a counter.
 */
export type LookUp = (name: string, at: number, countsFrom?: string) => string | undefined;

/** Replaces each `{name}` that `lookUp` knows. The others stay as written, as do those that would pass the limit. */
export function expandReferences(text: string, lookUp: LookUp, onLimit?: () => void): string {
  if (!text.includes("{")) return text;
  let length = text.length;
  return text.replace(REFERENCE, (reference, backslash: string, counter?: string, first = "", name = "", at = 0) => {
    if (backslash) return reference.slice(1);
    const value = counter ? lookUp(counter.toLowerCase(), at, first) : lookUp(name.toLowerCase(), at);
    if (value === undefined) return reference;
    const growth = value.length - reference.length;
    if (growth > 0 && length + growth > MAX_VALUE_LENGTH) {
      onLimit?.();
      return reference;
    }
    length += growth;
    return value;
  });
}

const PASSTHROUGH =
  /(\+\+.+?\+\+|\$\$.+?\$\$|pass:[b-mo-z,]*\[.*?\]|(?<![\p{L}\p{N}_;:\\])\+(?:\S|\S.*?\S)\+(?![\p{L}\p{N}_]))/u;

/** Expands a short text such as a title, except within its passthroughs, which keep their references as written. */
export function outsidePassthroughs(text: string, expand: (text: string) => string): string {
  if (!text.includes("{")) return text;
  return text
    .split(PASSTHROUGH)
    .map((token, at) => (at % 2 === 0 ? expand(token) : token))
    .join("");
}

/** Returns each `{name}` that is not escaped, with the name in lower case. */
export function referencesIn(text: string): { name: string; offset: number; end: number }[] {
  return Array.from(text.matchAll(REFERENCE)).flatMap(({ 0: whole, 1: backslash, 4: name, index }) =>
    name && !backslash ? { name: name.toLowerCase(), offset: index, end: index + whole.length } : [],
  );
}
