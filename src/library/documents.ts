import type { ReadableFile } from "../asciidoc/document.ts";
import { baseName } from "../asciidoc/files.ts";
import { readFrontMatter } from "../asciidoc/metadata/front-matter.ts";
import type { AttributeUse, Context, Destination, RenderAttributes } from "../context/context.ts";
import type { ReferenceLists } from "../context/document-links.ts";
import type { Library } from "./library.ts";

/** Only those that differ from `image/` and the ending. */
const IMAGE_TYPES = new Map([
  ["jpg", "jpeg"],
  ["svg", "svg+xml"],
  ["ico", "x-icon"],
]);

/** What the page asks about single files. It calls these methods by name, with their types. */
export class Documents {
  constructor(private readonly library: Library) {}

  /** Any file but an image. */
  async readDocument(path: string): Promise<ReadableFile | null> {
    const { contents, index } = this.library;
    const file = contents.file(path);
    if (file === undefined || file.batch.stored.kind === "image") return null;
    const text = await contents.readText(file);
    const isDocument = file.batch.stored.kind === "document";
    const title = index.document(path)?.record.title ?? baseName(path);
    return { path, title, text, isDocument, bodyStart: isDocument ? readFrontMatter(text, new Set()).end : 0 };
  }

  /** Which of these folders has most of the files and subfolders at `paths`. Null when none has any. */
  async folderHolding(names: readonly string[], paths: readonly string[]): Promise<string | null> {
    const held = names.map((folder) => {
      const files = this.library.contents.files({ folder }).map(({ path }) => `${path.slice(folder.length + 1)}/`);
      return paths.filter((path) => files.some((file) => file.startsWith(`${path}/`))).length;
    });
    const most = Math.max(0, ...held);
    return most > 0 ? names[held.indexOf(most)] : null;
  }

  async renderAttributes(path: string): Promise<RenderAttributes> {
    return (await this.library.index.context.current()).renderAttributes(path);
  }

  async resolve(...question: Parameters<Context["resolve"]>): Promise<Destination | null> {
    return (await this.library.index.context.current()).resolve(...question);
  }

  async references(path: string): Promise<ReferenceLists> {
    return (await this.library.index.context.current()).references(path);
  }

  async attributeUses(): Promise<AttributeUse[]> {
    return (await this.library.index.context.current()).attributeUses();
  }

  /** Only an image gets a type that a browser would show. */
  async readFile(path: string): Promise<Blob | null> {
    const file = this.library.contents.file(path);
    if (file === undefined) return null;
    const ending = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
    const type =
      file.batch.stored.kind === "image" ? `image/${IMAGE_TYPES.get(ending) ?? ending}` : "application/octet-stream";
    return file.batch.sources.slice(file.start, file.start + file.size, type);
  }
}
