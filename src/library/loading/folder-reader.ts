import { isPgp } from "../../asciidoc/files.ts";
import { MAX_DOCUMENT_BYTES } from "../../index/limits.ts";
import { contentHash } from "../../util/bytes.ts";
import { causeOf } from "../../util/faults.ts";
import { formatBytes, plural } from "../../util/format.ts";
import { Pacer } from "../../util/pacer.ts";
import type { ReadFile } from "../contents.ts";
import type { ListedFile, Listing } from "../drop/listing.ts";
import { type FileGroups, readFiles } from "../drop/read-files.ts";
import type { Load } from "./load.ts";
import { Quota } from "./quota.ts";

/** The reading stage of a load. It yields a folder's new and changed files, and counts or reports the rest. */
export class FolderReader {
  /** How many documents could be read, changed or not. */
  documents = 0;
  /** Whether the library had room for every file. */
  hasFitted = true;

  constructor(
    private readonly load: Load,
    private readonly listing: Listing,
    private readonly prefix: string,
  ) {}

  async *changedFiles(groups: FileGroups): AsyncGenerator<ReadFile[]> {
    const { library, signal, failures } = this.load;
    const quota = new Quota(library.contents);
    const pacer = new Pacer();
    const reads = readFiles(groups, {
      signal,
      admit: (file, size, modified) => !this.isUnmodified(file, size, modified) && this.admit(quota, file, size),
      onUnreadable: (file, error) => this.skip(file, `It could not be read: ${causeOf(error)}.`),
    });
    for await (const files of reads) {
      yield files.flatMap(({ file, bytes, modified }) => {
        const read = { path: this.prefix + file.path, size: bytes.length, hash: contentHash(bytes), modified, bytes };
        return this.take(file, read) ? read : [];
      });
      await pacer.pause();
    }
    for (const [limit, paths] of quota.refused) {
      const others = paths.length > 1 ? ` and ${plural(paths.length - 1, "more file")}` : "";
      failures.push(`${paths[0]}${others} did not fit: ${limit}.`);
      this.hasFitted = false;
    }
  }

  /** A rescan trusts a file's size and modification time, and does not read it if both are as stored. */
  private isUnmodified(file: ListedFile, size: number, modified: number | undefined): boolean {
    const { contents } = this.load.library;
    const stored = this.load.isRescan ? contents.file(this.prefix + file.path) : undefined;
    if (stored?.size !== size || !modified || (contents.touched.get(stored) ?? stored.modified) !== modified)
      return false;
    if (file.kind === "document") {
      this.documents++;
      this.load.unchanged++;
    }
    return true;
  }

  private admit(quota: Quota, file: ListedFile, size: number): boolean {
    if (size <= MAX_DOCUMENT_BYTES) return quota.take(this.prefix + file.path, file.kind, size);
    const limit = `the limit for one ${file.kind === "document" ? "document" : "file"} is ${formatBytes(MAX_DOCUMENT_BYTES)}`;
    this.skip(file, `It has ${formatBytes(size)}, and ${limit}.`);
    return false;
  }

  /** Counts a file that was read, and returns whether it must be stored. */
  private take(listed: ListedFile, file: ReadFile): boolean {
    const { load } = this;
    if (listed.kind !== "document") return this.differs(file);
    if (isPgp(file.path, file.bytes)) {
      this.listing.paths.delete(listed.path);
      this.skip(listed, "It is a PGP key, signature or message, not a document.");
      return false;
    }
    this.documents++;
    if (this.differs(file)) return true;
    load.unchanged++;
    load.advance(1);
    return false;
  }

  private differs({ path, size, hash, modified }: ReadFile): boolean {
    const { contents } = this.load.library;
    const stored = contents.file(path);
    if (stored?.size !== size || stored.hash !== hash) return true;
    contents.touched.set(stored, modified);
    return false;
  }

  private skip(file: ListedFile, message: string): void {
    const path = this.prefix + file.path;
    const kept = this.listing.paths.has(file.path) && this.load.library.contents.file(path) !== undefined;
    this.load.skip(path, kept ? `${message} Its stored version stays.` : message);
    if (kept) this.load.outdated.add(path);
    if (file.kind === "document") this.load.advance(1);
  }
}
