import { nearestComponent } from "../asciidoc/antora.ts";
import type { DocumentSource } from "../asciidoc/document.ts";
import { baseName } from "../asciidoc/files.ts";
import { readFrontMatter } from "../asciidoc/metadata/front-matter.ts";
import { resolveImage, resolveInclude, resolveXref } from "../asciidoc/references.ts";
import type { Contents } from "./contents.ts";

/** Only those that differ from `image/` and the ending. */
const IMAGE_TYPES = new Map([
  ["jpg", "jpeg"],
  ["svg", "svg+xml"],
  ["ico", "x-icon"],
]);

/** What the reader asks of the library. The page calls these methods by name, with their types. */
export class Documents {
  constructor(private readonly contents: Contents) {}

  async readDocument(path: string): Promise<DocumentSource | null> {
    const { contents } = this;
    const file = contents.file(path);
    if (file?.batch.stored.kind === "included") {
      return { path, title: baseName(path), text: await contents.readText(file), bodyStart: 0, attributes: {} };
    }
    const record = file?.batch.records?.[file.place];
    if (file === undefined || record === undefined) return null;
    const [text, { components }] = await Promise.all([contents.readText(file), contents.catalog()]);
    const attributes = { ...nearestComponent(path, components)?.attributes, ...record.inherited };
    return { path, title: record.title, text, bodyStart: readFrontMatter(text, new Set()).end, attributes };
  }

  /** The library path that a target in the document `from` means, or null when there is no such file. */
  async resolve(kind: "include" | "xref" | "image", from: string, target: string): Promise<string | null> {
    const catalog = await this.contents.catalog();
    if (kind === "include") return resolveInclude(target, from, catalog);
    if (kind === "image") return resolveImage(target, from, "", catalog);
    return resolveXref(target, from, catalog)?.path ?? null;
  }

  async readImage(path: string): Promise<Blob | null> {
    const file = this.contents.file(path);
    if (file?.batch.stored.kind !== "image") return null;
    const ending = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
    return file.batch.sources.slice(file.start, file.start + file.size, `image/${IMAGE_TYPES.get(ending) ?? ending}`);
  }
}
