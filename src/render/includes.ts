import type { Document, PreprocessorReader, Registry } from "@asciidoctor/core";
import type { Files } from "./files.ts";
import { escapeHtml } from "./html-text.ts";
import { type Selection, selectLines } from "./select-lines.ts";
import { NOTE, noteSign, numberOf, withoutProbes, withoutSigns } from "./signs.ts";

const MAX_DEPTH = 64;
const MAX_COUNT = 5000;
const MAX_CHARACTERS = 4_000_000;
const ASCIIDOC_FILE = /\.(?:adoc|asciidoc|asc|ad)$/i;

type IncludeAttributes = Selection & Record<string, string>;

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
    const path = await this.#resolve(reader.file ?? this.#path, target);
    const file = path === null ? null : await this.#files.readDocument(path);
    if (!file) return "optional-option" in attributes ? undefined : note(`Include not in the library: ${target}`);

    // A file may include another part of itself, so the selection belongs to its identity.
    const selection = attributes.lines ?? attributes.tag ?? attributes.tags ?? "";
    const identity = `${file.path}\n${selection}`;
    this.#chain.length = reader.includeDepth;
    if (identity === `${this.#path}\n` || this.#chain.includes(identity)) return note(`Include cycle: ${target}`);
    if (reader.includeDepth >= MAX_DEPTH) return note(`Includes go more than ${MAX_DEPTH} deep: ${target}`);
    if (this.#count >= MAX_COUNT || this.#characters > MAX_CHARACTERS) return note(`Too much to include: ${target}`);

    const text = selection || !ASCIIDOC_FILE.test(file.path) ? file.text : file.text.slice(file.bodyStart);
    const { lines, missingTags } = selectLines(withoutSigns(text).replace(/\n$/, "").split("\n"), attributes);
    if (lines.length === 0 && missingTags.length > 0) return note(`No tag ${missingTags.join(", ")} in ${target}`);
    this.#count++;
    this.#characters += lines.reduce((sum, line) => sum + line.length + 1, 0);
    if (this.#characters > MAX_CHARACTERS) return note(`Too much to include: ${target}`);
    this.#chain.push(identity);
    reader.pushInclude(lines, file.path, target, 1, selection ? { ...attributes, "partial-option": "" } : attributes);
  }

  /** A build often sets `{chapters}` to the folder of that name, so an unset one is sought in the folders above. */
  async #resolve(from: string, target: string): Promise<string | null> {
    let path = await this.#files.resolve("include", from, target);
    const asFolder = target.replace(/^\{([\w-]+)\}\//, "$1/");
    const folders = asFolder === target ? 0 : from.split("/").length - 1;
    for (let up = 0; path === null && up < folders; up++) {
      path = await this.#files.resolve("include", from, "../".repeat(up) + asFolder);
    }
    return path;
  }

  #note(document: Document, reader: PreprocessorReader, target: string, text: string): void {
    const sign = noteSign(this.#notes.push(text) - 1);
    const isInHeader = "_headerAttributes" in document && document._headerAttributes === null && !document.nested();
    if (isInHeader) this.#headerNotes += `${sign} `;
    // The blank line keeps a heading or list that follows out of the note's paragraph.
    else reader.pushInclude(ASCIIDOC_FILE.test(target) ? [sign, ""] : [sign]);
  }
}
