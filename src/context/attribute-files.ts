import { type Attribute, BUILT_IN, CHARACTER_ATTRIBUTES, expandValue } from "./attributes.ts";
import { activeEntries } from "./conditions.ts";
import type { ContextFile } from "./files.ts";
import { topFolderOf } from "./paths.ts";

/**
 * Collects the values from files that hold only attribute entries, since builds often load such a file without an
 * include.
 */
export class AttributeFiles {
  /** The values by top-level folder of the library and attribute name. A value is null where the files disagree. */
  private readonly values = new Map<string, Attribute | null>();

  constructor(files: Iterable<ContextFile>) {
    for (const { path, outline, isDocument } of files) {
      if (!isDocument || !outline || outline.hasText) continue;
      const own = new Map<string, string | null>();
      const lookUp = (name: string) =>
        own.get(name) ?? (BUILT_IN.get(name) ?? CHARACTER_ATTRIBUTES.get(name))?.value ?? undefined;
      // Entries in a conditional branch that is not taken are left out.
      for (const { name, value } of activeEntries(outline, lookUp)) own.set(name, value && expandValue(value, lookUp));
      for (const [name, value] of own) {
        const key = `${topFolderOf(path)}/${name}`;
        const known = this.values.get(key);
        if (known === undefined && value !== null) this.values.set(key, { value, source: path });
        else if (known?.value !== value) this.values.set(key, null);
      }
    }
  }

  /** Returns the value that the attribute files in the top-level folder of `path` give `name`, unless they disagree. */
  agreedValue(name: string, path: string): Attribute | undefined {
    return this.values.get(`${topFolderOf(path)}/${name}`) ?? undefined;
  }
}
