// Summarises a site's pages for the root chunk, which has no room for the address of each.

import { compareText, groupBy, sum } from "../../util/lists.ts";
import { type PagesRoot, versionId } from "./format.ts";
import type { SitePage } from "./site-page.ts";

/** With Antora's `indexify` every page has a folder of its own, so only the largest folders are listed. */
const MAX_FOLDERS = 200;
/** A page with this share of a site's sections is the site's one book, beside a cover or a licence. */
const BOOK_SHARE = 0.9;

/** `pages` must be in the order of their paths, in which the pages of a folder are consecutive. */
export function outlineOf(pages: readonly SitePage[]): Pick<PagesRoot, "folders" | "versionFolders" | "bookTitle"> {
  const folders = new Map<string, { first: number; end: number; sections: number }>();
  for (const [number, { path, sections }] of pages.entries()) {
    for (const folder of foldersAbove(path)) {
      const known = folders.get(folder) ?? { first: number, sections: 0 };
      folders.set(folder, { first: known.first, end: number + 1, sections: known.sections + sections.length });
    }
  }
  const largest = [...folders].sort(([, a], [, b]) => b.sections - a.sections).slice(0, MAX_FOLDERS);

  const placed = pages.flatMap(({ path, place }) => (place ? { path, ...place } : []));
  const versionFolders = groupBy(placed, ({ component, version }) => versionId(component, version)).map((group) => {
    const [{ path, component, version }] = group;
    const folder = foldersAbove(path).findLast((each) => group[group.length - 1].path.startsWith(each)) ?? "";
    return { component, version, folder };
  });

  const countSections = (some: readonly SitePage[]) => sum(some.map(({ sections }) => sections.length));
  const ofBook = BOOK_SHARE * countSections(pages);
  // The versions of one book share its title.
  const book = groupBy(pages, ({ title }) => title).find((group) => countSections(group) >= ofBook);
  return {
    folders: largest.sort(([a], [b]) => compareText(a, b)).map(([folder, { first, end }]) => [folder, first, end]),
    versionFolders,
    bookTitle: book?.[0].title,
  };
}

/** Returns `a/` and `a/b/` for `a/b/c.html`. */
function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
}
