// Guarded access to `localStorage`. Where storage is blocked, even reading that property throws.

export function readLocal(name: string): string | null {
  try {
    return localStorage.getItem(`adoc-explorer.${name}`);
  } catch {
    return null;
  }
}

/** Returns whether the value was stored. */
export function writeLocal(name: string, value: string): boolean {
  try {
    localStorage.setItem(`adoc-explorer.${name}`, value);
    return true;
  } catch {
    return false;
  }
}
