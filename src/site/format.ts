// A site made by `build` consists of the chunks described here. A site ships with the code that reads it, so the format
// needs no version. One chunk refers to another by its name, which is a string.

import type { DocumentInputs } from "../asciidoc/document.ts";
import type { BoundsTable } from "../search/remote-segment.ts";
import type { DocumentLinks } from "../text/links.ts";
import type { PackedAppearances } from "../text/sections.ts";
import type { Catalog } from "./catalog.ts";

/** A sorted sequence that is divided among chunks. `firsts[i]` is the first key in the chunk named `chunks[i]`. */
export interface Ranges<First> {
  readonly firsts: readonly First[];
  readonly chunks: readonly string[];
}

/** The data of a root chunk, which the engine needs before any search. The chunk's parts come from `packLengths`. */
export interface PublishedSegment {
  readonly catalog: Catalog;
  readonly fieldCount: number;
  readonly likelyFoundations: readonly string[];
  /** The default analyzer's postings, in ranges of terms. */
  readonly terms: Ranges<string>;
  /**
   * The chunks that list all terms without postings, for fuzzy terms and for patterns that have no prefix. Chunk `n` has
   * the terms of `n` code points, since a misspelt word is close to few lengths. The last also has all longer terms.
   */
  readonly dictionaries: readonly string[];
  /** The chunks that say at which positions each document's regions and sections end. */
  readonly bounds: Readonly<Record<BoundsTable, readonly string[]>>;
  /** The bounds of this many documents share a chunk. */
  readonly boundsBlock: number;
  /** The chunk with the `LinkTargets` of each document. */
  readonly targets: string;
}

/** The chunk that `index.html` names. */
export interface Root extends PublishedSegment {
  readonly folder: { readonly name: string; readonly bytes: number };
  /** The chunks with the postings of project names, by analyzer key. */
  readonly projects: Readonly<Record<string, string>>;
  /** The documents, in ranges of their numbers. A chunk has a `SourceEntry` and a part with the bytes for each. */
  readonly sources: Ranges<number>;
  /** For each large document, by its number: the chunk of the `Ranges` of section numbers that its `DocumentPassage`s have. */
  readonly passages: Readonly<Record<number, string>>;
  /** The chunk with the headings of each document. */
  readonly headings: string;
  /** The chunk of the `ReaderIndex`. */
  readonly reader: string;
  /** The chunk of the `ContentsEntry`s. */
  readonly contents: string;
  /** The chunk of the project file's `SynonymGroups`, if it has any. */
  readonly synonyms?: string;
  /** The chunk that lists all others but the root. */
  readonly inventory: string;
}

export type LinkTargets = Pick<DocumentLinks, "includes" | "linksTo" | "references">;

export interface SourceEntry {
  readonly inputs: DocumentInputs;
  readonly includedTexts?: readonly string[];
  readonly structure?: string;
  readonly appearances?: PackedAppearances;
}

/** Some sections of a large document, which are enough for their snippets. `text` starts at this offset and line. */
export interface DocumentPassage extends SourceEntry {
  readonly start: number;
  readonly line: number;
  readonly text: string;
}

export interface ReaderIndex {
  /** `entries[i]` names the chunk with the `ResolvedFile`s of the documents in `Root.sources.chunks[i]`. */
  readonly entries: readonly string[];
  /** Each file that is not a document has a chunk with its `ResolvedFile` and its bytes. The keys are paths. */
  readonly files: Readonly<Record<string, string>>;
  /** The chunk of the `AttributeUse`s. */
  readonly attributeUses: string;
}
