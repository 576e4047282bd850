import { mapAhead } from "../../util/async.ts";
import { type Bytes, bytesOf, splitBytes } from "../../util/bytes.ts";
import { runsOf } from "../../util/lists.ts";
import type { Content } from "./entries.ts";
import type { ListedFile } from "./listing.ts";

/** Each read is a costly trip to the browser's process, so files are joined into one blob and read together. */
export const FILES_PER_READ = 200;
const BYTES_PER_READ = 4_000_000;
const READS_AT_ONCE = 3;

export interface Reading {
  /** Asked before a file's bytes are read. */
  admit(file: ListedFile, size: number, modified?: number): boolean;
  onUnreadable(file: ListedFile, error: unknown): void;
}

interface Opened {
  readonly file: ListedFile;
  readonly content: Content;
  readonly size: number;
  readonly modified?: number;
}

/** Opens and reads files ahead of the consumer, and yields them in the order in which they came. */
export async function* readFiles(
  chunks: AsyncIterator<ListedFile[]> | Iterator<ListedFile[]>,
  reading: Reading,
): AsyncGenerator<{ file: ListedFile; bytes: Bytes; modified?: number }> {
  async function* runs() {
    for await (const opened of mapAhead(chunks, 2, (chunk) => openAll(chunk, reading))) {
      const admitted = opened.filter(({ file, size, modified }) => reading.admit(file, size, modified));
      yield* runsOf(admitted, BYTES_PER_READ);
    }
  }
  for await (const files of mapAhead(runs(), READS_AT_ONCE, (run) => readRun(run, reading))) yield* files;
}

async function openAll(files: readonly ListedFile[], reading: Reading): Promise<Opened[]> {
  const opened = files.map(async (file) => {
    try {
      const content = await file.open();
      return [
        { file, content, size: content.size, modified: "lastModified" in content ? content.lastModified : undefined },
      ];
    } catch (error) {
      reading.onUnreadable(file, error);
      return [];
    }
  });
  return (await Promise.all(opened)).flat();
}

async function readRun(run: readonly Opened[], reading: Reading) {
  const blobs = run.map(({ content }) => content).filter((content) => content instanceof Blob);
  if (blobs.length === run.length) {
    const joined = new Blob(blobs);
    const bytes = await bytesOf(joined).catch(() => null);
    if (bytes?.length === joined.size)
      return splitBytes(bytes, run).map((bytes, at) => ({ file: run[at].file, modified: run[at].modified, bytes }));
  }
  // One unreadable file fails a joined read.
  const singles = run.map(async ({ file, content, modified }) => {
    try {
      return [{ file, modified, bytes: await (content instanceof Blob ? bytesOf(content) : content.unpack()) }];
    } catch (error) {
      reading.onUnreadable(file, error);
      return [];
    }
  });
  return (await Promise.all(singles)).flat();
}
