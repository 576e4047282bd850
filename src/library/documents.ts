import { decodeText } from "../asciidoc/decode.ts";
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
  /** Reports the problems of some documents, or of all with null. A built site reports none. */
  problems(documents: readonly string[] | null): Promise<ProblemReport>;
}

export type Documents = ReturnType<typeof documentsOf>;

/** Answers the page's questions about files. The page calls these methods by name, through `client.read`. */
export function documentsOf(files: LibraryFiles) {
  const titleOf = (path: string) => files.title(path) ?? baseName(path);

  /** Reads a file as text. Resolves to null for an image, and for a path that is not in the library. */
  async function readDocument(path: string): Promise<ReadableFile | null> {
    const bytes = isImageName(path) ? undefined : await files.bytes(path);
    if (!bytes) return null;
    const text = await decodeText(bytes);
    const isDocument = isDocumentName(path);
    const bodyStart = isDocument ? readFrontMatter(text, new Set()).end : 0;
    return { path, title: titleOf(path), text, isDocument, bodyStart };
  }

  async function readFile(path: string): Promise<Blob | null> {
    const bytes = await files.bytes(path);
    return bytes ? new Blob([bytes], { type: mediaTypeOf(path) }) : null;
  }

  function folderGuides(paths: readonly string[]): Promise<Guides> {
    const documents = paths.map((path) => ({ path, title: titleOf(path) }));
    return guidesOfFolders(documents, files.isRemote ? undefined : readDocument);
  }

  /** Which of these folders has most of the files and subfolders at `paths`. Null when none has any. */
  async function folderHolding(names: readonly string[], paths: readonly string[]): Promise<string | null> {
    const all = files.paths();
    const held = names.map(
      (folder) => paths.filter((path) => all.some((file) => `${file}/`.startsWith(`${folder}/${path}/`))).length,
    );
    const most = Math.max(0, ...held);
    return most > 0 ? names[held.indexOf(most)] : null;
  }

  /** Lists the documents that were dropped without a folder. */
  async function singleFiles(): Promise<string[]> {
    const single = files.paths().filter((path) => !path.includes("/") && isDocumentName(path));
    return single.sort();
  }

  const { resolved, attributeUses, contents, problems } = files;
  return {
    readDocument,
    readFile,
    folderGuides,
    folderHolding,
    singleFiles,
    resolved,
    attributeUses,
    contents,
    problems,
  };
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
