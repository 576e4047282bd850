import type { Attributes } from "../../asciidoc/document.ts";
import type { Outline } from "../../asciidoc/outline.ts";
import type { Context } from "../../context/context.ts";
import { type ContextFile, needsText } from "../../context/files.ts";
import { type Indexer, outlineBatch } from "../../jobs/index-batch.ts";
import { mapAhead } from "../../util/async.ts";
import { textHash } from "../../util/bytes.ts";
import { compareText } from "../../util/lists.ts";
import { cached } from "../../util/memoize.ts";
import { nextTask } from "../../util/pacer.ts";
import { type Batch, type LibraryContents, type LibraryFile, liveFiles } from "../contents.ts";
import { isProjectFilePath, readProjectFile } from "../project-files.ts";
import type { IndexCache } from "./index-cache.ts";

/** Builds the `Context` of the library's current files on demand, and keeps the latest one. */
export class LibraryContext {
  private readonly outlines = new WeakMap<Batch, Promise<readonly Outline[]>>();
  private readonly texts = new WeakMap<LibraryFile, Promise<string>>();
  private latest: { fingerprint: string; context: Promise<Context>; unused?: ReadonlySet<string> } | undefined;

  constructor(
    private readonly contents: LibraryContents,
    private readonly cache: IndexCache,
    private readonly pool: Indexer,
    private readonly attributes: () => Attributes,
  ) {}

  /** Returns a hash of everything that the context depends on. */
  fingerprint(): string {
    return `${this.contents.hash} ${textHash(JSON.stringify(this.sortedAttributes()))}`;
  }

  sortedAttributes(): [name: string, value: string][] {
    return Object.entries(this.attributes()).sort(([a], [b]) => compareText(a, b));
  }

  current(): Promise<Context> {
    const fingerprint = this.fingerprint();
    if (this.latest?.fingerprint !== fingerprint) {
      const latest = { fingerprint, context: this.of([...this.contents.batches.values()]) };
      latest.context.catch(() => {
        if (this.latest === latest) this.latest = undefined;
      });
      this.latest = latest;
    }
    return this.latest.context;
  }

  /** Builds the context as if the files at `candidates` were stored too, to find out which of them are used. */
  async with(candidates: readonly string[]): Promise<Context> {
    const fingerprint = this.fingerprint();
    const unused = this.latest?.fingerprint === fingerprint ? this.latest.unused : undefined;
    if (candidates.every((path) => unused?.has(path))) return this.current();
    const context = await this.of([...this.contents.batches.values()], candidates);
    const used = context.usedFiles();
    // Files that nothing uses change nothing, so this need not be worked out again without them.
    if (!candidates.some((path) => used.has(path)))
      this.latest = { fingerprint, context: Promise.resolve(context), unused: new Set(candidates) };
    return context;
  }

  /** Builds the context of only these batches, plus files that are known only by their `paths`. */
  async of(batches: readonly Batch[], paths: readonly string[] = []): Promise<Context> {
    const attributes = this.attributes();
    // A visitor of a built site never needs this large module. It loads while the files are being outlined.
    const loading = import("../../context/context.ts");
    loading.catch(() => {});
    const files: ContextFile[] = paths.map((path) => ({ path, hash: 0, isDocument: false }));
    const described = batches.map((batch) => [batch, liveFiles(batch)] as const);
    for await (const ofBatch of mapAhead(described.values(), this.pool.size + 1, ([batch, live]) =>
      this.describe(batch, live),
    )) {
      for (const file of ofBatch) files.push(file);
    }
    const { Context } = await loading;
    // Building the context blocks this thread, so pending jobs are dispatched to the pool first.
    await nextTask();
    return new Context(files, attributes);
  }

  /** Returns the outlines of a batch's files, by position. */
  outlinesOf(batch: Batch): Promise<readonly Outline[]> {
    return cached(this.outlines, batch, () => {
      const outlines = this.readOutlines(batch);
      outlines.catch(() => this.outlines.delete(batch));
      return outlines;
    });
  }

  private async readOutlines(batch: Batch): Promise<readonly Outline[]> {
    const { id, kind } = batch.stored;
    const { contents } = this;
    const isRecent = contents.isRecent(batch);
    let json = isRecent ? null : await this.cache.readOutlines(id);
    if (json === null) {
      const bytes = await contents.readBatch(batch);
      const files = batch.files.map(({ path, position }) => ({ path, bytes: bytes[position] }));
      // Other files are outlined on this thread, because in the pool they would wait behind the indexing jobs.
      const outlined = await (kind === "document"
        ? this.pool.outlineBatch({ files, keepsStructures: isRecent })
        : outlineBatch({ files, keepsStructures: false }));
      if (isRecent) contents.recentStructures.set(batch, outlined.structures);
      json = outlined.json;
      await this.cache.addOutlines(id, json);
    }
    return JSON.parse(new TextDecoder().decode(json));
  }

  private async describe(batch: Batch, files: readonly LibraryFile[]): Promise<ContextFile[]> {
    const { kind } = batch.stored;
    const outlines = kind !== "image" ? await this.outlinesOf(batch) : [];
    const described: ContextFile[] = [];
    for (const file of files) {
      const { path, hash, position } = file;
      const isBuild = kind !== "document" && needsText(path);
      const text = isBuild ? await cached(this.texts, file, () => this.contents.readText(file)) : undefined;
      const project = isProjectFilePath(path) ? await readProjectFile(this.contents, file) : undefined;
      described.push({
        path,
        hash,
        isDocument: kind === "document",
        outline: outlines[position],
        text,
        attributes: project && (project.settings.attributes ?? {}),
        check: project?.settings.check,
      });
    }
    return described;
  }
}
