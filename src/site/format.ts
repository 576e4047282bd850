// What the chunks of a built site hold. A site ships the page that reads it, so the format needs no version.
// Every string that is said to be a chunk is the name of one.

import type { DocumentInputs } from "../asciidoc/document.ts";
import type { BoundsTable } from "../search/remote-segment.ts";
import type { DocumentLinks } from "../text/links.ts";
import type { PackedAppearances } from "../text/sections.ts";
import type { Catalog } from "./catalog.ts";

/** Chunks in order, each with the first thing that it holds. */
export interface Ranges<First> {
  readonly firsts: readonly First[];
  readonly chunks: readonly string[];
}

/** What the engine needs to start. It is the data of a root chunk, whose parts are the lengths of the postings. */
export interface PublishedSegment {
  readonly catalog: Catalog;
  readonly fieldCount: number;
  readonly likelyFoundations: readonly string[];
  /** The default analyzer's postings. */
  readonly terms: Ranges<string>;
  /**
   * All terms once more, for patterns that have no prefix. They are divided by their length in code points, since a
   * misspelt word is close to few lengths. The last chunk has the longer ones too.
   */
  readonly dictionaries: readonly string[];
  readonly bounds: Readonly<Record<BoundsTable, readonly string[]>>;
  /** The bounds of this many documents share a chunk. */
  readonly boundsBlock: number;
  /** By document: its `LinkTargets`. */
  readonly targets: string;
}

/** The chunk that `index.html` names. */
export interface Root extends PublishedSegment {
  readonly folder: { readonly name: string; readonly bytes: number };
  /** By analyzer key: the postings of project names. */
  readonly projects: Readonly<Record<string, string>>;
  /** By the number of a document: a `SourceEntry` each, with the files' bytes as the parts. */
  readonly sources: Ranges<number>;
  /** By document: its headings. */
  readonly headings: string;
  /** The chunk of the `ReaderIndex`. */
  readonly reader: string;
  /** The chunk of the `ContentsEntry`s. */
  readonly contents: string;
  /** The chunk that lists all others but the root. */
  readonly inventory: string;
}

export type LinkTargets = Pick<DocumentLinks, "includes" | "linksTo" | "linkedIds">;

export interface SourceEntry {
  readonly inputs: DocumentInputs;
  readonly includedTexts?: readonly string[];
  readonly structure?: string;
  readonly appearances?: PackedAppearances;
}

export interface ReaderIndex {
  /** For each chunk of `Root.sources`: the chunk with a `ResolvedFile` for each of its documents. */
  readonly entries: readonly string[];
  /** By path: the chunk of a file that is no document, with its `ResolvedFile` and its bytes. */
  readonly files: Readonly<Record<string, string>>;
  /** The chunk of the `AttributeUse`s. */
  readonly attributeUses: string;
}
