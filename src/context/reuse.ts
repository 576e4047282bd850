// Works out what a new context can take over from an earlier one after an edit. The walk of a page depends only on the
// files that it is connected to through includes, so every group of connected files without a change keeps its walks.

import { baseName } from "../asciidoc/files.ts";
import type { ContextFile } from "./files.ts";
import { includedNamesIn, type Pages } from "./pages.ts";

type Files = ReadonlyMap<string, ContextFile>;

/**
 * Returns the paths of the files whose walks still hold. `neighbours` has the earlier includes in both directions. The
 * set is empty after a change that any page may notice: a file that came or went, a build file, or an attribute file.
 */
export function unaffectedFiles(before: Files, now: Files, neighbours: ReadonlyMap<string, string[]>): Set<string> {
  if (before.size !== now.size) return new Set();
  const isAttributeFile = ({ isDocument, outline }: ContextFile) => isDocument && !outline?.hasText;
  const affected = new Set<string>();
  const reordered = new Set<string>();
  for (const [path, file] of now) {
    const old = before.get(path);
    if (!old || old.text !== file.text) return new Set();
    if (old.outline === file.outline) continue;
    if (isAttributeFile(old) || isAttributeFile(file)) return new Set();
    affected.add(path);
    // The order of the walks depends on which file names appear in includes.
    const [oldNames, names] = [includedNamesIn([old]), includedNamesIn([file])];
    for (const name of [...oldNames, ...names]) if (oldNames.has(name) !== names.has(name)) reordered.add(name);
  }
  for (const path of now.keys()) if (reordered.has(baseName(path))) affected.add(path);
  for (const path of affected) for (const other of neighbours.get(path) ?? []) affected.add(other);
  return new Set([...now.keys()].filter((path) => !affected.has(path)));
}

/**
 * Gives each unaffected page the resolutions of its earlier layout that lead straight to an unaffected file. A guess or
 * a miss may depend on the ids of any page, so those are resolved again.
 */
export function copyResolutions(earlier: Pages, pages: Pages, unaffected: ReadonlySet<string>): void {
  // The unaffected pages come from the same walks in both, so their inclusions correspond one to one.
  const [before, now] = [earlier, pages].map(({ inclusions }) =>
    inclusions.filter(({ page }) => unaffected.has(page.path)),
  );
  for (const [at, { resolutions }] of before.entries()) {
    resolutions.forEach((resolution, target) => {
      const { destination, guess, missing } = resolution;
      if (destination && !guess && !missing && unaffected.has(destination.path))
        now[at].resolutions[target] = resolution;
    });
  }
}
