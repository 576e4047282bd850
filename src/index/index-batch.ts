// From the bytes of a batch of documents to its segment or postings, with a checksum for storage.

import type { ProjectSettings } from "../analysis/analyzer.ts";
import { type AnalyzerSpec, analyzerFor } from "../analysis/analyzers.ts";
import { decode } from "../asciidoc/decode.ts";
import { outlineOfFile } from "../asciidoc/read-outline.ts";
import { type Bytes, splitBytes } from "../util/bytes.ts";
import { causeOf } from "../util/faults.ts";
import type { IndexedSource } from "./build-segment.ts";
import { buildPostings, buildSegment } from "./build-segment.ts";
import { INDEX_VERSION, type Segment } from "./segment.ts";
import { checksum } from "./segment-bytes.ts";

export interface LoadNotice {
  readonly path: string;
  readonly kind: "skipped" | "guessed";
  readonly message: string;
}

export interface StoredSegment {
  readonly version: number;
  readonly checksum: number;
  readonly segment: Segment;
}

export interface IndexJob {
  readonly id: string;
  readonly files: readonly (Omit<IndexedSource, "text"> & { readonly size: number })[];
  /** The files' bytes, one after another. */
  readonly bytes: Bytes;
}

export interface OutlineJob {
  readonly files: readonly { readonly path: string; readonly size: number }[];
  readonly bytes: Bytes;
}

export interface Indexed {
  readonly stored: StoredSegment;
  readonly notices: readonly LoadNotice[];
}

export interface Indexer {
  /** How many jobs run at the same time. */
  readonly size: number;
  outlineBatch(job: OutlineJob): Promise<string>;
  indexBatch(job: IndexJob, projects: ProjectSettings): Promise<Indexed>;
  /** A segment without documents that holds only these postings. */
  indexPostings(job: IndexJob, analyzer: AnalyzerSpec): Promise<Indexed>;
}

/** The JSON of one `Outline` for each file. Text is quicker than so many small objects to post and to store. */
export async function outlineBatch({ files, bytes }: OutlineJob): Promise<string> {
  const outlines: string[] = [];
  for (const [at, each] of splitBytes(bytes, files).entries())
    outlines.push(JSON.stringify(await outlineOfFile(files[at].path, each)));
  return `[${outlines.join()}]`;
}

export async function indexBatch(job: IndexJob, projects: ProjectSettings): Promise<Indexed> {
  const notices: LoadNotice[] = [];
  const built = buildTolerantly(await decodeJob(job, notices), notices, (sources) =>
    buildSegment(job.id, sources, projects),
  );
  for (const notice of built.notices) notices.push({ ...notice, kind: "guessed" });
  return { stored: seal(built.segment), notices };
}

export async function indexPostings(job: IndexJob, analyzer: AnalyzerSpec): Promise<Indexed> {
  const notices: LoadNotice[] = [];
  const postings = buildTolerantly(await decodeJob(job, notices), notices, (sources) =>
    buildPostings(sources, analyzer),
  );
  return { stored: seal({ id: job.id, documents: [], postings: { [analyzerFor(analyzer).key]: postings } }), notices };
}

/** The segment, unless it is missing, of another version or damaged. */
export function unseal(stored: StoredSegment | undefined): Segment | null {
  try {
    return stored?.version === INDEX_VERSION && checksum(stored.segment) === stored.checksum ? stored.segment : null;
  } catch {
    return null;
  }
}

function seal(segment: Segment): StoredSegment {
  return { version: INDEX_VERSION, checksum: checksum(segment), segment };
}

/** A document on which building fails is indexed as empty, so that it does not take its batch with it. */
function buildTolerantly<T>(
  sources: IndexedSource[],
  notices: LoadNotice[],
  build: (sources: IndexedSource[]) => T,
): T {
  try {
    return build(sources);
  } catch {
    const sound = sources.map((source) => {
      try {
        build([source]);
        return source;
      } catch (error) {
        const message = `Its text could not be indexed, so only its path is searchable: ${causeOf(error)}.`;
        notices.push({ path: source.path, kind: "skipped", message });
        return { ...source, text: "" };
      }
    });
    return build(sound);
  }
}

async function decodeJob(job: IndexJob, notices: LoadNotice[]): Promise<IndexedSource[]> {
  const sources: IndexedSource[] = [];
  for (const [at, bytes] of splitBytes(job.bytes, job.files).entries()) {
    const { path, hash, inputs, includedTexts } = job.files[at];
    const { text, notice } = await decode(bytes);
    if (notice !== null) notices.push({ path, kind: "guessed", message: notice });
    sources.push({ path, text, hash, inputs, includedTexts });
  }
  return sources;
}
