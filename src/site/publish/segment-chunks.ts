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

/** Returns the name of the chunk. */
export type AddChunk = (data: unknown, parts?: readonly Uint8Array[]) => string;

export interface WholeSegment {
  readonly records: readonly DocumentRecord[];
  readonly links: readonly DocumentLinks[];
  readonly postings: Postings;
}

export interface ChunkSizes {
  /** About how many bytes go into a chunk of terms, before compression. */
  readonly termBytes: number;
  readonly boundsBlock: number;
}

/** Terms from this length on share a dictionary. */
const LONGEST_APART = 24;

/** `chunks` gathers what is added, compressed and by name. */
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

/** Returns what belongs in the root chunk. */
export function addSegment(
  add: AddChunk,
  { records, links, postings }: WholeSegment,
  { termBytes, boundsBlock }: ChunkSizes,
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
    Array.from({ length: Math.ceil(documents / boundsBlock) }, (_, block) =>
      addChunk(add, packBounds(postings, table, block * boundsBlock, Math.min(documents, (block + 1) * boundsBlock))),
    );
  const dictionaries: string[] = [];
  for (const { term } of terms) {
    const text = termText(postings, term);
    const length = Math.min([...text].length, LONGEST_APART);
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
      bounds: { regions: blocks("regions"), runs: blocks("runs") },
      boundsBlock,
      targets: add(links.map(({ includes, linksTo, linkedIds }): LinkTargets => ({ includes, linksTo, linkedIds }))),
    },
    parts: lengths.parts,
  };
}
