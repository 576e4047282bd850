// Small notes that stay in this browser. Where storage is blocked, even looking at `localStorage` throws.

export function readLocal(name: string): string | null {
  try {
    return localStorage.getItem(`adoc-explorer.${name}`);
  } catch {
    return null;
  }
}

/** Returns whether it was stored. */
export function writeLocal(name: string, value: string): boolean {
  try {
    localStorage.setItem(`adoc-explorer.${name}`, value);
    return true;
  } catch {
    return false;
  }
}
