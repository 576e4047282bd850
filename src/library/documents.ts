import { decode } from "../asciidoc/decode.ts";
import type { ReadableFile } from "../asciidoc/document.ts";
import { baseName, isDocumentName, isImageName } from "../asciidoc/files.ts";
import { readFrontMatter } from "../asciidoc/metadata/front-matter.ts";
import type { AttributeUse } from "../context/context.ts";
import type { ProblemReport } from "../context/problem.ts";
import type { ResolvedFile } from "../context/resolved-file.ts";
import type { ContentsEntry } from "../context/table-of-contents.ts";
import type { Bytes } from "../util/bytes.ts";
import { type Guides, guidesOfFolders } from "./guides.ts";

/** The files of a library, whether the browser holds them or a built site sends them. */
export interface LibraryFiles {
  /** Whether reading a file fetches it. */
  readonly isRemote?: boolean;
  paths(): readonly string[];
  bytes(path: string): Promise<Bytes | undefined>;
  /** Returns a document's title, or undefined for any other path. */
  title(path: string): string | undefined;
  resolved(path: string): Promise<ResolvedFile>;
  attributeUses(): Promise<AttributeUse[]>;
  contents(): Promise<readonly ContentsEntry[]>;
  /** Reports the problems of some documents, or of all with null. A built site does not have this method. */
  problems?(documents: readonly string[] | null): Promise<ProblemReport>;
}

/** Answers the page's questions about files. The page calls these methods by name, through `client.read`. */
export class Documents {
  constructor(private readonly files: LibraryFiles) {}

  /** Reads a file as text. Resolves to null for an image, and for a path that is not in the library. */
  async readDocument(path: string): Promise<ReadableFile | null> {
    const bytes = isImageName(path) ? undefined : await this.files.bytes(path);
    if (!bytes) return null;
    const { text } = await decode(bytes);
    const isDocument = isDocumentName(path);
    const title = this.files.title(path) ?? baseName(path);
    return { path, title, text, isDocument, bodyStart: isDocument ? readFrontMatter(text, new Set()).end : 0 };
  }

  async readFile(path: string): Promise<Blob | null> {
    const bytes = await this.files.bytes(path);
    return bytes ? new Blob([bytes], { type: mediaTypeOf(path) }) : null;
  }

  folderGuides(paths: readonly string[]): Promise<Guides> {
    const documents = paths.map((path) => ({ path, title: this.files.title(path) ?? baseName(path) }));
    return guidesOfFolders(documents, this.files.isRemote ? undefined : (path) => this.readDocument(path));
  }

  /** Which of these folders has most of the files and subfolders at `paths`. Null when none has any. */
  async folderHolding(names: readonly string[], paths: readonly string[]): Promise<string | null> {
    const files = this.files.paths();
    const held = names.map(
      (folder) => paths.filter((path) => files.some((file) => `${file}/`.startsWith(`${folder}/${path}/`))).length,
    );
    const most = Math.max(0, ...held);
    return most > 0 ? names[held.indexOf(most)] : null;
  }

  /** Lists the documents that were dropped without a folder. */
  async singleFiles(): Promise<string[]> {
    return this.files
      .paths()
      .filter((path) => !path.includes("/") && isDocumentName(path))
      .sort();
  }

  resolved(path: string): Promise<ResolvedFile> {
    return this.files.resolved(path);
  }

  attributeUses(): Promise<AttributeUse[]> {
    return this.files.attributeUses();
  }

  contents(): Promise<readonly ContentsEntry[]> {
    return this.files.contents();
  }

  /** Reports the problems of the given documents, or of all with null. */
  async problems(documents: readonly string[] | null): Promise<ProblemReport> {
    return this.files.problems?.(documents) ?? { problems: [], unchecked: 0 };
  }
}

/** The image subtypes that differ from their file extension. */
const IMAGE_TYPES = new Map([
  ["jpg", "jpeg"],
  ["svg", "svg+xml"],
  ["ico", "x-icon"],
]);

/** Only an image gets a type that a browser would show. */
function mediaTypeOf(path: string): string {
  const ending = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  return isImageName(path) ? `image/${IMAGE_TYPES.get(ending) ?? ending}` : "application/octet-stream";
}
