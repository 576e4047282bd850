// Guarded access to `localStorage`. Where storage is blocked, even reading that property throws.

import { attempt } from "../util/attempt.ts";

export function readLocal(name: string): string | null {
  return attempt(() => localStorage.getItem(`adoc-explorer.${name}`));
}

/** Returns whether the value was stored. */
export function writeLocal(name: string, value: string): boolean {
  return attempt(() => localStorage.setItem(`adoc-explorer.${name}`, value)) !== null;
}
