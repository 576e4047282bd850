import { LineIndex } from "../util/line-index.ts";
import { LruCache, obtainUnlessFailed } from "../util/lru-cache.ts";
import type { DocumentInputs, SourceDocument } from "./document.ts";
import { textOfLines } from "./select-lines.ts";

/** One document takes at most this many characters from the files that it includes. */
const MAX_INCLUDED_CHARACTERS = 2_000_000;
const KEPT_FILES = 16;

/** Reads the `includedTexts` of documents. It keeps the last few files, since many pages may take lines from one. */
export class IncludedTexts {
  private readonly recent = new LruCache<string, Promise<LineIndex>>(KEPT_FILES);

  /** `read` gives a file's decoded text, or undefined when it cannot be had. */
  constructor(private readonly read: (path: string, hash: number) => Promise<string | undefined>) {}

  /** Returns a copy of each document with its `includedTexts`, which are undefined if it includes nothing. */
  async addTo<Document extends Pick<SourceDocument, "inputs">>(documents: readonly Document[]) {
    const complete: (Document & Pick<SourceDocument, "includedTexts">)[] = [];
    for (const document of documents) complete.push({ ...document, includedTexts: await this.of(document.inputs) });
    return complete;
  }

  private async of({ included }: DocumentInputs): Promise<string[] | undefined> {
    if (included === undefined) return undefined;
    const texts: string[] = [];
    let left = MAX_INCLUDED_CHARACTERS;
    for (const { pieces } of included) {
      const taken: string[] = [];
      for (const { path, hash, lines } of pieces) {
        if (left <= 0) break;
        taken.push(textOfLines(await this.open(path, hash), lines).slice(0, left));
        left -= taken[taken.length - 1].length;
      }
      texts.push(taken.join("\n"));
    }
    return texts;
  }

  private open(path: string, hash: number): Promise<LineIndex> {
    return obtainUnlessFailed(this.recent, `${hash} ${path}`, async () => {
      const text = await this.read(path, hash);
      // A missing file is not cached, because it may come back, as when an edit is undone.
      if (text === undefined) this.recent.delete(`${hash} ${path}`);
      return new LineIndex(text === undefined || text.includes("\0") ? "" : text);
    });
  }
}
