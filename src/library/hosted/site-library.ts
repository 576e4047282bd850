import { baseName } from "../../asciidoc/files.ts";
import type { Indexer } from "../../jobs/index-batch.ts";
import { CHUNK_ENDING } from "../../site/chunk.ts";
import type { Root } from "../../site/format.ts";
import { publishedFiles } from "../../site/published-files.ts";
import { siteEngine } from "../../site/site-engine.ts";
import { SiteSources } from "../../site/site-sources.ts";
import { documentsOf } from "../documents.ts";
import type { ShownLibrary } from "../shown-library.ts";
import type { StatePublisher } from "../state-publisher.ts";
import type { Progress } from "../status.ts";
import { SiteChunks } from "./site-chunks.ts";

/** Shorter waits get no progress bar, which would only flicker. */
const PROGRESS_MILLISECONDS = 400;

/** The clean-up waits this long, so that it does not compete with the first search for the network. */
const SWEEP_AFTER_MILLISECONDS = 3000;

/** A built site, whose index is fetched as searches need it. */
export interface SiteLibrary extends ShownLibrary {
  /** Schedules the clean-up of cached chunks. Call it once the site is shown, so that `close` can cancel it. */
  sweepLater(): void;
}

/** Opens a built site, given the URL of its root chunk. */
export async function openSite(url: string, pool: Indexer, publisher: StatePublisher): Promise<SiteLibrary> {
  const show = delayedProgress(publisher);
  const chunks = new SiteChunks(new URL(".", url), (done, total) => show({ step: "fetching", done, total }));
  const rootName = baseName(url).replace(CHUNK_ENDING, "");
  const root = await chunks.read<Root>(rootName);
  const { projects, inventory, folder, catalog } = root.data;
  // Every search needs the mentions of projects, so they come while the index is being set up.
  chunks.read(Object.values(projects)[0]).catch(() => {});
  const sources = new SiteSources(root.data, chunks);
  const files = publishedFiles(root.data, chunks, sources);
  let sweepTimer: ReturnType<typeof setTimeout> | undefined;
  let isClosed = false;

  const allChunks = async () => [rootName, inventory, ...(await chunks.read<string[]>(inventory)).data];

  /** Forgets the chunks of earlier builds, and finds out whether all of this one's are kept. */
  async function sweep(): Promise<void> {
    const all = new Set(await allChunks());
    const kept = await chunks.keptNames();
    await chunks.forget(kept.filter((name) => !all.has(name)));
    const isComplete = kept.filter((name) => all.has(name)).length === all.size;
    if (isComplete && !isClosed) publisher.set({ isKeptOffline: true });
  }

  return {
    engine: await siteEngine(root, chunks, sources, pool, (done, total) => show({ step: "indexing", done, total })),
    documents: documentsOf(files),
    folderInfos: () => [{ ...folder, documents: catalog.paths.length, refreshable: false, lacksBuildFiles: false }],
    async *exportedFiles() {
      yield await sources.all();
      const paths = await files.otherPaths();
      const contents = await chunks.map(paths, files.bytes);
      yield contents.flatMap((bytes, at) => (bytes ? { path: paths[at], bytes } : []));
    },
    async keepOffline(signal) {
      await chunks.keep(await allChunks(), signal);
      publisher.set({ isKeptOffline: true });
    },
    sweepLater() {
      sweepTimer = setTimeout(() => sweep().catch(() => {}), SWEEP_AFTER_MILLISECONDS);
    },
    // A built site never changes, and its attributes were fixed when it was built.
    async catchUp() {},
    async close() {
      isClosed = true;
      clearTimeout(sweepTimer);
    },
  };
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
