import { type Bytes, bytesOf, joinBytes } from "../util/bytes.ts";
import { LruCache, obtainUnlessFailed } from "../util/lru-cache.ts";

const PAGE_BYTES = 256 * 1024;

/** Paging starts above this many concurrent reads. A screen of hits needs fewer, and would waste a page on each. */
const MANY_READS = 16;

const KEEP_MILLISECONDS = 2000;

/**
 * Reads byte ranges of blobs. Each read is a round trip to the browser's main process, which costs about the same for
 * one small file as for 256 KB. So while many reads are running, whole pages are read and cached.
 */
export class BlobReader {
  private readonly pages: LruCache<string, Promise<Bytes>>;
  private running = 0;
  /** True for `KEEP_MILLISECONDS` after many reads ran at once. */
  private isBusy = false;

  constructor(maxBytes: number) {
    this.pages = new LruCache(maxBytes / PAGE_BYTES);
  }

  /** `key` names the blob. The result may be a view of the cache: do not change or transfer it. */
  read(key: string, blob: Blob, start: number, size: number): Promise<Bytes> {
    if (++this.running > MANY_READS && !this.isBusy) {
      this.isBusy = true;
      setTimeout(() => {
        this.isBusy = false;
        this.pages.clear();
      }, KEEP_MILLISECONDS);
    }
    const isPaged = this.isBusy && size <= PAGE_BYTES;
    const reading = isPaged ? this.readInPages(key, blob, start, size) : bytesOf(blob.slice(start, start + size));
    return reading.finally(() => this.running--);
  }

  private async readInPages(key: string, blob: Blob, start: number, size: number): Promise<Bytes> {
    const page = Math.floor(start / PAGE_BYTES);
    const from = start - page * PAGE_BYTES;
    const rest = from + size - PAGE_BYTES;
    if (rest <= 0) return (await this.page(key, blob, page)).subarray(from, from + size);
    const [first, second] = await Promise.all([this.page(key, blob, page), this.page(key, blob, page + 1)]);
    return joinBytes([first.subarray(from), second.subarray(0, rest)]);
  }

  private page(key: string, blob: Blob, page: number): Promise<Bytes> {
    const start = page * PAGE_BYTES;
    return obtainUnlessFailed(this.pages, `${key}:${page}`, () => bytesOf(blob.slice(start, start + PAGE_BYTES)));
  }
}
