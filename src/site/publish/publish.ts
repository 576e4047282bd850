// Turns a folder of AsciiDoc into the chunks of a built site. `../format.ts` describes what each chunk holds.

import { decodeText } from "../../asciidoc/decode.ts";
import { IncludedTexts } from "../../asciidoc/included-text.ts";
import { documentHeadings } from "../../jobs/source-files.ts";
import { evenSample, likelyFoundations } from "../../search/projects/likely-foundations.ts";
import type { SynonymGroups } from "../../search/request.ts";
import type { Bytes } from "../../util/bytes.ts";
import { batchesOf, sum, totalSize } from "../../util/lists.ts";
import type { ReaderIndex, Root, SourceEntry } from "../format.ts";
import { packPostings } from "../postings-chunks.ts";
import { type IndexOptions, indexDocuments } from "./index-documents.ts";
import { splitIntoPassages } from "./passages.ts";
import { addChunk, addSegment, chunkWriter } from "./segment-chunks.ts";
import { type PublishedFolder, type ShownFiles, shownFiles } from "./shown-files.ts";

export interface PublishOptions extends IndexOptions {
  readonly synonyms?: SynonymGroups;
  compress(bytes: Bytes): Uint8Array;
  /** About how many bytes go into a chunk of terms or of sources, before compression. */
  readonly chunkBytes?: number;
}

export interface Publication extends Omit<ShownFiles, "context"> {
  /** The compressed chunks, by name. */
  readonly chunks: ReadonlyMap<string, Uint8Array>;
  readonly root: string;
  readonly documents: number;
  readonly synonymGroups: number;
}

/** A query needs a chunk for each word and for each hit on screen. They are fetched together, so small ones cost no time. */
const CHUNK_BYTES = 16_000;

export async function publish(folder: PublishedFolder, options: PublishOptions): Promise<Publication> {
  const { context, others, guesses } = await shownFiles(folder, options.warn);
  const { chunkBytes = CHUNK_BYTES, synonyms = [], onProgress } = options;
  const { chunks, add } = chunkWriter(options.compress);

  const paths = context.documents.map(({ path }) => path).filter((path) => folder.files.has(path));
  const otherTexts = new Map(others.map(({ path, text }) => [path, text]));
  const documents = await new IncludedTexts(async (path) => otherTexts.get(path)).addTo(
    paths.map((path) => {
      const bytes = folder.files.get(path) ?? new Uint8Array();
      return { path, bytes, size: bytes.length, inputs: context.inputs(path), structure: folder.structures?.get(path) };
    }),
  );
  const index = await indexDocuments(documents, options);

  const links = paths.map((path) => context.links(path));
  const groups = [...batchesOf(documents, chunkBytes * 1.5)];
  const firsts: number[] = [];
  const sources: string[] = [];
  let done = 0;
  for (const group of groups) {
    const entries = group.map(
      ({ inputs, includedTexts }, at): SourceEntry => ({
        inputs,
        includedTexts,
        structure: index.records[done + at].structure,
        appearances: links[done + at].appearances,
      }),
    );
    firsts.push(done);
    const parts = group.map(({ bytes }) => bytes);
    sources.push(add(entries, parts));
    done += group.length;
    onProgress("Compressing", done, documents.length);
  }

  const passages: Record<number, string> = {};
  for (const [number, { bytes, size, ...document }] of documents.entries()) {
    if (size <= chunkBytes * 1.5) continue;
    const source = { ...document, text: await decodeText(bytes), structure: index.records[number].structure };
    const cut = splitIntoPassages(source, context.appearances(document.path), chunkBytes / 2);
    if (cut.length === 0) continue;
    passages[number] = add({
      firsts: cut.map((each) => each.firstSection),
      chunks: cut.map(({ passage }) => add(passage)),
    });
  }

  const reader: ReaderIndex = {
    entries: groups.map((group) => add(group.map(({ path }) => context.resolved(path)))),
    files: Object.fromEntries(others.map(({ path, bytes }) => [path, add(context.resolved(path), [bytes])])),
    attributeUses: add(context.attributeUses()),
  };
  const segment = addSegment(add, { ...index, links }, chunkBytes);
  const projects = Array.from(
    index.projects,
    ([key, postings]) => [key, addChunk(add, packPostings(postings))] as const,
  );
  const withoutInventory = {
    folder: { name: folder.name, bytes: totalSize(documents) + sum(others.map(({ bytes }) => bytes.length)) },
    ...segment.data,
    likelyFoundations: likelyFoundations(
      await Promise.all(evenSample(documents).map(({ bytes }) => decodeText(bytes))),
    ),
    projects: Object.fromEntries(projects),
    sources: { firsts, chunks: sources },
    passages,
    headings: add(documentHeadings(links)),
    reader: add(reader),
    contents: add(context.contents.entries),
    synonyms: synonyms.length > 0 ? add(synonyms) : undefined,
  };
  const root = add({ ...withoutInventory, inventory: add([...chunks.keys()]) } satisfies Root, segment.parts);
  return { chunks, root, documents: paths.length, synonymGroups: synonyms.length, others, guesses };
}
