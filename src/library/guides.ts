// A guide is a top-level entry in the library's contents. Manuals with nav files or books are guides by themselves.
// This module makes guides out of folders for the documents that have neither.

import type { ReadableFile } from "../asciidoc/document.ts";
import { baseName, documentName, folderOf } from "../asciidoc/files.ts";
import type { ContentsEntry } from "../context/table-of-contents.ts";
import { folderTitles } from "../text/folder-titles.ts";
import { compareNaturally, groupBy, sum } from "../util/lists.ts";
import { readingOrder } from "./reading-order.ts";

const OPENING_PAGE = /\/(?:_?index|readme|overview|intro(?:duction)?)\.\w+$/i;

export interface Guides {
  readonly entries: readonly ContentsEntry[];
  /** The pages that are unfit to start a guide with: those with almost no text, and fragments without a title. */
  readonly stubs: ReadonlySet<string>;
  /** How many documents are in no guide. */
  readonly outside: number;
}

export interface TitledDocument {
  readonly path: string;
  readonly title: string;
}

/** Groups documents into guides by folder. With `read`, pages follow the order in their front matter, if any. */
export async function guidesOfFolders(
  documents: readonly TitledDocument[],
  read?: (path: string) => Promise<ReadableFile | null>,
): Promise<Guides> {
  const entries = byFolder(documents);
  const stubs = new Set(documents.filter(({ path, title }) => title === documentName(path)).map(({ path }) => path));
  for (const { children } of entries) {
    const paths = children.map(({ value }) => value);
    const order = (read && (await readingOrder(paths, read))) ?? [];
    const places = new Map(order.map(({ path }, at) => [path, at]));
    children.sort((a, b) => (places.get(a.value) ?? 0) - (places.get(b.value) ?? 0));
    for (const { path, isStub } of order) if (isStub) stubs.add(path);
  }
  return { entries, stubs, outside: documents.length - sum(entries.map(({ children }) => children.length)) };
}

/**
 * Makes a guide of each folder at the first level that has several. The documents that lie above that level come first,
 * as a guide of their own folder. A lone document is no guide.
 */
function byFolder(documents: readonly TitledDocument[]): ContentsEntry[] {
  const pages = documents
    .map(({ path, title }) => ({ title, value: path, path, children: [], folders: folderTitles(path) }))
    .filter(({ folders }) => folders.length > 0)
    .sort((a, b) => +opensFolder(b.path) - +opensFolder(a.path) || compareNaturally(a.path, b.path));
  for (let depth = 1; ; depth++) {
    const groups = groupBy(pages, ({ folders }) => folders.slice(0, depth).join("/")).filter(
      ({ length }) => length > 1,
    );
    const guideOf = (group: typeof pages): ContentsEntry => {
      const folders = group[0].folders.slice(0, depth);
      const children = group.map(({ folders: _, ...page }) => page);
      // The closing slash keeps the value apart from that of a manual with the same title.
      return { title: folders[folders.length - 1], value: `${folders.join("/")}/`, path: null, children };
    };
    const atLevel = groups.filter(([{ folders }]) => folders.length >= depth).map(guideOf);
    const above = groups
      .filter(([{ folders }]) => folders.length < depth)
      .map((group) => guideOf(group.toSorted((a, b) => +isMainPage(b.path) - +isMainPage(a.path))));
    if (atLevel.length === 0) return [];
    if (atLevel.length === 1) continue;
    return [
      ...above.sort((a, b) => a.value.length - b.value.length),
      ...atLevel.sort((a, b) => compareNaturally(a.title, b.title)),
    ];
  }
}

/** Whether a page is the one to start its folder with: `index.adoc` and the like, or `git/git.adoc`. */
function opensFolder(path: string): boolean {
  return OPENING_PAGE.test(path) || documentName(path) === baseName(folderOf(path));
}

/** The top of a manual mixes its main pages with odd files. A tool's commands are named after it: `git/git-add.adoc`. */
function isMainPage(path: string): boolean {
  return opensFolder(path) || documentName(path).startsWith(`${baseName(folderOf(path))}-`);
}
