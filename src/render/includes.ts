import type { AbstractBlock, Document, PreprocessorReader, Registry } from "@asciidoctor/core";
import type { LineSelection } from "../asciidoc/document.ts";
import { selectLines } from "../asciidoc/select-lines.ts";
import type { Files } from "./files.ts";
import { escapeHtml } from "./html-text.ts";
import { NOTE, noteSign, numberOf, withoutProbes, withoutSigns } from "./signs.ts";

const MAX_DEPTH = 64;
const MAX_COUNT = 5000;
const MAX_CHARACTERS = 4_000_000;
const ASCIIDOC_FILE = /\.(?:adoc|asciidoc|asc|ad)$/i;

type IncludeAttributes = LineSelection & Record<string, string>;

/** Serves one rendering's includes from the library, and leaves a note for each that it cannot serve. */
export class Includes {
  readonly #path: string;
  readonly #files: Files;
  readonly #notes: string[] = [];
  /** Signs of the notes from the document's header, where a line of text would be taken for its author. */
  #headerNotes = "";
  /** The includes that are being read, outermost first. */
  readonly #chain: string[] = [];
  #count = 0;
  #characters = 0;

  constructor(path: string, files: Files) {
    this.#path = path;
    this.#files = files;
  }

  register(registry: Registry): void {
    const include = this.#include.bind(this);
    registry.includeProcessor(function () {
      this.handles(() => true);
      this.process(include);
    });
    const listing = this.#listing.bind(this);
    registry.blockMacro("include-code", function () {
      const process = async (parent: AbstractBlock, name: string, attributes: Record<string, unknown>) => {
        const { code, language } = await listing(name, attributes as IncludeAttributes);
        return this.createBlock(
          parent,
          "listing",
          code,
          { ...attributes, style: "source", language },
          { subs: ["specialcharacters"] },
        );
      };
      // The parser awaits what this returns, though its type does not say so.
      this.process(process as unknown as () => AbstractBlock);
    });
  }

  /** Puts the notes into the converted document. */
  withNotes(html: string): string {
    return ((this.#headerNotes && `<p>${this.#headerNotes}</p>`) + html).replace(
      NOTE,
      (sign) => `<span class="reader-note">${escapeHtml(this.#notes[numberOf(sign)])}</span>`,
    );
  }

  async #include(document: Document, reader: PreprocessorReader, written: string, attributes: IncludeAttributes) {
    const target = withoutProbes(written);
    const note = (text: string) => this.#note(document, reader, target, text);
    const found = await this.#files.resolve("include", target, this.#path, reader.file ?? this.#path);
    const file = found && (await this.#files.readDocument(found.path));
    if (!file) return "optional-option" in attributes ? undefined : note(`Include not in the library: ${target}`);

    // A file may include another part of itself, so the selection belongs to its identity.
    const selection = attributes.lines ?? attributes.tag ?? attributes.tags ?? "";
    const identity = `${file.path}\n${selection}`;
    this.#chain.length = reader.includeDepth;
    if (identity === `${this.#path}\n` || this.#chain.includes(identity)) return note(`Include cycle: ${target}`);
    if (reader.includeDepth >= MAX_DEPTH) return note(`Includes go more than ${MAX_DEPTH} deep: ${target}`);
    if (this.#count >= MAX_COUNT || this.#characters > MAX_CHARACTERS) return note(`Too much to include: ${target}`);

    const text = selection || !ASCIIDOC_FILE.test(file.path) ? file.text : file.text.slice(file.bodyStart);
    const { lines, missingTags } = selectLines(withoutSigns(text), attributes);
    if (lines.length === 0 && missingTags.length > 0) return note(`No tag ${missingTags.join(", ")} in ${target}`);
    this.#count++;
    this.#characters += lines.reduce((sum, line) => sum + line.length + 1, 0);
    if (this.#characters > MAX_CHARACTERS) return note(`Too much to include: ${target}`);
    this.#chain.push(identity);
    reader.pushInclude(lines, file.path, target, 1, selection ? { ...attributes, "partial-option": "" } : attributes);
  }

  /** Spring's `include-code::Name[]` is a listing of the source file of that name. */
  async #listing(name: string, attributes: IncludeAttributes): Promise<{ code: string; language: string }> {
    const found = await this.#files.resolve("source-file", withoutProbes(name), this.#path);
    const file = found && (await this.#files.readDocument(found.path));
    if (!file)
      return {
        code: noteSign(this.#notes.push(`Include not in the library: ${withoutProbes(name)}`) - 1),
        language: "",
      };
    const code = selectLines(withoutSigns(file.text), attributes).lines.join("\n");
    return { code: code.slice(0, MAX_CHARACTERS), language: file.path.slice(file.path.lastIndexOf(".") + 1) };
  }

  #note(document: Document, reader: PreprocessorReader, target: string, text: string): void {
    const sign = noteSign(this.#notes.push(text) - 1);
    const isInHeader = "_headerAttributes" in document && document._headerAttributes === null && !document.nested();
    if (isInHeader) this.#headerNotes += `${sign} `;
    // The blank line keeps a heading or list that follows out of the note's paragraph.
    else reader.pushInclude(ASCIIDOC_FILE.test(target) ? [sign, ""] : [sign]);
  }
}
