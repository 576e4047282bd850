import { type Bytes, bytesOf, joinBytes } from "../util/bytes.ts";
import { LruCache } from "../util/lru-cache.ts";

const PAGE_BYTES = 256 * 1024;

/**
 * Reads ranges of blobs through a cache of pages. Each read of a blob is a trip to the browser's process that
 * costs about the same for one small file as for a page of them.
 */
export class BlobReader {
  private readonly pages: LruCache<string, Promise<Bytes>>;

  constructor(maxBytes: number) {
    this.pages = new LruCache(maxBytes / PAGE_BYTES);
  }

  /** `key` names the blob. The result may be a view of the cache: do not change or transfer it. */
  async read(key: string, blob: Blob, start: number, size: number): Promise<Bytes> {
    if (size > PAGE_BYTES) return bytesOf(blob.slice(start, start + size));
    const page = Math.floor(start / PAGE_BYTES);
    const from = start - page * PAGE_BYTES;
    const rest = from + size - PAGE_BYTES;
    if (rest <= 0) return (await this.page(key, blob, page)).subarray(from, from + size);
    const [first, second] = await Promise.all([this.page(key, blob, page), this.page(key, blob, page + 1)]);
    return joinBytes([first.subarray(from), second.subarray(0, rest)]);
  }

  private page(key: string, blob: Blob, page: number): Promise<Bytes> {
    const pageKey = `${key}:${page}`;
    return this.pages.obtain(pageKey, () => {
      const bytes = bytesOf(blob.slice(page * PAGE_BYTES, (page + 1) * PAGE_BYTES));
      bytes.catch(() => this.pages.delete(pageKey));
      return bytes;
    });
  }
}
