import { chunk, flatMapAsync } from "es-toolkit";
import { abortable, mapAhead } from "../../util/async.ts";
import { type Bytes, bytesOf, splitBytes } from "../../util/bytes.ts";
import { batchesOf } from "../../util/lists.ts";
import type { FileContent } from "./entries.ts";
import type { ListedFile } from "./listing.ts";

/** Each read is a costly trip to the browser's process, so files are joined into one blob and read together. */
export const FILES_PER_READ = 200;
const BYTES_PER_READ = 4_000_000;
const READS_AT_ONCE = 3;

export type FileGroups = AsyncIterator<ListedFile[]> | Iterator<ListedFile[]>;

export interface ReadOptions {
  /** Aborting ends the reading at once, even if a disk does not answer. */
  readonly signal: AbortSignal;
  /** Decides whether a file's bytes are read. It is called once the file's size is known. */
  admit(file: ListedFile, size: number, modified?: number): boolean;
  onUnreadable(file: ListedFile, error: unknown): void;
}

interface Opened {
  readonly file: ListedFile;
  readonly content: FileContent;
  readonly size: number;
  readonly modified?: number;
}

export const groupsOf = (files: readonly ListedFile[]): FileGroups => chunk(files, FILES_PER_READ).values();

/** Opens and reads files ahead of the consumer, and yields those of each read, in the order in which they came. */
export function readFiles(
  groups: FileGroups,
  reading: ReadOptions,
): AsyncGenerator<{ file: ListedFile; bytes: Bytes; modified?: number }[]> {
  const { signal } = reading;
  async function* reads() {
    for await (const opened of mapAhead(groups, 2, (group) => abortable(openAll(group, reading), signal))) {
      const admitted = opened.filter(({ file, size, modified }) => reading.admit(file, size, modified));
      yield* batchesOf(admitted, BYTES_PER_READ);
    }
    // An aborted listing ends like a complete one, so the abort must be raised here.
    signal.throwIfAborted();
  }
  return mapAhead(reads(), READS_AT_ONCE, (read) => abortable(readTogether(read, reading), signal));
}

function openAll(files: readonly ListedFile[], { onUnreadable }: ReadOptions): Promise<Opened[]> {
  return flatMapAsync(files, async (file) => {
    try {
      const content = await file.open();
      const modified = "lastModified" in content ? content.lastModified : undefined;
      return [{ file, content, size: content.size, modified }];
    } catch (error) {
      onUnreadable(file, error);
      return [];
    }
  });
}

async function readTogether(read: readonly Opened[], reading: ReadOptions) {
  const blobs = read.map(({ content }) => content).filter((content) => content instanceof Blob);
  if (blobs.length === read.length) {
    const [joined, sizes] = [new Blob(blobs), blobs.map(({ size }) => size)];
    const bytes = await bytesOf(joined).catch(() => null);
    if (bytes?.length === joined.size)
      return splitBytes(bytes, sizes).map((bytes, at) => ({ file: read[at].file, modified: read[at].modified, bytes }));
  }
  // One unreadable file fails a joined read, so the files are then read one by one.
  return flatMapAsync(read, async ({ file, content, modified }) => {
    try {
      return [{ file, modified, bytes: await (content instanceof Blob ? bytesOf(content) : content.unpack()) }];
    } catch (error) {
      reading.onUnreadable(file, error);
      return [];
    }
  });
}
