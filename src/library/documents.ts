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
  /** Of a document. */
  title(path: string): string | undefined;
  resolved(path: string): Promise<ResolvedFile>;
  attributeUses(): Promise<AttributeUse[]>;
  contents(): Promise<readonly ContentsEntry[]>;
  /** A built site has none to report. */
  problems?(documents: readonly string[] | null): Promise<ProblemReport>;
}

/** What the page asks about single files. It calls these methods by name, with their types. */
export class Documents {
  constructor(private readonly files: LibraryFiles) {}

  /** Any file but an image. */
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

  resolved(path: string): Promise<ResolvedFile> {
    return this.files.resolved(path);
  }

  attributeUses(): Promise<AttributeUse[]> {
    return this.files.attributeUses();
  }

  contents(): Promise<readonly ContentsEntry[]> {
    return this.files.contents();
  }

  /** Of these documents, or of all. */
  async problems(documents: readonly string[] | null): Promise<ProblemReport> {
    return this.files.problems?.(documents) ?? { problems: [], unchecked: 0 };
  }
}

/** Only those that differ from `image/` and the ending. */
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
