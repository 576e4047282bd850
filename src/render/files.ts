import type { ReadableFile } from "../asciidoc/document.ts";
import type { ResolvedFile } from "../context/resolved-file.ts";
import type { Highlight } from "../search/snippets/highlights.ts";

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
    readDocument: once((path) => files.readDocument(path)),
    resolved: once((path) => files.resolved(path)),
    highlights: (paths) => files.highlights(paths),
  };
}

function once<Answer>(ask: (path: string) => Answer) {
  const answers = new Map<string, Answer>();
  return (path: string): Answer => {
    const answer = answers.get(path) ?? ask(path);
    answers.set(path, answer);
    return answer;
  };
}
