import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../../index/segment.ts";
import type { ReadFile } from "../contents.ts";

/** The first batch has this share of a full segment's size, so that hits show at once. Each later one is four times as large. */
const FIRST_SHARE = 1 / 256;

/** Gathers files into batches and has up to `width` of them written at a time. */
export class Batcher {
  private files: ReadFile[] = [];
  private size = 0;
  private share: number;
  private readonly running = new Set<Promise<void>>();
  private failure: { error: unknown } | null = null;
  private readonly width: number;
  private readonly write: (files: ReadFile[]) => Promise<void>;

  constructor(options: { width: number; startSmall: boolean }, write: (files: ReadFile[]) => Promise<void>) {
    this.share = options.startSmall ? FIRST_SHARE : 1;
    this.width = options.width;
    this.write = write;
  }

  /** Waits while the writers are busy, which bounds the memory of a load. Rejects once a write has failed. */
  async add(file: ReadFile): Promise<void> {
    this.files.push(file);
    this.size += file.size;
    if (this.size >= SEGMENT_TARGET_BYTES * this.share || this.files.length >= SEGMENT_MAX_DOCUMENTS * this.share) {
      await this.flush();
    }
  }

  async finish(): Promise<void> {
    await this.flush();
    await this.idle();
    if (this.failure) throw this.failure.error;
  }

  get isWriting(): boolean {
    return this.running.size > 0;
  }

  async idle(): Promise<void> {
    await Promise.all(this.running);
  }

  private async flush(): Promise<void> {
    while (this.running.size >= this.width) await Promise.race(this.running);
    if (this.failure) throw this.failure.error;
    if (this.files.length === 0) return;
    const writing = this.write(this.files)
      .catch((error) => {
        this.failure ??= { error };
      })
      .finally(() => this.running.delete(writing));
    this.running.add(writing);
    this.files = [];
    this.size = 0;
    this.share = Math.min(1, this.share * 4);
  }
}
