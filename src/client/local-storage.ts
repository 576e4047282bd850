// Small notes that stay in this browser. Where storage is blocked, even looking at `localStorage` throws.

export function readLocal(name: string): string | null {
  try {
    return localStorage.getItem(`adoc-explorer.${name}`);
  } catch {
    return null;
  }
}

export function writeLocal(name: string, value: string): void {
  try {
    localStorage.setItem(`adoc-explorer.${name}`, value);
  } catch {
    // The note is then missing at the next visit, which every reader of one allows for.
  }
}
