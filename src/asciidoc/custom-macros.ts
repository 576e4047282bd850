// Recognises inline macros that only a manual's own build defines. Those of the Khronos specifications (Vulkan, OpenXR,
// OpenCL) have no brackets: `pname:size` shows as "size".

/**
 * What `name:` does. A "prefix" is dropped before a word, and a "normative" word only loses its colon.
 * A "khronos-prefix" counts only in a file that `usesKhronosMacros`, since others mean `tag:latest` as text.
 */
export type CustomMacroKind = "prefix" | "khronos-prefix" | "normative";

const KINDS = new Map<string, CustomMacroKind>();
for (const letter of "fsepdt") for (const role of ["name", "link", "text"]) KINDS.set(letter + role, "prefix");
for (const name of ["code", "basetype", "apiext", "reflink"]) KINDS.set(name, "prefix");
for (const name of ["tag", "attr"]) KINDS.set(name, "khronos-prefix");
for (const word of "must can cannot may should optional optionally required undefined".split(" ")) {
  KINDS.set(word, "normative");
}

const KHRONOS_EVIDENCE = /Khronos|\b[fsepdt](?:name|link):\w/;

export function usesKhronosMacros(source: string): boolean {
  return KHRONOS_EVIDENCE.test(source);
}

export function customMacroKind(name: string): CustomMacroKind | null {
  return KINDS.get(name) ?? null;
}

/**
 * These two patterns match an inline macro of any other name: first the name before the colon, then the rest from the
 * colon on.
 */
export const UNKNOWN_MACRO_NAME = /(?<![\w:/.@\\-])[a-z][a-z-]{1,23}$/;
export const UNKNOWN_MACRO_REST = /:([\w.{][^\s:[\]<>]{0,300})\[([^[\]]{0,300})\]/y;

/**
 * Tells whether the content of an unknown macro's brackets is text to show, and not options or the section number of a
 * man page.
 */
export function isMacroText(content: string): boolean {
  return !/^(?:\s*|\d\w?|[\w-]+=.*)$/s.test(content);
}
