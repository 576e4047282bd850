import type { ReadableFile } from "../asciidoc/document.ts";
import type { ResolvedFile } from "../context/resolved-file.ts";
import type { Highlight } from "../search/snippets/highlights.ts";
import { memoize } from "../util/memoize.ts";

/** The calls that the render worker can make to the library. */
export interface Files {
  readDocument(path: string): Promise<ReadableFile | null>;
  resolved(path: string): Promise<ResolvedFile>;
  /** Returns where the current query matches each of these documents. */
  highlights(paths: readonly string[]): Promise<readonly (readonly Highlight[])[]>;
}

/**
 * Caches the library's answers, so that both conversions of a page see the same files even if the library changes
 * meanwhile.
 */
export function withCache(files: Files): Files {
  return {
    readDocument: memoize((path: string) => files.readDocument(path)),
    resolved: memoize((path: string) => files.resolved(path)),
    highlights: (paths) => files.highlights(paths),
  };
}
