import { baseName } from "../../asciidoc/files.ts";
import type { Indexer } from "../../jobs/index-batch.ts";
import type { Engine } from "../../search/engine/engine.ts";
import { CHUNK_ENDING } from "../../site/chunk.ts";
import type { Root } from "../../site/format.ts";
import { PublishedFiles } from "../../site/published-files.ts";
import { siteEngine } from "../../site/site-engine.ts";
import { SiteSources } from "../../site/site-sources.ts";
import { Documents } from "../documents.ts";
import type { ShownLibrary } from "../shown-library.ts";
import type { StatePublisher } from "../state-publisher.ts";
import type { FolderInfo, Progress } from "../status.ts";
import type { ExportedFile } from "../zip/export-zip.ts";
import { SiteChunks } from "./site-chunks.ts";

/** Shorter waits get no progress bar, which would only flicker. */
const PROGRESS_MILLISECONDS = 400;

/** The clean-up waits this long, so that it does not compete with the first search for the network. */
const SWEEP_AFTER_MILLISECONDS = 3000;

/** A built site, whose index is fetched as searches need it. */
export class SiteLibrary implements ShownLibrary {
  readonly documents: Documents;
  private readonly files: PublishedFiles;
  private sweepTimer: ReturnType<typeof setTimeout> | undefined;
  private isClosed = false;

  private constructor(
    private readonly rootName: string,
    private readonly root: Root,
    private readonly chunks: SiteChunks,
    private readonly sources: SiteSources,
    readonly engine: Engine,
    private readonly publisher: StatePublisher,
  ) {
    this.files = new PublishedFiles(root, chunks, sources);
    this.documents = new Documents(this.files);
  }

  /** Opens a built site, given the URL of its root chunk. */
  static async open(url: string, pool: Indexer, publisher: StatePublisher): Promise<SiteLibrary> {
    const show = delayedProgress(publisher);
    const chunks = new SiteChunks(new URL(".", url), (done, total) => show({ step: "fetching", done, total }));
    const rootName = baseName(url).replace(CHUNK_ENDING, "");
    const root = await chunks.read<Root>(rootName);
    // Every search needs the mentions of projects, so they come while the index is being set up.
    chunks.read(Object.values(root.data.projects)[0]).catch(() => {});
    const sources = new SiteSources(root.data, chunks);
    const engine = await siteEngine(root, chunks, sources, pool, (done, total) =>
      show({ step: "indexing", done, total }),
    );
    return new SiteLibrary(rootName, root.data, chunks, sources, engine, publisher);
  }

  /** Schedules the clean-up of cached chunks. Call it once the site is shown, so that `close` can cancel it. */
  sweepLater(): void {
    this.sweepTimer = setTimeout(() => this.sweep().catch(() => {}), SWEEP_AFTER_MILLISECONDS);
  }

  folderInfos(): FolderInfo[] {
    const { folder, catalog } = this.root;
    return [{ ...folder, documents: catalog.paths.length, refreshable: false, lacksBuildFiles: false }];
  }

  async *exportedFiles(): AsyncGenerator<readonly ExportedFile[]> {
    yield await this.sources.all();
    const others: ExportedFile[] = [];
    await this.chunks.forEach(await this.files.otherPaths(), async (path) => {
      const bytes = await this.files.bytes(path);
      if (bytes) others.push({ path, bytes });
    });
    yield others;
  }

  async keepOffline(signal: AbortSignal): Promise<void> {
    await this.chunks.keep(await this.allChunks(), signal);
    this.publisher.set({ isKeptOffline: true });
  }

  // A built site never changes, and its attributes were fixed when it was built.
  async catchUp(): Promise<void> {}

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.sweepTimer);
  }

  private async allChunks(): Promise<string[]> {
    const { inventory } = this.root;
    return [this.rootName, inventory, ...(await this.chunks.read<string[]>(inventory)).data];
  }

  /** Forgets the chunks of earlier builds, and finds out whether all of this one's are kept. */
  private async sweep(): Promise<void> {
    const all = new Set(await this.allChunks());
    const kept = await this.chunks.keptNames();
    await this.chunks.forget(kept.filter((name) => !all.has(name)));
    const isComplete = kept.filter((name) => all.has(name)).length === all.size;
    if (isComplete && !this.isClosed) this.publisher.set({ isKeptOffline: true });
  }
}

/** Returns a function that shows progress after a delay, and hides it when the total is reached. */
function delayedProgress(publisher: StatePublisher): (progress: Progress) => void {
  let latest: Progress | null = null;
  let timer: ReturnType<typeof setInterval> | undefined;
  return (progress) => {
    latest = progress.done === progress.total ? null : progress;
    if (latest) timer ??= setInterval(() => publisher.set({ fetching: latest }), PROGRESS_MILLISECONDS);
    else {
      clearInterval(timer);
      timer = undefined;
      if (publisher.state.fetching) publisher.set({ fetching: null });
    }
  };
}
