import { type Bytes, bytesOf, joinBytes } from "../util/bytes.ts";
import { LruCache, obtainUnlessFailed } from "../util/lru-cache.ts";

const PAGE_BYTES = 256 * 1024;

/** More than a screen of hits, which lie far apart and would each waste a page. */
const MANY_READS = 16;

const KEEP_MILLISECONDS = 2000;

/**
 * Reads ranges of blobs, and through a cache of pages while many are being read. Each read of a blob is a trip to the
 * browser's process that costs about the same for one small file as for a page of them.
 */
export class BlobReader {
  private readonly pages: LruCache<string, Promise<Bytes>>;
  private running = 0;
  /** For a while after many reads were running at once. */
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
