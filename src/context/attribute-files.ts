import type { Attribute } from "./attributes.ts";
import { BUILT_IN, CHARACTER_ATTRIBUTES, expandValue } from "./attributes.ts";
import { takenEntries } from "./conditions.ts";
import type { ContextFile } from "./files.ts";
import { topFolderOf } from "./paths.ts";

/**
 * Collects the values from files that hold only attribute entries, since builds often load such a file without an
 * include.
 */
export class AttributeFiles {
  /** The values by dropped folder and name. A value is null where the files disagree. */
  private readonly values = new Map<string, Attribute | null>();

  constructor(files: Iterable<ContextFile>) {
    for (const { path, outline, isDocument } of files) {
      if (!isDocument || !outline || outline.hasText) continue;
      const own = new Map<string, string | null>();
      const lookUp = (name: string) =>
        own.get(name) ?? (BUILT_IN.get(name) ?? CHARACTER_ATTRIBUTES.get(name))?.value ?? undefined;
      for (const { name, value } of takenEntries(outline, lookUp)) own.set(name, value && expandValue(value, lookUp));
      for (const [name, value] of own) {
        const key = `${topFolderOf(path)}/${name}`;
        const known = this.values.get(key);
        if (known === undefined && value !== null) this.values.set(key, { value, source: path });
        else if (known?.value !== value) this.values.set(key, null);
      }
    }
  }

  agreed(name: string, path: string): Attribute | undefined {
    return this.values.get(`${topFolderOf(path)}/${name}`) ?? undefined;
  }
}
