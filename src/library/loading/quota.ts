import { MAX_ASSET_BYTES, MAX_LIBRARY_BYTES, MAX_LIBRARY_DOCUMENTS } from "../../index/limits.ts";
import { formatBytes, plural } from "../../util/format.ts";
import { append, totalSize } from "../../util/lists.ts";
import type { LibraryContents } from "../contents.ts";
import type { FileKind } from "../storage/records.ts";

const BYTES_LIMIT = `a library holds at most ${formatBytes(MAX_LIBRARY_BYTES)}`;
const DOCUMENTS_LIMIT = `a library holds at most ${plural(MAX_LIBRARY_DOCUMENTS, "document")}`;
const ASSETS_LIMIT = `a library holds at most ${formatBytes(MAX_ASSET_BYTES)} of images and included files`;

const isAsset = (kind: FileKind) => kind === "image" || kind === "included";

/** Tracks how much of the library's limits is left while a load admits files. */
export class Quota {
  /** The paths that did not fit, keyed by a description of the limit. */
  readonly refused = new Map<string, string[]>();
  private bytes: number;
  private assetBytes: number;
  private documents: number;

  constructor(private readonly contents: LibraryContents) {
    this.bytes = MAX_LIBRARY_BYTES - totalSize(contents.files());
    this.assetBytes = MAX_ASSET_BYTES - totalSize(contents.files().filter(({ batch }) => isAsset(batch.stored.kind)));
    this.documents = MAX_LIBRARY_DOCUMENTS - contents.files({ kind: "document" }).length;
  }

  /**
   * Reserves room for a file, and returns whether it fits. A file that replaces a stored one needs only the difference.
   */
  take(path: string, kind: FileKind, size: number): boolean {
    const stored = this.contents.file(path);
    const bytes = size - (stored?.size ?? 0);
    const assetBytes = isAsset(kind) ? bytes : 0;
    const documents = kind === "document" && stored === undefined ? 1 : 0;
    if (documents > this.documents) return this.refuse(path, DOCUMENTS_LIMIT);
    if (bytes > this.bytes) return this.refuse(path, BYTES_LIMIT);
    if (assetBytes > this.assetBytes) return this.refuse(path, ASSETS_LIMIT);
    this.bytes -= bytes;
    this.assetBytes -= assetBytes;
    this.documents -= documents;
    return true;
  }

  private refuse(path: string, limit: string): false {
    append(this.refused, limit, path);
    return false;
  }
}
