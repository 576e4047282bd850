// The jobs of the indexing pool. Each takes the bytes of a batch of files, and returns outlines, a segment or postings
// in a serialized form that is cheap to post between threads and to store.

import type { ProjectSettings } from "../analysis/analyzer.ts";
import { type AnalyzerSpec, analyzerFor } from "../analysis/analyzers.ts";
import { decode } from "../asciidoc/decode.ts";
import type { SourceDocument } from "../asciidoc/document.ts";
import { outlineOfFile } from "../asciidoc/read-outline.ts";
import { packStructure } from "../asciidoc/structure/packed.ts";
import type { Structure } from "../asciidoc/structure/parts.ts";
import { textDocument } from "../asciidoc/text-document.ts";
import { buildPostings, buildSegment, type IndexedSource } from "../index/build-segment.ts";
import type { PostingsBuilder } from "../index/postings-builder.ts";
import type { Postings } from "../index/segment.ts";
import { deserialize, type SerializedSegment, serialize } from "../index/segment-bytes.ts";
import { type Bytes, encodeTexts } from "../util/bytes.ts";
import { causeOf } from "../util/faults.ts";
import type { SourceFile } from "./source-files.ts";

export interface LoadNotice {
  readonly path: string;
  /**
   * A "skipped" file was not loaded. A "guessed" one needed a guess, such as at its encoding, and a "noted" one has a
   * fault that was worked around.
   */
  readonly kind: "skipped" | "guessed" | "noted";
  readonly message: string;
}

export interface JobFile {
  readonly path: string;
  /** The bytes may be a view of a cache, and must not be changed or transferred. */
  readonly bytes: Bytes;
}

type DecodedFile = SourceDocument & Pick<SourceFile, "hash">;

export function indexedSource(file: DecodedFile): IndexedSource {
  return { hash: file.hash ?? 0, inputs: JSON.stringify(file.inputs), open: () => textDocument(file) };
}

export interface IndexJob {
  readonly id: string;
  readonly files: readonly SourceFile[];
}

export interface OutlineJob {
  readonly files: readonly JobFile[];
  /** Whether to return the parsed structures, which is worthwhile when the files are about to be indexed. */
  readonly keepsStructures: boolean;
}

export interface OutlineResult {
  /**
   * A JSON array of one `Outline` for each file, in UTF-8. Bytes are quicker to post and store than many small objects.
   */
  readonly json: Bytes;
  /** The packed structure of each file, if `keepsStructures` was set. */
  readonly structures: readonly (string | undefined)[];
}

export interface IndexResult {
  readonly serialized: SerializedSegment;
  readonly notices: readonly LoadNotice[];
}

/** Runs indexing jobs, in workers or on the calling thread. Jobs beyond `size` wait their turn. */
export interface Indexer {
  /** How many jobs run at the same time. */
  readonly size: number;
  outlineBatch(job: OutlineJob): Promise<OutlineResult>;
  indexBatch(job: IndexJob, projects: ProjectSettings): Promise<IndexResult>;
  /** Builds the postings of one more analyzer, returned as a segment without documents. */
  indexPostings(job: IndexJob, analyzer: AnalyzerSpec): Promise<IndexResult>;
}

export async function outlineBatch({ files, keepsStructures }: OutlineJob): Promise<OutlineResult> {
  const outlines: string[] = [];
  const structures: string[] = [];
  const keep = (structure: Structure) => {
    if (keepsStructures) structures[outlines.length] = packStructure(structure);
  };
  for (const { path, bytes } of files) outlines.push(JSON.stringify(await outlineOfFile(path, bytes, keep)));
  return {
    json: encodeTexts(["[", ...outlines.flatMap((json, at) => (at > 0 ? [",", json] : json)), "]"]),
    structures,
  };
}

export async function indexBatch(
  job: IndexJob,
  projects: ProjectSettings,
  builder?: PostingsBuilder,
): Promise<IndexResult> {
  const notices: LoadNotice[] = [];
  const built = buildTolerantly(await decodeJob(job, notices), notices, (sources) =>
    buildSegment(job.id, sources.map(indexedSource), projects, builder),
  );
  for (const notice of built.notices) notices.push({ ...notice, kind: "guessed" });
  return { serialized: serialize(built.segment), notices };
}

export async function indexPostings(
  job: IndexJob,
  analyzer: AnalyzerSpec,
  builder?: PostingsBuilder,
): Promise<IndexResult> {
  const notices: LoadNotice[] = [];
  const postings = buildTolerantly(await decodeJob(job, notices), notices, (sources) =>
    buildPostings(sources.map(indexedSource), analyzer, builder),
  );
  return {
    serialized: serialize({ id: job.id, documents: [], postings: { [analyzerFor(analyzer).key]: postings } }),
    notices,
  };
}

/** Deserializes the result of `indexPostings`, which holds the postings of exactly one analyzer. */
export function postingsOf({ serialized }: IndexResult): Postings {
  return Object.values(deserialize(serialized).postings)[0];
}

/** A document on which building fails is indexed as empty, so that it does not take its batch with it. */
function buildTolerantly<T>(sources: DecodedFile[], notices: LoadNotice[], build: (sources: DecodedFile[]) => T): T {
  try {
    return build(sources);
  } catch {
    const sound = sources.map((source) => {
      try {
        build([source]);
        return source;
      } catch (error) {
        const message = `Its text could not be indexed, so only its path is searchable: ${causeOf(error)}.`;
        notices.push({ path: source.path, kind: "noted", message });
        return { ...source, text: "", structure: undefined };
      }
    });
    return build(sound);
  }
}

async function decodeJob(job: IndexJob, notices: LoadNotice[]): Promise<DecodedFile[]> {
  const sources: DecodedFile[] = [];
  for (const { bytes, ...source } of job.files) {
    const { text, notice } = await decode(bytes);
    if (notice !== null) notices.push({ path: source.path, kind: "guessed", message: notice });
    sources.push({ ...source, text });
  }
  return sources;
}
