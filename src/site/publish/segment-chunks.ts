// Cuts a segment into the chunks that `SiteSegment` reads, whatever its documents were written in.

import { termCount, termText } from "../../index/dictionary.ts";
import type { DocumentRecord, Postings } from "../../index/segment.ts";
import type { BoundsTable } from "../../search/remote-segment.ts";
import type { DocumentLinks } from "../../text/links.ts";
import type { Bytes } from "../../util/bytes.ts";
import { batchesOf } from "../../util/lists.ts";
import { catalogOf } from "../catalog.ts";
import { chunkName, type IndexChunk, packChunk } from "../chunk.ts";
import type { LinkTargets, PublishedSegment } from "../format.ts";
import { packBounds, packLengths, packTerms } from "../postings-chunks.ts";

/** Adds a chunk to the site, and returns its name. */
export type AddChunk = (data: unknown, parts?: readonly Uint8Array[]) => string;

export interface WholeSegment {
  readonly records: readonly DocumentRecord[];
  readonly links: readonly DocumentLinks[];
  readonly postings: Postings;
}

/** The bounds of this many documents share a chunk. */
const BOUNDS_BLOCK = 64;

/** There is a dictionary for each term length up to this one, which also has all longer terms. */
const MAX_DICTIONARY_LENGTH = 24;

/** Returns a function that adds chunks, and the map in which it collects them, compressed and by name. */
export function chunkWriter(compress: (bytes: Bytes) => Uint8Array) {
  const chunks = new Map<string, Uint8Array>();
  const add: AddChunk = (data, parts = []) => {
    const compressed = compress(packChunk({ data, parts }));
    const name = chunkName(compressed);
    chunks.set(name, compressed);
    return name;
  };
  return { chunks, add };
}

export function addChunk(add: AddChunk, { data, parts }: IndexChunk<unknown>): string {
  return add(data, parts);
}

/**
 * Adds a segment's chunks, with about `termBytes` in each chunk of terms before compression. Returns the data and parts
 * that the caller must put in the root chunk.
 */
export function addSegment(
  add: AddChunk,
  { records, links, postings }: WholeSegment,
  termBytes: number,
): IndexChunk<PublishedSegment> {
  const { termStarts, entryStarts, positionStarts } = postings;
  const startOf = (term: number) => termStarts[term] + entryStarts[term] + positionStarts[term];
  const terms = Array.from({ length: termCount(postings) }, (_, term) => ({
    term,
    size: startOf(term + 1) - startOf(term),
  }));
  const ranges = [...batchesOf(terms, termBytes)];
  const documents = records.length;
  const blocks = (table: BoundsTable) =>
    Array.from({ length: Math.ceil(documents / BOUNDS_BLOCK) }, (_, block) =>
      addChunk(add, packBounds(postings, table, block * BOUNDS_BLOCK, Math.min(documents, (block + 1) * BOUNDS_BLOCK))),
    );
  const dictionaries: string[] = [];
  for (const { term } of terms) {
    const text = termText(postings, term);
    const length = Math.min([...text].length, MAX_DICTIONARY_LENGTH);
    dictionaries[length] = `${dictionaries[length] ?? ""}${text}\n`;
  }
  const lengths = packLengths(postings);
  return {
    data: {
      catalog: catalogOf(records, links),
      fieldCount: lengths.data,
      likelyFoundations: [],
      terms: {
        firsts: ranges.map(([{ term }]) => termText(postings, term)),
        chunks: ranges.map((range) => addChunk(add, packTerms(postings, range[0].term, range[0].term + range.length))),
      },
      dictionaries: Array.from(dictionaries, (each = "") => add(each)),
      bounds: { regions: blocks("regions"), fieldSections: blocks("fieldSections") },
      boundsBlock: BOUNDS_BLOCK,
      targets: add(links.map(({ includes, linksTo, references }): LinkTargets => ({ includes, linksTo, references }))),
    },
    parts: lengths.parts,
  };
}
