import { type Attribute, BUILT_IN, CHARACTER_ATTRIBUTES, expandValue } from "./attributes.ts";
import { activeEntries } from "./conditions.ts";
import type { ContextFile } from "./files.ts";
import { topFolderOf } from "./paths.ts";

/**
 * Collects the values from files that hold only attribute entries, since builds often load such a file without an
 * include. The returned function gives the value that those in the top-level folder of `path` agree on.
 */
export function agreedValuesIn(files: Iterable<ContextFile>): (name: string, path: string) => Attribute | undefined {
  /** The values by top-level folder of the library and attribute name. A value is null where the files disagree. */
  const values = new Map<string, Attribute | null>();
  for (const { path, outline, isDocument } of files) {
    if (!isDocument || !outline || outline.hasText) continue;
    const own = new Map<string, string | null>();
    const lookUp = (name: string) =>
      own.get(name) ?? (BUILT_IN.get(name) ?? CHARACTER_ATTRIBUTES.get(name))?.value ?? undefined;
    // Entries in a conditional branch that is not taken are left out.
    for (const { name, value } of activeEntries(outline, lookUp)) own.set(name, value && expandValue(value, lookUp));
    for (const [name, value] of own) {
      const key = `${topFolderOf(path)}/${name}`;
      const known = values.get(key);
      if (known === undefined && value !== null) values.set(key, { value, source: path });
      else if (known?.value !== value) values.set(key, null);
    }
  }
  return (name, path) => values.get(`${topFolderOf(path)}/${name}`) ?? undefined;
}
