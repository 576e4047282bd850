// The page shares these with the workers.

import type { Attributes } from "../asciidoc/document.ts";

/** The sources of a value that are no file. No path starts with a slash. */
export const FROM_USER = "/user";
export const BUILT_IN_SOURCE = "/built-in";

/** Reads `name=value` or `name`, as after `asciidoctor -a`. Null when there is no name of an attribute. */
export function parseAttribute(text: string): [name: string, value: string] | null {
  const [, name, value = ""] = /^\s*(!?\w[\w-]{0,99}[!@]?)\s*(?:=(.*))?$/.exec(text) ?? [];
  return name === undefined ? null : [name.toLowerCase(), value.trim()];
}

export function sameAttributes(a: Attributes, b: Attributes): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => Object.hasOwn(b, name) && a[name] === b[name]);
}
