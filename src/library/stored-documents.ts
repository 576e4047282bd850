import type { Context } from "../context/context.ts";
import type { Contents } from "./contents.ts";
import { type Documents, folderWithMost, mediaTypeOf, readableFile } from "./documents.ts";
import type { LibraryIndex } from "./indexing/library-index.ts";

/** Answers from the files that the browser holds, and from their context. */
export class StoredDocuments implements Documents {
  constructor(
    private readonly contents: Contents,
    private readonly index: LibraryIndex,
  ) {}

  async readDocument(path: string) {
    const file = this.contents.file(path);
    if (file === undefined || file.batch.stored.kind === "image") return null;
    return readableFile(path, await this.contents.readText(file), this.index.document(path)?.record.title);
  }

  async readFile(path: string) {
    const file = this.contents.file(path);
    return file?.batch.sources.slice(file.start, file.start + file.size, mediaTypeOf(path)) ?? null;
  }

  async folderHolding(names: readonly string[], paths: readonly string[]) {
    return folderWithMost(
      names,
      paths,
      this.contents.files().map(({ path }) => path),
    );
  }

  async renderAttributes(path: string) {
    return (await this.index.context.current()).renderAttributes(path);
  }

  async resolve(...question: Parameters<Context["resolve"]>) {
    return (await this.index.context.current()).resolve(...question);
  }

  async references(path: string) {
    return (await this.index.context.current()).references(path);
  }

  async attributeUses() {
    return (await this.index.context.current()).attributeUses();
  }

  async realPage() {
    return null;
  }
}
