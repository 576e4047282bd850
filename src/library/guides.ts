// What a library shows as its contents: its manuals, and its folders where it has no nav files or books.

import type { ReadableFile } from "../asciidoc/document.ts";
import type { ContentsEntry } from "../context/contents.ts";
import { folderTitles } from "../text/folder-titles.ts";
import { compareNaturally, sum } from "../util/lists.ts";
import { readingOrder } from "./reading-order.ts";

const OPENING_PAGE = /\/(?:_?index|readme|overview|intro(?:duction)?)\.\w+$/i;

export interface Guides {
  readonly entries: readonly ContentsEntry[];
  /** The paths of pages with next to no text. */
  readonly stubs: ReadonlySet<string>;
  /** How many documents are in no guide. */
  readonly outside: number;
}

export interface TitledDocument {
  readonly path: string;
  readonly title: string;
}

/** The folders of these documents as guides. Without `read`, their pages stay in the order of their names. */
export async function guidesOfFolders(
  documents: readonly TitledDocument[],
  read?: (path: string) => Promise<ReadableFile | null>,
): Promise<Guides> {
  const entries = byFolder(documents);
  const stubs = new Set<string>();
  for (const { children } of entries) {
    const order =
      (read &&
        (await readingOrder(
          children.map(({ value }) => value),
          read,
        ))) ??
      [];
    const places = new Map(order.map(({ path }, at) => [path, at]));
    children.sort((a, b) => (places.get(a.value) ?? 0) - (places.get(b.value) ?? 0));
    for (const { path, isStub } of order) if (isStub) stubs.add(path);
  }
  return { entries, stubs, outside: documents.length - sum(entries.map(({ children }) => children.length)) };
}

/** One guide for each folder at the first level at which the documents part. A lone document is no guide. */
function byFolder(documents: readonly TitledDocument[]): ContentsEntry[] {
  const pages = documents
    .map(({ path, title }) => ({ title, value: path, path, children: [], folders: folderTitles(path) }))
    .sort((a, b) => +OPENING_PAGE.test(b.path) - +OPENING_PAGE.test(a.path) || compareNaturally(a.path, b.path));
  for (let depth = 0; ; depth++) {
    const guides = new Map<string, ContentsEntry>();
    for (const { folders, ...page } of pages.filter((each) => each.folders.length > depth)) {
      const value = folders.slice(0, depth + 1).join("/");
      if (!guides.has(value)) guides.set(value, { title: folders[depth], value, path: null, children: [] });
      guides.get(value)?.children.push(page);
    }
    const filled = [...guides.values()].filter(({ children }) => children.length > 1);
    if (filled.length !== 1) return filled.sort((a, b) => compareNaturally(a.title, b.title));
  }
}
