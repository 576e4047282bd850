import type { ReadableFile } from "../asciidoc/document.ts";
import { baseName, isDocumentName, isImageName } from "../asciidoc/files.ts";
import { readFrontMatter } from "../asciidoc/metadata/front-matter.ts";
import type { AttributeUse, Context, Destination } from "../context/context.ts";
import type { ReferenceLists } from "../context/document-links.ts";
import type { RenderAttributes } from "../context/render-attributes.ts";

/** What the page asks about single files. It calls these methods by name, with their types. */
export interface Documents {
  /** Any file but an image. */
  readDocument(path: string): Promise<ReadableFile | null>;
  readFile(path: string): Promise<Blob | null>;
  /** Which of these folders has most of the files and subfolders at `paths`. Null when none has any. */
  folderHolding(names: readonly string[], paths: readonly string[]): Promise<string | null>;
  renderAttributes(path: string): Promise<RenderAttributes>;
  resolve(...question: Parameters<Context["resolve"]>): Promise<Destination | null>;
  references(path: string): Promise<ReferenceLists>;
  attributeUses(): Promise<AttributeUse[]>;
  /** On a built site: where a line of a document stands on its publisher's pages, from their base address. */
  realPage(path: string, line: number): Promise<string | null>;
}

/** Only those that differ from `image/` and the ending. */
const IMAGE_TYPES = new Map([
  ["jpg", "jpeg"],
  ["svg", "svg+xml"],
  ["ico", "x-icon"],
]);

/** Only an image gets a type that a browser would show. */
export function mediaTypeOf(path: string): string {
  const ending = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  return isImageName(path) ? `image/${IMAGE_TYPES.get(ending) ?? ending}` : "application/octet-stream";
}

export function readableFile(path: string, text: string, title = baseName(path)): ReadableFile {
  const isDocument = isDocumentName(path);
  return { path, title, text, isDocument, bodyStart: isDocument ? readFrontMatter(text, new Set()).end : 0 };
}

/** `files` are the paths of all files of the library. */
export function folderWithMost(
  names: readonly string[],
  paths: readonly string[],
  files: readonly string[],
): string | null {
  const held = names.map(
    (folder) => paths.filter((path) => files.some((file) => `${file}/`.startsWith(`${folder}/${path}/`))).length,
  );
  const most = Math.max(0, ...held);
  return most > 0 ? names[held.indexOf(most)] : null;
}
