import type { AbstractBlock, Document, PreprocessorReader, Registry } from "@asciidoctor/core";
import { baseName, folderOf, isDocumentName } from "../asciidoc/files.ts";
import { MAX_INCLUDE_DEPTH } from "../context/limits.ts";
import { relativePath } from "../context/paths.ts";
import { escapeHtml } from "./html-text.ts";
import type { PageSource } from "./page-source.ts";
import { NOTE, noteSentinel, numberOf, withoutProbes } from "./sentinels.ts";

const MAX_COUNT = 5000;
const MAX_CHARACTERS = 4_000_000;

/**
 * Serves the includes of one conversion to Asciidoctor, and leaves a note in the text for each that it cannot serve.
 */
export class Includes {
  readonly #folder: string;
  readonly #source: PageSource;
  readonly #notes: string[] = [];
  /**
   * The sentinels of notes that arose in the document's header. They are held back, because a line of text there would
   * be taken for the author.
   */
  #headerNotes = "";
  #count = 0;
  #characters = 0;

  constructor(path: string, source: PageSource) {
    this.#folder = folderOf(path);
    this.#source = source;
  }

  register(registry: Registry): void {
    const include = this.#include.bind(this);
    registry.includeProcessor(function () {
      this.handles(() => true);
      this.process(include);
    });
    const listing = this.#listing.bind(this);
    registry.blockMacro("include-code", function () {
      const process = async (parent: AbstractBlock, target: string, attributes: Record<string, unknown>) => {
        const { code, language } = await listing(target);
        const listingAttributes = { ...attributes, style: "source", language };
        return this.createBlock(parent, "listing", code, listingAttributes, { subs: ["specialcharacters"] });
      };
      // The parser awaits what this returns, though its type does not say so.
      this.process(process as unknown as () => AbstractBlock);
    });
  }

  /** Puts the notes into the converted document. */
  withNotes(html: string): string {
    return ((this.#headerNotes && `<p>${this.#headerNotes}</p>`) + html).replace(
      NOTE,
      (sentinel) => `<span class="reader-note">${escapeHtml(this.#notes[numberOf(sentinel)])}</span>`,
    );
  }

  /** Returns the lines of an include, or the note that stands in for them. */
  async #read(target: string, depth: number): Promise<{ path: string; lines: string[]; isWhole: boolean } | string> {
    const site = /^\d+$/.test(target) ? this.#source.includes.at(Number(target)) : undefined;
    if (site === undefined) return `Include not in the library: ${withoutProbes(target)}`;
    const { include } = site;
    if ("fault" in include) return include.fault;
    const { path } = include;
    const tooMuch = `Too much to include: ${baseName(path)}`;
    if (depth >= MAX_INCLUDE_DEPTH || this.#count++ >= MAX_COUNT || this.#characters > MAX_CHARACTERS) return tooMuch;
    const lines = await this.#source.linesOf(path, site);
    if (lines === null) return `Include not in the library: ${baseName(path)}`;
    this.#characters += lines.reduce((sum, line) => sum + line.length + 1, 0);
    return this.#characters > MAX_CHARACTERS ? tooMuch : { path, lines, isWhole: include.lines === null };
  }

  async #include(document: Document, reader: PreprocessorReader, target: string, attributes: Record<string, string>) {
    const read = await this.#read(target, reader.includeDepth);
    if (typeof read !== "string") {
      const options = read.isWhole ? attributes : { ...attributes, "partial-option": "" };
      reader.pushInclude(read.lines, read.path, relativePath(this.#folder, read.path), 1, options);
    } else if (read !== "") {
      const sentinel = this.#sentinel(read);
      const isInHeader = "_headerAttributes" in document && document._headerAttributes === null && !document.nested();
      if (isInHeader) this.#headerNotes += `${sentinel} `;
      // The blank line keeps a heading or list that follows out of the note's paragraph.
      else reader.pushInclude(isDocumentName(read) ? [sentinel, ""] : [sentinel]);
    }
  }

  /** Spring's `include-code::Name[]` is a listing of the source file of that name. */
  async #listing(target: string): Promise<{ code: string; language: string }> {
    const read = await this.#read(target, 0);
    if (typeof read === "string") return { code: this.#sentinel(read), language: "" };
    return { code: read.lines.join("\n"), language: read.path.slice(read.path.lastIndexOf(".") + 1) };
  }

  #sentinel(note: string): string {
    return noteSentinel(this.#notes.push(note) - 1);
  }
}
