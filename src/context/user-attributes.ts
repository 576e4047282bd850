// Helpers for the user's own attributes. The page imports this file, so it must not import the rest of the context.

import type { Attributes } from "../asciidoc/document.ts";

/**
 * These stand for the source of a value that comes from no file. They cannot clash, since no path starts with a slash.
 */
export const FROM_USER = "/user";
export const BUILT_IN_SOURCE = "/built-in";

/** Parses `name=value` or `name`, as `asciidoctor -a` takes them. Returns null if the name is not valid. */
export function parseAttribute(text: string): [name: string, value: string] | null {
  const [, name, value = ""] = /^\s*(!?\w[\w-]{0,99}[!@]?)\s*(?:=(.*))?$/.exec(text) ?? [];
  return name === undefined ? null : [name.toLowerCase(), value.trim()];
}

/** Lays `overrides` over `base`. The forms `name`, `name@`, `name!` and `!name` count as one attribute. */
export function overrideAttributes(base: Attributes, overrides: Attributes): Attributes {
  const bare = (name: string) => name.replace(/^!|[!@]+$/g, "");
  const overridden = new Set(Object.keys(overrides).map(bare));
  return { ...Object.fromEntries(Object.entries(base).filter(([name]) => !overridden.has(bare(name)))), ...overrides };
}

export function sameAttributes(a: Attributes, b: Attributes): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => Object.hasOwn(b, name) && a[name] === b[name]);
}
